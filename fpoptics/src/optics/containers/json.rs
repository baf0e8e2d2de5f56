//! Prisms into [`serde_json::Value`]. Needs the `serde_json` feature.
//!
//! A `Value` also takes the steps `at("key")`, `at(0)`, `first`, `last`, `find`, `keys` and `each`,
//! which miss on a value of another type. They can `remove`, but not `insert`: a number has
//! nowhere to put a key. `try_insert` adds a key to an object, and turns `null` into one first. So
//! does a key with `+`. On any other value they miss.
//!
//! ```
//! use fpoptics::{json, prelude::*};
//! use serde_json::{Value, json};
//!
//! let mut doc = json!({ "users": [{ "name": "ada" }, { "name": 7 }] });
//! let users = optic!(Value["users"][..]);
//! users.at("name").then(json::string()).modify(&mut doc, |name| name.make_ascii_uppercase());
//! users.at("admin").or_default().set_all(&mut doc, json!(false));
//! assert_eq!(doc["users"][0], json!({ "name": "ADA", "admin": false }));
//! ```

use crate::optics::custom::closures::named_prism;
use crate::optics::shapes::slot::Sometimes;
use crate::steps::at::Gains;
use crate::{
    Each, EachMut, EachRev, EachRevMut, Keyed, KeyedInsert, KeyedRemove, Keys, Prism, Sequence,
    SequenceRemove,
};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Debug;
use serde_json::{Map, Number, Value};

macro_rules! prisms {
    ($($(#[$doc:meta])* $name:ident: $variant:ident($focus:ty);)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub fn $name() -> impl Prism<Source = Value, Focus = $focus, Via = ()> + Copy + Debug {
            named_prism(
                || concat!(".then(json::", stringify!($name), "())"),
                |value| if let Value::$variant(focus) = value { Some(focus) } else { None },
                |value| if let Value::$variant(focus) = value { Some(focus) } else { None },
                Value::$variant,
                |value| if let Value::$variant(focus) = value { Ok(focus) } else { Err(value) },
            )
        }
    )*};
}

prisms! {
    /// A JSON string.
    ///
    /// ```
    /// # use {fpoptics::{json, prelude::*}, serde_json::json};
    /// assert_eq!(json::string().review("a".into()), json!("a"));
    /// ```
    string: String(String);
    /// A JSON `true` or `false`.
    ///
    /// ```
    /// # use {fpoptics::{json, prelude::*}, serde_json::json};
    /// assert_eq!(json::boolean().over(json!(true), |on| !on), json!(false));
    /// ```
    boolean: Bool(bool);
    /// A JSON number.
    ///
    /// ```
    /// # use {fpoptics::{json, prelude::*}, serde_json::json};
    /// assert_eq!(json::number().extract(json!(7)), Ok(7.into()));
    /// ```
    number: Number(Number);
    /// A JSON array.
    ///
    /// ```
    /// # use {fpoptics::{json, prelude::*}, serde_json::json};
    /// assert_eq!(json::array().preview(&json!([1, 2])).map(Vec::len), Some(2));
    /// ```
    array: Array(Vec<Value>);
    /// A JSON object.
    ///
    /// ```
    /// # use {fpoptics::{json, prelude::*}, serde_json::json};
    /// assert!(!json::object().exists(&json!([])));
    /// ```
    object: Object(Map<String, Value>);
}

keys!([] Map<String, Value> => String);
each!(ordered [] Map<String, Value> => Value, values, values_mut);

impl<Q: AsRef<str> + ?Sized> Keyed<Q> for Map<String, Value> {
    type Value = Value;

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
}

impl SortedMap for Map<String, Value> {
    #[inline]
    fn shift_remove(&mut self, key: &str) -> Option<Value> {
        self.remove(key)
    }
}

impl<Q: AsRef<str> + ?Sized> KeyedRemove<Q> for Map<String, Value> {
    #[inline]
    fn remove_key(&mut self, key: &Q) -> Option<Value> {
        self.shift_remove(key.as_ref())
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
}

/// One impl for every `Q: AsRef<str>` would overlap with the one for `KeyedInsert<Q>`.
macro_rules! gains {
    ($($key:ty),*) => {$(
        impl Gains<$key> for Value {
            type When = Sometimes;

            #[inline]
            fn can_gain(&self) -> bool {
                matches!(self, Value::Null | Value::Object(_))
            }

            #[inline]
            fn gain(&mut self, key: &$key, value: Value) -> &mut Value {
                as_object(self).insert_new(key, value)
            }
        }
    )*};
}

gains!(str, &str, String, &String, Box<str>, Cow<'_, str>);

/// The object in a value that is one, or is `null` and becomes one.
fn as_object(value: &mut Value) -> &mut Map<String, Value> {
    if value.is_null() {
        *value = Value::Object(Map::new());
    }
    value
        .as_object_mut()
        .expect("it was seen to have room for a key")
}

impl Sequence for Value {
    type Item = Value;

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
        let items = self
            .as_array_mut()
            .expect("only an array has an index in bounds");
        items.remove(index)
    }
}

impl Keys for Value {
    type Key = String;

    #[inline]
    fn each_key(&self) -> impl Iterator<Item = &String> {
        self.as_object().into_iter().flat_map(Map::keys)
    }
}

/// An array's items or an object's values.
fn children(value: &Value) -> impl DoubleEndedIterator<Item = &Value> {
    let values = value.as_object().into_iter().flat_map(Map::values);
    value.as_array().into_iter().flatten().chain(values)
}

fn children_mut(value: &mut Value) -> impl DoubleEndedIterator<Item = &mut Value> {
    let (array, object) = match value {
        Value::Array(array) => (Some(array), None),
        Value::Object(object) => (None, Some(object)),
        _ => (None, None),
    };
    let values = object.into_iter().flat_map(Map::values_mut);
    array.into_iter().flatten().chain(values)
}

impl Each for Value {
    type Item = Value;

    #[inline]
    fn items(&self) -> impl Iterator<Item = &Value> {
        children(self)
    }
}

impl EachMut for Value {
    #[inline]
    fn items_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        children_mut(self)
    }
}

impl EachRev for Value {
    #[inline]
    fn items_rev(&self) -> impl Iterator<Item = &Value> {
        children(self).rev()
    }
}

impl EachRevMut for Value {
    #[inline]
    fn items_rev_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        children_mut(self).rev()
    }
}
