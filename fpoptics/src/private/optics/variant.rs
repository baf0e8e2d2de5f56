//! The step `.as(Enum::Variant)`.

use crate::__private::Movable;
use crate::diagnostics::never::{Never, Unmet};
use crate::optics::custom::closures::named_prism;
use crate::optics::run::Marker;
use crate::steps::FnPrism;
use crate::{Optic, Then};
use core::convert::Infallible;
use core::marker::PhantomData;

/// Appends a variant's prism.
#[inline(always)]
pub fn variant<O: Optic, P, B>(optic: O, prism: P) -> Then<O, B>
where
    P: Optic + VariantOf<O::Focus, <P as Optic>::Source, Step = B>,
{
    Then::new(optic, prism.into_step())
}

/// The prism of a variant, derived or from `.as(..)`. There the closures learn their argument's
/// type from `review`, so a variant of another enum is only one error.
///
/// `take` gives no `Result`, since clippy would call a large one the user's fault.
#[inline(always)]
#[expect(clippy::type_complexity, reason = "nobody writes it")]
pub fn variant_prism<S, F, G, M, R, X, N>(
    name: N,
    get: G,
    get_mut: M,
    review: R,
    take: X,
) -> FnPrism<S, F, G, M, R, impl Fn(S) -> Result<F, S> + Copy, N>
where
    R: Fn(F) -> S,
    G: Fn(&S) -> Option<&F> + Copy,
    M: Fn(&mut S) -> Option<&mut F>,
    X: Fn(S) -> Option<F> + Copy,
{
    named_prism(name, get, get_mut, review, move |source| {
        match get(&source) {
            Some(_) => Ok(take(source).expect("the variant was just seen")),
            None => Err(source),
        }
    })
}

/// Checks that `.as(..)` names a constructor of one field.
#[inline(always)]
pub fn constructor<F, S, R>(variant: impl Constructor<F, S, Checked = R>) -> R {
    variant.checked()
}

/// Builds an `S` from an `F`.
#[diagnostic::on_unimplemented(
    message = "`.as(Enum::Variant)` needs a tuple variant with exactly one field",
    label = "has more fields, or none",
    note = "write a pattern and the binding to focus on, as in `.as(Shape::Pair(left, _) => left)`"
)]
pub trait Constructor<F, S> {
    /// `Self`.
    type Checked;

    /// Returns `self`.
    fn checked(self) -> Self::Checked;
}

#[diagnostic::do_not_recommend]
impl<F, S, R: Fn(F) -> S> Constructor<F, S> for R {
    type Checked = R;

    #[inline(always)]
    fn checked(self) -> R {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<F, S, R> Constructor<F, S> for R
where
    Never<R>: Unmet,
{
    type Checked = ();

    fn checked(self) {}
}

/// A prism into a variant of `Enum` can follow a path that ends at `Focus`.
#[diagnostic::on_unimplemented(
    message = "this is a variant of `{Enum}`, but the focus is `{Focus}`",
    label = "not a variant of `{Focus}`",
    note = "name a variant of the focus, or add the step before it, such as `.deref()` for a `Box` or `?` for an `Option`"
)]
pub trait VariantOf<Focus: ?Sized, Enum: ?Sized> {
    /// `Self`.
    type Step;

    /// Returns `self`.
    fn into_step(self) -> Self::Step;
}

#[diagnostic::do_not_recommend]
impl<B, T> VariantOf<T, T> for B {
    type Step = B;

    #[inline(always)]
    fn into_step(self) -> B {
        self
    }
}

/// [`Movable`], for a type that has no name here. Without `Drop`, lookup goes on to `Free`.
#[derive(Debug)]
pub struct Moving<T>(Marker<T>);

impl<T> Moving<T> {
    /// Learns the type.
    #[inline(always)]
    pub fn out_of(_: &T) -> Self {
        Self(PhantomData)
    }
}

#[expect(drop_bounds, reason = "an explicit impl is what forbids the move")]
impl<T: Drop> Moving<T> {
    /// Refuses the move.
    pub fn check(&self) -> Infallible {
        Movable::<T, true>::check()
    }
}

impl<T> core::ops::Deref for Moving<T> {
    type Target = Free;

    #[inline(always)]
    fn deref(&self) -> &Free {
        &Free
    }
}

/// A type that a field can be moved out of.
#[derive(Debug)]
pub struct Free;

impl Free {
    /// Allows the move.
    #[inline(always)]
    pub fn check(&self) {}
}
