//! The macros of `fpoptics`. Depend on that crate, which re-exports and documents them.

#![forbid(unsafe_code)]

mod base;
mod errors;
mod optics;
mod path;
#[cfg(test)]
mod tests;

use optics::Derive;
use path::Outcome;
use proc_macro::TokenStream;

/// Implemented in `fpoptics-derive`.
#[proc_macro_derive(Lens, attributes(optic))]
pub fn derive_lens(input: TokenStream) -> TokenStream {
    optics::derive(Derive::Lens, input.into()).into()
}

/// Implemented in `fpoptics-derive`.
#[proc_macro_derive(Affine, attributes(optic))]
pub fn derive_affine(input: TokenStream) -> TokenStream {
    optics::derive(Derive::Affine, input.into()).into()
}

/// Implemented in `fpoptics-derive`.
#[proc_macro_derive(Prism, attributes(optic))]
pub fn derive_prism(input: TokenStream) -> TokenStream {
    optics::derive(Derive::Prism, input.into()).into()
}

/// Implemented in `fpoptics-derive`.
#[proc_macro_derive(Iso, attributes(optic))]
pub fn derive_iso(input: TokenStream) -> TokenStream {
    optics::derive(Derive::Iso, input.into()).into()
}

/// Implemented in `fpoptics-derive`.
#[proc_macro_derive(Optics, attributes(optic))]
pub fn derive_optics(input: TokenStream) -> TokenStream {
    optics::derive(Derive::Optics, input.into()).into()
}

/// Implemented in `fpoptics-derive`.
#[proc_macro_derive(Children, attributes(optic))]
pub fn derive_children(input: TokenStream) -> TokenStream {
    optics::children::derive(input.into()).into()
}

/// Implemented in `fpoptics-derive`.
#[proc_macro_derive(
    ErrorHierarchy,
    attributes(error, source, from, backtrace, location, hierarchy)
)]
pub fn derive_error_hierarchy(input: TokenStream) -> TokenStream {
    errors::derive(input.into()).into()
}

/// The work of `optic!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn optic_path(input: TokenStream) -> TokenStream {
    path::expand(input.into()).into()
}

/// The work of `preview!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn preview_path(input: TokenStream) -> TokenStream {
    path::read(Outcome::Option, input.into()).into()
}

/// The work of `require!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn require_path(input: TokenStream) -> TokenStream {
    path::read(Outcome::Result, input.into()).into()
}

/// The work of `each!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn each_path(input: TokenStream) -> TokenStream {
    path::each(input.into()).into()
}
