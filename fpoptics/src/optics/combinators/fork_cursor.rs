//! The cursor of two branches.

use crate::Optic;
use crate::optics::run::cursor::{Cursor, Folder};
use crate::optics::run::probe::Rest;

/// An optic of two branches, in a source that is lent as an `X`.
pub(super) trait Fork<X>: Optic {
    type First: Optic<Focus = Self::Focus>;
    type Second: Optic<Focus = Self::Focus>;

    fn branches(&self) -> (&Self::First, &Self::Second);

    /// Gives the source to each branch that the call takes, and `None` to the other.
    fn sources(&self, source: X, may_create: bool) -> (Option<X>, Option<X>);
}

/// The cursors of both branches, of which the second runs once the first has ended.
pub(super) struct InTurn<C, D, const WRITES: bool>(pub(super) C, pub(super) D);

impl<O: Fork<X>, X, C, D, const WRITES: bool> Cursor<O, X> for InTurn<C, D, WRITES>
where
    C: Cursor<O::First, X>,
    D: Cursor<O::Second, X, Item = C::Item>,
{
    type Item = C::Item;

    #[inline]
    fn start(&mut self, optic: &O, source: X, rest: Rest<'_, O::Focus>) {
        let (first, second) = optic.sources(source, WRITES && rest.job.may_create);
        self.0.stop();
        self.1.stop();
        if let Some(source) = first {
            self.0.start(optic.branches().0, source, rest);
        }
        if let Some(source) = second {
            self.1.start(optic.branches().1, source, rest);
        }
    }

    #[inline]
    fn stop(&mut self) {
        self.0.stop();
        self.1.stop();
    }

    #[inline]
    fn next(&mut self, optic: &O, rest: Rest<'_, O::Focus>) -> Option<C::Item> {
        match self.0.next(optic.branches().0, rest) {
            None => self.1.next(optic.branches().1, rest),
            item => item,
        }
    }

    #[inline]
    fn fold<T>(
        &mut self,
        optic: &O,
        rest: Rest<'_, O::Focus>,
        acc: T,
        f: &mut impl Folder<C::Item, T>,
    ) -> T {
        let acc = self.0.fold(optic.branches().0, rest, acc, f);
        self.1.fold(optic.branches().1, rest, acc, f)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (first, second) = (self.0.size_hint(), self.1.size_hint());
        let most = first.1.zip(second.1).and_then(|(a, b)| a.checked_add(b));
        (first.0.saturating_add(second.0), most)
    }
}
