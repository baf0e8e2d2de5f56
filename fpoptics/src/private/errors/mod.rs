//! What the output of `derive(ErrorHierarchy)`, `bail!`, `ensure!` and `message!` calls.
//!
//! A derive sees only tokens, so it cannot tell what a field's type implements. Many types here
//! therefore have one method twice: once with a bound, and once in a fallback trait. rustc's method
//! lookup takes the first where the bound holds.
//!
//! This folder may use `errors` and `diagnostics::never`, and never the optics.

pub mod also;
mod boxed;
pub mod context;
mod early_return;
#[cfg(feature = "alloc")]
mod lazy_message;
mod level;
mod location;
pub mod message;
pub mod property;
mod source;
mod upcast;
mod value;

pub use crate::errors::fork::{
    ForkField, ForkField::*, ForkLeadsTo, ForkTypes, HasFork, LaterForkLeadsTo, OpensFork, SameType,
};
pub use crate::errors::hierarchy::Hierarchy;
pub use crate::errors::level::{HasLevel, Level};
#[cfg(feature = "alloc")]
pub use crate::errors::listening::announced;
pub use crate::errors::nests::AnyForm::{self, Mut, Own, Ref};
pub use crate::errors::nests::{BothWays, OnlyUp};
#[cfg(feature = "alloc")]
pub use alloc::format;
#[cfg(feature = "alloc")]
pub use boxed::{Box, boxed};
pub use early_return::{BailTarget, Condition, Negatable};
#[cfg(feature = "alloc")]
pub use lazy_message::LazyMessage;
pub use level::{Inspect, Uninspectable};
pub use location::{
    HasNoLocation, IntoReported, MayRelocate, NotALocation, Relocate, StaticLocation, caller,
    convert_at,
};
pub use source::{AsSource, SourceRef};
#[cfg(feature = "std")]
pub use std::backtrace::Backtrace;
pub use upcast::{ObjectPointer, PointsToError, PointsToOther};

/// Without `alloc` there is no `Trace`, so nothing listens.
#[cfg(not(feature = "alloc"))]
#[inline]
pub fn announced<E: ?Sized>(
    _: &E,
    f: &mut core::fmt::Formatter<'_>,
    message: impl FnOnce(&mut core::fmt::Formatter<'_>) -> core::fmt::Result,
) -> core::fmt::Result {
    message(f)
}
