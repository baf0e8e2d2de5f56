use crate::Optic;
use crate::optics::place::{NOWHERE, Place, Trail};
use crate::optics::run::ends::{Change, TryChange};
use crate::optics::run::walk::Sink;

/// An optic that can change each of its foci in place.
///
/// Every step gives one, except `keys`, `split`, `words`, `to`, a set's `each`, and `deref` or
/// `items` on a type that lends nothing mutably.
///
/// # Laws
///
/// Modifying with a closure that does nothing changes nothing, and the second of two writes wins.
/// See [`check_setter`](crate::laws::check_setter).
#[diagnostic::on_unimplemented(
    message = "this optic is read-only, so it cannot write",
    label = "a step of this path only reads",
    note = "`keys`, `split`, `words`, `to`, a set's `each`, and `deref` without `DerefMut` only read",
    note = "to write through an `Rc`, `Arc` or `Cow`, use `shared()` on a type that is `Clone`",
    note = "`recursive` cannot write through `.{{a, b}}`; `bottom_up` can"
)]
pub trait Setter: Optic {
    #[doc(hidden)]
    fn raw_modify<const N: usize, W: Sink<Self::Focus, N>>(
        &self,
        source: &mut Self::Source,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop>;

    /// Changes each focus in place.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut scores = [Some(1), None];
    /// id().each().some().modify(&mut scores, |n| *n += 1);
    /// assert_eq!(scores, [Some(2), None]);
    /// ```
    #[inline(always)]
    fn modify(&self, source: &mut Self::Source, f: impl FnMut(&mut Self::Focus)) {
        let Ok(()) = self.raw_modify(source, NOWHERE, &mut Change { f, wrote: false });
    }

    /// Changes each focus in place, knowing its [`Place`].
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut ranks = [0; 3];
    /// id().each().modify_at(&mut ranks, |place, rank| *rank = place.index().unwrap() + 1);
    /// assert_eq!(ranks, [1, 2, 3]);
    /// ```
    #[inline(always)]
    fn modify_at(&self, source: &mut Self::Source, f: impl FnMut(&Place<'_>, &mut Self::Focus)) {
        let Ok(()) = self.raw_modify(source, Place::ROOT.trail(), &mut Change { f, wrote: false });
    }

    /// Changes each focus in place, until `f` fails. Earlier writes stay.
    ///
    /// A value that was made for the call, such as the default of [`or`](crate::Insert::or), is
    /// stored only if `f` succeeded on a focus in it.
    ///
    /// # Errors
    ///
    /// The first error from `f`.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut levels = [1_u8, 255, 3];
    /// let result = id().each().try_modify(&mut levels, |n| {
    ///     *n = n.checked_add(1).ok_or("overflow")?;
    ///     Ok(())
    /// });
    /// assert_eq!((result, levels), (Err("overflow"), [2, 255, 3]));
    /// ```
    #[inline(always)]
    fn try_modify<E>(
        &self,
        source: &mut Self::Source,
        f: impl FnMut(&mut Self::Focus) -> Result<(), E>,
    ) -> Result<(), E> {
        self.raw_modify(source, NOWHERE, &mut TryChange { f, wrote: false })
    }

    /// Replaces each focus with what `f` makes of it, and returns the source.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().each().over([1, 2], |n| n * 10), [10, 20]);
    /// ```
    #[inline(always)]
    #[must_use = "this returns the changed source; `modify` changes one in place"]
    fn over(
        &self,
        mut source: Self::Source,
        mut f: impl FnMut(&Self::Focus) -> Self::Focus,
    ) -> Self::Source
    where
        Self::Source: Sized,
        Self::Focus: Sized,
    {
        self.modify(&mut source, |focus| *focus = f(focus));
        source
    }

    /// Sets each focus to a clone of `value`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut counts = [3, 4];
    /// id().each().set_all(&mut counts, 0);
    /// assert_eq!(counts, [0, 0]);
    /// ```
    #[inline(always)]
    fn set_all(&self, source: &mut Self::Source, value: Self::Focus)
    where
        Self::Focus: Clone,
    {
        self.modify(source, |focus| focus.clone_from(&value));
    }
}
