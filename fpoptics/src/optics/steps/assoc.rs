//! The step to a key of an association list.

use super::map_key::MapKey;
use crate::diagnostics::never::{Never, Unmet};
use crate::optics::place::{Describe, Segment};
use crate::optics::shapes::editing::{
    AlwaysRoom, EndsWithoutPosition, InsertStep, IsRemoveStep, RemoveStep, RestoreStep,
};
use crate::optics::shapes::{AtMostOne, ByPosition, Label, Preview, PreviewMut, Single};
use alloc::borrow::ToOwned;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt::{self, Formatter};

/// The step [`assoc`](crate::Optic::assoc). Needs the `alloc` feature.
pub type Assoc<C, K> = Single<C, Pair<K>>;

#[derive(Clone, Copy)]
pub struct Pair<K>(K);

impl<K: MapKey<Borrowed: PartialEq>> Pair<K> {
    #[inline]
    fn index_in<N: Borrow<K::Borrowed>, V>(&self, pairs: &[(N, V)]) -> Option<usize> {
        let key = self.0.borrowed();
        pairs.iter().position(|pair| pair.0.borrow() == key)
    }
}

impl<K: MapKey> Describe for Pair<K> {
    fn write(&self, _: usize, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, ".assoc({:?})", self.0.borrowed())
    }

    fn segments(&self, _: usize, f: &mut dyn FnMut(Segment<'_>)) {
        f(Segment::Key(self.0.shown()));
    }
}

impl<N: Borrow<K::Borrowed>, V, K: MapKey<Borrowed: PartialEq>> Preview<Vec<(N, V)>> for Pair<K> {
    type Focus = V;
    type Shape = AtMostOne;

    const BY_POSITION: ByPosition = ByPosition::Yes;
    const FINDS_AGAIN: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::of(self)
    }

    #[inline]
    fn get<'a>(&self, source: &'a Vec<(N, V)>) -> Option<&'a V> {
        self.index_in(source).map(|index| &source[index].1)
    }
}

impl<N: Borrow<K::Borrowed>, V, K: MapKey<Borrowed: PartialEq>> PreviewMut<Vec<(N, V)>>
    for Pair<K>
{
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut Vec<(N, V)>) -> Option<&'a mut V> {
        self.index_in(source).map(|index| &mut source[index].1)
    }
}

impl<K> IsRemoveStep for Pair<K> {}

impl<N: Borrow<K::Borrowed>, V, K: MapKey<Borrowed: PartialEq>> RemoveStep<Vec<(N, V)>>
    for Pair<K>
{
    #[inline]
    fn take(&self, source: &mut Vec<(N, V)>) -> Option<V> {
        self.index_in(source).map(|index| source.remove(index).1)
    }
}

impl<N: Borrow<K::Borrowed>, V, K> RestoreStep<Vec<(N, V)>> for Pair<K>
where
    K: MapKey<Borrowed: PartialEq + ToOwned<Owned: Into<N>>>,
{
    #[inline]
    fn position(&self, source: &Vec<(N, V)>) -> Option<usize> {
        self.index_in(source)
    }

    #[inline]
    fn put_back(&self, source: &mut Vec<(N, V)>, position: usize, value: V) {
        source.insert(position, (self.0.borrowed().to_owned().into(), value));
    }
}

impl<N: Borrow<K::Borrowed>, V, K> InsertStep<Vec<(N, V)>> for Pair<K>
where
    K: MapKey<Borrowed: PartialEq + ToOwned<Owned: Into<N>>>,
{
    type Room = AlwaysRoom;

    #[inline]
    fn store<'a>(&self, source: &'a mut Vec<(N, V)>, value: V) -> &'a mut V {
        self.put_back(source, 0, value);
        &mut source[0].1
    }
}

/// A key that `assoc` can look up in a `C`.
///
/// It is `&key` or `Owned(key)`, and `C` is a `Vec` of pairs.
#[diagnostic::on_unimplemented(
    message = "`assoc` cannot look up a `{Self}` in `{C}`; it takes `&key` or `Owned(key)`",
    label = "needs a `Vec<(K, V)>`, and a borrowed key",
    note = "the key must be `Debug`; for a map or an index, use `at`"
)]
pub trait PairKey<C: ?Sized> {
    /// The [`Assoc`] for this key, which stays unknown if the key does not fit.
    type Step;

    /// The step that looks this key up.
    #[doc(hidden)]
    fn into_step(self) -> Self::Step;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C: ?Sized, K> PairKey<C> for K
where
    Pair<K>: Preview<C>,
{
    type Step = Assoc<C, K>;

    #[inline]
    fn into_step(self) -> Assoc<C, K> {
        Single::new(Pair(self))
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C: ?Sized, K> PairKey<C> for K
where
    Never<C>: Unmet,
{
    type Step = ();

    fn into_step(self) {}
}

impl<K> EndsWithoutPosition for Pair<K> {}
