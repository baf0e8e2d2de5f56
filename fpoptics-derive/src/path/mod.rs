//! `optic!`.

mod expand;
mod methods;
mod parse;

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
