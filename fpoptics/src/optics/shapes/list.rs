//! What a step with any number of foci implements.
//!
//! It lists its items once for reading and once for writing, each with its spot. Every read, write,
//! place and iterator is made from that list, so no two can disagree.

use crate::optics::place::{Label, Spot};
use crate::optics::run::facts::ByPosition;
use crate::optics::run::shape::Shape;

/// A step that lists its foci in an `S`. It makes [`Many`](super::Many) a [`Fold`](crate::Fold).
pub trait List<S: ?Sized> {
    /// The type of the items.
    type Focus: ?Sized;

    /// `Row` if the step picks every item that it lists, or else `Several`.
    type Shape: Shape;

    /// Whether [`lister_mut`](ListMut::lister_mut) may copy shared data.
    const COPY_ON_WRITE: bool = false;

    /// Whether a place prints the label before the spot, rather than the spot alone.
    const LABELS_PLACES: bool = false;

    /// Whether it goes by position, so that removing an item before its own may change its foci.
    /// A wrong `No` lets a removal take the wrong value.
    const BY_POSITION: ByPosition = ByPosition::Unknown;

    /// How the step prints in a path.
    fn label(&self) -> Label<'_>;

    /// Whether `source` is a container of the kind that the step lists. A JSON value may not be,
    /// which is a miss.
    #[inline]
    fn fits(&self, _source: &S) -> bool {
        true
    }

    /// Gives a closure that lists the items of a source. It is no plain method, since the result of
    /// one would borrow the step, and an iterator could then not own its path.
    fn lister<'a>() -> impl Lister<Self, &'a S, Items = impl Candidates<'a, Self, &'a Self::Focus>>
    where
        S: 'a,
        Self::Focus: 'a;
}

/// A [`List`] that can write. It makes [`Many`](super::Many) a [`Traversal`](crate::Traversal).
#[diagnostic::on_unimplemented(
    message = "`keys`, `split` and `words` only read, so this path cannot write",
    label = "a step of this path only reads",
    note = "end the path at the map or the string, and change that"
)]
pub trait ListMut<S: ?Sized>: List<S> {
    /// Gives a closure that lists the same items, in the same order, for writing.
    fn lister_mut<'a>()
    -> impl Lister<Self, &'a mut S, Items = impl Candidates<'a, Self, &'a mut Self::Focus>>
    where
        S: 'a,
        Self::Focus: 'a;
}

/// A closure that lists the items of a source `X` for a step `T`.
pub trait Lister<T: ?Sized, X> {
    /// The iterator over the items.
    type Items;

    /// Calls the closure.
    fn list(&self, step: &T, source: X) -> Self::Items;
}

impl<T: ?Sized, X, J, G: Fn(&T, X) -> J> Lister<T, X> for G {
    type Items = J;

    #[inline]
    fn list(&self, step: &T, source: X) -> J {
        self(step, source)
    }
}

/// A listed item, which the step `T` may pick or leave out. It is lent as a `Y`.
pub trait Candidate<'a, T: ?Sized, Y> {
    /// The item and its spot, if `step` picks it.
    fn picked(self, step: &T) -> Option<(Spot<'a>, Y)>;
}

impl<'a, T: ?Sized, Y> Candidate<'a, T, Y> for (Spot<'a>, Y) {
    #[inline]
    fn picked(self, _: &T) -> Option<Self> {
        Some(self)
    }
}

/// An iterator over [`Candidate`]s.
pub trait Candidates<'a, T: ?Sized, Y>: Iterator<Item: Candidate<'a, T, Y>> {}

impl<'a, T: ?Sized, Y, J: Iterator<Item: Candidate<'a, T, Y>>> Candidates<'a, T, Y> for J {}

/// Writes [`List::lister`] from a closure, as in `lister!(|step, source: &C| source.iter())`, or
/// [`ListMut::lister_mut`] from one that takes a `&mut C`.
macro_rules! lister {
    (|$step:pat_param, $source:ident: &mut $container:ty| $items:expr) => {
        lister!(lister_mut, &mut, $container, |$step, $source| $items);
    };
    (|$step:pat_param, $source:ident: &$container:ty| $items:expr) => {
        lister!(lister, &, $container, |$step, $source| $items);
    };
    ($name:ident, &$($mutable:ident)?, $container:ty, |$step:pat_param, $source:ident| $items:expr) => {
        #[inline]
        fn $name<'a>() -> impl $crate::optics::shapes::Lister<
            Self,
            &'a $($mutable)? $container,
            Items = impl $crate::optics::shapes::Candidates<'a, Self, &'a $($mutable)? Self::Focus>,
        >
        where
            $container: 'a,
            Self::Focus: 'a,
        {
            |$step: &Self, $source: &'a $($mutable)? $container| $items
        }
    };
}
pub(crate) use lister;
