//! Removing and inserting, in the interpreter.

use crate::plain::{Note, Plain};
use crate::step::{Pick, Step};
use crate::walk::{Effect, READ, WRITE, Walk};
use std::ops::RangeInclusive;

/// Removes the foci that `walk` gives. That needs no order, so this marks them all and then sweeps.
///
/// It gives the least and the most that a removal may count, which differ where foci overlap.
pub fn remove_all(walk: Walk<'_>, steps: &[Step], source: &mut Plain) -> RangeInclusive<usize> {
    let mut most = 0;
    walk.path(steps, source, "", &mut |focus, _| {
        *focus = Plain::Noted(
            Note::Doomed,
            Box::new(std::mem::replace(focus, Plain::Null)),
        );
        most += 1;
        Effect::written_if(true)
    });
    source.sweep()..=most
}

/// Whether both paths have a focus, and it is the same one.
pub fn is_same_place(from: &[Step], to: &[Step], source: &Plain) -> bool {
    let mut source = source.clone();
    // Storing a default gives it an address that lasts.
    let [_, _, from, to] = [from, to, from, to].map(|steps| {
        let mut address = None;
        READ.path(steps, &mut source, "", &mut |focus, _| {
            address = Some(&raw const *focus);
            Effect::written_if(steps.iter().all(|step| !matches!(step, Step::Zip(..))))
        });
        address
    });
    from.is_some() && from == to
}

/// Gives the old focus, or `None` if there is no room for one.
pub fn insert(steps: &[Step], source: &mut Plain, value: Plain) -> Option<Option<Plain>> {
    let (last, parents) = steps.split_last().unwrap();
    let mut old = None;
    WRITE.path(parents, source, "", &mut |parent, _| {
        old = store(last, parent, value.clone());
        Effect::written_if(old.is_some())
    });
    old.map(|old| old.map(|old| old.tidied(true)))
}

pub fn fill(steps: &[Step], source: &mut Plain, value: &Plain) -> usize {
    let (last, parents) = steps.split_last().unwrap();
    let (mut count, walk) = (
        0,
        Walk {
            children_first: true,
            ..WRITE
        },
    );
    walk.path(parents, source, "", &mut |parent, _| {
        let is_absent = READ.foci(std::slice::from_ref(last), parent, "").is_empty();
        let is_filled = is_absent && store(last, parent, value.clone()).is_some();
        count += usize::from(is_filled);
        Effect::written_if(is_filled)
    });
    count
}

fn store(last: &Step, parent: &mut Plain, value: Plain) -> Option<Option<Plain>> {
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
