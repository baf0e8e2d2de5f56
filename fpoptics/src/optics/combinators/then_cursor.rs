//! The cursor of one optic after another.

use crate::Optic;
use crate::optics::run::cursor::{Cursor, Folder};
use crate::optics::run::miss::NextOptic;
use crate::optics::run::probe::{Rest, rest_after};
use crate::optics::run::shape::Shape;

/// An optic of two parts, one after the other.
pub(super) trait Joined: Optic {
    type First: Optic;
    type Second: Optic<Source = <Self::First as Optic>::Focus, Focus = Self::Focus>;

    fn parts(&self) -> (&Self::First, &Self::Second);
}

/// The cursors of the two parts of a `Then`. A part with at most one focus needs no state, so its
/// cursor is never started.
pub(super) struct ThenCursor<C, D>(pub(super) C, pub(super) D);

impl<O: Joined, X, C: Cursor<O::First, X>, D: Cursor<O::Second, C::Item>> Cursor<O, X>
    for ThenCursor<C, D>
{
    type Item = D::Item;

    #[inline]
    fn start(&mut self, optic: &O, source: X, rest: Rest<'_, O::Focus>) {
        let (first, second) = optic.parts();
        let below = NextOptic(second, rest);
        self.1.stop();
        if !C::SINGLE {
            return self
                .0
                .start(first, source, rest_after!(O::First, TO_BORROW, rest, below));
        }
        if let Some(middle) = C::only(first, source, rest_after!(O::First, TO_BORROW, rest, below))
        {
            self.1.start(second, middle, rest);
        }
    }

    #[inline]
    fn stop(&mut self) {
        self.0.stop();
        self.1.stop();
    }

    #[inline]
    fn next(&mut self, optic: &O, rest: Rest<'_, O::Focus>) -> Option<D::Item> {
        let (first, second) = optic.parts();
        let below = NextOptic(second, rest);
        if C::SINGLE {
            return self.1.next(second, rest);
        }
        loop {
            if !D::SINGLE {
                if let Some(item) = self.1.next(second, rest) {
                    return Some(item);
                }
            }
            let middle = self
                .0
                .next(first, rest_after!(O::First, TO_BORROW, rest, below))?;
            if !D::SINGLE {
                self.1.start(second, middle, rest);
            } else if let Some(item) = D::only(second, middle, rest) {
                return Some(item);
            }
        }
    }

    #[inline]
    fn fold<T>(
        &mut self,
        optic: &O,
        rest: Rest<'_, O::Focus>,
        mut acc: T,
        f: &mut impl Folder<D::Item, T>,
    ) -> T {
        let (first, second) = optic.parts();
        let below = NextOptic(second, rest);
        if !D::SINGLE {
            acc = self.1.fold(second, rest, acc, f);
        }
        if C::SINGLE {
            return acc;
        }
        let mut inner = FoldEach(second, &mut self.1, rest, f);
        self.0.fold(
            first,
            rest_after!(O::First, TO_BORROW, rest, below),
            acc,
            &mut inner,
        )
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (outer, inner) = (self.0.size_hint(), self.1.size_hint());
        if <O::Second as Optic>::RawShape::ALWAYS_HITS {
            outer
        } else if D::SINGLE {
            (0, outer.1)
        } else {
            (inner.0, inner.1.filter(|_| outer.1 == Some(0)))
        }
    }
}

/// Folds the foci of an optic in each value that it is given.
struct FoldEach<'r, O: Optic, D, G>(&'r O, &'r mut D, Rest<'r, O::Focus>, &'r mut G);

impl<O: Optic, X, D: Cursor<O, X>, G: Folder<D::Item, T>, T> Folder<X, T>
    for FoldEach<'_, O, D, G>
{
    #[inline]
    fn add(&mut self, acc: T, source: X) -> T {
        let Self(optic, cursor, rest, f) = self;
        if D::SINGLE {
            return match D::only(optic, source, *rest) {
                Some(item) => f.add(acc, item),
                None => acc,
            };
        }
        cursor.start(optic, source, *rest);
        cursor.fold(optic, *rest, acc, *f)
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use crate::optics::run::cursor::Cursor;
    use crate::optics::run::probe::Rest;
    use crate::optics::run::shape::cursor;
    use crate::{BoxedTraversal, Optic, id};
    use alloc::vec::Vec;
    use core::marker::PhantomData;

    type Rows = Option<[[u8; 2]; 2]>;

    #[test]
    fn a_cursor_that_is_started_again_forgets_what_it_had_left() {
        fn check<O: Optic<Source = Rows, Focus = u8, Via: 'static>>(optic: O) {
            for second in [&None, &Some([[5, 6], [7, 8]])] {
                let mut cursor = cursor::<O>(PhantomData);
                cursor.start(&optic, &Some([[1, 2], [3, 4]]), Rest::ANYTHING);
                assert_eq!(cursor.next(&optic, Rest::ANYTHING), Some(&1));
                cursor.start(&optic, second, Rest::ANYTHING);
                let found = Vec::from_iter(core::iter::from_fn(|| {
                    cursor.next(&optic, Rest::ANYTHING).copied()
                }));
                let mut expected = Vec::new();
                optic.for_each(second, |n| expected.push(*n));
                assert_eq!(found, expected);
            }
        }
        let all = id::<Rows>().some().each().each();
        check(all);
        check(all.and(all));
        check(all.or_else(all));
        check(id().each().then(id().each().each()));
        check(id().some().then(BoxedTraversal::new(id().each().each())));
    }
}
