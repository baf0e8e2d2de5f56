//! The step to a key of a map.

use super::map_key::MapKey;
use crate::optics::shapes::slot::{Always, Fill, PutBack, Take, Takes, Unmoved, When};
use crate::optics::shapes::{AtMostOne, Label, Preview, PreviewMut, Single};
use crate::{Keyed, KeyedInsert, KeyedRemove};

/// The step [`at`](crate::Optic::at) on a map.
pub type At<C, K> = Single<C, Lookup<K>>;

#[derive(Clone, Copy)]
pub struct Lookup<K>(pub(crate) K);

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> Preview<C> for Lookup<K> {
    type Focus = C::Value;
    type Shape = AtMostOne;

    const BY_POSITION: bool = false;
    const RETRACES: bool = true;
    const COPY_ON_WRITE: bool = C::COPY_ON_WRITE;

    #[inline]
    fn label(&self) -> Label<'_> {
        self.0.label::<C>()
    }

    #[inline]
    fn get<'a>(&self, source: &'a C) -> Option<&'a C::Value> {
        source.lookup(self.0.borrowed())
    }
}

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> PreviewMut<C> for Lookup<K> {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut C) -> Option<&'a mut C::Value> {
        source.lookup_mut(self.0.borrowed())
    }
}

impl<K> Takes for Lookup<K> {}

impl<C: KeyedRemove<K::Borrowed> + ?Sized, K: MapKey> Take<C> for Lookup<K> {
    #[inline]
    fn take(&self, source: &mut C) -> Option<C::Value> {
        if C::COPY_ON_WRITE {
            self.get(source)?;
        }
        source.remove_key(self.0.borrowed())
    }
}

impl<C: Gains<K::Borrowed> + ?Sized, K: MapKey> PutBack<C> for Lookup<K> {
    #[inline]
    fn position(&self, source: &C) -> Option<usize> {
        source.raw_position(self.0.borrowed())
    }

    fn put_back(&self, source: &mut C, position: usize, value: C::Value) {
        self.fill(source, value);
        source.raw_move_last_to(position);
    }
}

impl<C: Gains<K::Borrowed> + ?Sized, K: MapKey> Fill<C> for Lookup<K> {
    type When = C::When;

    #[inline]
    fn has_room(&self, source: &C) -> bool {
        source.can_gain()
    }

    #[inline]
    fn fill<'a>(&self, source: &'a mut C, value: C::Value) -> &'a mut C::Value {
        source.gain(self.0.borrowed(), value)
    }
}

/// A [`KeyedInsert`], or a JSON value, which may be a number and have no room for a key.
pub trait Gains<Q: ?Sized>: KeyedRemove<Q> {
    /// As in [`Fill`].
    type When: When;

    /// As [`Fill::has_room`].
    #[inline]
    fn can_gain(&self) -> bool {
        true
    }

    /// As [`KeyedInsert::insert_new`].
    fn gain(&mut self, key: &Q, value: Self::Value) -> &mut Self::Value;
}

impl<Q: ?Sized, C: KeyedInsert<Q> + ?Sized> Gains<Q> for C {
    type When = Always;

    #[inline]
    fn gain(&mut self, key: &Q, value: C::Value) -> &mut C::Value {
        self.insert_new(key, value)
    }
}

impl<K> Unmoved for Lookup<K> {}
