//! What `optic!` calls.

use crate::diagnostics::fit::Start;
use crate::steps::Id;
use crate::{Key, Optic, Then};

/// Starts a path where `optic` ends.
#[inline]
pub fn after<O: Optic>(_optic: &O) -> Id<O::Focus> {
    crate::id()
}

/// Takes that start off again, once a step has learnt its type from it.
#[inline]
pub fn alone<A, B>(path: Then<A, B>) -> B {
    path.second
}

/// Joins two parts of a path, given in reverse.
#[inline]
pub fn preceded<A, B>(second: B, first: A) -> Then<A, B> {
    Then { first, second }
}

/// Appends `[key]`. With `K::Step` in the result, rustc would report a wrong key twice.
#[inline]
pub fn index<O: Optic, B>(optic: O, key: impl Key<O::Focus, Step = B>) -> Then<O, B> {
    Then::new(optic, key.into_step())
}

/// Checks the start of `optic!(optic => ..)`.
#[inline]
pub fn start<O>(optic: impl Start<Optic = O>) -> O {
    optic.into_optic()
}
