//! Optics of one's own: from closures, as unit structs, and boxed.

#![expect(
    missing_debug_implementations,
    reason = "a step is seen only inside its wrapper"
)]

pub(crate) mod bindings;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub(crate) mod boxed;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod callbacks;
pub(crate) mod closures;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod crossing;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod erased;
pub(crate) mod lending;
pub(crate) mod setter;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub(crate) mod text_field;
#[cfg(feature = "alloc")]
pub(crate) mod traversal;
mod unit_structs;
