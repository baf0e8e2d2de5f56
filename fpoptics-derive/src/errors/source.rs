//! Writes `impl Error`.

use super::bounds::Bounds;
use super::model::{Held, Model, Variant, binding};
use crate::base::tokens::ours;
use crate::base::{item, types};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Type;

pub(super) fn expand(model: &Model<'_>) -> TokenStream {
    let mut bounds = Bounds::new(model.input);
    bounds.of_self(quote!(::core::fmt::Debug + ::core::fmt::Display));
    let sound = model.variants.iter().filter(|variant| !variant.broken);
    let arms: Vec<_> = sound
        .filter_map(|variant| arm(model, variant, &mut bounds))
        .collect();
    let span = ours(model.input.ident.span());
    let header = model
        .header
        .of(span, &quote!(::core::error::Error), &bounds.tokens);
    if arms.is_empty() {
        return quote!(#header {});
    }
    let runtime = &model.runtime;
    let rest =
        (arms.len() < model.variants.len()).then(|| quote!(_ => ::core::option::Option::None));
    quote! {
        #header {
            fn source(&self) -> #runtime::__private::Source<'_> {
                use #runtime::__private::AsSource as _;
                match self { #(#arms)* #rest }
            }
        }
    }
}

fn arm(model: &Model<'_>, variant: &Variant<'_>, bounds: &mut Bounds<'_>) -> Option<TokenStream> {
    let transparent = model.is_transparent(variant);
    let (field, attrs) = model.field_below(variant)?;
    let (pattern, span) = (variant.pattern([field]), field.type_span());
    let value = binding(field, span);
    // As with thiserror, a struct's `&E` gives the `E`, and a variant's gives the `&E`.
    let keeps_reference =
        item::is_enum(model.input) && matches!(types::bare(field.ty), Type::Reference(_));
    let place = if keeps_reference {
        quote!(#value)
    } else {
        quote_spanned!(span=> (*#value))
    };
    if transparent {
        if !bounds.is_recursive(field.ty) {
            bounds.require(field.ty, quote!(::core::error::Error));
        }
        return Some(quote_spanned!(span=> #pattern => #place.__own_source(),));
    }
    let held = Held::of(field, attrs);
    if bounds.is_recursive(held.present) {
        bounds.of_self(quote!('static));
    } else {
        let error = held.inner.unwrap_or(held.present);
        bounds.require(error, quote!(::core::error::Error + 'static));
    }
    let error = match (held.optional, held.inner.is_some()) {
        (false, false) => place,
        (false, true) => quote_spanned!(span=> (**#value)),
        (true, false) => quote_spanned!(span=> #value.as_ref()?),
        (true, true) => quote_spanned!(span=> (**#value.as_ref()?)),
    };
    Some(quote_spanned!(span=> #pattern => #error.__as_source(),))
}
