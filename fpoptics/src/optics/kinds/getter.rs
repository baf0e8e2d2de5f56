use crate::optics::run::shape::surely;
use crate::{AffineFold, Optic};
use core::marker::PhantomData;

/// An optic that can always read its one focus.
///
/// Every [`Lens`](crate::Lens) is one. The steps [`to`](crate::Optic::to) and
/// [`deref`](crate::Optic::deref) make read-only ones.
///
/// # Laws
///
/// [`preview`](AffineFold::preview) always gives `Some` of what [`view`](Self::view) gives.
#[diagnostic::on_unimplemented(
    message = "this optic may miss or have many foci, so it has no `view`",
    label = "needs a path with exactly one focus",
    note = "use `preview` for an `Option`, `require` for a `Result`, or `iter` for many foci",
    note = "after `some` or a map key, `.or(&default)` makes a path that cannot miss; after `computed` or `locked`, use `cloned`"
)]
pub trait Getter: AffineFold + ExactlyOne {
    /// The focus.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(optic!((u8, char).1).view(&(1, 'a')), &'a');
    /// ```
    #[inline]
    #[must_use]
    fn view<'a>(&self, source: &'a Self::Source) -> &'a Self::Focus
    where
        Self::Via: 'a,
    {
        surely(self.raw_only(source, PhantomData))
    }
}

/// rustdoc is shown the twin below, whose page does not name a hidden type.
#[cfg(not(doc))]
pub trait ExactlyOne: Optic<RawShape = crate::optics::run::shape::One> {}

#[cfg(not(doc))]
impl<O: Optic<RawShape = crate::optics::run::shape::One> + ?Sized> ExactlyOne for O {}

/// A path that has exactly one focus, whatever its source holds.
///
/// It has no step that can miss, such as `?` or a key, and none with many foci.
#[cfg(doc)]
pub trait ExactlyOne: Optic {}

#[cfg(doc)]
#[doc(hidden)]
impl<O: Optic + ?Sized> ExactlyOne for O {}
