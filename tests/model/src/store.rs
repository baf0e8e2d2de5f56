//! How the last step of a path stores a value in its parent, in the interpreter.

use crate::plain::Plain;
use crate::step::{Pick, Step};

/// Gives the value that `value` replaced, or `None` if `parent` has no room for it.
pub fn store(last: &Step, parent: &mut Plain, value: Plain) -> Option<Option<Plain>> {
    match last {
        Step::One(Pick::Key(key), _) | Step::Creates(key, ..) => {
            parent.has_room().then(|| parent.insert(key, value))
        }
        Step::Pointer(text) => {
            store_at(&text.split('/').skip(1).collect::<Vec<_>>(), parent, value)
        }
        _ => panic!("this step cannot insert"),
    }
}

fn store_at(tokens: &[&'static str], parent: &mut Plain, value: Plain) -> Option<Option<Plain>> {
    if let Plain::Noted(_, inside) = parent {
        return store_at(tokens, inside, value);
    }
    let Some((token, rest)) = tokens.split_first() else {
        return Some(Some(std::mem::replace(parent, value)));
    };
    if let Some(position) = Pick::of_token(token, parent).position(parent) {
        return store_at(rest, &mut parent.items_mut()[position].1, value);
    }
    let mut child = Plain::Null;
    store_at(rest, &mut child, value);
    match *token {
        "-" if *parent == Plain::Null => *parent = Plain::list([child]),
        "-" if parent.is_list() => parent.items_mut().push(("", child)),
        _ if parent.has_room() => drop(parent.insert(token, child)),
        _ => return None,
    }
    Some(None)
}
