//! The forms in which a map's key is given.

use crate::Keyed;
use crate::optics::place::Label;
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

    /// The key as a `dyn Debug`, which an unsized `Borrowed` cannot be.
    fn shown(&self) -> &dyn Debug;

    /// The label of the step to this key in a `C`.
    #[inline]
    fn label<C: Keyed<Self::Borrowed> + ?Sized>(&self) -> Label<'_> {
        Label::of_key(self.shown(), C::raw_text(self.borrowed()))
    }
}

impl<Q: Debug + ?Sized> MapKey for &Q {
    type Borrowed = Q;

    #[inline]
    fn borrowed(&self) -> &Q {
        self
    }

    #[inline]
    fn shown(&self) -> &dyn Debug {
        self
    }
}

impl<Q: Debug> MapKey for Owned<Q> {
    type Borrowed = Q;

    #[inline]
    fn borrowed(&self) -> &Q {
        &self.0
    }

    #[inline]
    fn shown(&self) -> &dyn Debug {
        &self.0
    }
}
