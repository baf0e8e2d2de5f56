//! The steps to every item of a container.

use crate::optics::containers::Retain;
use crate::optics::shapes::slot::Sweep;
use crate::optics::shapes::{Label, List, ListMut, Many, Spot};
use crate::{Each, EachMut, EachRev, EachRevMut};

/// The step [`each`](crate::Optic::each).
pub type Items<C> = Many<C, Forward>;

#[derive(Clone, Copy)]
pub struct Forward;

impl<C: Each + ?Sized> List<C> for Forward {
    type Focus = C::Item;

    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text("[..]")
    }

    #[inline(always)]
    fn list<'a>(&self, source: &'a C) -> impl Iterator<Item = &'a Self::Focus>
    where
        Self::Focus: 'a,
    {
        source.items()
    }

    #[inline(always)]
    fn label_before_spot(&self) -> Label<'_> {
        Label::Text("")
    }

    #[inline(always)]
    fn spots<'a>(&self, source: &'a C) -> impl Iterator<Item = (Spot<'a>, &'a Self::Focus)>
    where
        Self::Focus: 'a,
    {
        source.raw_spots()
    }
}

impl<C: EachMut + ?Sized> ListMut<C> for Forward {
    #[inline(always)]
    fn list_mut<'a>(&self, source: &'a mut C) -> impl Iterator<Item = &'a mut Self::Focus>
    where
        Self::Focus: 'a,
    {
        source.items_mut()
    }

    #[inline(always)]
    fn spots_mut<'a>(
        &self,
        source: &'a mut C,
    ) -> impl Iterator<Item = (Spot<'a>, &'a mut Self::Focus)>
    where
        Self::Focus: 'a,
    {
        source.raw_spots_mut()
    }
}

/// The step [`each_rev`](crate::Optic::each_rev).
pub type ItemsRev<C> = Many<C, Backward>;

#[derive(Clone, Copy)]
pub struct Backward;

impl<C: EachRev + ?Sized> List<C> for Backward {
    type Focus = C::Item;

    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(".each_rev()")
    }

    #[inline(always)]
    fn list<'a>(&self, source: &'a C) -> impl Iterator<Item = &'a Self::Focus>
    where
        Self::Focus: 'a,
    {
        source.items_rev()
    }

    #[inline(always)]
    fn label_before_spot(&self) -> Label<'_> {
        Label::Text("")
    }

    #[inline(always)]
    fn spots<'a>(&self, source: &'a C) -> impl Iterator<Item = (Spot<'a>, &'a Self::Focus)>
    where
        Self::Focus: 'a,
    {
        spots_from_back(source).zip(source.items_rev())
    }
}

impl<C: EachRevMut + ?Sized> ListMut<C> for Backward {
    #[inline(always)]
    fn list_mut<'a>(&self, source: &'a mut C) -> impl Iterator<Item = &'a mut Self::Focus>
    where
        Self::Focus: 'a,
    {
        source.items_rev_mut()
    }

    #[inline(always)]
    fn spots_mut<'a>(
        &self,
        source: &'a mut C,
    ) -> impl Iterator<Item = (Spot<'a>, &'a mut Self::Focus)>
    where
        Self::Focus: 'a,
    {
        spots_from_back(source).zip(source.items_rev_mut())
    }
}

fn spots_from_back<'s, C: Each + ?Sized>(
    source: &C,
) -> impl Iterator<Item = Spot<'s>> + use<'s, C> {
    let (count, indexed) = (source.items().count(), source.raw_is_indexed());
    (0..count)
        .rev()
        .map(move |index| Spot::numbered(index, indexed))
}

impl<C: Retain + ?Sized> Sweep<C> for Forward {
    #[inline]
    fn sweep(&self, source: &mut C, doomed: impl Fn(&Self::Focus) -> bool) -> usize {
        source.remove_items(doomed)
    }
}
