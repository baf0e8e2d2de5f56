//! Optics: the kinds, the steps that make up a path, and the containers they reach into.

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
