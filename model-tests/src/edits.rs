//! Removing and inserting, in the interpreter. Each walks to the parents of a path's last step.

use crate::plain::Plain;
use crate::step::{Pick, Step};
use crate::walk::{Effect, READ, WRITE};
use std::ops::RangeInclusive;

/// Gives the least and the most that it may count, which differ where one focus holds another.
pub fn remove_all(steps: &[Step], source: &mut Plain) -> RangeInclusive<usize> {
    let last = steps.iter().rposition(|step| !matches!(step, Step::Filter));
    let (parents, last) = steps.split_at(last.unwrap());
    let (mut least, mut most) = (0, 0);
    READ.path(parents, source, "", &mut |parent, _| {
        // Removing the foci that a read gives needs no order, so this marks them and then sweeps.
        let mut doomed = Vec::new();
        READ.path(last, parent, "", &mut |focus, _| {
            doomed.push(&raw const *focus);
            Effect::written_if(true)
        });
        most += doomed.len();
        least += sweep(parent, &doomed);
        Effect::written_if(!doomed.is_empty())
    });
    least..=most
}

fn sweep(parent: &mut Plain, doomed: &[*const Plain]) -> usize {
    match parent {
        Plain::Shared(_, inside) => sweep(inside, doomed),
        Plain::Items(_, items) => {
            let mut count = 0;
            let mut gone = Vec::new();
            for (_, item) in &mut *items {
                gone.push(doomed.contains(&(&raw const *item)));
                count += if gone[gone.len() - 1] {
                    1
                } else {
                    sweep(item, doomed)
                };
            }
            let mut gone = gone.into_iter();
            items.retain(|_| !gone.next().unwrap());
            count
        }
        _ => 0,
    }
}

/// Gives the old focus, or `None` if there is no room for one.
pub fn insert(steps: &[Step], source: &mut Plain, value: Plain) -> Option<Option<Plain>> {
    let (last, parents) = steps.split_last().unwrap();
    let mut old = None;
    WRITE.path(parents, source, "", &mut |parent, _| {
        old = store(last, parent, value.clone());
        Effect::written_if(old.is_some())
    });
    old
}

pub fn fill(steps: &[Step], source: &mut Plain, value: &Plain) -> usize {
    let (last, parents) = steps.split_last().unwrap();
    let mut count = 0;
    WRITE.path(parents, source, "", &mut |parent, _| {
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
