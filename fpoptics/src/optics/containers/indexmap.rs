use core::hash::{BuildHasher, Hash};
use indexmap::{IndexMap, IndexSet};

each!([T, S] IndexSet<T, S> => T, by iter, indexed: false);
each_rev!([T, S] IndexSet<T, S>, by iter);

// `shift_remove` keeps the order of the other entries.
keyed!([K: Eq + Hash, V, S: BuildHasher, Q: Eq + Hash + ?Sized] IndexMap<K, V, S>, shift_remove);
entries!([K, V, S] IndexMap<K, V, S> => K);
each!([K, V, S] IndexMap<K, V, S> => V, by values, indexed: false);
each_mut!([K, V, S] IndexMap<K, V, S>, by values_mut);
entries_mut!([K, V, S] IndexMap<K, V, S>);
each_rev!([K, V, S] IndexMap<K, V, S>, by values and values_mut);
