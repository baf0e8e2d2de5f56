//! The step to a key of a map, and the forms of key that `at` takes.

use crate::diagnostics::never::{Never, Unmet};
use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::steps::{Id, Item};
use crate::{Affine, AffineFold, Insert, Keyed, KeyedInsert, KeyedRemove, Optic, Remove, Sequence};
use core::fmt::{self, Debug, Formatter};

/// A map key that the optic owns, so that the optic borrows nothing.
///
/// ```
/// use fpoptics::{Owned, prelude::*};
/// use std::collections::BTreeMap;
///
/// fn score(player: u32) -> impl Affine<Source = BTreeMap<u32, u8>, Focus = u8> {
///     id().at(Owned(player))
/// }
/// assert_eq!(score(7).cloned(&BTreeMap::from([(7, 1)])), Some(1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Owned<K>(pub K);

/// A key for a map or an association list: `&key` or [`Owned(key)`](Owned).
pub trait MapKey {
    /// The form in which the key is looked up.
    type Borrowed: Debug + ?Sized;

    /// The key in that form.
    fn borrowed(&self) -> &Self::Borrowed;
}

impl<Q: Debug + ?Sized> MapKey for &Q {
    type Borrowed = Q;

    #[inline]
    fn borrowed(&self) -> &Q {
        self
    }
}

impl<Q: Debug> MapKey for Owned<Q> {
    type Borrowed = Q;

    #[inline]
    fn borrowed(&self) -> &Q {
        &self.0
    }
}

/// What [`at`](Optic::at) takes for the container `C`: a `usize` for a [`Sequence`], and `&key` or
/// [`Owned(key)`](Owned) for a [`Keyed`] one. This trait is sealed.
///
/// ```
/// use fpoptics::{Key, prelude::*};
///
/// fn has<C>(container: &C, key: impl Key<C>) -> bool {
///     id().at(key).exists(container)
/// }
/// assert!(has(&vec!['a'], 0));
/// assert!(has(&std::collections::BTreeMap::from([('a', 1)]), &'a'));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a key or index of `{C}`",
    label = "`at` cannot look this up",
    note = "a map takes its key by reference, `&key`, or as `Owned(key)`, and the key must be `Debug`; a sequence takes a `usize`",
    note = "a container of your own implements `fpoptics::Keyed` or `fpoptics::Sequence`"
)]
pub trait Key<C: ?Sized>: sealed::Sealed {
    /// The step that looks this key up.
    type Step: Affine<Source = C, Via = ()>;

    #[doc(hidden)]
    fn into_step(self) -> Self::Step;
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for usize {}
    impl<Q: ?Sized> Sealed for &Q {}
    impl<Q> Sealed for super::Owned<Q> {}
}

macro_rules! keys {
    ($([$($generics:tt)*] $key:ty => $step:ty, where [$($bounds:tt)*];)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)* C: ?Sized> Key<C> for $key where $($bounds)* {
            type Step = $step;

            #[inline]
            fn into_step(self) -> $step {
                <$step>::new(self)
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($generics)* C: ?Sized> Key<C> for $key where Never<C>: Unmet {
            type Step = Id<C>;

            fn into_step(self) -> Id<C> {
                Id::new()
            }
        }
    )*};
}

keys! {
    [] usize => Item<C, usize>, where [C: Sequence];
    ['k, Q: ?Sized,] &'k Q => At<C, &'k Q>, where [C: Keyed<Q>, Q: Debug];
    [Q,] Owned<Q> => At<C, Owned<Q>>, where [C: Keyed<Q>, Q: Debug];
}

step! {
    /// The step [`at`](Optic::at) on a map.
    At<C; K> { key: K }
}

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> Optic for At<C, K> {
    type Source = C;
    type Focus = C::Value;
    type Via = ();

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "[{:?}]", self.key.borrowed())
    }
}

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> AffineFold for At<C, K> {
    #[inline]
    fn raw_preview<'a>(&self, source: &'a C, _: Live<'a, Self>) -> Option<&'a C::Value> {
        source.lookup(self.key.borrowed())
    }
}

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> Affine for At<C, K> {
    #[inline]
    fn raw_preview_mut<'a>(
        &self,
        source: &'a mut C,
        _: Live<'a, Self>,
    ) -> Option<&'a mut C::Value> {
        source.lookup_mut(self.key.borrowed())
    }

    const RAW_BORROW_MAY_WRITE: bool = C::COPY_ON_WRITE;
}

impl<C: KeyedRemove<K::Borrowed> + ?Sized, K: MapKey> Remove for At<C, K> {
    #[inline]
    fn remove(&self, source: &mut C) -> Option<C::Value> {
        if C::COPY_ON_WRITE && !self.exists(source) {
            return None;
        }
        source.remove_key(self.key.borrowed())
    }
}

impl<C: KeyedInsert<K::Borrowed> + ?Sized, K: MapKey> Insert for At<C, K> {
    #[inline]
    fn raw_fill<'a>(
        &self,
        source: &'a mut C,
        value: C::Value,
        _: Live<'a, Self>,
    ) -> &'a mut C::Value {
        source.insert_new(self.key.borrowed(), value)
    }
}

implied!(AffineFold [C: Keyed<K::Borrowed> + ?Sized, K: MapKey] At<C, K>);
implied!(probing Affine [C: Keyed<K::Borrowed> + ?Sized, K: MapKey] At<C, K>);
