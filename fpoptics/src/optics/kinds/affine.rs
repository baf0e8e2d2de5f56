use crate::optics::run::miss::where_missed;
use crate::optics::run::probe::{Missed, Rest, finds};
use crate::{AffineFold, AffineSetter, Missing, Traversal};
use core::marker::PhantomData;

/// An optic with at most one focus, which it can read and write.
///
/// Make one with [`derive(Affine)`](macro@crate::Affine), the step [`at`](crate::Optic::at),
/// [`affine`](crate::affine) or [`impl_affine!`](crate::impl_affine). A lens followed by a prism is
/// one too.
///
/// # Laws
///
/// A write to an absent focus does nothing, unless the path creates it with `+`. Where the focus is present, the laws of
/// [`Lens`](crate::Lens) hold. See [`check_affine`](crate::laws::check_affine).
#[diagnostic::on_unimplemented(
    message = "this optic is read-only or has many foci, so it cannot lend one for writing",
    label = "needs a path that reads and writes at most one focus",
    note = "after `each` or `[..]`, use `iter_mut`; after `computed`, `locked`, `zip`, `and` or `recursive`, use `modify`",
    note = "`keys`, `split`, `words`, `to`, and `deref` without `DerefMut` only read"
)]
pub trait Affine: AffineFold + AffineSetter + Traversal {
    /// The focus, if there is one, for writing.
    ///
    /// On the way to it, [`shared`](crate::Optic::shared) unshares and [`or`](crate::Insert::or)
    /// stores its default. A miss changes nothing.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut name = Some(String::from("a"));
    /// if let Some(text) = id().some().preview_mut(&mut name) {
    ///     text.push('b');
    /// }
    /// assert_eq!(name.as_deref(), Some("ab"));
    /// ```
    #[inline]
    #[must_use]
    fn preview_mut<'a>(&self, source: &'a mut Self::Source) -> Option<&'a mut Self::Focus>
    where
        Self::Via: 'a,
    {
        self.raw_only_mut::<Missed>(source, Rest::ANYTHING, PhantomData)
            .ok()
    }

    /// [`preview_mut`](Self::preview_mut), with an error that says where the path ended.
    ///
    /// To be able to say so, it first reads a path that has `last`, `find`, `or_else`, `named`, a JSON
    /// pointer or a box in it.
    ///
    /// # Errors
    ///
    /// [`Missing`], if a step finds nothing.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut row = [1, 2];
    /// *id().at(1).require_mut(&mut row)? += 10;
    /// assert_eq!(row, [1, 12]);
    /// # Ok::<(), fpoptics::Missing>(())
    /// ```
    #[inline]
    fn require_mut<'a>(&self, source: &'a mut Self::Source) -> Result<&'a mut Self::Focus, Missing>
    where
        Self::Via: 'a,
    {
        // After a miss, a mutable borrow can no longer look at the data, and has only the labels.
        if const { !Self::RAW.exact_labels } && !finds(self, source, true) {
            return Err(where_missed(self, source, true));
        }
        self.raw_only_mut(source, Rest::ANYTHING, PhantomData)
    }

    /// Sets the focus and returns the old one.
    ///
    /// # Errors
    ///
    /// `value` itself, if the focus is absent.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut row = ['a'];
    /// assert_eq!(id().at(0).replace(&mut row, 'b'), Ok('a'));
    /// assert_eq!(id().at(1).replace(&mut row, 'c'), Err('c'));
    /// ```
    #[inline]
    fn replace(
        &self,
        source: &mut Self::Source,
        mut value: Self::Focus,
    ) -> Result<Self::Focus, Self::Focus>
    where
        Self::Focus: Sized,
    {
        let mut hit = false;
        self.modify(source, |focus| {
            core::mem::swap(focus, &mut value);
            hit = true;
        });
        if hit { Ok(value) } else { Err(value) }
    }
}
