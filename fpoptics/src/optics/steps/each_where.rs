//! The step to the items whose index or key passes.

use crate::optics::containers::{Entries, EntriesMut};
use crate::optics::containers::{Retain, RetainEntries};
use crate::optics::place::{Form, numbered};
use crate::optics::shapes::slot::Sweep;
use crate::optics::shapes::{Label, List, ListMut, Many, Spot};
use crate::{Each, EachMut, Sequence};
use core::fmt::Debug;

const LABEL: Label<'static> = Label::Text(".each_where(..)");

/// On a sequence.
#[derive(Clone, Copy)]
pub struct ByIndex<P>(pub(crate) P);

impl<P: Fn(&usize) -> bool> ByIndex<P> {
    #[inline(always)]
    fn select<'s, T>(
        &self,
        indexed: bool,
        items: impl Iterator<Item = T>,
    ) -> impl Iterator<Item = (Spot<'s>, T)> {
        // A JSON object has items, but none by index.
        numbered(items, true).filter(move |(spot, _)| indexed && (self.0)(&spot.index))
    }
}

impl<C: Sequence + Each + ?Sized, P: Fn(&usize) -> bool> List<C> for ByIndex<P> {
    type Focus = <C as Each>::Item;

    const SKIPS: bool = true;
    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        LABEL
    }

    #[inline(always)]
    fn list<'a>(&self, source: &'a C) -> impl Iterator<Item = &'a Self::Focus>
    where
        Self::Focus: 'a,
    {
        self.spots(source).map(|(_, item)| item)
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
        self.select(source.raw_is_indexed(), source.items())
    }
}

impl<C: Sequence + EachMut + ?Sized, P: Fn(&usize) -> bool> ListMut<C> for ByIndex<P> {
    #[inline(always)]
    fn list_mut<'a>(&self, source: &'a mut C) -> impl Iterator<Item = &'a mut Self::Focus>
    where
        Self::Focus: 'a,
    {
        self.spots_mut(source).map(|(_, item)| item)
    }

    #[inline(always)]
    fn spots_mut<'a>(
        &self,
        source: &'a mut C,
    ) -> impl Iterator<Item = (Spot<'a>, &'a mut Self::Focus)>
    where
        Self::Focus: 'a,
    {
        self.select(source.raw_is_indexed(), source.items_mut())
    }
}

/// On a map.
#[derive(Clone, Copy)]
pub struct ByKey<P>(pub(crate) P);

impl<P> ByKey<P> {
    #[inline(always)]
    fn select<'s, K: Debug + 's, T>(
        &self,
        pairs: impl Iterator<Item = (&'s K, T)>,
    ) -> impl Iterator<Item = (Spot<'s>, T)>
    where
        P: Fn(&K) -> bool,
    {
        pairs.enumerate().filter_map(|(index, (key, value))| {
            let form = Form::Key(key);
            (self.0)(key).then_some((Spot { index, form }, value))
        })
    }
}

impl<C: Entries<Key: Debug> + ?Sized, P: Fn(&C::Key) -> bool> List<C> for ByKey<P> {
    type Focus = C::Item;

    const SKIPS: bool = true;
    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        LABEL
    }

    #[inline(always)]
    fn list<'a>(&self, source: &'a C) -> impl Iterator<Item = &'a Self::Focus>
    where
        Self::Focus: 'a,
    {
        self.spots(source).map(|(_, value)| value)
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
        self.select(source.pairs())
    }
}

impl<C: EntriesMut<Key: Debug> + ?Sized, P: Fn(&C::Key) -> bool> ListMut<C> for ByKey<P> {
    #[inline(always)]
    fn list_mut<'a>(&self, source: &'a mut C) -> impl Iterator<Item = &'a mut Self::Focus>
    where
        Self::Focus: 'a,
    {
        self.spots_mut(source).map(|(_, value)| value)
    }

    #[inline(always)]
    fn spots_mut<'a>(
        &self,
        source: &'a mut C,
    ) -> impl Iterator<Item = (Spot<'a>, &'a mut Self::Focus)>
    where
        Self::Focus: 'a,
    {
        self.select(source.pairs_mut())
    }
}

/// A container whose items a predicate on `K` selects, with the step `Step`.
#[diagnostic::on_unimplemented(
    message = "`each_where` needs a sequence, or a map with `Debug` keys, but the focus is `{Self}`",
    label = "has no index or key for the predicate",
    note = "the predicate takes `&usize` for a sequence, or the key; to select by value, use `.each().filtered(..)`"
)]
pub trait Selects<K, P, Step> {
    /// The optic.
    type Optic;

    /// It.
    fn optic(predicate: P) -> Self::Optic;
}

#[diagnostic::do_not_recommend]
impl<C: Sequence + Each + ?Sized, P> Selects<usize, P, ByIndex<P>> for C {
    type Optic = Many<C, ByIndex<P>>;

    #[inline(always)]
    fn optic(predicate: P) -> Self::Optic {
        Many::new(ByIndex(predicate))
    }
}

#[diagnostic::do_not_recommend]
impl<C: Entries<Key = K> + ?Sized, K: Debug, P> Selects<K, P, ByKey<P>> for C {
    type Optic = Many<C, ByKey<P>>;

    #[inline(always)]
    fn optic(predicate: P) -> Self::Optic {
        Many::new(ByKey(predicate))
    }
}

impl<C: Sequence + Retain + ?Sized, P: Fn(&usize) -> bool> Sweep<C> for ByIndex<P> {
    #[inline]
    fn sweep(&self, source: &mut C, doomed: impl Fn(&Self::Focus) -> bool) -> usize {
        let mut indices = 0..source.item_count();
        source.remove_items(|item| {
            indices.next().is_some_and(|index| (self.0)(&index)) && doomed(item)
        })
    }
}

impl<C: RetainEntries<Key: Debug> + ?Sized, P: Fn(&C::Key) -> bool> Sweep<C> for ByKey<P> {
    #[inline]
    fn sweep(&self, source: &mut C, doomed: impl Fn(&Self::Focus) -> bool) -> usize {
        source.remove_pairs(|key, value| (self.0)(key) && doomed(value))
    }
}
