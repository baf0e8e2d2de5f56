//! Collects errors, so that a user sees all of them in one compile.

use super::lists::joined;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use std::fmt::Display;

#[derive(Default)]
pub(crate) struct Mistakes(Vec<syn::Error>);

impl Mistakes {
    pub(crate) fn at(&mut self, span: Span, message: impl Display) {
        self.0.push(syn::Error::new(span, message));
    }

    /// Underlines all of `tokens`.
    pub(crate) fn on(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.0.push(syn::Error::new_spanned(tokens, message));
    }

    pub(crate) fn add(&mut self, error: syn::Error) {
        self.0.push(error);
    }

    pub(crate) fn count(&self) -> usize {
        self.0.len()
    }

    /// Adds the errors to `code`, which is the rest of the expansion. Emitting both keeps the
    /// code that uses the type from failing too.
    pub(crate) fn with(self, mut code: TokenStream) -> TokenStream {
        for error in self.0 {
            code.extend(error.into_compile_error());
        }
        code
    }
}

/// Writes "`a`, `b` and `c`", with `last` in place of "and".
pub(crate) fn list(names: impl IntoIterator<Item = impl Display>, last: &str) -> String {
    let mut quoted = Vec::new();
    for name in names {
        quoted.push(format!("`{name}`"));
    }
    match quoted.pop() {
        Some(end) if !quoted.is_empty() => format!("{} {last} {end}", joined(&quoted, ", ")),
        end => end.unwrap_or_default(),
    }
}
