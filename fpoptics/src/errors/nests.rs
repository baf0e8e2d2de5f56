//! The chain of `#[from]` fields between two errors, as a trait that rustc solves.
//!
//! A route says which field to enter at each level, and rustc infers it. A way is [`Up`] for `lift` or
//! [`Down`] for `nested`, and counts the levels that the search may still descend. Each field has a
//! lock, which says which ways may pass it.

use core::marker::PhantomData;

/// `Self` holds a `Leaf` at the end of one chain of up to 32 `#[from]` fields.
///
/// [`ErrorHierarchy`](crate::ErrorHierarchy) implements it, and the compiler infers `Route`. You
/// name it only to write generic code over [`lift`](crate::ResultExt::lift).
///
/// ```
/// use fpoptics::{Nests, prelude::*};
/// use std::num::ParseIntError;
///
/// fn parse<E: Nests<ParseIntError, Route>, Route>(text: &str) -> Result<u8, E> {
///     text.parse().lift().map_err(fpoptics::Lifted::into_inner)
/// }
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error("bad setting")]
/// struct BadSetting(#[from] ParseIntError);
///
/// let result: Result<u8, BadSetting> = parse("many");
/// assert_eq!(result.unwrap_err().to_string(), "bad setting");
/// ```
#[diagnostic::on_unimplemented(
    message = "no chain of `#[from]` fields leads from `{Self}` down to `{Leaf}`",
    label = "needs a way between `{Leaf}` and `{Self}`",
    note = "to look down past `#[source]` or `#[from(shared)]`, use `error.find_nested::<{Leaf}>()`",
    note = "to go up past a variant that has other fields, use `map_err` with its `#[hierarchy(context)]` function",
    note = "or else add a variant that holds only `#[from] {Leaf}`, to `{Self}` or to an error below it",
    note = "every error above `{Leaf}` must derive `ErrorHierarchy`; only `#[from(also(..))]` can pass one that does not, and only if that one has `From<{Leaf}>`"
)]
pub trait Nests<Leaf, Route, Way = Up>: Sized {
    #[doc(hidden)]
    #[track_caller]
    fn raw_wrap(leaf: Leaf) -> Self;

    /// `MOVE` says whether the value may be [`AnyForm::Own`].
    #[doc(hidden)]
    fn raw_open<const MOVE: bool>(value: AnyForm<'_, Self>) -> AnyForm<'_, Leaf>;
}

/// A value that is borrowed, borrowed mutably or owned. A derive emits one `match` for all three, in
/// place of three functions.
#[derive(Debug)]
pub enum AnyForm<'a, T> {
    /// Borrowed.
    Ref(&'a T),
    /// Borrowed for writing.
    Mut(&'a mut T),
    /// Owned.
    Own(T),
    /// The error was another variant, so there is no value.
    Absent,
}

/// The way of `lift`. It passes private fields, since `From` does too.
#[derive(Debug)]
pub enum Up<const LEVELS_LEFT: u8 = 32> {}

/// The way of `nested`. A private field puts a private type into the route, so rustc refuses that route
/// in other modules.
#[derive(Debug)]
pub enum Down<const LEVELS_LEFT: u8 = 32> {}

/// A way that may descend one more level. Without this limit, the search would overflow among errors
/// that hold each other.
pub trait CanGoDeeper {
    /// The same way, one level further down.
    type Deeper;
}

macro_rules! countdown {
    ($($left:literal)*) => {$(
        impl CanGoDeeper for Up<$left> {
            type Deeper = Up<{ $left - 1 }>;
        }

        impl CanGoDeeper for Down<$left> {
            type Deeper = Down<{ $left - 1 }>;
        }
    )*};
}

countdown!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

/// The lock of a field that `lift` may pass, and that `nested` may pass wherever the type `Key` is
/// visible.
#[derive(Debug)]
pub struct BothWays<Key = ()>(PhantomData<Key>);

/// The lock of a field that only `lift` may pass, such as a `#[from(shared)]` one.
#[derive(Debug)]
pub enum OnlyUp {}

/// A way that may pass a field with this lock.
pub trait MayPass<Lock> {
    /// The type that passing puts into the route. rustc refuses an inferred type that is private, which
    /// is how a field's privacy is enforced.
    type Key;
}

impl<Lock, const LEVELS_LEFT: u8> MayPass<Lock> for Up<LEVELS_LEFT> {
    type Key = ();
}

impl<Key, const LEVELS_LEFT: u8> MayPass<BothWays<Key>> for Down<LEVELS_LEFT> {
    type Key = Key;
}

/// The end of a route: the error is the leaf.
#[derive(Debug)]
pub enum Here {}

#[diagnostic::do_not_recommend]
impl<E, Way> Nests<E, Here, Way> for E {
    #[inline]
    fn raw_wrap(leaf: E) -> E {
        leaf
    }

    #[inline]
    fn raw_open<const MOVE: bool>(value: AnyForm<'_, E>) -> AnyForm<'_, E> {
        value
    }
}
