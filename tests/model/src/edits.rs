//! Removing, filling and comparing places, in the interpreter.

use crate::plain::{Note, Plain};
use crate::step::Step;
use crate::store::store;
use crate::walk::{Effect, READ, WRITE, Walk};

/// Removes the foci that a read gives. That needs no order, so this marks them all and then sweeps.
pub fn remove_what_is_read(steps: &[Step], source: &mut Plain) {
    READ.path(steps, source, "", &mut |focus, _| {
        *focus = Plain::Noted(
            Note::Doomed,
            Box::new(std::mem::replace(focus, Plain::Null)),
        );
        Effect::written_if(true)
    });
    source.sweep();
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
