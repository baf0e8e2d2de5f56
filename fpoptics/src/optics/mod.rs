//! Optics: the kinds, the steps that make up a path, and the containers they reach into.

pub(crate) mod containers;
pub(crate) mod custom;
pub(crate) mod kinds;
#[cfg(feature = "alloc")]
pub mod laws;
pub(crate) mod missing;
pub(crate) mod plumbing;
pub mod steps;
