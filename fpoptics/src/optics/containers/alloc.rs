use crate::SequenceRemove;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
use alloc::vec::Vec;

sequence!([T] Vec<T> => T);
each!(ordered [T] Vec<T> => T, iter, iter_mut);

impl<T> SequenceRemove for Vec<T> {
    #[inline]
    fn remove_item(&mut self, index: usize) -> T {
        self.remove(index)
    }
}

sequence!([T] VecDeque<T> => T);
each!(ordered [T] VecDeque<T> => T, iter, iter_mut);

impl<T> SequenceRemove for VecDeque<T> {
    #[inline]
    fn remove_item(&mut self, index: usize) -> T {
        self.remove(index).expect("the index is in bounds")
    }
}

sequence!([T] Box<[T]> => T);
each!(ordered [T] Box<[T]> => T, iter, iter_mut);

each!(ordered [T] LinkedList<T> => T, iter, iter_mut);

each!(ordered [T] BTreeSet<T> => T, iter);

keyed!([K: Ord, V, Q: Ord + ?Sized] BTreeMap<K, V>, remove);
keys!([K, V] BTreeMap<K, V> => K);
each!(ordered [K, V] BTreeMap<K, V> => V, values, values_mut);
