use crate::Optic;
use crate::optics::run::LiveFor;
use crate::optics::run::stream::{Just, Stream};
use core::marker::PhantomData;

/// An optic that can lend a reference to each of its foci.
///
/// Every step gives one, except `computed`, `locked`, `zip` and `bottom_up`.
///
/// # Laws
///
/// [`iter`](Self::iter) and [`for_each`](Optic::for_each) give the same foci in the same order.
/// See [`check_fold`](crate::laws::check_fold).
#[diagnostic::on_unimplemented(
    message = "this optic cannot lend references to its foci",
    label = "after `computed`, `locked`, `zip` or `bottom_up`, a focus is lent only during a call",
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
    /// statement, or use [`iter_detached`](Self::iter_detached). The items borrow only the source.
    /// Rust cannot see whether either is `Send`, so `collect` it before an `.await` in a future
    /// that must be.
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

    /// [`iter`](Self::iter), without the borrow of the optic, so that a function can return it.
    /// Needs the `alloc` feature, though it allocates nothing.
    ///
    /// The path must hold no data: no index, key or captured variable. Any other fails `cargo build`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// struct Config { ports: Vec<Option<u16>> }
    ///
    /// fn ports(config: &Config) -> impl Iterator<Item = &u16> {
    ///     optic!(Config.ports[..]?).iter_detached(config)
    /// }
    /// assert!(ports(&Config { ports: vec![None, Some(80)] }).eq(&[80]));
    /// ```
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn iter_detached<'a>(
        self,
        source: &'a Self::Source,
    ) -> impl Iterator<Item = &'a Self::Focus> + 'a
    where
        Self: Sized + 'a,
        Self::Via: 'a,
        Self::Focus: 'a,
    {
        const {
            assert!(
                size_of::<Self>() == 0,
                "`iter_detached` needs a path that holds no index, key or captured variable; `collect` what `iter` gives"
            );
        }
        // A box of nothing is no allocation, so this leaks nothing.
        let optic: &'a Self = alloc::boxed::Box::leak(alloc::boxed::Box::new(self));
        optic.iter(source)
    }
}
