//! What the output of `derive(ErrorHierarchy)`, `bail!`, `ensure!` and `message!` calls.
//!
//! A derive sees only tokens, so it cannot tell what a field's type implements. Many types here
//! therefore have one method twice: once with a bound, and once in a fallback trait. rustc's method
//! lookup takes the first where the bound holds.
//!
//! This folder may use `errors` and `diagnostics::never`, and never the optics.
//!
//! These devices, here or in `errors`, give a result or a better message.
//!
//! | Device | Without it, a user would see |
//! |---|---|
//! | `Never` | rustc's list of unmet bounds instead of a trait's own message, which it skips where only one impl could apply |
//! | `Movable` | `#[from]` refused on a type with `Drop`, for a move that the user never asks for |
//! | `__Shown`, `__ShownPath` | `{path}` refused in a message |
//! | `AsSource` | `Box<dyn Error>` and `anyhow::Error` refused as sources |
//! | `Also` | `also` unable to pass another crate's `From`, or to fill a pointer to a `dyn` |
//! | `__NeverShown` | advice to call `expect` on a format string that shows an `Option` |
//! | `IntoBoxedError` | no fix for `?` on a `Box<dyn Error + Send + Sync>` |
//! | `SameType` | E0446 for a `#[from]` field of a private type |
//! | `__PrivateField` | `nested` reaching private fields |
//! | `CanGoDeeper` | an overflow among errors that hold each other. It ends the search at 32 levels |
//! | `LaterForkLeadsTo`, `ForkLeadsTo` | rustc hanging when a field's type cannot be resolved |
//! | `DropTheLift` | "`Lifted<_>: Error` is not satisfied", with no fix |
//! | `Hierarchy` | their own `trace` hidden on a `Box`, and no fix for `.trace()` on an `anyhow::Error` |
//! | `Inspect` | no `transparent` field found below the top level |
//! | `ConvertsSource` | a plain error refused for an `Option<Box<dyn Error>>` or an `Arc<dyn Error>` |
//! | `IntoField` | "`PathBuf: From<io::Error>` is not satisfied", for a context function that was not called |
//! | `RequiredProperty`, `SamePropertyType` | an unmet bound or a type mismatch that does not mention the property |
//! | `MethodCall`, `__StandIn` | a second error for a property that does not match its trait |
//! | `ObjectPointer` | `Box<dyn Trait>` refused as a source, or Rust 1.86 needed for one that is an error itself |
//! | `Condition` | `ensure!` refusing a `&bool`, or unable to infer a `bool` |
//! | `BailTarget` | a place inside std, for `bail!` in a function that returns `Poll` |
//! | `__value!` | every use of the type failing, after a syntax error in one value |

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
