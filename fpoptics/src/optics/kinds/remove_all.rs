use crate::Optic;
use crate::optics::run::Span;
use crate::optics::run::selection::{Everything, HoldsSelected, Selection};
use crate::optics::run::way::{Way, first_focus};

/// A path that can take all of its foci away.
///
/// A path is one if it ends in `each`, `entries`, a range or `each_where` on a container that can
/// shrink, or in any [`Remove`](crate::Remove), with or without `filtered` after it. The steps
/// before that must be a [`Setter`](crate::Setter). It may also end in branches that each do, but no
/// branch of `.{a, b}` may end in a position, since in `.{[2], [0]}` one removal would move the
/// other's item.
///
/// # Laws
///
/// It removes the foci that a read gives, creates nothing, and keeps the order of what is left. A *position*
/// is a step that another item's removal could redirect, such as an index, a range or `first`. No sequence loses an
/// item while a position has yet to go through it. There are four exceptions:
///
/// - The removals happen one after another, so a predicate, a guard or an `or_else` may see an earlier one.
///   `.{a?, .{a? | b?}}` removes both `a` and `b`. A `traversal` or a `setter` that gives the children for
///   `recursive` sees the removal from their parent.
/// - Two different last steps that pick by position from one sequence remove in turn, so the second counts
///   among the items that are left. Only two `assoc`s or two branches of `or_else` can meet like that.
/// - A closure optic, a pattern or a `.via` cannot say which sequences it goes through. If one goes through a
///   sequence below its own source, and another such step or another node of a tree removes from that, remove
///   in two calls.
/// - A sequence that `computed`, `zip`, `setter` or the default of `or` lends twice loses an index twice. If `list` is
///   `computed`, then `.{then(list), then(list)}[0]` removes two items.
///
/// # Order
///
/// The order matters only to those exceptions and to the count. `recursive` goes to parents first, unless it
/// finds children by position. Among branches, the ways through the user's own code go first, then those
/// through a position, and then the rest, each in their written order.
///
/// Where that order could shift a position, the deepest containers go first instead, and each `or_else` keeps the
/// choice of a read.
///
/// # Cost
///
/// A path with a position inside or after braces, a tree or a lock is first walked without removing, to learn which
/// order it needs. The written order takes linear time. Deepest first takes a walk for each depth. It is chosen when
/// a position comes to a sequence that the last step has already reached. A sequence counts as reached only from the
/// first item that would be removed anywhere.
///
/// Without the `alloc` feature, that first walk notes only 32 sequences. Outside braces, a later one that two locks
/// share then loses an index twice. In braces, the call panics rather than take an index from more than 32 sequences
/// at one depth, or take the first branch of an `or_else` with a position at more than 32 values.
#[diagnostic::on_unimplemented(
    message = "this path cannot remove its foci, so it has no `remove_all`",
    label = "needs to end in the items of something that can shrink",
    note = "if the path ends in `.{{a, b}}`, no branch may end in an index, a range or another position, since one removal would move the other's item; remove with one path for each, or pick several indices with `.each_where(|index| ..)`",
    note = "otherwise end the path in `[..]`, a range, `each_where`, `?`, a key or an index; only `filtered` may follow",
    note = "to remove items by a field, test it in the predicate: `[..].filtered(|item| item.name == ..)`",
    note = "after `recursive` or `bottom_up`, go on to each node's children",
    note = "every step before the last must be able to write",
    note = "if a function returns the path, add `+ fpoptics::RemoveAll` to its `impl Trait`"
)]
pub trait RemoveAll: Optic {
    /// Removes each focus that `selection` picks. If it is `ORDERED`, the `way` says whether a container's turn has come.
    #[doc(hidden)]
    fn raw_remove_where<const ORDERED: bool>(
        &self,
        source: &mut Self::Source,
        way: Way<'_>,
        selection: &impl Selection<Self::Focus>,
    ) -> usize;

    /// Whether removing a focus may shift other items of its container.
    #[doc(hidden)]
    #[inline]
    fn raw_shifts(&self) -> bool {
        true
    }

    /// Removes every focus, and counts the values that it took out. One that lies inside another is counted only
    /// if it went first, as it does under `bottom_up`.
    ///
    /// It makes one pass over each container, and copies no shared node that has nothing to remove. If a predicate
    /// panics, every item that it had not picked is still there. If only a few items of an imbl container go, it
    /// removes them one by one, so that the other nodes stay shared.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut rows = [vec![1, 2, 3], vec![4]];
    /// assert_eq!(optic!([Vec<u8>][..][..].filtered(|n| n % 2 == 0)).remove_all(&mut rows), 2);
    /// assert_eq!(rows, [vec![1, 3], vec![]]);
    /// ```
    #[inline]
    fn remove_all(&self, source: &mut Self::Source) -> usize {
        if const { Self::RAW.position_after_fork }
            && self.raw_shifts()
            && self.raw_facts().position_after_fork
        {
            let (way, mut count) = (Way::start(source), 0);
            let mut walk =
                |way: Way<'_>| count += self.raw_remove_where::<true>(source, way, &Everything);
            // Two items of one list may share a lock, so such a path forks from its start.
            if self.raw_facts().locks {
                way.fork(false, &mut walk);
            } else {
                walk(way);
            }
            return count;
        }
        self.raw_remove_where::<false>(source, Way::default(), &Everything)
    }
}

/// Whether the last step of a path is to remove from `container` now.
pub(crate) fn is_due<O: RemoveAll>(
    step: &O,
    container: &O::Source,
    way: Way<'_>,
    selection: &impl Selection<O::Focus>,
) -> bool {
    let (by_position, loses) = (O::RAW.by_position, || {
        HoldsSelected(step, selection).includes(container)
    });
    way.leave(by_position, &|| first_focus(step, container))
        .is_some_and(|way| {
            way.admits(
                Span::of(container),
                by_position.is_possible(),
                step.raw_shifts(),
                &loses,
            )
        })
}
