//! The JSON pointer of a place.

use crate::Place;
use crate::optics::place::debug_key::DebugKey;
use crate::optics::place::label::{Segment, write_number};
use alloc::string::String;

/// The JSON pointer (RFC 6901) of a place, which [`pointer`](super::pointer()) follows to the same value.
///
/// Each key, index and field is a step of it, also behind [`named`](crate::Optic::named). So are the
/// item that `find` or `last` found, the argument of `.get`, and the variant of a derived optic. A key
/// that is no string is written as it prints.
///
/// A step that goes down without knowing the key gives a token that names nothing:
///
/// | Token | Comes from |
/// |---|---|
/// | `#` and a position, as in `#2` | `each` on a set or on a map other than JSON's (use `entries`), `items` on any map, `keys`, `split`, `words`, `setter` and `traversal` |
/// | `#?` | `.via`, `to`, `zip`, a lens or affine made of closures, and a pattern that picks one part of several |
///
/// `items` knows only whether a collection lends pairs. It numbers any other as a sequence, a set too.
///
/// Every other step stays on its value. So does `.via` with a method whose name starts with `as_`.
///
/// ```
/// use fpoptics::{json, prelude::*};
/// use serde_json::{Value, json};
///
/// let mut pointers = vec![];
/// let doc = json!({ "a/b": [{ "port": 80 }] });
/// optic!(Value[..].last()["port"]).for_each_at(&doc, |place, _| pointers.push(json::pointer_to(place)));
/// assert_eq!(pointers, ["/a~1b/0/port"]);
/// ```
#[must_use]
pub fn pointer_to(place: &Place<'_>) -> String {
    let mut pointer = String::with_capacity(32);
    place.segments(&mut |segment| match segment {
        Segment::Field(name) | Segment::Variant(name) | Segment::Text(name) => {
            push_key(&mut pointer, name);
        }
        Segment::Key(key) => {
            let (DebugKey::String(name) | DebugKey::Other(name)) = DebugKey::read(key);
            push_key(&mut pointer, &name);
        }
        Segment::Index(index) => _ = write_number(&mut pointer, "/", index, ""),
        Segment::Position(position) => _ = write_number(&mut pointer, "/#", position, ""),
        Segment::Unnamed => pointer.push_str("/#?"),
    });
    pointer
}

fn push_key(pointer: &mut String, key: &str) {
    pointer.push('/');
    if key.bytes().any(|byte| byte == b'~' || byte == b'/') {
        pointer.push_str(&key.replace('~', "~0").replace('/', "~1"));
    } else {
        pointer.push_str(key);
    }
}
