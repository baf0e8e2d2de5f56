//! The step `[key]` of `preview!` and `require!`.
//!
//! Method lookup first finds the container, behind any pointers. The key is then checked against it.

use crate::__private::optics::keys::Given;
use crate::diagnostics::never::{Never, Unmet};
use crate::optics::place::Label;
use crate::optics::run::Marker;
use crate::optics::steps::map_key::MapKey;
use crate::{Keyed, Owned, Sequence};
use core::fmt::Debug;
use core::marker::PhantomData;

/// A sequence or a map. A JSON value is both, so `By` tells the impls apart, and the key decides it.
#[diagnostic::on_unimplemented(
    message = "`[key]` needs a sequence or a map, but this is a `{Self}`",
    label = "not a sequence or a map",
    note = "after an `Option`, write `?` first; for another crate's container, write `.get(key)?`"
)]
pub trait IsContainer<By> {}

/// The `By` of a sequence.
#[derive(Debug)]
pub struct ByIndex;

impl<C: Sequence + ?Sized> IsContainer<ByIndex> for C {}
impl<C: Keyed<Q> + ?Sized, Q: ?Sized> IsContainer<Marker<Q>> for C {}

/// Gives a container two methods, which Rust finds behind any pointer.
pub trait Container<By> {
    /// The container, and what looks a key up in it.
    #[inline(always)]
    fn __container(&self) -> (&Self, Indexer<Self, By>) {
        (self, Indexer(PhantomData))
    }

    /// The container for writing, and what looks a key up in it.
    #[inline(always)]
    fn __container_mut(&mut self) -> (&mut Self, Indexer<Self, By>) {
        (self, Indexer(PhantomData))
    }
}

impl<C: IsContainer<By> + ?Sized, By> Container<By> for C {}

/// Carries the type of the container from method lookup to the key.
#[derive(Debug)]
pub struct Indexer<C: ?Sized, By>(Marker<(By, Marker<C>)>);

impl<C: ?Sized, By> Indexer<C, By> {
    /// Chooses the form in which `key` is looked up, as `optic!` does.
    #[inline(always)]
    pub fn given<K>(&self, _key: &K) -> Given<C, K> {
        Given::NEW
    }

    /// Checks the key. With `K::Lookup` in the result, rustc would report a wrong one again at each use.
    #[inline(always)]
    pub fn checked<L>(&self, key: impl KeyOf<C, By = By, Lookup = L>) -> L {
        key.into_lookup()
    }
}

/// What [`Key`](crate::Key) takes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a key or index of `{C}`",
    label = "cannot be looked up",
    note = "a sequence takes a `usize`, and a map its own key or a reference to one; a key must be `Debug`"
)]
pub trait KeyOf<C: ?Sized> {
    /// The `By` of the container's [`IsContainer`] impl that this key needs.
    type By;

    /// [`IndexLookup`] or [`KeyLookup`].
    type Lookup;

    /// Wraps the key.
    fn into_lookup(self) -> Self::Lookup;
}

#[diagnostic::do_not_recommend]
impl<C: ?Sized, K> KeyOf<C> for K
where
    Never<C>: Unmet,
{
    type By = ();
    type Lookup = ();

    fn into_lookup(self) {}
}

/// An index of the sequence `C`.
#[derive(Debug)]
pub struct IndexLookup<C: ?Sized>(usize, Marker<C>);

#[diagnostic::do_not_recommend]
impl<C: Sequence + ?Sized> KeyOf<C> for usize {
    type By = ByIndex;
    type Lookup = IndexLookup<C>;

    #[inline(always)]
    fn into_lookup(self) -> IndexLookup<C> {
        IndexLookup(self, PhantomData)
    }
}

impl<C: Sequence + ?Sized> IndexLookup<C> {
    /// The item.
    #[inline(always)]
    pub fn get<'a>(&self, sequence: &'a C) -> Option<&'a C::Item> {
        sequence.item(self.0)
    }

    /// The item, for writing. A miss copies nothing.
    #[inline(always)]
    pub fn get_mut<'a>(&self, sequence: &'a mut C) -> Option<&'a mut C::Item> {
        if C::COPY_ON_WRITE && self.0 >= sequence.item_count() {
            return None;
        }
        sequence.item_mut(self.0)
    }

    /// How the step prints.
    #[inline(always)]
    pub fn label(&self) -> Label<'_> {
        Label::Index(self.0)
    }
}

/// A key of the map `C`.
#[derive(Debug)]
pub struct KeyLookup<C: ?Sized, K>(K, Marker<C>);

macro_rules! map_keys {
    ($([$($generics:tt)*] $key:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, C: Keyed<Q> + ?Sized> KeyOf<C> for $key {
            type By = Marker<Q>;
            type Lookup = KeyLookup<C, Self>;

            #[inline(always)]
            fn into_lookup(self) -> KeyLookup<C, Self> {
                KeyLookup(self, PhantomData)
            }
        }
    )*};
}

map_keys!([Q: Debug + ?Sized] &Q, [Q: Debug] Owned<Q>);

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> KeyLookup<C, K> {
    /// The value.
    #[inline(always)]
    pub fn get<'a>(&self, map: &'a C) -> Option<&'a C::Value> {
        map.lookup(self.0.borrowed())
    }

    /// The value, for writing. A miss copies nothing.
    #[inline(always)]
    pub fn get_mut<'a>(&self, map: &'a mut C) -> Option<&'a mut C::Value> {
        if C::COPY_ON_WRITE {
            self.get(map)?;
        }
        map.lookup_mut(self.0.borrowed())
    }

    /// How the step prints.
    #[inline]
    pub fn label(&self) -> Label<'_> {
        self.0.label::<C>()
    }
}
