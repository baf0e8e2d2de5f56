//! The step to a key of a map.

use super::map_key::MapKey;
use crate::optics::shapes::editing::{
    AlwaysRoom, EndsWithoutPosition, InsertStep, IsRemoveStep, RemoveStep, RestoreStep, Room,
};
use crate::optics::shapes::{AtMostOne, ByPosition, Label, Preview, PreviewMut, Single};
use crate::{Keyed, KeyedInsert, KeyedRemove};

/// The step [`at`](crate::Optic::at) on a map.
pub type At<C, K> = Single<C, Lookup<K>>;

#[derive(Clone, Copy)]
pub struct Lookup<K>(pub(crate) K);

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> Preview<C> for Lookup<K> {
    type Focus = C::Value;
    type Shape = AtMostOne;

    const BY_POSITION: ByPosition = ByPosition::No;
    const FINDS_AGAIN: bool = true;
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

impl<K> IsRemoveStep for Lookup<K> {}

impl<C: KeyedRemove<K::Borrowed> + ?Sized, K: MapKey> RemoveStep<C> for Lookup<K> {
    #[inline]
    fn take(&self, source: &mut C) -> Option<C::Value> {
        if C::COPY_ON_WRITE {
            self.get(source)?;
        }
        source.remove_key(self.0.borrowed())
    }
}

impl<C: AcceptsKey<K::Borrowed> + ?Sized, K: MapKey> RestoreStep<C> for Lookup<K> {
    #[inline]
    fn position(&self, source: &C) -> Option<usize> {
        source.raw_position(self.0.borrowed())
    }

    fn put_back(&self, source: &mut C, position: usize, value: C::Value) {
        self.store(source, value);
        source.raw_move_last_to(position);
    }
}

impl<C: AcceptsKey<K::Borrowed> + ?Sized, K: MapKey> InsertStep<C> for Lookup<K> {
    type Room = C::Room;

    #[inline]
    fn has_room(&self, source: &C) -> bool {
        source.has_room_for_key()
    }

    #[inline]
    fn store<'a>(&self, source: &'a mut C, value: C::Value) -> &'a mut C::Value {
        source.store_new(self.0.borrowed(), value)
    }
}

/// A map that can take a new key. Every [`KeyedInsert`] can. A JSON value can unless it is, say, a
/// number.
pub trait AcceptsKey<Q: ?Sized>: KeyedRemove<Q> {
    /// Whether every value of this type has room for a key.
    type Room: Room;

    /// Whether this value has room for a key.
    #[inline]
    fn has_room_for_key(&self) -> bool {
        true
    }

    /// Stores `value` under a `key` that is absent, where there is room.
    fn store_new(&mut self, key: &Q, value: Self::Value) -> &mut Self::Value;
}

impl<Q: ?Sized, C: KeyedInsert<Q> + ?Sized> AcceptsKey<Q> for C {
    type Room = AlwaysRoom;

    #[inline]
    fn store_new(&mut self, key: &Q, value: C::Value) -> &mut C::Value {
        self.insert_new(key, value)
    }
}

impl<K> EndsWithoutPosition for Lookup<K> {}
