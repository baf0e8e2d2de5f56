//! What `derive(ErrorHierarchy)` calls.

mod also;
mod bail;
mod boxed;
mod level;
mod location;
pub mod message;
pub mod property;
mod source;
pub mod takes;
mod upcast;
mod value;

pub use crate::errors::fork::{Chooses, Fields, Forks, Onward, Opened, Opened::*, Opens, Same};
pub use crate::errors::hierarchy::Hierarchy;
pub use crate::errors::level::{Derived, Level};
#[cfg(feature = "alloc")]
pub use crate::errors::listening::announced;
pub use crate::errors::nests::Held::{self, Mut, Own, Ref};
pub use crate::errors::nests::{BothWays, OnlyUp};
pub use also::{AlongChain, Also};
pub use bail::{Bails, Condition, Negatable};
#[cfg(feature = "alloc")]
pub use boxed::{Box, boxed};
pub use level::{Fallback, Peek};
pub use location::{
    At, IntoReported, NotALocation, Relocate, Relocated, Stays, caller, convert_at,
};
pub use source::{AsSource, Source};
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
