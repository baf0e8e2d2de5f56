//! Prisms and pointers into [`serde_json::Value`]. Needs the `serde_json` feature.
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

mod containers;
mod each;
mod pointer;
mod pointer_to;
mod syntax;

pub use pointer::{Pointer, pointer};
pub use pointer_to::pointer_to;
pub use syntax::PointerError;

use crate::Prism;
use crate::optics::custom::macro_step::{Access, AccessFn, macro_prism};
use crate::optics::shapes::{AtMostOne, Label};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Debug;
use serde_json::{Map, Number, Value};

macro_rules! prisms {
    ($($(#[$doc:meta])* $name:ident: $variant:ident($focus:ty);)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub fn $name() -> impl Prism<Source = Value, Focus = $focus, Via = (), RawShape = AtMostOne> + Copy + Debug {
            macro_prism::<AtMostOne, _, _, _, _, _>(
                Value::$variant,
                || AccessFn(|value| match value {
                    Access::Ref([Value::$variant(focus)]) => Access::Ref([focus]),
                    Access::Mut([Value::$variant(focus)]) => Access::Mut([focus]),
                    _ => Access::Nothing(&[Label::Text(concat!(".then(json::", stringify!($name), "())"))]),
                }),
                |value| if let Value::$variant(focus) = value { Some(focus) } else { None },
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
