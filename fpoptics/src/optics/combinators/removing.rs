//! `remove_all`, through a path's last step or its branches.

use super::and::And;
use super::branches::Alongside;
use super::or_else::OrElse;
use super::then::After;
use crate::optics::place::Trail;
use crate::optics::run::probe::{ChildrenFirst, Rest, rest_after, write};
use crate::optics::run::rounds::{Removal, Rounds};
use crate::optics::run::selection::{HoldsSelected, Selection};
use crate::optics::shapes::editing::EndsWithoutPosition;
use crate::steps::Filtered;
use crate::{Optic, RemoveAll, Setter, Then};
use core::convert::Infallible;

/// Removes from `source` in a walk that keeps places, so that the forks of `optic` can run rounds.
fn with_rounds<O: RemoveAll>(
    optic: &O,
    source: &mut O::Source,
    selection: &impl Selection<O::Focus>,
) -> usize {
    let rounds = Rounds::default();
    let (shifts, rounds) = (true, Some(&rounds));
    optic.raw_remove_where(
        source,
        Trail::<1>::START,
        Removal { shifts, rounds },
        selection,
    )
}

#[diagnostic::do_not_recommend]
impl<A: Setter, B: RemoveAll + After<A>> RemoveAll for Then<A, B> {
    #[inline]
    fn raw_remove_where<const N: usize>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        removal: Removal<'_>,
        selection: &impl Selection<B::Focus>,
    ) -> usize {
        if const { N == 0 && A::RAW.forks && Self::RAW.position_after_fork }
            && removal.shifts
            && self.first.raw_facts().forks
            && self.raw_facts().position_after_fork
        {
            return with_rounds(self, source, selection);
        }
        let mut end = Rest::<()>::end(false);
        end.job.rounds = removal.rounds;
        if removal.shifts {
            end.job.children_first = ChildrenFirst::IfByPosition;
        }
        let (mut count, holds_selected) = (0, HoldsSelected(&self.second, selection));
        let wanted = rest_after!(A, TO_MODIFY, end, holds_selected);
        let Ok(()) = write::<_, Infallible, N>(&self.first, source, at, wanted, |parent, at| {
            let removed = self.second.raw_remove_where(parent, at, removal, selection);
            count += removed;
            Ok(removed > 0)
        });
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
    fn raw_remove_where<const N: usize>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        removal: Removal<'_>,
        selection: &impl Selection<S>,
    ) -> usize {
        self.first
            .raw_remove_where(source, at, removal, &HoldsSelected(&self.second, selection))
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
    fn raw_remove_where<const N: usize>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        removal: Removal<'_>,
        selection: &impl Selection<A::Focus>,
    ) -> usize {
        if const { N == 0 && Self::RAW.position_after_fork }
            && removal.shifts
            && self.raw_facts().position_after_fork
        {
            return with_rounds(self, source, selection);
        }
        let mut count = 0;
        let mut both = || {
            count += self.0.raw_remove_where(source, at, removal, selection);
            count += self.1.raw_remove_where(source, at, removal, selection);
            Ok::<(), Infallible>(())
        };
        let Ok(()) = match removal.rounds {
            Some(rounds) if const { N > 0 } => rounds.run(both),
            _ => both(),
        };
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
    fn raw_remove_where<const N: usize>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        removal: Removal<'_>,
        selection: &impl Selection<A::Focus>,
    ) -> usize {
        if self.takes_first(source, false) {
            self.0.raw_remove_where(source, at, removal, selection)
        } else {
            self.1.raw_remove_where(source, at, removal, selection)
        }
    }

    #[inline]
    fn raw_shifts(&self) -> bool {
        self.0.raw_shifts() || self.1.raw_shifts()
    }
}

impl<A: EndsWithoutPosition, B: EndsWithoutPosition> EndsWithoutPosition for And<A, B> {}
impl<A: EndsWithoutPosition, B: EndsWithoutPosition> EndsWithoutPosition for OrElse<A, B> {}
