//! Optics: the kinds, the steps that make up a path, and the containers that they reach into.
//!
//! This folder uses `diagnostics` for the words of its compile errors, and never `errors`.
//! `docs/architecture.md` follows one call through its parts.

#[cfg(doc)]
pub mod bounds;
pub(crate) mod combinators;
pub(crate) mod containers;
pub(crate) mod custom;
pub(crate) mod kinds;
#[cfg(feature = "alloc")]
pub mod laws;
pub(crate) mod missing;
pub(crate) mod place;
pub(crate) mod run;
pub(crate) mod shapes;
pub mod steps;
