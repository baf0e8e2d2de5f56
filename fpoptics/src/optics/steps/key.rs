//! Picks the step for what `at` is given.

use super::at::{At, Lookup};
use super::item::{Item, Pick};
use super::map_key::Owned;
use crate::diagnostics::never::{Never, Unmet};
use crate::optics::shapes::Single;
use crate::steps::Id;
use crate::{Affine, Keyed, Sequence, id};
use core::fmt::Debug;

/// What [`at`](crate::Optic::at) takes for the container `C`: a `usize` for a [`Sequence`], and `&key` or
/// [`Owned(key)`](Owned) for a [`Keyed`] one. This trait is sealed.
///
/// To store a borrowed key, the map's key type must be known, and must convert from the owned form of what you
/// lend. So `"a"` can be stored as a `String`, a `Box<str>` or an `Arc<str>`, while a `HashMap<&str, _>` takes `&"a"`.
///
/// If a path borrows a key, and is boxed or returned as `impl Trait`, it lends references only for as long as
/// that key lives. A path that is used where it is built has no such limit.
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
    message = "`{Self}` is not a key or index of `{C}`; a map takes `&key` or `Owned(key)`, and a sequence a `usize`",
    label = "`at` cannot look this up",
    note = "if the focus is an `Option`, write `?` before the key, as in `.limits?[\"cpu\"]`; if it is a pointer, write `.deref()`",
    note = "`optic!` also takes a map's own key by value, where its type is already known; give a closure's parameter its type",
    note = "a key must be `Debug`; for a range, use `.range(..)`",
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
                Single::new($inside(self))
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
