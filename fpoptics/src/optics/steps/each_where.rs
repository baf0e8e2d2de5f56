//! The step to the items whose index or key passes.

use crate::diagnostics::never::{Never, Unmet};
use crate::optics::containers::{Entries, EntriesMut, Retain, RetainEntries};
use crate::optics::place::{Form, Spot};
use crate::optics::shapes::editing::{EndsWithoutPosition, RemoveAllStep};
use crate::optics::shapes::{ByPosition, Candidate, Label, List, ListMut, Many, Several, lister};
use crate::{Each, EachMut, Sequence};
use core::fmt::Debug;

const LABEL: Label<'static> = Label::Text(".each_where(..)");

/// The step on a sequence, with its predicate on an index.
#[derive(Clone, Copy)]
pub struct ByIndex<P>(pub(crate) P);

impl<'a, P: Fn(&usize) -> bool, Y> Candidate<'a, ByIndex<P>, Y> for (usize, Y) {
    #[inline]
    fn picked(self, step: &ByIndex<P>) -> Option<(Spot<'a>, Y)> {
        let (index, item) = self;
        (step.0)(&index).then_some((Spot::at(index), item))
    }
}

impl<C: Sequence + Each + ?Sized, P: Fn(&usize) -> bool> List<C> for ByIndex<P> {
    type Focus = <C as Each>::Item;
    type Shape = Several;

    const BY_POSITION: ByPosition = ByPosition::Yes;
    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline]
    fn label(&self) -> Label<'_> {
        LABEL
    }

    #[inline]
    fn fits(&self, source: &C) -> bool {
        source.raw_is_sequence()
    }

    lister!(|_, source: &C| source.raw_within(0..source.item_count()).enumerate());
}

impl<C: Sequence + EachMut + ?Sized, P: Fn(&usize) -> bool> ListMut<C> for ByIndex<P> {
    lister!(|_, source: &mut C| source.raw_within_mut(0..source.item_count()).enumerate());
}

/// The step on a map, with its predicate on a key.
#[derive(Clone, Copy)]
pub struct ByKey<P>(pub(crate) P);

impl<'a, K: Debug, P: Fn(&K) -> bool, Y> Candidate<'a, ByKey<P>, Y> for (usize, (&'a K, Y)) {
    #[inline]
    fn picked(self, step: &ByKey<P>) -> Option<(Spot<'a>, Y)> {
        let (index, (key, value)) = self;
        let form = Form::Key(key);
        (step.0)(key).then_some((Spot { index, form }, value))
    }
}

impl<C: Entries<Key: Debug> + ?Sized, P: Fn(&C::Key) -> bool> List<C> for ByKey<P> {
    type Focus = C::Item;
    type Shape = Several;

    const BY_POSITION: ByPosition = ByPosition::No;
    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline]
    fn label(&self) -> Label<'_> {
        LABEL
    }

    #[inline]
    fn fits(&self, source: &C) -> bool {
        source.is_map()
    }

    lister!(|_, source: &C| source.pairs().enumerate());
}

impl<C: EntriesMut<Key: Debug> + ?Sized, P: Fn(&C::Key) -> bool> ListMut<C> for ByKey<P> {
    lister!(|_, source: &mut C| source.pairs_mut().enumerate());
}

/// A container whose items a predicate on `K` can select.
///
/// It is a sequence, where `K` is `usize`, or a map with `Debug` keys of the type `K`.
#[diagnostic::on_unimplemented(
    message = "`each_where` needs a sequence, or a map with `Debug` keys, but the focus is `{Self}`",
    label = "has no index or key for the predicate",
    note = "a JSON `Value` may be either, so write `.as(Value::Object)` or `.as(Value::Array)` first",
    note = "the predicate takes `&usize` for a sequence, or the map's own key, such as `&String`; to select by value, use `.each().filtered(..)`"
)]
pub trait Selects<K: ?Sized, P, Step> {
    /// The step for this container, which stays unknown if the predicate does not fit.
    type Optic;

    /// Makes that step.
    #[doc(hidden)]
    fn optic(predicate: P) -> Self::Optic;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C: Sequence + Each + ?Sized, P> Selects<usize, P, ByIndex<P>> for C {
    type Optic = Many<C, ByIndex<P>>;

    #[inline]
    fn optic(predicate: P) -> Self::Optic {
        Many::new(ByIndex(predicate))
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C: Entries<Key = K> + ?Sized, K: Debug, P> Selects<K, P, ByKey<P>> for C {
    type Optic = Many<C, ByKey<P>>;

    #[inline]
    fn optic(predicate: P) -> Self::Optic {
        Many::new(ByKey(predicate))
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C: ?Sized, K: ?Sized, P> Selects<K, P, ()> for C
where
    Never<C>: Unmet,
{
    type Optic = ();

    fn optic(_: P) {}
}

impl<C: Sequence + Retain + ?Sized, P: Fn(&usize) -> bool> RemoveAllStep<C> for ByIndex<P> {
    #[inline]
    fn remove_where(&self, source: &mut C, is_selected: impl Fn(&Self::Focus) -> bool) -> usize {
        let mut indices = 0..source.item_count();
        source.remove_items(|item| {
            indices.next().is_some_and(|index| (self.0)(&index)) && is_selected(item)
        })
    }
}

impl<C: RetainEntries<Key: Debug> + ?Sized, P: Fn(&C::Key) -> bool> RemoveAllStep<C> for ByKey<P> {
    #[inline]
    fn remove_where(&self, source: &mut C, is_selected: impl Fn(&Self::Focus) -> bool) -> usize {
        source.remove_pairs(|key, value| (self.0)(key) && is_selected(value))
    }
}

impl<P> EndsWithoutPosition for ByKey<P> {}
