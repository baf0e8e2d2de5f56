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
    let header = model.header(
        span,
        &TokenStream::new(),
        &quote!(::core::error::Error),
        &bounds.tokens,
    );
    if arms.is_empty() {
        return quote!(#header {});
    }
    let rest =
        (arms.len() < model.variants.len()).then(|| quote!(_ => ::core::option::Option::None));
    quote! {
        #header {
            fn source(&self) -> ::core::option::Option<&(dyn ::core::error::Error + 'static)> {
                match self { #(#arms)* #rest }
            }
        }
    }
}

fn arm(model: &Model<'_>, variant: &Variant<'_>, bounds: &mut Bounds<'_>) -> Option<TokenStream> {
    let transparent = model.is_transparent(variant);
    let (field, attrs) = if transparent {
        variant.fields().next()?
    } else {
        variant.source_field()?
    };
    let (pattern, span) = (variant.pattern([field]), field.type_span());
    let (runtime, value) = (&model.runtime, binding(field, span));
    let as_error =
        |value: TokenStream| quote_spanned!(span=> #runtime::__private::pick(#value).error(#value));
    if transparent {
        bounds.require(field.ty, quote!(::core::error::Error));
        let error = as_error(quote!(#value));
        return Some(quote_spanned!(span=> #pattern => ::core::error::Error::source(#error),));
    }
    let held = Held::of(field, attrs);
    bounds.require(
        held.unboxed.unwrap_or(held.present),
        quote!(::core::error::Error + 'static),
    );
    if bounds.is_recursive(held.present) {
        bounds.of_self(quote!('static));
    }
    let present = if held.optional {
        quote_spanned!(span=> #value.as_ref()?)
    } else {
        quote!(#value)
    };
    // As with thiserror, a struct's `&E` gives the `E`, and a variant's gives the `&E`.
    let lent = !item::is_enum(model.input) && matches!(types::bare(field.ty), Type::Reference(_));
    let error = as_error(if lent || held.unboxed.is_some() {
        quote_spanned!(span=> &**#present)
    } else {
        present
    });
    Some(quote_spanned!(span=> #pattern => ::core::option::Option::Some(#error),))
}
