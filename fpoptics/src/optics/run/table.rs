//! A map that also works without a heap, where it has room for only a few entries.

#[cfg(feature = "alloc")]
#[derive(Debug, Default)]
pub(super) struct Table<K, V>(alloc::collections::BTreeMap<K, V>);

#[cfg(feature = "alloc")]
impl<K: Ord, V> Table<K, V> {
    pub(super) fn has_room(&self) -> bool {
        true
    }

    pub(super) fn get(&self, key: &K) -> Option<&V> {
        self.0.get(key)
    }

    /// Stores `value`, and gives the one that it replaced.
    pub(super) fn insert(&mut self, key: K, value: V) -> Option<V> {
        self.0.insert(key, value)
    }
}

#[cfg(not(feature = "alloc"))]
#[derive(Debug, Default)]
pub(super) struct Table<K, V>([Option<(K, V)>; 32]);

#[cfg(not(feature = "alloc"))]
impl<K: Ord, V> Table<K, V> {
    pub(super) fn has_room(&self) -> bool {
        self.0.iter().any(Option::is_none)
    }

    pub(super) fn get(&self, key: &K) -> Option<&V> {
        let (_, value) = self.0.iter().flatten().find(|entry| entry.0 == *key)?;
        Some(value)
    }

    /// Stores `value` if there is room, and gives the one that it replaced.
    pub(super) fn insert(&mut self, key: K, value: V) -> Option<V> {
        let slot = self
            .0
            .iter_mut()
            .find(|slot| slot.as_ref().is_none_or(|entry| entry.0 == key))?;
        slot.replace((key, value)).map(|(_, old)| old)
    }
}
