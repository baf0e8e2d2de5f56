//! The step `[key]` of `preview!`, `require!` and `each!`.
//!
//! Method lookup first finds the container, behind any pointers. The key is then checked against it.

use crate::__private::optics::keys::{Accepts, Given};
use crate::diagnostics::never::{Never, Unmet, decoy};
use crate::optics::place::Label;
use crate::optics::run::Marker;
use crate::{Keyed, Owned, Sequence};
use core::borrow::Borrow;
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

decoy!(NoContainer::__container needs IsContainer);

/// Carries the type of the container from method lookup to the key.
#[derive(Debug)]
pub struct Indexer<C: ?Sized, By>(Marker<(By, Marker<C>)>);

impl<C: ?Sized, By> Indexer<C, By> {
    /// Chooses the form in which `key` is looked up, as `optic!` does.
    #[inline(always)]
    pub fn given<K>(&self, _key: &K) -> Given<Self, K> {
        Given::NEW
    }

    /// Checks the key. With `K::Lookup` in the result, rustc would report a wrong one again at each use.
    #[inline(always)]
    pub fn checked<L>(&self, key: impl KeyOf<C, By = By, Lookup = L>) -> L {
        key.into_lookup()
    }
}

impl<C: ?Sized, By, K: KeyOf<C>> Accepts<K> for Indexer<C, By> {}

/// What [`Key`](crate::Key) takes, with or without `Debug`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a key or index of `{C}`",
    label = "cannot be looked up",
    note = "a sequence takes a `usize`, so convert another number, as in `[i as usize]`; a map takes its own key or a reference to one"
)]
pub trait KeyOf<C: ?Sized> {
    /// The `By` of the container's [`IsContainer`] impl that this key needs.
    type By;

    /// [`IndexLookup`] or [`KeyLookup`].
    type Lookup;

    /// Wraps the key.
    fn into_lookup(self) -> Self::Lookup;
}

/// There are two, since rustc would take the only impl that fits an `i32`, and go on with its types.
macro_rules! unmet_keys {
    ($($never:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C: ?Sized, K> KeyOf<C> for K
        where
            Never<$never>: Unmet,
        {
            type By = ();
            type Lookup = ();

            fn into_lookup(self) {}
        }
    )*};
}

unmet_keys!(C, K);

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

/// A key `K` of the map `C`, which looks it up as a `&Q`.
#[derive(Debug)]
pub struct KeyLookup<C: ?Sized, Q: ?Sized, K>(K, Marker<C>, Marker<Q>);

#[diagnostic::do_not_recommend]
impl<C: Keyed<Q> + ?Sized, Q: ?Sized> KeyOf<C> for &Q {
    type By = Marker<Q>;
    type Lookup = KeyLookup<C, Q, Self>;

    #[inline(always)]
    fn into_lookup(self) -> Self::Lookup {
        KeyLookup(self, PhantomData, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<C: Keyed<Q> + ?Sized, Q> KeyOf<C> for Owned<Q> {
    type By = Marker<Q>;
    type Lookup = KeyLookup<C, Q, Q>;

    #[inline(always)]
    fn into_lookup(self) -> Self::Lookup {
        KeyLookup(self.0, PhantomData, PhantomData)
    }
}

impl<C: Keyed<Q> + ?Sized, Q: ?Sized, K: Borrow<Q>> KeyLookup<C, Q, K> {
    /// The value.
    #[inline(always)]
    pub fn get<'a>(&self, map: &'a C) -> Option<&'a C::Value> {
        map.lookup(self.0.borrow())
    }

    /// The value, for writing. A miss copies nothing.
    #[inline(always)]
    pub fn get_mut<'a>(&self, map: &'a mut C) -> Option<&'a mut C::Value> {
        if C::COPY_ON_WRITE {
            self.get(map)?;
        }
        map.lookup_mut(self.0.borrow())
    }

    /// How the step prints.
    #[inline]
    pub fn label(&self) -> Label<'_>
    where
        K: PrintedKey,
    {
        Label::of_key(self.0.shown(), C::raw_text(self.0.borrow()))
    }
}

/// `Debug`, with our own words for a key that lacks it.
#[diagnostic::on_unimplemented(
    message = "`require!` prints its keys, but `{Self}` is not `Debug`",
    label = "cannot be printed",
    note = "derive `Debug` for the key, or write `.get(&key)?`, which prints no key"
)]
pub trait PrintedKey {
    /// Returns `self`.
    fn shown(&self) -> &dyn Debug;
}

#[diagnostic::do_not_recommend]
impl<K: Debug> PrintedKey for K {
    #[inline]
    fn shown(&self) -> &dyn Debug {
        self
    }
}
