//! `remove_all`, through a path's last step or its branches.

use super::and::And;
use super::branches::Alongside;
use super::or_else::OrElse;
use super::then::After;
use crate::optics::place::{Label, Trail};
use crate::optics::run::address;
use crate::optics::run::probe::{ChildrenFirst, Rest, rest_after, write};
use crate::optics::run::rounds::{Choice, Removal, Rounds};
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
    optic.raw_remove_where(source, Trail::<1>::START, rounds.removal(), selection)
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
        if const { N > 0 && Self::RAW.by_position.is_possible() } {
            if let Some(rounds) = removal.rounds {
                return remove_by_one_branch(self, source, at, rounds, selection);
            }
        }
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

/// Removes through `.{a | b}` in a walk that may come to `source` again, in a later round or by another
/// branch. Once `[0][0]` has emptied its list, `.{[0][0] | [1]}` must not go on to take `[1]` as well.
fn remove_by_one_branch<A: RemoveAll, B: RemoveAll + Alongside<A>, const N: usize>(
    optic: &OrElse<A, B>,
    source: &mut A::Source,
    at: Trail<'_, N>,
    rounds: &Rounds,
    selection: &impl Selection<A::Focus>,
) -> usize {
    // `source` is known by its address. As a position, it has all its rounds before anything can move it.
    let by_position = optic.raw_facts().by_position.is_possible();
    let place = at
        .then(Label::Filter(""))
        .by_position(by_position, address(source));
    let (at, removal) = (place.trail::<N>(), rounds.removal());
    let choice = Choice::of(optic, source);
    if !rounds.is_settled(choice) && !optic.takes_first(source, false) {
        return optic.1.raw_remove_where(source, at, removal, selection);
    }
    let count = optic.0.raw_remove_where(source, at, removal, selection);
    if count > 0 && by_position && !place.depth().is_in_a_copy {
        rounds.settle(choice);
    }
    count
}

impl<A: EndsWithoutPosition, B: EndsWithoutPosition> EndsWithoutPosition for And<A, B> {}
impl<A: EndsWithoutPosition, B: EndsWithoutPosition> EndsWithoutPosition for OrElse<A, B> {}
