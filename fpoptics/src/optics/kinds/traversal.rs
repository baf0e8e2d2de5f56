use crate::optics::run::iterator::Foci;
use crate::optics::run::shape::cursor_mut;
use crate::{Fold, Setter};
use core::marker::PhantomData;

/// An optic that can lend a mutable reference to all of its foci at once.
///
/// Make one with the step [`each`](crate::Optic::each) or with [`traversal`](crate::traversal).
///
/// # Laws
///
/// Those of [`Fold`] and [`Setter`]. Reads and writes reach the same foci in the same order.
/// See [`check_traversal`](crate::laws::check_traversal).
#[diagnostic::on_unimplemented(
    message = "this optic cannot lend mutable references to its foci",
    label = "a step of this path is read-only, or writes only through a closure",
    note = "after `computed`, `locked`, `zip`, `and` (`.{{a, b}}`), `recursive`, `bottom_up`, `setter`, or `each` on an `OrdMap`, use `modify`",
    note = "`keys`, `split`, `words`, `to`, a set's `each`, `items` without a `&mut` iterator, and `deref` without `DerefMut` only read"
)]
pub trait Traversal: Fold + Setter {
    /// A lazy iterator over the foci, for writing. It borrows the optic, and is `Send`, as
    /// that of [`Fold::iter`] does and is.
    ///
    /// Through [`shared`](crate::Optic::shared), it unshares the nodes above each focus as it
    /// gives it, so an iterator that gives none changes nothing.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut ranks = [Some(0), None, Some(0)];
    /// for (rank, place) in id().each().some().iter_mut(&mut ranks).zip(1..) {
    ///     *rank = place;
    /// }
    /// assert_eq!(ranks, [Some(1), None, Some(2)]);
    /// ```
    #[inline]
    fn iter_mut<'s, 'a: 's>(
        &'s self,
        source: &'a mut Self::Source,
    ) -> impl Iterator<Item = &'a mut Self::Focus> + 's
    where
        Self::Via: 'a,
        Self::Focus: 'a,
    {
        Foci::<_, Self, _, _, true>::new(self, cursor_mut::<Self>(PhantomData), source)
    }
}
