//! The state of an iterator, apart from its optic.
//!
//! A cursor is shown its optic at each call and borrows nothing from it. So an iterator may hold
//! the optic by reference or own it, and is `Send` whenever the data is.

use super::probe::Rest;
use crate::{Optic, Setter};
use core::marker::PhantomData;

/// Goes through the foci of an `O` in a source `X`, which is a `&` or a `&mut`.
///
/// It has no items until it is started, and may be started again at any time.
pub trait Cursor<O: Optic + ?Sized, X> {
    /// A reference to a focus, which is mutable if `X` is.
    type Item;

    /// Whether the optic has at most one focus, so that [`only`](Self::only) serves and no state is
    /// needed.
    const SINGLE: bool = false;

    /// Starts going through the foci in `source`, and forgets any that were left of an earlier source.
    fn start(&mut self, optic: &O, source: X, rest: Rest<'_, O::Focus>);

    /// Forgets the foci that are left. A cursor that holds others stops them all.
    fn stop(&mut self);

    /// Gives the next focus, or `None` once there are no more.
    fn next(&mut self, optic: &O, rest: Rest<'_, O::Focus>) -> Option<Self::Item>;

    /// Hands the remaining foci to `f`, as [`Iterator::fold`] does.
    #[inline]
    fn fold<T>(
        &mut self,
        optic: &O,
        rest: Rest<'_, O::Focus>,
        mut acc: T,
        f: &mut impl Folder<Self::Item, T>,
    ) -> T {
        while let Some(item) = self.next(optic, rest) {
            acc = f.add(acc, item);
        }
        acc
    }

    /// Bounds the number of remaining foci, as [`Iterator::size_hint`] does.
    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, None)
    }

    /// Gives the one focus without any state. Only a cursor that is [`SINGLE`](Self::SINGLE) has it.
    fn only(_optic: &O, _source: X, _rest: Rest<'_, O::Focus>) -> Option<Self::Item> {
        unreachable!("this cursor has many foci")
    }
}

/// The callback of a fold. It is a trait so that a named struct can be one, whose type is smaller
/// than a closure's.
pub trait Folder<X, T> {
    /// Adds one item to the accumulator.
    fn add(&mut self, acc: T, item: X) -> T;
}

impl<X, T, G: FnMut(T, X) -> T> Folder<X, T> for G {
    #[inline]
    fn add(&mut self, acc: T, item: X) -> T {
        self(acc, item)
    }
}

/// The cursor of an optic with at most one focus.
pub(crate) struct SingleCursor<T>(pub(crate) Option<T>);

macro_rules! only {
    ($kind:ident, &$($mutable:ident)?, |$optic:ident, $source:ident, $rest:pat_param| $focus:expr) => {
        impl<'a, O: $kind<Via: 'a> + ?Sized> Cursor<O, &'a $($mutable)? O::Source>
            for SingleCursor<&'a $($mutable)? O::Focus>
        {
            type Item = &'a $($mutable)? O::Focus;

            const SINGLE: bool = true;

            #[inline]
            fn start(&mut self, optic: &O, source: &'a $($mutable)? O::Source, rest: Rest<'_, O::Focus>) {
                self.0 = Self::only(optic, source, rest);
            }

            #[inline]
            fn stop(&mut self) {
                self.0 = None;
            }

            #[inline]
            fn next(&mut self, _: &O, _: Rest<'_, O::Focus>) -> Option<Self::Item> {
                self.0.take()
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.iter().size_hint()
            }

            #[inline]
            fn only(
                $optic: &O,
                $source: &'a $($mutable)? O::Source,
                $rest: Rest<'_, O::Focus>,
            ) -> Option<Self::Item> {
                $focus
            }
        }
    };
}

only!(Optic, &, |optic, source, _| optic.raw_only(source, PhantomData));
only!(Setter, &mut, |optic, source, rest| {
    optic.raw_only_mut(source, rest, PhantomData).ok()
});

/// An optic whose foci are those of another inside it, as with `named` and `&optic`.
pub(crate) trait Wraps: Optic {
    type Inner: Optic<Source = Self::Source, Focus = Self::Focus> + ?Sized;

    fn inner(&self) -> &Self::Inner;
}

/// The cursor of an optic that [`Wraps`] another. It passes each call on to the inner optic's
/// cursor.
pub(crate) struct ForwardingCursor<C>(pub(crate) C);

impl<O: Wraps, X, C: Cursor<O::Inner, X>> Cursor<O, X> for ForwardingCursor<C> {
    type Item = C::Item;

    #[inline]
    fn start(&mut self, optic: &O, source: X, rest: Rest<'_, O::Focus>) {
        self.0.start(optic.inner(), source, rest);
    }

    #[inline]
    fn stop(&mut self) {
        self.0.stop();
    }

    #[inline]
    fn next(&mut self, optic: &O, rest: Rest<'_, O::Focus>) -> Option<C::Item> {
        self.0.next(optic.inner(), rest)
    }

    #[inline]
    fn fold<T>(
        &mut self,
        optic: &O,
        rest: Rest<'_, O::Focus>,
        acc: T,
        f: &mut impl Folder<C::Item, T>,
    ) -> T {
        self.0.fold(optic.inner(), rest, acc, f)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

/// The cursor of an optic that cannot be iterated. No kind lets a call reach it.
pub(crate) struct NoCursor<T>(pub(crate) PhantomData<T>);

impl<O: Optic + ?Sized, X, T> Cursor<O, X> for NoCursor<T> {
    type Item = T;

    fn start(&mut self, _: &O, _: X, _: Rest<'_, O::Focus>) {
        unreachable!("this optic cannot lend its foci");
    }

    fn stop(&mut self) {}

    fn next(&mut self, _: &O, _: Rest<'_, O::Focus>) -> Option<T> {
        None
    }
}
