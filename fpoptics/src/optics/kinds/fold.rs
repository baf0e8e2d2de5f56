use crate::Optic;
use crate::optics::run::iterator::Foci;
use crate::optics::run::shape::{Shape, cursor};
use core::marker::PhantomData;

/// An optic that can lend a reference to each of its foci.
///
/// Every step gives one, except `computed`, `locked`, `zip`, `bottom_up`, a `setter` and a
/// `BoxedSetter`.
///
/// # Laws
///
/// [`iter`](Self::iter) and [`for_each`](Optic::for_each) give the same foci in the same order.
/// See [`check_fold`](crate::laws::check_fold).
#[diagnostic::on_unimplemented(
    message = "this optic cannot lend references to its foci",
    label = "after `computed`, `locked`, `zip`, `bottom_up`, `setter` or a `BoxedSetter`, a focus is lent only during a call",
    note = "use `for_each` or `cloned`"
)]
pub trait Fold: Optic {
    /// A lazy iterator over the foci.
    ///
    /// The iterator borrows the optic, so bind the optic with `let` if the iterator outlives the
    /// statement, or use [`iter_detached`](Self::iter_detached). The items borrow only the source.
    ///
    /// It is `Send` if the source and the path are. Rust cannot see that through the closures of `traversal`, or
    /// where a box or an `impl Trait` hides a part of the path that can miss or has many foci, so `collect` those
    /// before an `.await`. If the path has a lifetime, a `dyn`, or a borrowed argument of `.get` or `.via`, rustc
    /// may say that a type is "more general" or "not general enough". Then pass
    /// the iterator through `fn sendable<I: Iterator + Send>(items: I) -> impl Iterator<Item = I::Item> + Send`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let rows = vec![vec![1, 5], vec![3]];
    /// assert_eq!(id().each().each().iter(&rows).max(), Some(&5));
    /// ```
    #[inline]
    fn iter<'s, 'a: 's>(
        &'s self,
        source: &'a Self::Source,
    ) -> impl Iterator<Item = &'a Self::Focus> + 's
    where
        Self::Via: 'a,
        Self::Focus: 'a,
    {
        Self::RawShape::iter(self, source, PhantomData)
    }

    /// [`iter`](Self::iter), with the path moved into the iterator, so that a function can return it.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// struct Config { ports: Vec<Option<u16>> }
    ///
    /// fn ports_from(config: &Config, least: u16) -> impl Iterator<Item = &u16> {
    ///     optic!(Config.ports[..]?.filtered(move |port| *port >= least)).iter_detached(config)
    /// }
    /// assert!(ports_from(&Config { ports: vec![None, Some(80), Some(443)] }, 100).eq(&[443]));
    /// ```
    #[inline]
    fn iter_detached<'a>(
        self,
        source: &'a Self::Source,
    ) -> impl Iterator<Item = &'a Self::Focus> + 'a
    where
        Self: Sized + 'a,
        Self::Via: 'a,
        Self::Focus: 'a,
    {
        Foci::<_, Self, _, _, false>::new(self, cursor::<Self>(PhantomData), source)
    }
}
