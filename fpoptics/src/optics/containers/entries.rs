//! The traits of maps whose keys can be listed with their values.

use crate::{Each, EachMut};

/// A map whose keys can be listed with its values.
///
/// The maps of std, indexmap, imbl and serde_json are such.
#[diagnostic::on_unimplemented(
    message = "`entries` needs a map of std, indexmap, imbl or serde_json, but the focus is `{Self}`",
    label = "not such a map",
    note = "use `.each()` for a sequence or a set, and `.items()` for another crate's map"
)]
pub trait Entries: Each<Item = Self::Value> {
    /// The type of the values. `Each::Item` would be known for a sequence too, and rustc would go on
    /// to report later steps.
    type Value;

    /// The type of the keys.
    type Key;

    /// Each key and its value.
    #[doc(hidden)]
    fn pairs(&self) -> impl Iterator<Item = (&Self::Key, &Self::Item)>;

    /// Whether this value is a map at all, which a JSON value need not be.
    #[doc(hidden)]
    #[inline]
    fn is_map(&self) -> bool {
        true
    }
}

/// [`Entries`] whose values can change.
pub trait EntriesMut: Entries + EachMut {
    /// The same pairs, in the same order, for writing.
    fn pairs_mut(&mut self) -> impl Iterator<Item = (&Self::Key, &mut Self::Item)>;
}
