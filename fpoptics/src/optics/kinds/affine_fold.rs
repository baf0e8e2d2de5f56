use crate::optics::run::miss::where_missed;
use crate::{Fold, Missing};
use core::marker::PhantomData;

/// A [`Fold`] with at most one focus.
///
/// Every [`Affine`](crate::Affine) and [`Getter`](crate::Getter) is one, and so is a path of both.
///
/// # Laws
///
/// [`preview`](Self::preview) gives the only item of [`iter`](Fold::iter).
#[diagnostic::on_unimplemented(
    message = "this optic has many foci or cannot lend one, so it has no `preview` or `require`",
    label = "needs a path that lends at most one focus",
    note = "after `each`, `[..]`, `keys`, `split`, `words` or `recursive`, use `iter`",
    note = "after `computed`, `locked` or `zip`, use `cloned` or `for_each`"
)]
pub trait AffineFold: Fold {
    /// The focus, if there is one.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().at(1).preview(&[10, 20]), Some(&20));
    /// assert_eq!(id().at(2).preview(&[10, 20]), None);
    /// ```
    #[inline]
    #[must_use]
    fn preview<'a>(&self, source: &'a Self::Source) -> Option<&'a Self::Focus>
    where
        Self::Via: 'a,
    {
        self.raw_only(source, PhantomData)
    }

    /// The focus, or an error that says where the path ended.
    ///
    /// # Errors
    ///
    /// [`Missing`], if a step finds nothing. A hit pays nothing for it.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let rows = [[1], [2]];
    /// assert_eq!(id().at(1).at(0).require(&rows), Ok(&2));
    /// assert_eq!(id().at(7).at(0).require(&rows).unwrap_err().path(), "[7]");
    /// ```
    #[inline(always)]
    fn require<'a>(&self, source: &'a Self::Source) -> Result<&'a Self::Focus, Missing>
    where
        Self::Via: 'a,
    {
        match self.raw_only(source, PhantomData) {
            Some(focus) => Ok(focus),
            None => Err(where_missed(self, source, false)),
        }
    }
}
