use core::hash::{BuildHasher, Hash};
use indexmap::{IndexMap, IndexSet};

each!(ordered [T, S] IndexSet<T, S> => T, iter);

// `shift_remove` keeps the order of the other entries.
keyed!([K: Eq + Hash, V, S: BuildHasher, Q: Eq + Hash + ?Sized] IndexMap<K, V, S>, shift_remove);
keys!([K, V, S] IndexMap<K, V, S> => K);
each!(ordered [K, V, S] IndexMap<K, V, S> => V, values, values_mut);
