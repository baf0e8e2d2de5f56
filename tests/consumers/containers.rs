//! Uses each optional container, with and without serde_json's `preserve_order`.

use fpoptics::prelude::*;
use serde_json::{Value, json};

#[derive(Optics)]
struct State {
    list: imbl::Vector<u8>,
    index: indexmap::IndexMap<u8, u8>,
    doc: Value,
}

fn main() {
    let mut state = State {
        list: imbl::vector![1, 2],
        index: [(1, 1), (2, 2)].into(),
        doc: json!({ "d": 0, "c": 0, "b": 0, "a": 0 }),
    };
    assert_eq!(State::list_affine(0).remove(&mut state), Some(1));
    assert_eq!(State::index_affine(&1).remove(&mut state), Some(1));
    assert_eq!(optic!(State.doc["d"]).remove(&mut state), Some(json!(0)));
    let keys: String = optic!(State.doc.keys()).iter(&state).cloned().collect();
    let ordered = cfg!(feature = "ordered");
    assert_eq!(keys, if ordered { "cba" } else { "abc" });
}
