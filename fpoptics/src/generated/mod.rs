//! What generated code calls. It is not public API, and changes in step with the macros.

mod also;
mod field;
mod message;
mod movable;
mod nests;
mod source;

pub use crate::errors::nests::{Down, Fuel, Held, Step, Up};
pub use crate::optics::custom::closures::{named_affine, named_iso, named_lens, named_prism};
pub use crate::optics::plumbing::single::{
    previewing, previewing_mut, probing, viewing, viewing_mut, wastes,
};
pub use crate::optics::plumbing::stream::Stream;
pub use crate::optics::plumbing::walk::{Probe, Sink, Visit};
pub use crate::optics::plumbing::{Live, LiveFor};
pub use also::{AlongChain, Also};
pub use field::{Field, HasField, field_at, field_item};
#[cfg(feature = "derive")]
pub use fpoptics_derive::optic_path;
pub use message::{Debugged, Shown, ShownPath, write1, write2, write3};
pub use movable::{Movable, WithoutDrop};
pub use nests::{open, wrap};
pub use source::{AsSource, Source};
#[cfg(feature = "std")]
pub use std::backtrace::Backtrace;

use crate::steps::{FnLens, Id, InSome};
use crate::{Optic, Then};

/// Calls `f`, which learns its argument's type from `value`.
#[inline(always)]
pub fn apply<A, B>(value: A, f: impl FnOnce(A) -> B) -> B {
    f(value)
}

/// Appends a field. The closures learn their argument's type from `optic`.
#[inline(always)]
pub fn field<O: Optic, F: ?Sized, G, M, N>(
    optic: O,
    name: N,
    get: G,
    get_mut: M,
) -> Then<O, FnLens<O::Focus, F, G, M, N>>
where
    G: Fn(&O::Focus) -> &F,
    M: Fn(&mut O::Focus) -> &mut F,
{
    Then::new(optic, named_lens(name, get, get_mut))
}

/// Starts a path where `optic` ends.
#[inline(always)]
pub fn after<O: Optic>(_optic: &O) -> Id<O::Focus> {
    Id::new()
}

/// Joins two parts of a path, given in reverse.
#[inline(always)]
pub fn preceded<A, B>(second: B, first: A) -> Then<A, B> {
    Then::new(first, second)
}

/// Appends `some` unchecked: a derive knows an `Option` only by its name.
#[inline(always)]
pub fn then_some<O, T>(optic: O) -> Then<O, InSome<T>> {
    Then::new(optic, InSome::new())
}

/// Names the `T` of a field marked `#[optic(some)]`.
#[diagnostic::on_unimplemented(
    message = "`#[optic(some)]` marks an alias of `Option`, but this field is a `{Self}`",
    label = "not an `Option`",
    note = "remove the attribute, or use `#[optic(at)]` for a map or sequence"
)]
pub trait IsOption {
    /// The `T`.
    type Item;
}

#[diagnostic::do_not_recommend]
impl<T> IsOption for Option<T> {
    type Item = T;
}

/// The focus of a variant without fields. A box of `()` does not allocate.
#[cfg(feature = "alloc")]
#[inline(always)]
#[must_use]
pub fn unit<'a>() -> &'a mut () {
    alloc::boxed::Box::leak(alloc::boxed::Box::new(()))
}

/// Keeps its items only if this crate has the `alloc` feature.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_alloc {
    ($($items:tt)*) => { $($items)* };
}

/// Keeps its items only if this crate has the `alloc` feature.
#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_alloc {
    ($($items:tt)*) => {};
}
