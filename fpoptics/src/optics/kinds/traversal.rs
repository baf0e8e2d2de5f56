use crate::optics::run::LiveFor;
use crate::optics::run::adapters::Deferred;
use crate::optics::run::stream::{Just, Stream};
use crate::optics::run::walk::{Anything, Probe};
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
    note = "after `computed`, `locked`, `zip`, `and` (`.{{a, b}}`), `recursive`, `bottom_up`, or `each` on an `OrdMap`, use `modify`",
    note = "`keys`, `split`, `words`, `to`, a set's `each`, and `deref` without `DerefMut` only read"
)]
pub trait Traversal: Fold + Setter {
    #[doc(hidden)]
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut Self::Source> + 's,
        probe: impl Probe<Self::Focus> + Clone + 's,
        live: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut Self::Focus> + 's;

    /// A lazy iterator over the foci, for writing. It borrows the optic, as [`Fold::iter`] does.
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
    #[inline(always)]
    fn iter_mut<'s, 'a: 's>(
        &'s self,
        source: &'a mut Self::Source,
    ) -> impl Iterator<Item = &'a mut Self::Focus> + 's
    where
        Self::Via: 'a,
        Self::Focus: 'a,
    {
        Deferred::<Self, _, _>::new(move || {
            self.raw_pipe_mut(Just(source), Anything, PhantomData)
                .values()
        })
    }
}
