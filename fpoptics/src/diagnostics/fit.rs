//! Checks that a step fits the focus before it.
//!
//! Each check gives the step's type back as an associated type. Where the check fails that type
//! stays unknown, so rustc reports the misfit and nothing about the rest of the expression.

use super::never::{Never, Unmet};
use crate::optics::shapes::{Maybe, One};
use crate::steps::pointee::Target;
use crate::steps::variants::{IsErr, IsOk, IsSome};
use crate::steps::{InErr, InOk, InSome, Pointee};
use crate::{Optic, Then};

/// [`Then<A, B>`](Then), written so that a step which does not fit gives only one compile error.
pub type Append<A, B> = Then<A, <<B as Optic>::Focus as Known<B>>::Step>;

/// Holds for every type, once rustc knows which type it is.
pub trait Known<B> {
    /// `B`.
    type Step;
}

impl<T: ?Sized, B> Known<B> for T {
    type Step = B;
}

/// An optic on `Source` can follow one that ends at `Focus`.
#[diagnostic::on_unimplemented(
    message = "these steps do not fit together: the first ends at `{Focus}`, but the next starts at `{Source}`",
    label = "starts at `{Source}`",
    note = "add the step between them, such as `.some()` for an `Option`, `.each()` or `.at(..)` for a container, or `.deref()` for a `Box`"
)]
pub trait Follows<Focus: ?Sized, Source: ?Sized> {
    /// `Self`.
    type Step;

    /// Returns `self`.
    fn into_step(self) -> Self::Step;
}

#[diagnostic::do_not_recommend]
impl<B, T: ?Sized> Follows<T, T> for B {
    type Step = B;

    #[inline(always)]
    fn into_step(self) -> B {
        self
    }
}

/// The optic `Self`, which ends at `Focus`, ends at an `Option`.
#[diagnostic::on_unimplemented(
    message = "`some()`, or `?` in `optic!`, needs an `Option`, but the focus is `{Focus}`",
    label = "not an `Option`",
    note = "remove the step, or use `.ok()` for a `Result`"
)]
pub trait OnOption<Focus: ?Sized> {
    /// [`InSome`].
    type InSome;

    /// The step.
    const SOME: Self::InSome;
}

#[diagnostic::do_not_recommend]
impl<A: ?Sized, T> OnOption<Option<T>> for A {
    type InSome = InSome<T>;

    const SOME: InSome<T> = Maybe::new(IsSome);
}

/// The optic `Self`, which ends at `Focus`, ends at a `Result`.
#[diagnostic::on_unimplemented(
    message = "`ok()` and `err()` need a `Result`, but the focus is `{Focus}`",
    label = "not a `Result`",
    note = "remove the step, or use `.some()` for an `Option`"
)]
pub trait OnResult<Focus: ?Sized> {
    /// [`InOk`].
    type InOk;
    /// [`InErr`].
    type InErr;

    /// The step into `Ok`.
    const OK: Self::InOk;
    /// The step into `Err`.
    const ERR: Self::InErr;
}

#[diagnostic::do_not_recommend]
impl<A: ?Sized, T, E> OnResult<Result<T, E>> for A {
    type InOk = InOk<T, E>;
    type InErr = InErr<T, E>;

    const OK: InOk<T, E> = Maybe::new(IsOk);
    const ERR: InErr<T, E> = Maybe::new(IsErr);
}

/// The optic `Self`, which ends at `Focus`, ends at a pointer.
#[diagnostic::on_unimplemented(
    message = "`deref` needs a pointer, but the focus is `{Focus}`",
    label = "does not implement `Deref`",
    note = "remove the step, or use `.some()` for an `Option`"
)]
pub trait OnPointer<Focus: ?Sized> {
    /// [`Pointee`].
    type Pointee;

    /// The step.
    const DEREF: Self::Pointee;
}

#[diagnostic::do_not_recommend]
impl<A: ?Sized, P: core::ops::Deref + ?Sized> OnPointer<P> for A {
    type Pointee = Pointee<P>;

    const DEREF: Pointee<P> = One::new(Target);
}

#[diagnostic::do_not_recommend]
impl<A: ?Sized, P: ?Sized> OnPointer<P> for A
where
    Never<P>: Unmet,
{
    type Pointee = ();

    const DEREF: () = ();
}
