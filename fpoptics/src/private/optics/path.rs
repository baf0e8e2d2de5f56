//! What `optic!` calls.

use crate::diagnostics::fit::Start;
use crate::diagnostics::never::{Never, Unmet};
use crate::optics::shapes::Single;
use crate::steps::to::Get;
use crate::steps::{Id, To};
use crate::{Key, Optic, Then};
use core::marker::PhantomData;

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
pub fn start<O>(optic: impl Start<Checked = O>) -> O {
    optic.checked()
}

/// Appends `.to(function)`, where the function has a name and so needs no types from the path.
#[inline]
pub fn to<O: Optic, B>(optic: O, function: impl Borrows<O::Focus, Step = B>) -> Then<O, B> {
    Then::new(optic, function.into_step())
}

/// A function from a `&S` to a reference, with our own words for any other.
#[diagnostic::on_unimplemented(
    message = "`to` needs a function that takes a `&{S}` and returns a reference",
    label = "has another signature",
    note = "for a method that returns an `Option` or a value, call it in `preview!`, as in `preview!(doc[\"name\"].as_str()?)`, or after the path, as in `.iter(&doc).filter_map(Value::as_str)`",
    note = "if it has a `_mut` twin, write `.via(name()?)`"
)]
pub trait Borrows<S: ?Sized> {
    /// [`To`], which stays unknown if the function does not fit.
    type Step;

    /// The step that calls this function.
    fn into_step(self) -> Self::Step;
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F: ?Sized, G: Fn(&S) -> &F> Borrows<S> for G {
    type Step = To<S, F, G>;

    #[inline]
    fn into_step(self) -> Self::Step {
        Single::new(Get(self, PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, G> Borrows<S> for G
where
    Never<G>: Unmet,
{
    type Step = ();

    fn into_step(self) {}
}
