//! Lets `[key]` take a map's own key by value.
//!
//! An impl of `Key` for every such key would overlap with the one for references. Method lookup can
//! prefer one bound to another, so the macro asks it: it goes from [`Given`] down to [`Other`], and
//! takes the first `key` whose bound holds.

use crate::optics::run::Marker;
use crate::{Key, Optic, Owned};
use core::marker::PhantomData;
use core::ops::{Deref, RangeBounds};

/// The first choice for a key `K` in a container `C`: as `at` takes it.
#[derive(Debug)]
pub struct Given<C: ?Sized, K>(ByValue<C, K>);

/// The second choice: as the map's own key, by value.
#[derive(Debug)]
pub struct ByValue<C: ?Sized, K>(Ranging<K>, Marker<C>);

/// The third choice: as a range, which is a mistake with a fix of its own.
#[derive(Debug)]
pub struct Ranging<K>(Marker<K>);

/// The last choice: as it is, for `Key` to refuse.
#[derive(Debug)]
pub struct Other;

/// Starts the choice, with the types of the path's focus and of the key.
#[inline]
pub fn given<O: Optic, K>(_: &O, _: &K) -> Given<O::Focus, K> {
    Given::NEW
}

impl<C: ?Sized, K> Given<C, K> {
    pub(crate) const NEW: Self = Self(ByValue(Ranging(PhantomData), PhantomData));
}

impl<C: ?Sized, K: Key<C>> Given<C, K> {
    /// Returns `key`.
    #[inline(always)]
    pub fn key(&self, key: K) -> K {
        key
    }
}

impl<C: ?Sized, K> ByValue<C, K>
where
    Owned<K>: Key<C>,
{
    /// The key, for the optic to own.
    #[inline]
    pub fn key(&self, key: K) -> Owned<K> {
        Owned(key)
    }
}

impl<K: RangeBounds<usize>> Ranging<K> {
    /// Fails to compile, in the words of [`WrittenOut`].
    pub fn key<T>(&self, _: impl WrittenOut<Key = T>) -> T {
        unreachable!()
    }
}

impl Other {
    /// Returns `key`.
    pub fn key<K>(&self, key: K) -> K {
        key
    }
}

/// A trait that nothing implements, and that words the error for a range in a variable.
#[diagnostic::on_unimplemented(
    message = "`[..]` takes a range only where it is written out, but this is a `{Self}` in a variable or an expression",
    label = "not an index or a key",
    note = "write `.range(r)` in place of `[r]`"
)]
pub trait WrittenOut {
    /// A type that stays unknown, so that rustc says nothing about later steps.
    type Key;
}

impl<C: ?Sized, K> Deref for Given<C, K> {
    type Target = ByValue<C, K>;

    #[inline]
    fn deref(&self) -> &ByValue<C, K> {
        &self.0
    }
}

impl<C: ?Sized, K> Deref for ByValue<C, K> {
    type Target = Ranging<K>;

    fn deref(&self) -> &Ranging<K> {
        &self.0
    }
}

impl<K> Deref for Ranging<K> {
    type Target = Other;

    fn deref(&self) -> &Other {
        &Other
    }
}
