//! What `optic!` calls.

use crate::diagnostics::fit::Start;
use crate::optics::custom::lending::{Guarded, Lender, Lending, Lent, guarded, lending};
use crate::optics::shapes::{AtMostOne, Single};
use crate::steps::Id;
use crate::{Key, Optic, Then};

/// Appends a field or a pattern. The closure learns its argument's type from `optic`.
#[inline]
pub fn lend<K, O: Optic<Focus = S>, S: ?Sized, F: ?Sized, G>(
    optic: O,
    lend: G,
) -> Then<O, Single<S, Lending<K, F, G>>>
where
    G: Fn() -> Lender<S, F>,
{
    Then {
        first: optic,
        second: lending(lend),
    }
}

/// The same, for a pattern with a guard.
#[inline]
pub fn lend_if<O: Optic<Focus = S>, S: ?Sized, F: ?Sized, G>(
    optic: O,
    lend: G,
) -> Then<O, Single<S, Lending<AtMostOne, F, Guarded<G>>>>
where
    G: for<'a> Fn(Lent<'a, S>) -> Lent<'a, F>,
{
    Then::new(optic, guarded(lend))
}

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
