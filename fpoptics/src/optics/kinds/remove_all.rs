use crate::Optic;
use crate::optics::place::{NOWHERE, Trail};
use crate::optics::run::rounds::Removal;
use crate::optics::run::selection::{Everything, Selection};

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
/// It creates nothing, and keeps the order of what is left. It removes the foci that a read gives, with
/// these exceptions:
///
/// - The removals happen one after another. So a predicate, a guard or an `or_else` in one branch sees
///   what another branch has removed, and one under `recursive` or `bottom_up` sees what was removed at
///   another node. A second `assoc` of the same key finds the entry that the first uncovered. But an
///   `or_else` that ends the path and has a position keeps to a branch that it has removed through.
/// - A branch that goes through a position removes before any that could shift that position. A closure
///   optic, a pattern or a `.via` cannot say how deep it goes. Between two branches that each have one, it
///   counts as one level, and of two equally deep branches the first removes first. So if one of them
///   really goes through the sequence that the other removes from, remove in two calls, that one first.
/// - A sequence that `computed`, `zip` or `setter` lends to two branches loses an index twice. So does a
///   default of `or` that the first branch stores.
/// - If a `traversal` or a `setter` gives the children for `recursive`, it is called after the removal
///   from their parent.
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
    /// Removes each focus that `selection` picks, if it is the turn of its container.
    #[doc(hidden)]
    fn raw_remove_where<const N: usize>(
        &self,
        source: &mut Self::Source,
        at: Trail<'_, N>,
        removal: Removal<'_>,
        selection: &impl Selection<Self::Focus>,
    ) -> usize;

    /// Whether removing a focus may shift other items of its container.
    #[doc(hidden)]
    #[inline]
    fn raw_shifts(&self) -> bool {
        true
    }

    /// Removes every focus, in one pass over each container, and returns how many there were.
    ///
    /// A shared node that has nothing to remove is not copied. If a predicate panics, every item
    /// that it had not picked is still there. A path with both `.{a, b}` and a position is walked once for
    /// each depth that its positions have, and twice more. Without the `alloc` feature, such a path panics
    /// rather than take an index from more than 32 sequences at one depth, or remove through an `or_else` with
    /// a position at more than 32 values.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut rows = [vec![1, 2, 3], vec![4]];
    /// assert_eq!(optic!([Vec<u8>][..][..].filtered(|n| n % 2 == 0)).remove_all(&mut rows), 2);
    /// assert_eq!(rows, [vec![1, 3], vec![]]);
    /// ```
    #[inline]
    fn remove_all(&self, source: &mut Self::Source) -> usize {
        let (shifts, rounds) = (self.raw_shifts(), None);
        self.raw_remove_where(source, NOWHERE, Removal { shifts, rounds }, &Everything)
    }
}
