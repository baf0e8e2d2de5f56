//! The steps to every item of a container.

use crate::optics::shapes::{Label, List, ListMut, Many};
use crate::{Each, EachMut, EachRev, EachRevMut};

/// The step [`each`](crate::Optic::each).
pub type Items<C> = Many<C, Forward>;

#[derive(Clone, Copy)]
pub struct Forward;

impl<C: Each + ?Sized> List<C> for Forward {
    type Focus = C::Item;

    const COPY_ON_WRITE: bool = C::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text("[..]")
    }

    #[inline(always)]
    fn list<'a>(&self, source: &'a C) -> impl Iterator<Item = &'a C::Item>
    where
        Self::Focus: 'a,
    {
        source.items()
    }
}

impl<C: EachMut + ?Sized> ListMut<C> for Forward {
    #[inline(always)]
    fn list_mut<'a>(&self, source: &'a mut C) -> impl Iterator<Item = &'a mut C::Item>
    where
        Self::Focus: 'a,
    {
        source.items_mut()
    }
}

/// The step [`each_rev`](crate::Optic::each_rev).
pub type ItemsRev<C> = Many<C, Backward>;

#[derive(Clone, Copy)]
pub struct Backward;

impl<C: EachRev + ?Sized> List<C> for Backward {
    type Focus = C::Item;

    const COPY_ON_WRITE: bool = C::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(".each_rev()")
    }

    #[inline(always)]
    fn list<'a>(&self, source: &'a C) -> impl Iterator<Item = &'a C::Item>
    where
        Self::Focus: 'a,
    {
        source.items_rev()
    }
}

impl<C: EachRevMut + ?Sized> ListMut<C> for Backward {
    #[inline(always)]
    fn list_mut<'a>(&self, source: &'a mut C) -> impl Iterator<Item = &'a mut C::Item>
    where
        Self::Focus: 'a,
    {
        source.items_rev_mut()
    }
}
