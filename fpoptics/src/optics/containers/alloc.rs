//! The containers of `alloc`.

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
use alloc::vec::Vec;

sequence!([T] Vec<T> => T);
slice!([T] Vec<T>);
resizing!([T] Vec<T>, |items, index| items.remove(index));

sequence!([T] VecDeque<T> => T);
list!([T] VecDeque<T>, form: Index);
resizing!([T] VecDeque<T>, |items, index| items.remove(index).expect("the index is in bounds"));

sequence!([T] Box<[T]> => T);
slice!([T] Box<[T]>);

list!([T] LinkedList<T>, form: Index);

each!([T] BTreeSet<T> => T, by iter, form: Nth);
each_rev!([T] BTreeSet<T>, by iter);

keyed!([K: Ord, V, Q: Ord + ?Sized] BTreeMap<K, V>, remove);
entries!([K, V] BTreeMap<K, V> => (K, V));
each!([K, V] BTreeMap<K, V> => V, by values, form: Nth);
each_mut!([K, V] BTreeMap<K, V>, by values_mut);
entries_mut!([K, V] BTreeMap<K, V>);
each_rev!([K, V] BTreeMap<K, V>, by values and values_mut);

retain!([T] Vec<T>);
retain!([T] VecDeque<T>);
retain!([T: Ord] BTreeSet<T>);
retain_entries!([K: Ord, V] BTreeMap<K, V>);
retain!([T] LinkedList<T>, |list, is_selected| retain_in_list(list, |item| !is_selected(item)));

/// Moves each node that stays to a second list, without allocating.
fn retain_in_list<T>(list: &mut LinkedList<T>, mut keep: impl FnMut(&T) -> bool) {
    let rest = core::mem::take(list);
    let sort = |(kept, rest): &mut (&mut LinkedList<T>, LinkedList<T>)| {
        while let Some(first) = rest.front() {
            if keep(first) {
                let after = rest.split_off(1);
                kept.append(&mut core::mem::replace(rest, after));
            } else {
                rest.pop_front();
            }
        }
    };
    super::retain::mending(&mut (list, rest), sort, |(kept, rest)| kept.append(rest));
}
