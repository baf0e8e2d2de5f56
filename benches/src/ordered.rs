//! Moves in a large JSON object that keeps its order.

use crate::case::{Case, pairs};
use fpoptics::prelude::*;
use serde_json::{Map, Value};

fn object<'a>(doc: &'a mut Value, name: &str) -> Option<&'a mut Map<String, Value>> {
    doc.get_mut(name)?.as_object_mut()
}

/// Moves the entry of `key` from one object to another. If `to` is no object, it puts the entry back
/// at the end, where every case takes it from.
fn move_last(doc: &mut Value, from: &str, to: &str, key: &str) -> Option<Value> {
    let value = object(doc, from)?.shift_remove(key)?;
    match object(doc, to) {
        Some(target) => target.insert(key.into(), value),
        None => object(doc, from)?.insert(key.into(), value),
    }
}

pub fn cases() -> Vec<Case> {
    pairs! {
        "move_to, the last 1,000 of 20,000 ordered keys there and back" => |w|
            {
                let (doc, keys) = w.ordered.doc_and_last_keys();
                for key in keys.iter().rev() {
                    move_last(doc, "old", "new", key);
                }
                for key in keys {
                    move_last(doc, "new", "old", key);
                }
            },
            {
                let (doc, keys) = w.ordered.doc_and_last_keys();
                for key in keys.iter().rev() {
                    _ = optic!(Value["old"][key]).move_to(&optic!(Value["new"][key]), doc);
                }
                for key in keys {
                    _ = optic!(Value["new"][key]).move_to(&optic!(Value["old"][key]), doc);
                }
            };
        "move_to, the last of those keys to a target without room" => |w|
            {
                let (doc, keys) = w.ordered.doc_and_last_keys();
                move_last(doc, "old", "version", &keys[keys.len() - 1]);
            },
            {
                let (doc, keys) = w.ordered.doc_and_last_keys();
                let key = &keys[keys.len() - 1];
                _ = optic!(Value["old"][key]).move_to(&optic!(Value["version"][key]), doc);
            };
    }
}
