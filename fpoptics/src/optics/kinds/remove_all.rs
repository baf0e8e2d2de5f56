use crate::Optic;
use crate::optics::run::walk::{Anything, Probe};

/// A path that can take all of its foci away.
///
/// A path is one if it ends in `each`, `entries`, a range or `each_where` on a container that can
/// shrink, or in any [`Remove`](crate::Remove), with or without `filtered` after it. The steps
/// before that must be a [`Setter`](crate::Setter). It cannot end in branches, since in `.{[2], [0]}`
/// one removal would move the other's item.
///
/// # Laws
///
/// It removes the foci that a read gives, and keeps the order of what is left. A container that
/// overlapping branches reach twice is removed from twice.
#[diagnostic::on_unimplemented(
    message = "this path cannot remove its foci, so it has no `remove_all`",
    label = "needs to end in the items of something that can shrink",
    note = "end the path in `[..]`, a range, `each_where`, `?`, a key or an index; only `filtered` may follow",
    note = "to remove items by a field, test it in the predicate: `[..].filtered(|item| item.name == ..)`",
    note = "the last step goes after any braces: `.{{a, b}}[..]`. For several keys or indices, use `each_where`",
    note = "every step before the last must be able to write"
)]
pub trait RemoveAll: Optic {
    /// Removes each focus that `doomed` wants.
    #[doc(hidden)]
    fn raw_remove_where<P: Probe<Self::Focus>>(
        &self,
        source: &mut Self::Source,
        doomed: &P,
    ) -> usize;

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
    #[inline(always)]
    fn remove_all(&self, source: &mut Self::Source) -> usize {
        self.raw_remove_where(source, &Anything)
    }
}
