//! What `optic!` calls.

use super::named_lens;
use crate::diagnostics::fit::Start;
use crate::steps::{FnLens, Id};
use crate::{Key, Optic, Then};

/// Appends a field. The closures learn their argument's type from `optic`.
#[inline(always)]
pub fn field<O: Optic, F: ?Sized, G, M, N>(
    optic: O,
    name: N,
    get: G,
    get_mut: M,
) -> Then<O, FnLens<O::Focus, F, G, M, N>>
where
    G: Fn(&O::Focus) -> &F,
    M: Fn(&mut O::Focus) -> &mut F,
{
    Then::new(optic, named_lens(name, get, get_mut))
}

/// Starts a path where `optic` ends.
#[inline(always)]
pub fn after<O: Optic>(_optic: &O) -> Id<O::Focus> {
    crate::id()
}

/// Joins two parts of a path, given in reverse.
#[inline(always)]
pub fn preceded<A, B>(second: B, first: A) -> Then<A, B> {
    Then::new(first, second)
}

/// Appends `[key]`. With `K::Step` in the result, rustc would report a wrong key twice.
#[inline(always)]
pub fn index<O: Optic, B>(optic: O, key: impl Key<O::Focus, Step = B>) -> Then<O, B> {
    Then::new(optic, key.into_step())
}

/// Checks the start of `optic!(optic => ..)`.
#[inline(always)]
pub fn start<O>(optic: impl Start<Optic = O>) -> O {
    optic.into_optic()
}
