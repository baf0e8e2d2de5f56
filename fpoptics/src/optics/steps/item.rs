//! The steps to one item of a sequence. They differ only in how they find its index.

use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Affine, AffineFold, Optic, Remove, Sequence, SequenceRemove};
use core::fmt::{self, Debug, Formatter};

step! {
    /// The steps [`at`](Optic::at) on a sequence, [`first`](Optic::first), [`last`](Optic::last)
    /// and [`find`](Optic::find). `P` is `usize`, [`First`], [`Last`] or [`Matching`].
    Item<C; P> { place: P }
}

/// Which [`Item`] the step [`first`](Optic::first) takes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct First;

/// Which [`Item`] the step [`last`](Optic::last) takes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Last;

/// Which [`Item`] the step [`find`](Optic::find) takes.
#[derive(Clone, Copy)]
pub struct Matching<P>(pub(crate) P);

impl<P> Debug for Matching<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Matching(..)")
    }
}

/// A way to pick an index.
pub trait Place<C: ?Sized> {
    /// The index, which may be out of bounds.
    fn index(&self, sequence: &C) -> Option<usize>;

    /// Writes the step.
    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result;
}

impl<C: ?Sized> Place<C> for usize {
    #[inline]
    fn index(&self, _: &C) -> Option<usize> {
        Some(*self)
    }

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "[{self}]")
    }
}

impl<C: ?Sized> Place<C> for First {
    #[inline]
    fn index(&self, _: &C) -> Option<usize> {
        Some(0)
    }

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".first()")
    }
}

impl<C: Sequence + ?Sized> Place<C> for Last {
    #[inline]
    fn index(&self, sequence: &C) -> Option<usize> {
        sequence.item_count().checked_sub(1)
    }

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".last()")
    }
}

impl<C: Sequence + ?Sized, P: Fn(&C::Item) -> bool> Place<C> for Matching<P> {
    #[inline]
    fn index(&self, sequence: &C) -> Option<usize> {
        (0..sequence.item_count()).find(|&index| sequence.item(index).is_some_and(&self.0))
    }

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".find(..)")
    }
}

impl<C: Sequence + ?Sized, P: Place<C>> Optic for Item<C, P> {
    type Source = C;
    type Focus = C::Item;
    type Via = ();

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.place.path(f)
    }
}

impl<C: Sequence + ?Sized, P: Place<C>> AffineFold for Item<C, P> {
    #[inline]
    fn raw_preview<'a>(&self, source: &'a C, _: Live<'a, Self>) -> Option<&'a C::Item> {
        source.item(self.place.index(source)?)
    }
}

impl<C: Sequence + ?Sized, P: Place<C>> Affine for Item<C, P> {
    #[inline]
    fn raw_preview_mut<'a>(&self, source: &'a mut C, _: Live<'a, Self>) -> Option<&'a mut C::Item> {
        source.item_mut(self.place.index(source)?)
    }

    const RAW_BORROW_MAY_WRITE: bool = C::COPY_ON_WRITE;
}

impl<C: SequenceRemove + ?Sized, P: Place<C>> Remove for Item<C, P> {
    #[inline]
    fn remove(&self, source: &mut C) -> Option<C::Item> {
        let index = self.place.index(source)?;
        (index < source.item_count()).then(|| source.remove_item(index))
    }
}

implied!(AffineFold [C: Sequence + ?Sized, P: Place<C>] Item<C, P>);
implied!(probing Affine [C: Sequence + ?Sized, P: Place<C>] Item<C, P>);
