//! The steps to every item of a container.

use crate::optics::containers::Retain;
use crate::optics::shapes::editing::{EndsWithoutPosition, RemoveAllStep};
use crate::optics::shapes::{ByPosition, Label, List, ListMut, Many, Row, lister};
use crate::{Each, EachMut, EachRev, EachRevMut};

/// The step [`each`](crate::Optic::each).
pub type Items<C> = Many<C, Forward>;

#[derive(Clone, Copy)]
pub struct Forward;

impl<C: Each + ?Sized> List<C> for Forward {
    type Focus = C::Item;
    type Shape = Row;

    const BY_POSITION: ByPosition = ByPosition::No;
    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text("[..]")
    }

    #[inline]
    fn fits(&self, source: &C) -> bool {
        source.raw_is_container()
    }

    lister!(|_, source: &C| source.raw_spots());
}

impl<C: EachMut + ?Sized> ListMut<C> for Forward {
    lister!(|_, source: &mut C| source.raw_spots_mut());
}

/// The step [`each_rev`](crate::Optic::each_rev).
pub type ItemsRev<C> = Many<C, Backward>;

#[derive(Clone, Copy)]
pub struct Backward;

impl<C: EachRev + ?Sized> List<C> for Backward {
    type Focus = C::Item;
    type Shape = Row;

    const BY_POSITION: ByPosition = ByPosition::No;
    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".each_rev()")
    }

    #[inline]
    fn fits(&self, source: &C) -> bool {
        source.raw_is_container()
    }

    lister!(|_, source: &C| source.raw_spots_rev());
}

impl<C: EachRevMut + ?Sized> ListMut<C> for Backward {
    lister!(|_, source: &mut C| source.raw_spots_rev_mut());
}

impl<C: Retain + ?Sized> RemoveAllStep<C> for Forward {
    #[inline]
    fn remove_where(&self, source: &mut C, is_selected: impl Fn(&Self::Focus) -> bool) -> usize {
        source.remove_items(is_selected)
    }
}

impl EndsWithoutPosition for Forward {}
