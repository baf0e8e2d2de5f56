//! Optics of one's own: from closures, as unit structs, and boxed.

#![expect(
    missing_debug_implementations,
    reason = "a step is seen only inside its wrapper"
)]

pub(crate) mod bindings;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub(crate) mod boxed;
pub(crate) mod closures;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod crossing;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod dyn_cursor;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod dyn_kinds;
pub(crate) mod macro_step;
pub(crate) mod setter;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub(crate) mod text_field;
#[cfg(feature = "alloc")]
pub(crate) mod traversal;
mod unit_structs;
