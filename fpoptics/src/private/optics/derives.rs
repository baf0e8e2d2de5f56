//! What the optics derives call.

use crate::Then;
use crate::optics::shapes::Single;
use crate::steps::InSome;
use crate::steps::variants::IsSome;

/// Appends `some` unchecked: a derive knows an `Option` only by its name.
#[inline]
pub fn then_some<O, T>(optic: O) -> Then<O, InSome<T>> {
    Then::new(optic, Single::new(IsSome))
}

/// Names the `T` of a field marked `#[optic(some)]`.
#[diagnostic::on_unimplemented(
    message = "`#[optic(some)]` marks an alias of `Option`, but this field is a `{Self}`",
    label = "not an `Option`",
    note = "remove the attribute, or use `#[optic(at)]` for a map or sequence"
)]
pub trait IsOption {
    /// The type of the value in the `Option`.
    type Item;
}

#[diagnostic::do_not_recommend]
impl<T> IsOption for Option<T> {
    type Item = T;
}

/// The focus of a variant without fields. A box of `()` does not allocate.
#[cfg(feature = "alloc")]
#[inline]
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
