//! Optics that users and the macros make: from closures, as unit structs, and boxed.
//!
//! This folder may use `kinds`, `run`, `place` and `shapes`. A box is in `boxed`, its `dyn` traits
//! in `dyn_kinds` and `dyn_cursor`, and the way of a call into it in `crossing`.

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
