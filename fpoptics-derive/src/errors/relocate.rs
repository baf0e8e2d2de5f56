//! Writes `impl Relocate`, through which a context function corrects the location of a source that
//! it has converted.

use super::model::{Model, binding};
use proc_macro2::{Span, TokenStream};
use quote::quote;

pub(super) fn expand(model: &Model<'_>) -> TokenStream {
    let private = model.private();
    let mut arms = TokenStream::new();
    for variant in &model.variants {
        if variant.broken || model.is_packed {
            continue;
        }
        let (mut fields, mut calls) = (Vec::new(), Vec::new());
        for (field, attrs) in variant.fields() {
            // A field with `also` is visited too, since the same `From` has made the error in it.
            if attrs.fills_itself() || attrs.options.flag("also").is_some() {
                let value = binding(field, Span::call_site());
                calls.push(
                    quote!(#private::MayRelocate(#value).__relocate(__stand_in, __call_site);),
                );
                fields.push(field);
            }
        }
        if !fields.is_empty() {
            let pattern = variant.pattern(&fields);
            arms.extend(quote!(#pattern => { #(#calls)* }));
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
