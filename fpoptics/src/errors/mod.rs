//! Errors at run time: moving up and down a hierarchy, and reporting a chain of causes.
//!
//! - `lift` and `nested` follow a chain of `#[from]` fields that rustc finds, with `nests`, `fork` and
//!   `route`.
//! - `hierarchy` searches the derived errors below one, with `level` and `downcast`.
//! - `report` and `trace` print a chain, with `causes`, `repeats` and `listening`.
//!
//! This folder may use `diagnostics::never`. Only `nested` may use the optics. What only generated code
//! calls is in `private/errors`, which uses this folder and is not used by it.

pub(crate) mod as_error;
pub(crate) mod causes;
mod downcast;
mod early_return;
mod error_ext;
pub(crate) mod exports;
pub(crate) mod fork;
pub(crate) mod hierarchy;
pub(crate) mod level;
pub(crate) mod lift;
#[cfg(feature = "alloc")]
pub(crate) mod listening;
mod message;
pub(crate) mod nested;
pub(crate) mod nests;
pub(crate) mod prelude;
#[cfg(feature = "alloc")]
mod repeats;
#[cfg(feature = "alloc")]
pub(crate) mod report;
mod route;
#[cfg(feature = "alloc")]
mod trace;
