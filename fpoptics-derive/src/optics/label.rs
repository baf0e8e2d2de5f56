//! The labels of the steps that the macros make, as the runtime's `Label`s.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};

/// Each variant stands for the runtime's variant of that name.
#[derive(Clone)]
pub(crate) enum Label {
    Text(String),
    Field(String),
    Variant(String),
    Unnamed(String),
}

/// An expression of the type `&'static [Label]`.
pub(crate) fn slice(runtime: &dyn ToTokens, span: Span, labels: &[Label]) -> TokenStream {
    let mut items = TokenStream::new();
    for label in labels {
        let variant = match label {
            Label::Text(text) => quote_spanned!(span=> Text(#text)),
            Label::Field(name) => quote_spanned!(span=> Field(#name)),
            Label::Variant(name) => quote_spanned!(span=> Variant(#name)),
            Label::Unnamed(text) => quote_spanned!(span=> Unnamed(#text)),
        };
        items.extend(quote_spanned!(span=> #runtime::__private::Label::#variant,));
    }
    quote_spanned!(span=> &[#items])
}
