//! The containers of indexmap.

use super::retain::mending;
use core::hash::{BuildHasher, Hash};
use indexmap::{IndexMap, IndexSet};

each!([T, S] IndexSet<T, S> => T, by iter, form: Nth);
each_rev!([T, S] IndexSet<T, S>, by iter);

// `shift_remove` keeps the order of the other entries.
keyed!([K: Eq + Hash, V, S: BuildHasher, Q: Eq + Hash + ?Sized] IndexMap<K, V, S>, shift_remove;
    #[inline]
    fn raw_position(&self, key: &Q) -> Option<usize> {
        self.get_index_of(key)
    }

    fn raw_move_last_to(&mut self, position: usize) {
        self.move_index(self.len() - 1, position);
    }
);
entries!([K, V, S] IndexMap<K, V, S> => (K, V));
each!([K, V, S] IndexMap<K, V, S> => V, by values, form: Nth);
each_mut!([K, V, S] IndexMap<K, V, S>, by values_mut);
entries_mut!([K, V, S] IndexMap<K, V, S>);
each_rev!([K, V, S] IndexMap<K, V, S>, by values and values_mut);

// A panic in `retain` leaves the hash table stale, and the next `retain` rebuilds it.
retain!([T: Eq + Hash, S: BuildHasher] IndexSet<T, S>, |set, is_selected| {
    mending(set, |set| set.retain(|item| !is_selected(item)), |set| set.retain(|_| true));
});
retain_entries!([K: Eq + Hash, V, S: BuildHasher] IndexMap<K, V, S>, |map, is_selected| {
    mending(map, |map| map.retain(|key, value| !is_selected(key, value)), |map| map.retain(|_, _| true));
});
