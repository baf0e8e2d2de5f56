//! The traits of containers whose items or keys can be listed.

use crate::optics::place::{Form, Spot, numbered};
use core::ops::Range;

/// A container whose items can be listed. It gives the step [`each`](crate::Optic::each).
///
/// The example shows every method of this trait, [`EachMut`], [`EachRev`] and [`EachRevMut`].
///
/// ```
/// use fpoptics::{Each, EachMut, EachRev, EachRevMut, prelude::*};
///
/// struct Line { from: i32, to: i32 }
///
/// impl Each for Line {
///     type Item = i32;
///
///     fn items(&self) -> impl Iterator<Item = &i32> { [&self.from, &self.to].into_iter() }
/// }
///
/// impl EachMut for Line {
///     fn items_mut(&mut self) -> impl Iterator<Item = &mut i32> {
///         [&mut self.from, &mut self.to].into_iter()
///     }
/// }
///
/// impl EachRev for Line {
///     fn items_rev(&self) -> impl Iterator<Item = &i32> { [&self.to, &self.from].into_iter() }
/// }
///
/// impl EachRevMut for Line {
///     fn items_rev_mut(&mut self) -> impl Iterator<Item = &mut i32> {
///         [&mut self.to, &mut self.from].into_iter()
///     }
/// }
///
/// let moved = id().each().over(Line { from: 1, to: 2 }, |x| x + 10);
/// assert!(id().each_rev().iter(&moved).eq(&[12, 11]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`each()`, or `[..]` in `optic!`, needs a container, but the focus is `{Self}`",
    label = "not a container",
    note = "step into a pointer with `.deref()` or `.shared()`",
    note = "for another crate's collection, use `.items()`; a container of your own implements `fpoptics::Each`"
)]
pub trait Each {
    /// The type of the items; for a map, of the values.
    type Item: ?Sized;

    /// Set this if [`items_mut`](EachMut::items_mut) copies shared data. A write then first
    /// checks that it will hit.
    const COPY_ON_WRITE: bool = false;

    /// The items.
    fn items(&self) -> impl Iterator<Item = &Self::Item>;

    /// Whether this value is a container at all, which a JSON value need not be.
    #[doc(hidden)]
    #[inline]
    fn raw_is_container(&self) -> bool {
        true
    }

    /// What the position of an item means.
    #[doc(hidden)]
    const RAW_FORM: Form<'static> = Form::Index;

    #[doc(hidden)]
    #[inline]
    fn raw_spots(&self) -> impl Iterator<Item = (Spot<'_>, &Self::Item)> {
        numbered(self.items(), || Self::RAW_FORM)
    }

    /// The items at `indices`, which are all there.
    #[doc(hidden)]
    #[inline]
    fn raw_within(&self, indices: Range<usize>) -> impl Iterator<Item = &Self::Item> {
        self.items().skip(indices.start).take(indices.len())
    }
}

/// An [`Each`] whose items can change. It makes `each` a [`Traversal`](crate::Traversal).
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not lend its items for writing, so `[..]` on it only reads",
    label = "a step of this path only reads",
    note = "end the path at a set and change that, or use `remove_all`; a container of your own implements `fpoptics::EachMut`"
)]
pub trait EachMut: Each {
    /// The same items as [`items`](Each::items), in the same order, for writing.
    fn items_mut(&mut self) -> impl Iterator<Item = &mut Self::Item>;

    #[doc(hidden)]
    #[inline]
    fn raw_spots_mut(&mut self) -> impl Iterator<Item = (Spot<'_>, &mut Self::Item)> {
        numbered(self.items_mut(), || Self::RAW_FORM)
    }

    #[doc(hidden)]
    #[inline]
    fn raw_within_mut(&mut self, indices: Range<usize>) -> impl Iterator<Item = &mut Self::Item> {
        self.items_mut().skip(indices.start).take(indices.len())
    }
}

/// An [`Each`] with an order. It gives the step [`each_rev`](crate::Optic::each_rev).
#[diagnostic::on_unimplemented(
    message = "`each_rev` needs a container with an order, but the focus is `{Self}`",
    label = "not an ordered container",
    note = "use `.each()` for a hash map or set; a container of your own implements `fpoptics::EachRev`"
)]
pub trait EachRev: Each {
    /// The items, from the back.
    fn items_rev(&self) -> impl Iterator<Item = &Self::Item>;

    #[doc(hidden)]
    #[inline]
    fn raw_spots_rev(&self) -> impl Iterator<Item = (Spot<'_>, &Self::Item)> {
        self.items_rev().enumerate().map(from_the_back(self))
    }
}

/// An [`EachRev`] whose items can change. It makes `each_rev` a [`Traversal`](crate::Traversal).
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not lend its items for writing, so `each_rev` on it only reads",
    label = "a step of this path only reads",
    note = "end the path at a set and change that; a container of your own implements `fpoptics::EachRevMut`"
)]
pub trait EachRevMut: EachRev + EachMut {
    /// The items, from the back, for writing.
    fn items_rev_mut(&mut self) -> impl Iterator<Item = &mut Self::Item>;

    #[doc(hidden)]
    #[inline]
    fn raw_spots_rev_mut(&mut self) -> impl Iterator<Item = (Spot<'_>, &mut Self::Item)> {
        let spot = from_the_back(self);
        self.items_rev_mut().enumerate().map(spot)
    }
}

/// Gives an item its spot, from the count of the items that come after it.
#[inline]
fn from_the_back<'s, C: Each + ?Sized, T>(
    items: &C,
) -> impl Fn((usize, T)) -> (Spot<'s>, T) + use<'s, C, T> {
    let count = match items.items().size_hint() {
        (least, Some(most)) if least == most => least,
        _ => items.items().count(),
    };
    move |(after, item)| {
        let (index, form) = (count.wrapping_sub(after + 1), C::RAW_FORM);
        (Spot { index, form }, item)
    }
}

/// A map whose keys can be listed. It gives the step [`keys`](crate::Optic::keys).
///
/// ```
/// use fpoptics::{Keys, prelude::*};
///
/// struct Table { columns: Vec<(String, Vec<u8>)> }
///
/// impl Keys for Table {
///     type Key = str;
///
///     fn each_key(&self) -> impl Iterator<Item = &str> {
///         self.columns.iter().map(|(name, _)| name.as_str())
///     }
/// }
///
/// assert!(id().keys().iter(&Table { columns: vec![("age".into(), vec![])] }).eq(["age"]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`keys` needs a map, but the focus is `{Self}`",
    label = "not a map",
    note = "use `.each()` for a set or sequence; a container of your own implements `fpoptics::Keys`"
)]
pub trait Keys {
    /// The type of the keys.
    type Key: ?Sized;

    /// The keys.
    fn each_key(&self) -> impl Iterator<Item = &Self::Key>;

    /// Whether this value is a map at all, which a JSON value need not be.
    #[doc(hidden)]
    #[inline]
    fn raw_is_map(&self) -> bool {
        true
    }
}
