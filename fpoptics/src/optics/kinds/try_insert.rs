use super::can_fill::CanFill;
use crate::optics::run::miss::where_missed;
use crate::{AffineSetter, Missing};

/// A path whose last step can create its focus, though an earlier step may miss.
///
/// A path is one if it has at most one focus, and its last step is `some`, `assoc` or a map key.
/// Every [`Insert`](crate::Insert) is one.
///
/// # Laws
///
/// After an `Ok`, the focus is the inserted value. After an `Err`, nothing has changed.
#[diagnostic::on_unimplemented(
    message = "this path cannot create its focus, so it has no `try_insert`",
    label = "needs at most one focus, and a last step that can be filled",
    note = "the last step must be `some` (`?`), `assoc` or a map key, and not in braces; use `replace` to change a focus that is there",
    note = "to create the focus under many parents, use `fill`, or end the path with `+` and use `set_all`",
    note = "if a function returns the path, add `+ fpoptics::TryInsert` to its `impl Trait`"
)]
pub trait TryInsert: AffineSetter + CanFill {
    /// Whether [`raw_accepts`](Self::raw_accepts) holds for every source.
    #[doc(hidden)]
    const RAW_ACCEPTS_ALL: bool = false;

    /// Whether an insertion would succeed.
    #[doc(hidden)]
    fn raw_accepts(&self, source: &Self::Source) -> bool;

    /// Stores `value` and gives the old focus, or gives `value` back if there is no room.
    #[doc(hidden)]
    fn raw_try_insert(
        &self,
        source: &mut Self::Source,
        value: Self::Focus,
    ) -> Result<Option<Self::Focus>, Self::Focus>;

    /// Sets the focus, creating it if it is absent, and returns the old one.
    ///
    /// # Errors
    ///
    /// [`Missing`], if an earlier step finds nothing. No parent is then created.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut seats = [None, Some('b')];
    /// assert_eq!(id().at(0).some().try_insert(&mut seats, 'a'), Ok(None));
    /// assert_eq!(id().at(2).some().try_insert(&mut seats, 'c').unwrap_err().path(), "[2]");
    /// assert_eq!(seats, [Some('a'), Some('b')]);
    /// ```
    #[inline]
    fn try_insert(
        &self,
        source: &mut Self::Source,
        value: Self::Focus,
    ) -> Result<Option<Self::Focus>, Missing> {
        match self.raw_try_insert(source, value) {
            Ok(old) => Ok(old),
            Err(_) => Err(where_missed(self, source, true)),
        }
    }
}
