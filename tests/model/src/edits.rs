//! Removing, filling and comparing places, in the interpreter.

use crate::plain::{Note, Plain};
use crate::step::Step;
use crate::store::store;
use crate::walk::{Effect, READ, WRITE, Walk};

/// Removes the foci that a read gives. That needs no order, so this marks them all and then sweeps.
///
/// It gives their number, unless one lies inside another. Only then does the count depend on the order.
pub fn remove_what_is_read(steps: &[Step], source: &mut Plain) -> Option<usize> {
    READ.path(steps, source, "", &mut |focus, _| {
        *focus = Plain::Noted(
            Note::Doomed,
            Box::new(std::mem::replace(focus, Plain::Null)),
        );
        Effect::written_if(true)
    });
    let count = count_doomed(source);
    source.sweep();
    count
}

/// How many values in `value` are doomed, itself included. It is `None` if one of them lies inside another.
fn count_doomed(value: &Plain) -> Option<usize> {
    let mut inside = value;
    while let Plain::Noted(_, next) = inside {
        inside = next;
    }
    let below = match inside {
        Plain::Shared(_, target) => count_doomed(target)?,
        _ => (inside.items().iter())
            .map(|(_, item)| count_doomed(item))
            .sum::<Option<usize>>()?,
    };
    match value.is_doomed() {
        true => (below == 0).then_some(1),
        false => Some(below),
    }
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

/// Whether the way to the focus goes through a closure optic, a pattern or a `.via`, which cannot name its place.
pub fn is_unnamed(steps: &[Step], source: &Plain) -> bool {
    let Some((step, rest)) = steps.split_first() else {
        return false;
    };
    let marks = ["lens(", "affine(", " => ", ".via("];
    let is_here = match step {
        Step::One(_, label) => marks.iter().any(|mark| label.contains(mark)),
        Step::Named(path, _) => is_unnamed(path, source),
        Step::OrElse(branches, _) => READ
            .branch(branches, source)
            .is_some_and(|branch| is_unnamed(branch, source)),
        _ => false,
    };
    let foci = READ.foci(std::slice::from_ref(step), source, "");
    is_here || foci.iter().any(|(_, focus)| is_unnamed(rest, focus))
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
