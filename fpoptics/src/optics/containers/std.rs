//! The containers of `std`.

use core::hash::{BuildHasher, Hash};
use std::collections::{HashMap, HashSet};

each!([T, S] HashSet<T, S> => T, by iter, form: Nth);

keyed!([K: Eq + Hash, V, S: BuildHasher, Q: Eq + Hash + ?Sized] HashMap<K, V, S>, remove);
entries!([K, V, S] HashMap<K, V, S> => (K, V));
each!([K, V, S] HashMap<K, V, S> => V, by values, form: Nth);
each_mut!([K, V, S] HashMap<K, V, S>, by values_mut);
entries_mut!([K, V, S] HashMap<K, V, S>);

retain!([T, S] HashSet<T, S>);
retain_entries!([K, V, S] HashMap<K, V, S>);
