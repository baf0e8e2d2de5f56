//! `remove_all`, through a path's last step or its branches.

use super::and::And;
use super::branches::Alongside;
use super::or_else::OrElse;
use super::then::After;
use crate::optics::place::NOWHERE;
use crate::optics::run::log::Log;
use crate::optics::run::probe::{Rest, rest_after, write};
use crate::optics::run::selection::{HoldsSelected, Selection};
use crate::optics::run::way::Way;
use crate::optics::shapes::editing::EndsWithoutPosition;
use crate::steps::Filtered;
use crate::{RemoveAll, Setter, Then};
use core::convert::Infallible;

#[diagnostic::do_not_recommend]
impl<A: Setter, B: RemoveAll + After<A>> RemoveAll for Then<A, B> {
    #[inline]
    fn raw_remove_where<const ORDERED: bool>(
        &self,
        source: &mut A::Source,
        way: Way<'_>,
        selection: &impl Selection<B::Focus>,
    ) -> usize {
        // The first part leads to the parents. It copies a shared node only if that holds something to remove.
        let (mut count, holds_selected) = (0, HoldsSelected(&self.second, selection));
        let mut wanted = rest_after!(A, TO_MODIFY, Rest::<()>::end(false), holds_selected);
        let mut remove = |parent: &mut A::Focus, way: Way<'_>| {
            let removed = self
                .second
                .raw_remove_where::<ORDERED>(parent, way, selection);
            count += removed;
            removed > 0
        };
        if const { ORDERED } {
            // The branches of the second part are numbered after those of the first.
            let (log, after) = (Log::new(), way.past(self.first.raw_facts().branches));
            wanted.job.log = Some(&log);
            self.first
                .raw_reach(source, way, wanted, &mut |parent, way| {
                    if remove(parent, after.moved_to(way)) {
                        log.wrote();
                    }
                });
        } else {
            let Ok(()) =
                write::<_, Infallible, 0>(&self.first, source, NOWHERE, wanted, |parent, _| {
                    Ok(remove(parent, way))
                });
        }
        count
    }

    #[inline]
    fn raw_shifts(&self) -> bool {
        self.second.raw_shifts()
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, A: RemoveAll<Focus = S>, G: Fn(&S) -> bool> RemoveAll for Then<A, Filtered<S, G>> {
    #[inline]
    fn raw_remove_where<const ORDERED: bool>(
        &self,
        source: &mut A::Source,
        way: Way<'_>,
        selection: &impl Selection<S>,
    ) -> usize {
        self.first
            .raw_remove_where::<ORDERED>(source, way, &HoldsSelected(&self.second, selection))
    }

    #[inline]
    fn raw_shifts(&self) -> bool {
        self.first.raw_shifts()
    }
}

#[diagnostic::do_not_recommend]
impl<A: RemoveAll + EndsWithoutPosition, B: RemoveAll + EndsWithoutPosition + Alongside<A>>
    RemoveAll for And<A, B>
{
    #[inline]
    fn raw_remove_where<const ORDERED: bool>(
        &self,
        source: &mut A::Source,
        way: Way<'_>,
        selection: &impl Selection<A::Focus>,
    ) -> usize {
        let mut count = 0;
        let mut both = |way: Way<'_>| {
            let [first, second] = way.branches(&self.0);
            count += self.0.raw_remove_where::<ORDERED>(source, first, selection);
            count += self
                .1
                .raw_remove_where::<ORDERED>(source, second, selection);
        };
        if const { ORDERED } {
            way.fork(true, &mut both);
        } else {
            both(way);
        }
        count
    }

    #[inline]
    fn raw_shifts(&self) -> bool {
        self.0.raw_shifts() || self.1.raw_shifts()
    }
}

#[diagnostic::do_not_recommend]
impl<A: RemoveAll, B: RemoveAll + Alongside<A>> RemoveAll for OrElse<A, B> {
    #[inline]
    fn raw_remove_where<const ORDERED: bool>(
        &self,
        source: &mut A::Source,
        way: Way<'_>,
        selection: &impl Selection<A::Focus>,
    ) -> usize {
        let chosen = if const { ORDERED } {
            self.chosen(source, way)
        } else {
            Some((way, self.takes_first(source, false)))
        };
        match chosen {
            Some((way, true)) => self.0.raw_remove_where::<ORDERED>(source, way, selection),
            Some((way, false)) => self.1.raw_remove_where::<ORDERED>(source, way, selection),
            None => 0,
        }
    }

    #[inline]
    fn raw_shifts(&self) -> bool {
        self.0.raw_shifts() || self.1.raw_shifts()
    }
}

impl<A: EndsWithoutPosition, B: EndsWithoutPosition> EndsWithoutPosition for And<A, B> {}
impl<A: EndsWithoutPosition, B: EndsWithoutPosition> EndsWithoutPosition for OrElse<A, B> {}
