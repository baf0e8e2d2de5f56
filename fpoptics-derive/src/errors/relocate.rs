//! Writes `impl Relocate`, through which a context function corrects the location of a source that
//! it has converted.

use super::model::{Model, binding};
use proc_macro2::{Span, TokenStream};
use quote::quote;

pub(super) fn expand(model: &Model<'_>) -> TokenStream {
    let private = model.private();
    let mut arms = TokenStream::new();
    for variant in model
        .variants
        .iter()
        .filter(|it| !it.broken && !model.is_packed)
    {
        // A field with `also` is visited too, since the same `From` has made the error in it.
        let fields = variant
            .fields()
            .filter(|(_, attrs)| attrs.fills_itself() || attrs.options.flag("also").is_some());
        let fields: Vec<_> = fields.map(|(field, _)| field).collect();
        if !fields.is_empty() {
            let values = fields.iter().map(|field| binding(field, Span::call_site()));
            let pattern = variant.pattern(fields.iter().copied());
            arms.extend(
                quote!(#pattern => { #(#private::MayRelocate(#values).__relocate(__stand_in, __call_site);)* }),
            );
        }
    }
    if arms.is_empty() {
        return arms;
    }
    let name = quote!(#private::Relocate);
    let header = model
        .header
        .of(Span::call_site(), &name, &TokenStream::new());
    quote! {
        #header {
            fn relocate(&mut self, __stand_in: #private::StaticLocation, __call_site: #private::StaticLocation) {
                use #private::HasNoLocation as _;
                match self { #arms _ => {} }
            }
        }
    }
}
