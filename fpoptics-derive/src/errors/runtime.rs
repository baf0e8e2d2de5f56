//! The paths by which generated code reaches the runtime crate.

use crate::base::fragments::regrouped;
use crate::base::tokens::{moved, ours};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, TokenStreamExt, quote_spanned};
use syn::spanned::Spanned;
use syn::{Path, Token};

/// The crate that `#[hierarchy(crate = ..)]` names, or else `::fpoptics`.
#[derive(Clone, Copy)]
pub(super) struct Runtime<'a>(pub(super) Option<&'a Path>);

/// The module `__private` of the runtime crate.
#[derive(Clone, Copy)]
pub(super) struct Private<'a>(pub(super) Runtime<'a>);

impl Runtime<'_> {
    /// One of the user's expressions, inside the runtime's `__value!`. A syntax error in it then fails
    /// that macro call alone, and not the derive's whole output.
    pub(super) fn value(self, tokens: &TokenStream) -> TokenStream {
        let span = ours(tokens.span());
        let runtime = moved(&self.to_token_stream(), span);
        let tokens = regrouped(tokens.clone());
        quote_spanned!(span=> #runtime::__value!(#tokens))
    }
}

impl Private<'_> {
    /// The same path, pointing at `span`.
    pub(super) fn at(self, span: Span) -> TokenStream {
        moved(&self.to_token_stream(), span)
    }
}

impl ToTokens for Runtime<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self.0 {
            Some(path) => path.to_tokens(tokens),
            None => append("fpoptics", tokens),
        }
    }
}

impl ToTokens for Private<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
        append("__private", tokens);
    }
}

fn append(segment: &str, tokens: &mut TokenStream) {
    <Token![::]>::default().to_tokens(tokens);
    tokens.append(Ident::new(segment, Span::call_site()));
}
