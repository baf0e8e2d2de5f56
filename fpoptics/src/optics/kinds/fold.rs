use crate::Optic;
use crate::optics::run::LiveFor;
use crate::optics::run::stream::{Just, Stream};
use core::marker::PhantomData;

/// An optic that can lend a reference to each of its foci.
///
/// Every step gives one, except `computed` and `locked`.
///
/// # Laws
///
/// [`iter`](Self::iter) and [`for_each`](Optic::for_each) give the same foci in the same order.
/// See [`check_fold`](crate::laws::check_fold).
#[diagnostic::on_unimplemented(
    message = "this optic cannot lend references to its foci",
    label = "the focus of `computed` or `locked` lives only during a call",
    note = "use `for_each` or `cloned`"
)]
pub trait Fold: Optic {
    #[doc(hidden)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a Self::Source> + 's,
        live: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a Self::Focus> + 's;

    /// A lazy iterator over the foci.
    ///
    /// The iterator borrows the optic, so bind the optic with `let` if the iterator outlives the
    /// statement. The items borrow only the source. Rust cannot see whether it is `Send`, so
    /// `collect` it before an `.await` in a future that must be.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let rows = vec![vec![1, 5], vec![3]];
    /// assert_eq!(id().each().each().iter(&rows).max(), Some(&5));
    /// ```
    #[inline(always)]
    fn iter<'s, 'a: 's>(
        &'s self,
        source: &'a Self::Source,
    ) -> impl Iterator<Item = &'a Self::Focus> + 's
    where
        Self::Via: 'a,
        Self::Focus: 'a,
    {
        self.raw_pipe(Just(source), PhantomData).values()
    }
}
