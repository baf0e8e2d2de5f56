//! The step to every value of a map, with its key kept for places.

use crate::Each;
use crate::optics::containers::{Entries, EntriesMut, RetainEntries};
use crate::optics::place::{Form, keyed};
use crate::optics::shapes::editing::{EndsWithoutPosition, RemoveAllStep};
use crate::optics::shapes::{ByPosition, Label, List, ListMut, Many, Row, lister};
use core::fmt::Debug;

/// The step [`entries`](crate::Optic::entries).
pub type MapEntries<C> = Many<C, EachEntry>;

#[derive(Clone, Copy)]
pub struct EachEntry;

impl<C: Entries<Key: Debug + 'static> + ?Sized> List<C> for EachEntry {
    type Focus = C::Value;
    type Shape = Row;

    const BY_POSITION: ByPosition = ByPosition::No;
    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".entries()")
    }

    #[inline]
    fn fits(&self, source: &C) -> bool {
        source.is_map()
    }

    lister!(|_, source: &C| keyed(source.pairs(), |key| Form::Entry(key, key)));
}

impl<C: EntriesMut<Key: Debug + 'static> + ?Sized> ListMut<C> for EachEntry {
    lister!(|_, source: &mut C| keyed(source.pairs_mut(), |key| Form::Entry(key, key)));
}

impl<C: RetainEntries<Key: Debug + 'static> + ?Sized> RemoveAllStep<C> for EachEntry {
    #[inline]
    fn remove_where(&self, source: &mut C, is_selected: impl Fn(&Self::Focus) -> bool) -> usize {
        source.remove_pairs(|_, value| is_selected(value))
    }
}

impl EndsWithoutPosition for EachEntry {}
