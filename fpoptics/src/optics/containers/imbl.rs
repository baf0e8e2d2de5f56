//! The persistent containers of imbl, which copy shared nodes on a write.

use super::Entries;
use super::retain::mending;
use crate::optics::place::{Form, Label, Spot, Trail};
use crate::optics::run::probe::Rest;
use crate::optics::run::walk::Sink;
use crate::optics::shapes::Many;
use crate::steps::each::{Backward, Forward};
use crate::steps::each_where::ByKey;
use crate::steps::entries::EachEntry;
use crate::{EachMut, Setter};
use alloc::vec::{IntoIter, Vec};
use core::fmt::Debug;
use core::hash::{BuildHasher, Hash};
use core::ops::Bound::{Excluded, Unbounded};
use imbl::shared_ptr::SharedPointerKind as Ptr;
use imbl::{GenericHashMap, GenericHashSet, GenericOrdMap, GenericOrdSet, GenericVector};

sequence!([T: Clone, P: Ptr] GenericVector<T, P> => T, COPY_ON_WRITE);
list!([T: Clone, P: Ptr] GenericVector<T, P>, form: Index, COPY_ON_WRITE);
resizing!([T: Clone, P: Ptr] GenericVector<T, P>, |items, index| items.remove(index));

each!([T, S, P: Ptr] GenericHashSet<T, S, P> => T, by iter, form: Nth);
each!([T: Ord, P: Ptr] GenericOrdSet<T, P> => T, by iter, form: Nth);
each_rev!([T: Ord, P: Ptr] GenericOrdSet<T, P>, by iter);

keyed!(
    [K: Eq + Hash + Clone, V: Clone, S: BuildHasher + Clone, P: Ptr, Q: Eq + Hash + ?Sized]
    GenericHashMap<K, V, S, P>, remove, COPY_ON_WRITE
);
entries!([K, V, S, P: Ptr] GenericHashMap<K, V, S, P> => (K, V));
each!([K, V, S, P: Ptr] GenericHashMap<K, V, S, P> => V, by values, form: Nth, COPY_ON_WRITE);
entries_mut!([K: Eq + Hash + Clone, V: Clone, S: BuildHasher + Clone, P: Ptr] GenericHashMap<K, V, S, P>);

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
entries!([K: Ord, V, P: Ptr] GenericOrdMap<K, V, P> => (K, V));
each!([K: Ord, V, P: Ptr] GenericOrdMap<K, V, P> => V, by values, form: Nth, COPY_ON_WRITE);
each_rev!([K: Ord, V, P: Ptr] GenericOrdMap<K, V, P>, by values);

/// About how many items can move to another `Vector` in the time that it takes to remove one.
const REMOVAL_COST: usize = 512;

/// So many items leave a `Vector` one by one, however short it is.
const FEW: usize = 8;

/// Removes the items at `indices`, which ascend.
///
/// It must not call `Vector::retain`, nor `pair`, `triplet` or `swap` on a `FocusMut`. In imbl 7.0 those
/// reach the wrong items in a chunk that has lost its front, and can free an item twice.
fn remove_indices<T: Clone, P: Ptr>(vector: &mut GenericVector<T, P>, indices: &[usize]) {
    if indices.len() <= FEW.max(vector.len() / REMOVAL_COST) {
        // This leaves the other nodes shared.
        return indices
            .iter()
            .rev()
            .for_each(|index| drop(vector.remove(*index)));
    }
    let rest = core::mem::take(vector);
    let sort = |(kept, rest): &mut (&mut GenericVector<T, P>, GenericVector<T, P>)| {
        let mut indices = indices.iter().peekable();
        for (index, item) in core::iter::from_fn(|| rest.pop_front()).enumerate() {
            if indices.next_if_eq(&&index).is_none() {
                kept.push_back(item);
            }
        }
    };
    mending(&mut (vector, rest), sort, |(kept, rest)| {
        kept.append(core::mem::take(rest));
    });
}

// These look first, and then remove what they picked. imbl's `retain` would copy every shared node.
retain!([T: Clone, P: Ptr] GenericVector<T, P>, |vector, is_selected| {
    let indices: Vec<usize> = (0..).zip(&*vector).filter(|(_, item)| is_selected(item)).map(|(index, _)| index).collect();
    remove_indices(vector, &indices);
});
retain!([T: Eq + Hash + Clone, S: BuildHasher + Clone, P: Ptr] GenericHashSet<T, S, P>, |set, is_selected| {
    picked(set.iter().filter(|item| is_selected(item))).for_each(|item| drop(set.remove(&item)));
});
retain!([T: Ord + Clone, P: Ptr] GenericOrdSet<T, P>, |set, is_selected| {
    picked(set.iter().filter(|item| is_selected(item))).for_each(|item| drop(set.remove(&item)));
});
retain_entries!(
    [K: Eq + Hash + Clone, V: Clone, S: BuildHasher + Clone, P: Ptr] GenericHashMap<K, V, S, P>,
    |map, is_selected| picked_keys(&*map, &mut is_selected).for_each(|key| drop(map.remove(&key)))
);
retain_entries!(
    [K: Ord + Clone, V: Clone, P: Ptr] GenericOrdMap<K, V, P>,
    |map, is_selected| picked_keys(&*map, &mut is_selected).for_each(|key| drop(map.remove(&key)))
);

fn picked<'i, T: Clone + 'i>(items: impl Iterator<Item = &'i T>) -> IntoIter<T> {
    items.cloned().collect::<Vec<T>>().into_iter()
}

fn picked_keys<M: Entries<Key: Clone>>(
    map: &M,
    mut is_selected: impl FnMut(&M::Key, &M::Item) -> bool,
) -> IntoIter<M::Key> {
    picked(
        map.pairs()
            .filter(|(key, value)| is_selected(key, value))
            .map(|(key, _)| key),
    )
}

/// Writes, key by key, to each value of an `OrdMap` for whose key `form` gives a form. That map has
/// no `iter_mut`, so a step into one is a `Setter` but no `Traversal`.
fn write_by_key<K: Ord + Clone, V: Clone, P: Ptr, E, const N: usize>(
    map: &mut GenericOrdMap<K, V, P>,
    backwards: bool,
    at: Trail<'_, N>,
    (rest, sink): (Rest<'_, V>, &mut impl Sink<V, E, N>),
    form: impl Fn(&K) -> Option<Form<'_>>,
) -> Result<(), E> {
    let (mut past, mut seen, count) = (Unbounded, 0, map.len());
    loop {
        let wanted = |(key, value): &(&K, &V)| {
            seen += 1;
            form(key).is_some() && rest.wants(value)
        };
        let next = if backwards {
            map.range::<_, K>((Unbounded, past)).rfind(wanted)
        } else {
            map.range::<_, K>((past, Unbounded)).find(wanted)
        };
        let Some(key) = next.map(|(key, _)| key.clone()) else {
            return Ok(());
        };
        if let (Some(value), Some(form)) = (map.get_mut(&key), form(&key)) {
            let index = if backwards { count - seen } else { seen - 1 };
            sink.write(
                value,
                at.then_at(Label::Text(""), Spot { index, form }).trail(),
            )?;
        }
        past = Excluded(key);
    }
}

macro_rules! ord_map_setter {
    (impl[$($generics:tt)*] for $step:ty, backwards: $backwards:literal, |$this:pat_param, $key:pat_param| $form:expr) => {
        impl<$($generics)*, V: Clone, P: Ptr> Setter for Many<GenericOrdMap<K, V, P>, $step> {
            fn raw_modify<E, const N: usize>(
                &self,
                map: &mut GenericOrdMap<K, V, P>,
                at: Trail<'_, N>,
                rest: Rest<'_, V>,
                next: &mut impl Sink<V, E, N>,
            ) -> Result<(), E> {
                let $this = &self.step;
                write_by_key(map, $backwards, at, (rest, next), |$key| $form)
            }
        }
    };
}

ord_map_setter!(impl[K: Ord + Clone] for Forward, backwards: false, |_, _| Some(Form::Nth));
ord_map_setter!(impl[K: Ord + Clone] for Backward, backwards: true, |_, _| Some(Form::Nth));
ord_map_setter! {
    impl[K: Ord + Clone + Debug + 'static] for EachEntry,
    backwards: false, |_, key| Some(Form::Entry(key, key))
}
ord_map_setter! {
    impl[K: Ord + Clone + Debug, F: Fn(&K) -> bool] for ByKey<F>,
    backwards: false, |step, key| (step.0)(key).then_some(Form::Key(key))
}
