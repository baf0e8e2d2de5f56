//! The step to every key of a map.

use crate::Keys;
use crate::optics::place::{Form, numbered};
use crate::optics::shapes::{Label, List, Many, Row, lister};

/// The step [`keys`](crate::Optic::keys).
pub type MapKeys<C> = Many<C, EachKey>;

#[derive(Clone, Copy)]
pub struct EachKey;

impl<C: Keys + ?Sized> List<C> for EachKey {
    type Focus = C::Key;
    type Shape = Row;

    const LABELS_PLACES: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".keys()")
    }

    #[inline]
    fn fits(&self, source: &C) -> bool {
        source.raw_is_map()
    }

    lister!(|_, source: &C| numbered(source.each_key(), || Form::Counted));
}
