use crate::SequenceRemove;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
use alloc::vec::Vec;

sequence!([T] Vec<T> => T);
list!([T] Vec<T>);

impl<T> SequenceRemove for Vec<T> {
    #[inline]
    fn remove_item(&mut self, index: usize) -> T {
        self.remove(index)
    }
}

sequence!([T] VecDeque<T> => T);
list!([T] VecDeque<T>);

impl<T> SequenceRemove for VecDeque<T> {
    #[inline]
    fn remove_item(&mut self, index: usize) -> T {
        self.remove(index).expect("the index is in bounds")
    }
}

sequence!([T] Box<[T]> => T);
list!([T] Box<[T]>);

list!([T] LinkedList<T>);

each!([T] BTreeSet<T> => T, by iter, indexed: false);
each_rev!([T] BTreeSet<T>, by iter);

keyed!([K: Ord, V, Q: Ord + ?Sized] BTreeMap<K, V>, remove);
entries!([K, V] BTreeMap<K, V> => K);
each!([K, V] BTreeMap<K, V> => V, by values, indexed: false);
each_mut!([K, V] BTreeMap<K, V>, by values_mut);
entries_mut!([K, V] BTreeMap<K, V>);
each_rev!([K, V] BTreeMap<K, V>, by values and values_mut);
