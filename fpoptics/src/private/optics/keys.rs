//! Lets `[key]` take a map's own key by value.
//!
//! An impl of `Key` for every such key would overlap with the one for references. Method lookup can
//! prefer one bound to another, so the macro asks it: it goes from [`Given`] down to [`Other`], and
//! takes the first `key` whose bound holds.

use crate::optics::run::Marker;
use crate::{Key, Optic, Owned};
use core::marker::PhantomData;
use core::ops::{Deref, RangeBounds};

/// Stands for a container in one of the macros, and says which keys it takes there.
pub trait Accepts<K> {}

impl<C: ?Sized, K: Key<C>> Accepts<K> for Marker<C> {}

/// The first choice for a key `K` in the container that `C` stands for: as it is given.
#[derive(Debug)]
pub struct Given<C, K>(ByValue<C, K>);

/// The second choice: as the map's own key, by value.
#[derive(Debug)]
pub struct ByValue<C, K>(Ranging<K>, Marker<C>);

/// The third choice: as a range, which is a mistake with a fix of its own.
#[derive(Debug)]
pub struct Ranging<K>(Marker<K>);

/// The last choice: as it is, for `Key` to refuse.
#[derive(Debug)]
pub struct Other;

/// Starts the choice, with the types of the path's focus and of the key.
#[inline]
pub fn given<O: Optic, K>(_: &O, _: &K) -> Given<Marker<O::Focus>, K> {
    Given::NEW
}

impl<C, K> Given<C, K> {
    pub(crate) const NEW: Self = Self(ByValue(Ranging(PhantomData), PhantomData));
}

impl<C: Accepts<K>, K> Given<C, K> {
    /// Returns `key`.
    #[inline(always)]
    pub fn key(&self, key: K) -> K {
        key
    }
}

impl<C: Accepts<Owned<K>>, K> ByValue<C, K> {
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
    note = "write `.range(r)` in place of `[r]`; in `preview!`, `require!` and `each!`, write `.get(r)?`"
)]
pub trait WrittenOut {
    /// A type that stays unknown, so that rustc says nothing about later steps.
    type Key;
}

impl<C, K> Deref for Given<C, K> {
    type Target = ByValue<C, K>;

    #[inline]
    fn deref(&self) -> &ByValue<C, K> {
        &self.0
    }
}

impl<C, K> Deref for ByValue<C, K> {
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
