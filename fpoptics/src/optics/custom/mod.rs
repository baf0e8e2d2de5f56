//! Optics of one's own: from closures, as named types, boxed, and by reference.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub(crate) mod boxed;
pub(crate) mod closures;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod erased;
mod named;
mod reference;
#[cfg(feature = "alloc")]
pub(crate) mod traversal;
