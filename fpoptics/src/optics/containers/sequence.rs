//! The traits of containers with numbered items.

/// A container of numbered items. It gives the steps [`at(index)`](crate::Optic::at),
/// [`first`](crate::Optic::first), [`last`](crate::Optic::last) and [`find`](crate::Optic::find).
///
/// The example shows every method of this trait and of [`SequenceRemove`].
///
/// ```
/// use fpoptics::{Sequence, SequenceRemove, prelude::*};
///
/// struct Playlist(Vec<&'static str>);
///
/// impl Sequence for Playlist {
///     type Item = &'static str;
///
///     fn item_count(&self) -> usize { self.0.len() }
///     fn item(&self, index: usize) -> Option<&Self::Item> { self.0.get(index) }
///     fn item_mut(&mut self, index: usize) -> Option<&mut Self::Item> { self.0.get_mut(index) }
/// }
///
/// impl SequenceRemove for Playlist {
///     fn remove_item(&mut self, index: usize) -> Self::Item { self.0.remove(index) }
/// }
///
/// let mut playlist = Playlist(vec!["intro", "outro"]);
/// assert_eq!(id().last().remove(&mut playlist), Some("outro"));
/// assert_eq!(id().at(0).replace(&mut playlist, "theme"), Ok("intro"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`first`, `last` and `find` need a sequence, but the focus is `{Self}`",
    label = "not a sequence",
    note = "for another crate's sequence, call its own method in `optic!`: `.via(last()?)`, `.via(first()?)` or `.get(index)`",
    note = "step into an `Option` with `?` or a pointer with `.deref()`; a container of your own implements `fpoptics::Sequence`"
)]
pub trait Sequence {
    /// The type of the items.
    type Item;

    /// Set this if [`item_mut`](Self::item_mut) copies shared data. A write then first checks
    /// that it will hit.
    const COPY_ON_WRITE: bool = false;

    /// How many items there are.
    fn item_count(&self) -> usize;

    /// The item at `index`, or `None` past the end.
    fn item(&self, index: usize) -> Option<&Self::Item>;

    /// The same item as [`item`](Self::item), for writing.
    fn item_mut(&mut self, index: usize) -> Option<&mut Self::Item>;

    /// Whether this value is a sequence at all, which a JSON value need not be.
    #[doc(hidden)]
    #[inline]
    fn raw_is_sequence(&self) -> bool {
        true
    }
}

/// A [`Sequence`] that can shrink. It makes those steps a [`Remove`](crate::Remove).
pub trait SequenceRemove: Sequence {
    /// Takes an item out, keeping the order of the rest. Optics pass only an `index` in bounds.
    fn remove_item(&mut self, index: usize) -> Self::Item;
}

/// A [`SequenceRemove`] that can take an item back.
pub trait SequenceInsert: SequenceRemove {
    /// Puts `item` before the one at `index`, or at the end.
    fn insert_item(&mut self, index: usize, item: Self::Item);
}
