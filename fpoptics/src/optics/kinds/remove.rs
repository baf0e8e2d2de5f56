use crate::optics::run::doomed::{Doomed, Holding};
use crate::{Affine, RemoveAll};

/// An [`Affine`] that can take its focus away.
///
/// A path is one if its last step is `some`, `assoc`, a map key, or an item of a sequence that can
/// shrink, and the rest of it is an [`Affine`].
///
/// # Laws
///
/// [`remove`](Self::remove) returns what [`preview`](crate::AffineFold::preview) gave, and does
/// nothing on a miss. Another item may then take the place of the removed one.
#[diagnostic::on_unimplemented(
    message = "this path cannot `remove` its focus",
    label = "needs at most one focus, in something that can do without it",
    note = "the last step must be `some` (`?`), `assoc`, a map key, or an item of a sequence that can shrink, and not in braces",
    note = "for many foci, use `remove_all`; a boxed optic keeps only the kind in its name, so box the parent and add the last step after"
)]
pub trait Remove: Affine<Focus: Sized> + RemoveAll {
    /// Takes the focus out, and leaves the source without it.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut rows = [vec!['a', 'b']];
    /// assert_eq!(id().at(0).at(0).remove(&mut rows), Some('a'));
    /// assert_eq!(id().at(1).at(0).remove(&mut rows), None);
    /// assert_eq!(rows, [['b']]);
    /// ```
    fn remove(&self, source: &mut Self::Source) -> Option<Self::Focus>;
}

/// `raw_remove_where`, for at most one focus.
#[inline]
pub fn remove_if<O: Remove, D: Doomed<O::Focus>>(
    optic: &O,
    source: &mut O::Source,
    doomed: &D,
) -> usize {
    let is_doomed = D::EVERY || Holding(optic, doomed).picks(source);
    usize::from(is_doomed && optic.remove(source).is_some())
}
