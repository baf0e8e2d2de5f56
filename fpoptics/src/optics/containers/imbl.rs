use crate::optics::place::Trail;
use crate::optics::run::walk::Sink;
use crate::steps::{Items, ItemsRev};
use crate::{EachMut, SequenceRemove, Setter};
use core::hash::{BuildHasher, Hash};
use core::ops::Bound::{Excluded, Unbounded};
use imbl::shared_ptr::SharedPointerKind as Ptr;
use imbl::{GenericHashMap, GenericHashSet, GenericOrdMap, GenericOrdSet, GenericVector};

sequence!([T: Clone, P: Ptr] GenericVector<T, P> => T, COPY_ON_WRITE);
each!(ordered [T: Clone, P: Ptr] GenericVector<T, P> => T, iter, iter_mut, COPY_ON_WRITE);

impl<T: Clone, P: Ptr> SequenceRemove for GenericVector<T, P> {
    #[inline]
    fn remove_item(&mut self, index: usize) -> T {
        self.remove(index)
    }
}

each!([T, S, P: Ptr] GenericHashSet<T, S, P> => T, iter);
each!(ordered [T: Ord, P: Ptr] GenericOrdSet<T, P> => T, iter);

keyed!(
    [K: Eq + Hash + Clone, V: Clone, S: BuildHasher + Clone, P: Ptr, Q: Eq + Hash + ?Sized]
    GenericHashMap<K, V, S, P>, remove, COPY_ON_WRITE
);
keys!([K, V, S, P: Ptr] GenericHashMap<K, V, S, P> => K);
each!(@read [K, V, S, P: Ptr] GenericHashMap<K, V, S, P> => V, values COPY_ON_WRITE);

impl<K: Eq + Hash + Clone, V: Clone, S: BuildHasher + Clone, P: Ptr> EachMut
    for GenericHashMap<K, V, S, P>
{
    #[inline]
    fn items_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.iter_mut().map(|(_, value)| value)
    }
}

keyed!(
    [K: Ord + Clone, V: Clone, P: Ptr, Q: Ord + ?Sized]
    GenericOrdMap<K, V, P>, remove, COPY_ON_WRITE
);
keys!([K: Ord, V, P: Ptr] GenericOrdMap<K, V, P> => K);
each!(ordered [K: Ord, V, P: Ptr] GenericOrdMap<K, V, P> => V, values);

/// `OrdMap` has no `iter_mut`, so its `each` is a `Setter` but no `Traversal`: it writes key by key.
macro_rules! ord_map_setter {
    ($step:ident, |$past:ident| $rest:expr, $find:ident) => {
        #[diagnostic::do_not_recommend]
        impl<K: Ord + Clone, V: Clone, P: Ptr> Setter for $step<GenericOrdMap<K, V, P>> {
            fn raw_modify<const N: usize, W: Sink<V, N>>(
                &self,
                map: &mut GenericOrdMap<K, V, P>,
                at: Trail<'_, N>,
                sink: &mut W,
            ) -> Result<(), W::Stop> {
                let mut $past = Unbounded;
                loop {
                    let next = map
                        .range::<_, K>($rest)
                        .$find(|(_, value)| sink.wants(value));
                    let Some(key) = next.map(|(key, _)| key.clone()) else {
                        return Ok(());
                    };
                    map.get_mut(&key)
                        .map_or(Ok(()), |value| sink.write(value, at))?;
                    $past = Excluded(key);
                }
            }
        }
    };
}

ord_map_setter!(Items, |past| (past, Unbounded), find);
ord_map_setter!(ItemsRev, |past| (Unbounded, past), rfind);
