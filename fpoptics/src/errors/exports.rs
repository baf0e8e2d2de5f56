//! The names that the crate root takes from this module.

pub use super::causes::Causes;
pub use super::error_ext::ErrorExt;
pub use super::hierarchy::HierarchyExt;
pub use super::lift::{Lifted, ResultExt};
pub use super::nested::{Nested, nested};
pub use super::nests::Nests;
#[cfg(feature = "alloc")]
pub use super::report::Report;
#[cfg(feature = "alloc")]
pub use super::trace::Trace;
#[cfg(feature = "error-derive")]
#[doc = include_str!("derive.md")]
pub use fpoptics_derive::ErrorHierarchy;
/// Another name for [`ErrorHierarchy`], so that replacing the word `thiserror` is the whole move.
#[cfg(feature = "error-derive")]
pub use fpoptics_derive::ErrorHierarchy as Error;
