use crate::{Lens, Prism};

/// An optic that is both a [`Lens`] and a [`Prism`]: a newtype.
///
/// Make one with [`derive(Iso)`](macro@crate::Iso), [`iso`](crate::iso) or [`id`](crate::id).
///
/// # Laws
///
/// [`into_focus`](Self::into_focus) and [`review`](Prism::review) undo each other.
/// See [`check_iso`](crate::laws::check_iso).
#[diagnostic::on_unimplemented(
    message = "this optic is not an iso, so it cannot turn its source into its focus",
    label = "needs every step to be a newtype",
    note = "use `extract` on a prism, or `cloned` on any optic"
)]
pub trait Iso: Lens + Prism {
    /// Turns a source into its focus.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// #[derive(Iso)]
    /// struct Meters(u32);
    ///
    /// assert_eq!(Meters::iso().into_focus(Meters(3)), 3);
    /// ```
    #[must_use]
    #[expect(clippy::wrong_self_convention, reason = "it consumes the source")]
    fn into_focus(&self, source: Self::Source) -> Self::Focus;
}
