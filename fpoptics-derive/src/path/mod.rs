//! `optic!`.
//!
//! `parse` reads the `step`s, with `foreign` for `.as`, `.get` and `.via`. `calls` writes each as a
//! call, and `expand` joins those.

mod accessors;
mod arguments;
mod calls;
mod expand;
mod foreign;
mod fragments;
mod methods;
mod parse;
mod step;
mod tokens;

use proc_macro2::TokenStream;
use quote::quote;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    match syn::parse2(input) {
        Ok(path) => expand::expand(&path),
        Err(error) => {
            let error = error.into_compile_error();
            quote!({ #error })
        }
    }
}
