//! `Map` and `Value` as containers.

use crate::optics::containers::retain::mending;
use crate::optics::containers::{Entries, EntriesMut, Retain, RetainEntries, SequenceInsert};
use crate::optics::shapes::editing::SometimesRoom;
use crate::steps::at::AcceptsKey;
use crate::{Keyed, KeyedInsert, KeyedRemove, Keys, Sequence, SequenceRemove};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use serde_json::{Map, Value};

entries!([] Map<String, Value> => (String, Value));
entries_mut!([] Map<String, Value>);

impl<Q: AsRef<str> + ?Sized> Keyed<Q> for Map<String, Value> {
    type Value = Value;

    #[inline]
    fn raw_text(key: &Q) -> Option<&str> {
        Some(key.as_ref())
    }

    #[inline]
    fn lookup(&self, key: &Q) -> Option<&Value> {
        self.get(key.as_ref())
    }

    #[inline]
    fn lookup_mut(&mut self, key: &Q) -> Option<&mut Value> {
        self.get_mut(key.as_ref())
    }
}

/// Under serde_json's `preserve_order`, `remove` reorders the rest, and `shift_remove` exists only
/// there. rustc prefers that inherent method to this one.
#[allow(dead_code, reason = "it is unused under `preserve_order`")]
trait SortedMap {
    fn shift_remove(&mut self, key: &str) -> Option<Value>;

    /// Stands in for the inherent method, which older versions of serde_json lack even there.
    fn shift_insert(&mut self, index: usize, key: String, value: Value);

    /// Stands in for the inherent method, which gives an `Option`. The result's type tells the two
    /// maps apart.
    fn swap_remove(&mut self, _key: &str) {}
}

impl SortedMap for Map<String, Value> {
    #[inline]
    fn shift_remove(&mut self, key: &str) -> Option<Value> {
        self.remove(key)
    }

    fn shift_insert(&mut self, index: usize, key: String, value: Value) {
        let mut entries = Vec::from_iter(core::mem::take(self));
        entries.insert(index, (key, value));
        self.extend(entries);
    }
}

/// Whether `preserve_order` is on.
#[inline]
fn keeps_order() -> bool {
    fn has_a_result<T>(_: impl FnOnce(&mut Map<String, Value>) -> T) -> bool {
        size_of::<T>() > 0
    }
    has_a_result(|map| map.swap_remove(""))
}

impl<Q: AsRef<str> + ?Sized> KeyedRemove<Q> for Map<String, Value> {
    #[inline]
    fn remove_key(&mut self, key: &Q) -> Option<Value> {
        self.shift_remove(key.as_ref())
    }

    #[inline]
    fn raw_position(&self, key: &Q) -> Option<usize> {
        // A removal shifts the entries after its own, so a search from the back costs no more than that.
        let value = keeps_order().then(|| self.get(key.as_ref()))??;
        self.values().rposition(|other| core::ptr::eq(other, value))
    }

    fn raw_move_last_to(&mut self, position: usize) {
        let Some(key) = self.keys().next_back().filter(|_| keeps_order()).cloned() else {
            return;
        };
        if let Some(value) = self.shift_remove(key.as_str()) {
            self.shift_insert(position, key, value);
        }
    }
}

impl<Q: AsRef<str> + ?Sized> KeyedInsert<Q> for Map<String, Value> {
    #[inline]
    fn insert_new(&mut self, key: &Q, value: Value) -> &mut Value {
        self.entry(key.as_ref()).or_insert(value)
    }
}

impl<Q: AsRef<str> + ?Sized> Keyed<Q> for Value {
    type Value = Value;

    #[inline]
    fn raw_text(key: &Q) -> Option<&str> {
        Some(key.as_ref())
    }

    #[inline]
    fn lookup(&self, key: &Q) -> Option<&Value> {
        self.as_object()?.lookup(key)
    }

    #[inline]
    fn lookup_mut(&mut self, key: &Q) -> Option<&mut Value> {
        self.as_object_mut()?.lookup_mut(key)
    }
}

impl<Q: AsRef<str> + ?Sized> KeyedRemove<Q> for Value {
    #[inline]
    fn remove_key(&mut self, key: &Q) -> Option<Value> {
        self.as_object_mut()?.remove_key(key)
    }

    #[inline]
    fn raw_position(&self, key: &Q) -> Option<usize> {
        self.as_object()?.raw_position(key)
    }

    fn raw_move_last_to(&mut self, position: usize) {
        KeyedRemove::<Q>::raw_move_last_to(as_object(self), position);
    }
}

/// One impl for every `Q: AsRef<str>` would overlap with the one for `KeyedInsert<Q>`.
macro_rules! accepts_key {
    ($($key:ty),*) => {$(
        impl AcceptsKey<$key> for Value {
            type Room = SometimesRoom;

            #[inline]
            fn has_room_for_key(&self) -> bool {
                matches!(self, Value::Null | Value::Object(_))
            }

            #[inline]
            fn store_new(&mut self, key: &$key, value: Value) -> &mut Value {
                as_object(self).insert_new(key, value)
            }
        }
    )*};
}

accepts_key!(str, &str, String, &String, Box<str>, Cow<'_, str>);

/// The object in a value that is one, or is `null` and becomes one.
pub(super) fn as_object(value: &mut Value) -> &mut Map<String, Value> {
    if value.is_null() {
        *value = Value::Object(Map::new());
    }
    value
        .as_object_mut()
        .expect("it was seen to have room for a key")
}

impl Sequence for Value {
    type Item = Value;

    fn raw_is_sequence(&self) -> bool {
        self.is_array()
    }

    #[inline]
    fn item_count(&self) -> usize {
        self.as_array().map_or(0, Vec::len)
    }

    #[inline]
    fn item(&self, index: usize) -> Option<&Value> {
        self.get(index)
    }

    #[inline]
    fn item_mut(&mut self, index: usize) -> Option<&mut Value> {
        self.get_mut(index)
    }
}

impl SequenceRemove for Value {
    #[inline]
    fn remove_item(&mut self, index: usize) -> Value {
        as_array(self).remove(index)
    }
}

impl SequenceInsert for Value {
    fn insert_item(&mut self, index: usize, item: Value) {
        as_array(self).insert(index, item);
    }
}

#[inline]
fn as_array(value: &mut Value) -> &mut Vec<Value> {
    value
        .as_array_mut()
        .expect("only an array has an index in bounds")
}

impl Keys for Value {
    type Key = String;

    fn raw_is_map(&self) -> bool {
        self.is_object()
    }

    #[inline]
    fn each_key(&self) -> impl Iterator<Item = &String> {
        self.as_object().into_iter().flat_map(Map::keys)
    }
}

impl Entries for Value {
    type Value = Value;
    type Key = String;

    fn is_map(&self) -> bool {
        self.is_object()
    }

    #[inline]
    fn pairs(&self) -> impl Iterator<Item = (&String, &Value)> {
        self.as_object().into_iter().flatten()
    }
}

impl EntriesMut for Value {
    #[inline]
    fn pairs_mut(&mut self) -> impl Iterator<Item = (&String, &mut Value)> {
        self.as_object_mut().into_iter().flatten()
    }
}

// Under `preserve_order` it is an `IndexMap`, and needs the same mending.
retain_entries!([] Map<String, Value>, |map, is_selected| {
    mending(map, |map| map.retain(|key, value| !is_selected(key, value)), |map| map.retain(|_, _| true));
});

impl Retain for Value {
    fn remove_items(&mut self, is_selected: impl FnMut(&Value) -> bool) -> usize {
        match self {
            Value::Array(array) => array.remove_items(is_selected),
            Value::Object(object) => object.remove_items(is_selected),
            _ => 0,
        }
    }
}

impl RetainEntries for Value {
    fn remove_pairs(&mut self, is_selected: impl FnMut(&String, &Value) -> bool) -> usize {
        self.as_object_mut()
            .map_or(0, |object| object.remove_pairs(is_selected))
    }
}
