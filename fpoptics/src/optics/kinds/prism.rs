use crate::Affine;

/// An [`Affine`] whose focus is all there is to the source: an enum variant.
///
/// Make one with `.as(..)` in [`optic!`](crate::optic), [`derive(Prism)`](macro@crate::Prism), the steps [`some`](crate::Optic::some),
/// [`ok`](crate::Optic::ok) and [`err`](crate::Optic::err), [`prism`](crate::prism) or
/// [`impl_prism!`](crate::impl_prism).
///
/// # Laws
///
/// You read what you built from. Building from what you read gives the source back. A failed
/// [`extract`](Self::extract) returns the source unchanged.
/// See [`check_prism`](crate::laws::check_prism).
#[diagnostic::on_unimplemented(
    message = "this optic is not a prism, so it cannot build its source or take it apart",
    label = "`review` and `extract` need every step to be a variant",
    note = "a field, index or key is only a part of its source: use `set` or `with` on a source that you have"
)]
pub trait Prism: Affine<Source: Sized, Focus: Sized> {
    /// Builds a source around a focus.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().ok().some().review(7), Ok::<_, ()>(Some(7)));
    /// ```
    #[must_use]
    #[track_caller]
    fn review(&self, focus: Self::Focus) -> Self::Source;

    /// Takes the focus out of a source.
    ///
    /// # Errors
    ///
    /// The source itself, if the focus is absent.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let inner = id::<Option<Option<u8>>>().some().some();
    /// assert_eq!(inner.extract(Some(Some(7))), Ok(7));
    /// assert_eq!(inner.extract(Some(None)), Err(Some(None)));
    /// ```
    fn extract(&self, source: Self::Source) -> Result<Self::Focus, Self::Source>;
}
