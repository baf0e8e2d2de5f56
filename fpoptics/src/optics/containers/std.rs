use core::hash::{BuildHasher, Hash};
use std::collections::{HashMap, HashSet};

each!([T, S] HashSet<T, S> => T, iter);

keyed!([K: Eq + Hash, V, S: BuildHasher, Q: Eq + Hash + ?Sized] HashMap<K, V, S>, remove);
keys!([K, V, S] HashMap<K, V, S> => K);
each!([K, V, S] HashMap<K, V, S> => V, values, values_mut);
