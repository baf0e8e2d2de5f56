//! The forms of key that `at` takes.

use super::at::{At, Lookup};
use super::item::{Item, Pick};
use crate::diagnostics::never::{Never, Unmet};
use crate::optics::shapes::Maybe;
use crate::steps::Id;
use crate::{Affine, Keyed, Sequence, id};
use core::fmt::Debug;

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

/// What [`at`](crate::Optic::at) takes for the container `C`: a `usize` for a [`Sequence`], and `&key` or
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
    note = "for another crate's container, write `.get(key)` in `optic!`; one of your own implements `fpoptics::Keyed` or `fpoptics::Sequence`"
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
    ($([$($generics:tt)*] $key:ty => $step:ty = $inside:ident, where [$($bounds:tt)*];)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)* C: ?Sized> Key<C> for $key where $($bounds)* {
            type Step = $step;

            #[inline]
            fn into_step(self) -> $step {
                Maybe::new($inside(self))
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($generics)* C: ?Sized> Key<C> for $key where Never<C>: Unmet {
            type Step = Id<C>;

            fn into_step(self) -> Id<C> {
                id()
            }
        }
    )*};
}

keys! {
    [] usize => Item<C, usize> = Pick, where [C: Sequence];
    ['k, Q: ?Sized,] &'k Q => At<C, &'k Q> = Lookup, where [C: Keyed<Q>, Q: Debug];
    [Q,] Owned<Q> => At<C, Owned<Q>> = Lookup, where [C: Keyed<Q>, Q: Debug];
}
