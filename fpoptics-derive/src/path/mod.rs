//! `optic!`, `preview!`, `require!` and `each!`. They may use `base`, and the closures and labels of `optics`.
//!
//! `parse` reads the `step`s of all four, with `foreign` for `.as`, `.get` and `.via`, and `refusals` for
//! what a macro does not take. For `optic!`, `fields` makes one step of a run of fields, `calls` writes each
//! step as a call, and `expand` joins those. For the others, `start` reads the value before the steps, and
//! `matches` writes them. `each` cuts them at each `[..]`, and `trail` has the labels of `require!`.

mod accessors;
mod arguments;
mod calls;
mod each;
mod expand;
mod fields;
mod foreign;
mod matches;
mod methods;
mod parse;
mod patterns;
mod refusals;
mod start;
mod step;
mod tokens;
mod trail;

pub(crate) use matches::Outcome;

use proc_macro2::TokenStream;
use quote::quote;
use step::Macro;

/// The expansion of `optic!`.
pub(crate) fn expand(input: TokenStream) -> TokenStream {
    syn::parse2(input).map_or_else(refused, |path| expand::expand(&path))
}

/// The expansion of `preview!` or `require!`.
pub(crate) fn read(outcome: Outcome, input: TokenStream) -> TokenStream {
    start::read(input, Macro::One).map_or_else(refused, |read| matches::expand(&read, outcome))
}

/// The expansion of `each!`.
pub(crate) fn each(input: TokenStream) -> TokenStream {
    start::read(input, Macro::Each).map_or_else(refused, |read| each::expand(&read))
}

fn refused(error: syn::Error) -> TokenStream {
    let error = error.into_compile_error();
    quote!({ #error })
}
