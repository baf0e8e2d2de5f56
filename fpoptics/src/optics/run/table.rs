//! A sorted map that also works without a heap, where it has room for 32 entries.

#[derive(Default)]
pub(super) struct Table<K, V>(
    #[cfg(feature = "alloc")] alloc::collections::BTreeMap<K, V>,
    #[cfg(not(feature = "alloc"))] [Option<(K, V)>; 32],
);

#[cfg(feature = "alloc")]
impl<K: Copy + Ord, V: Copy> Table<K, V> {
    pub(super) fn get(&self, key: K) -> Option<V> {
        self.0.get(&key).copied()
    }

    /// The entry with the greatest key that is less than `key`.
    pub(super) fn before(&self, key: K) -> Option<(K, V)> {
        let (key, value) = self.0.range(..key).next_back()?;
        Some((*key, *value))
    }

    /// Stores `value`, and says whether there was room for it.
    pub(super) fn insert(&mut self, key: K, value: V) -> bool {
        self.0.insert(key, value);
        true
    }
}

#[cfg(not(feature = "alloc"))]
impl<K: Copy + Ord, V: Copy> Table<K, V> {
    pub(super) fn get(&self, key: K) -> Option<V> {
        Some(self.0.iter().flatten().find(|entry| entry.0 == key)?.1)
    }

    pub(super) fn before(&self, key: K) -> Option<(K, V)> {
        let smaller = self.0.into_iter().flatten().filter(|entry| entry.0 < key);
        smaller.max_by_key(|entry| entry.0)
    }

    pub(super) fn insert(&mut self, key: K, value: V) -> bool {
        let fits = |slot: &&mut Option<(K, V)>| slot.is_none_or(|entry| entry.0 == key);
        let slot = self.0.iter_mut().find(fits);
        slot.map(|slot| *slot = Some((key, value))).is_some()
    }
}
