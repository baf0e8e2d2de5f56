use crate::Optic;
use crate::optics::run::doomed::{Doomed, Every};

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
/// It removes the foci that a read gives, creates nothing, and keeps the order of what is left.
/// Branches remove in turn. So a container that two of them reach is removed from twice, and a
/// predicate or an `or_else` in one branch sees what an earlier branch has left.
#[diagnostic::on_unimplemented(
    message = "this path cannot remove its foci, so it has no `remove_all`",
    label = "needs to end in the items of something that can shrink",
    note = "end the path in `[..]`, a range, `each_where`, `?`, a key or an index; only `filtered` may follow",
    note = "to remove items by a field, test it in the predicate: `[..].filtered(|item| item.name == ..)`",
    note = "no branch of `.{{a, b}}` may end in an index, a range or another position, since one removal would move the other's item; use `each_where`",
    note = "after `recursive` or `bottom_up`, go on to each node's children",
    note = "every step before the last must be able to write",
    note = "if a function returns the path, add `+ fpoptics::RemoveAll` to its `impl Trait`"
)]
pub trait RemoveAll: Optic {
    /// Removes each focus that `doomed` picks.
    #[doc(hidden)]
    fn raw_remove_where(
        &self,
        source: &mut Self::Source,
        doomed: &impl Doomed<Self::Focus>,
    ) -> usize;

    /// The same, in only those of its branches that take so many `positions`.
    #[doc(hidden)]
    #[inline]
    fn raw_remove_in_turn(
        &self,
        source: &mut Self::Source,
        doomed: &impl Doomed<Self::Focus>,
        positions: usize,
    ) -> usize {
        if positions == Self::RAW.positions {
            self.raw_remove_where(source, doomed)
        } else {
            0
        }
    }

    /// Removes every focus, in one pass over each container, and returns how many there were.
    ///
    /// A shared node that has nothing to remove is not copied. If a predicate panics, every item
    /// that it had not picked is still there.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut rows = [vec![1, 2, 3], vec![4]];
    /// assert_eq!(optic!([Vec<u8>][..][..].filtered(|n| n % 2 == 0)).remove_all(&mut rows), 2);
    /// assert_eq!(rows, [vec![1, 3], vec![]]);
    /// ```
    #[inline]
    fn remove_all(&self, source: &mut Self::Source) -> usize {
        self.raw_remove_where(source, &Every)
    }
}
