//! `optic!`, `preview!` and `require!`. They may use `base`, and the closures and labels of `optics`.
//!
//! `parse` reads the `step`s of all three, with `foreign` for `.as`, `.get` and `.via`. For `optic!`,
//! `fields` makes one step of a run of fields, `calls` writes each step as a call, and `expand` joins those. For the other two, `start` reads the
//! value before the steps, and `matches` writes them.

mod accessors;
mod arguments;
mod calls;
mod expand;
mod fields;
mod foreign;
mod matches;
mod methods;
mod parse;
mod start;
mod step;
mod tokens;

pub(crate) use matches::Outcome;

use proc_macro2::TokenStream;
use quote::quote;

/// The expansion of `optic!`.
pub(crate) fn expand(input: TokenStream) -> TokenStream {
    syn::parse2(input).map_or_else(refused, |path| expand::expand(&path))
}

/// The expansion of `preview!` or `require!`.
pub(crate) fn read(outcome: Outcome, input: TokenStream) -> TokenStream {
    let input = start::with_fragment_opened(input);
    syn::parse2(input).map_or_else(refused, |read| matches::expand(&read, outcome))
}

fn refused(error: syn::Error) -> TokenStream {
    let error = error.into_compile_error();
    quote!({ #error })
}
