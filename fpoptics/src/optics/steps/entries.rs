use crate::Each;
use crate::optics::containers::Retain;
use crate::optics::containers::{Entries, EntriesMut};
use crate::optics::place::{Form, keyed};
use crate::optics::shapes::slot::Sweep;
use crate::optics::shapes::{Label, List, ListMut, Many, Spot};
use core::fmt::Debug;

/// The step [`entries`](crate::Optic::entries).
pub type MapEntries<C> = Many<C, EachEntry>;

#[derive(Clone, Copy)]
pub struct EachEntry;

impl<C: Entries<Key: Debug + 'static> + ?Sized> List<C> for EachEntry {
    type Focus = C::Value;

    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(".entries()")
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
        keyed(source.pairs(), |key| Form::Entry(key, key))
    }
}

impl<C: EntriesMut<Key: Debug + 'static> + ?Sized> ListMut<C> for EachEntry {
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
        keyed(source.pairs_mut(), |key| Form::Entry(key, key))
    }
}

impl<C: Retain + Entries<Key: Debug + 'static> + ?Sized> Sweep<C> for EachEntry {
    #[inline]
    fn sweep(&self, source: &mut C, doomed: impl Fn(&Self::Focus) -> bool) -> usize {
        source.remove_items(doomed)
    }
}
