use super::at::MapKey;
use crate::diagnostics::never::{Never, Unmet};
use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Affine, AffineFold, Insert, Optic, Remove};
use alloc::borrow::ToOwned;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt::{self, Formatter};

/// An association list whose keys can be compared with a `Q`.
pub trait Pairs<Q: ?Sized> {
    /// The first of each pair.
    type Name;
    /// The second of each pair.
    type Value;

    /// The first value under `key`.
    fn first_of(&self, key: &Q) -> Option<&Self::Value>;

    /// The first value under `key`, for writing.
    fn first_of_mut(&mut self, key: &Q) -> Option<&mut Self::Value>;

    /// Takes out the first value under `key`.
    fn unbind(&mut self, key: &Q) -> Option<Self::Value>;

    /// Puts a pair in front.
    fn bind(&mut self, name: Self::Name, value: Self::Value) -> &mut Self::Value;
}

impl<K: Borrow<Q>, V, Q: PartialEq + ?Sized> Pairs<Q> for Vec<(K, V)> {
    type Name = K;
    type Value = V;

    #[inline]
    fn first_of(&self, key: &Q) -> Option<&V> {
        Some(&self.iter().find(|pair| pair.0.borrow() == key)?.1)
    }

    #[inline]
    fn first_of_mut(&mut self, key: &Q) -> Option<&mut V> {
        Some(&mut self.iter_mut().find(|pair| pair.0.borrow() == key)?.1)
    }

    #[inline]
    fn unbind(&mut self, key: &Q) -> Option<V> {
        let index = self.iter().position(|pair| pair.0.borrow() == key)?;
        Some(self.remove(index).1)
    }

    #[inline]
    fn bind(&mut self, name: K, value: V) -> &mut V {
        self.insert(0, (name, value));
        &mut self[0].1
    }
}

/// A key that `assoc` can look up in `C`.
#[diagnostic::on_unimplemented(
    message = "`assoc` cannot look up a `{Self}` in `{C}`",
    label = "needs a `Vec<(K, V)>`, and a borrowed key",
    note = "pass `&key` or `Owned(key)`, which must be `Debug`; for a map or an index, use `at`"
)]
pub trait PairKey<C: ?Sized> {
    /// [`Assoc`].
    type Step;

    /// The step that looks this key up.
    fn into_step(self) -> Self::Step;
}

#[diagnostic::do_not_recommend]
impl<C: Pairs<K::Borrowed> + ?Sized, K: MapKey> PairKey<C> for K {
    type Step = Assoc<C, K>;

    #[inline]
    fn into_step(self) -> Assoc<C, K> {
        Assoc::new(self)
    }
}

#[diagnostic::do_not_recommend]
impl<C: ?Sized, K> PairKey<C> for K
where
    Never<C>: Unmet,
{
    type Step = ();

    fn into_step(self) {}
}

step! {
    /// The step [`assoc`](Optic::assoc). Needs the `alloc` feature.
    Assoc<C; K> { key: K }
}

impl<C: Pairs<K::Borrowed> + ?Sized, K: MapKey> Optic for Assoc<C, K> {
    type Source = C;
    type Focus = C::Value;
    type Via = ();

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, ".assoc({:?})", self.key.borrowed())
    }
}

impl<C: Pairs<K::Borrowed> + ?Sized, K: MapKey> AffineFold for Assoc<C, K> {
    #[inline]
    fn raw_preview<'a>(&self, source: &'a C, _: Live<'a, Self>) -> Option<&'a C::Value> {
        source.first_of(self.key.borrowed())
    }
}

impl<C: Pairs<K::Borrowed> + ?Sized, K: MapKey> Affine for Assoc<C, K> {
    #[inline]
    fn raw_preview_mut<'a>(
        &self,
        source: &'a mut C,
        _: Live<'a, Self>,
    ) -> Option<&'a mut C::Value> {
        source.first_of_mut(self.key.borrowed())
    }
}

impl<C: Pairs<K::Borrowed> + ?Sized, K: MapKey> Remove for Assoc<C, K> {
    #[inline]
    fn remove(&self, source: &mut C) -> Option<C::Value> {
        source.unbind(self.key.borrowed())
    }
}

impl<C, K> Insert for Assoc<C, K>
where
    C: Pairs<K::Borrowed> + ?Sized,
    K: MapKey<Borrowed: ToOwned>,
    <K::Borrowed as ToOwned>::Owned: Into<C::Name>,
{
    #[inline]
    fn raw_fill<'a>(
        &self,
        source: &'a mut C,
        value: C::Value,
        _: Live<'a, Self>,
    ) -> &'a mut C::Value {
        source.bind(self.key.borrowed().to_owned().into(), value)
    }
}

implied!(AffineFold [C: Pairs<K::Borrowed> + ?Sized, K: MapKey] Assoc<C, K>);
implied!(Affine [C: Pairs<K::Borrowed> + ?Sized, K: MapKey] Assoc<C, K>);
