use crate::optics::run::shape::surely;
use crate::{Affine, Getter};

/// An optic with exactly one focus, which it can read and write: a field.
///
/// Make one with [`optic!`](crate::optic), [`derive(Lens)`](macro@crate::Lens),
/// [`lens`](crate::lens) or [`impl_lens!`](crate::impl_lens).
///
/// # Laws
///
/// You read what you set. Setting what you read changes nothing. The second of two sets wins.
/// See [`check_lens`](crate::laws::check_lens).
#[diagnostic::on_unimplemented(
    message = "this optic is not a lens: it may miss, have many foci, or be read-only",
    label = "needs a path that reads and writes exactly one focus",
    note = "use `preview_mut` or `require_mut` if it may miss, or `iter_mut` for many foci",
    note = "after `some` or a map key, `.or(&default)` makes a path that cannot miss; after `+`, use `modify`"
)]
pub trait Lens: Getter + Affine + NeverMissesAWrite {
    /// The focus, for writing.
    ///
    /// On the way, [`shared`](crate::Optic::shared) unshares and [`or`](crate::Insert::or) stores
    /// its default.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut pair = (1, 'a');
    /// *optic!((u8, char).0).view_mut(&mut pair) += 1;
    /// assert_eq!(pair, (2, 'a'));
    /// ```
    #[inline]
    fn view_mut<'a>(&self, source: &'a mut Self::Source) -> &'a mut Self::Focus
    where
        Self::Via: 'a,
    {
        surely(self.preview_mut(source))
    }
}

/// An [`Affine`] that cannot miss on a write.
///
/// Each of its steps is a lens, or creates its focus with `+`.
pub trait NeverMissesAWrite: Affine {}
