use crate::Keys;
use crate::optics::place::{Form, numbered};
use crate::optics::shapes::{Candidates, Label, List, Lister, Many, Row};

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

    #[inline]
    fn lister<'a>() -> impl Lister<Self, &'a C, Items = impl Candidates<'a, Self, &'a Self::Focus>>
    where
        C: 'a,
        Self::Focus: 'a,
    {
        |_: &Self, source: &'a C| numbered(source.each_key(), || Form::Counted)
    }
}
