//! Errors: moving up and down a hierarchy, and reporting a chain of causes.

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
