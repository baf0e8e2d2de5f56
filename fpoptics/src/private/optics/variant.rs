//! The step `.as(Enum::Variant)`.

use crate::__private::Movable;
use crate::diagnostics::check::check;
use crate::optics::run::Marker;
use crate::{Optic, Then};
use core::convert::Infallible;
use core::marker::PhantomData;

/// Appends a variant's prism.
#[inline]
pub fn variant<O: Optic, P, B>(optic: O, prism: P) -> Then<O, B>
where
    P: Optic + VariantOf<O::Focus, <P as Optic>::Source, Checked = B>,
{
    Then::new(optic, prism.checked())
}

/// Checks that `.as(..)` names a constructor of one field.
#[inline]
pub fn constructor<F, S, R>(variant: impl Constructor<F, S, Checked = R>) -> R {
    variant.checked()
}

check! {
    /// A function that builds an `S` from one `F`, as a tuple variant with one field does.
    #[diagnostic::on_unimplemented(
        message = "`.as(Enum::Variant)` needs a tuple variant with exactly one field",
        label = "has more fields, or none",
        note = "write a pattern and the binding to focus on, as in `.as(Shape::Pair(left, _) => left)`"
    )]
    pub trait Constructor[F, S];
    impl[F, S, R: Fn(F) -> S] for R as [F, S];
    or else impl[F, S, R] for R as [F, S];
}

check! {
    /// A prism into a variant of `Enum` can follow a path that ends at `Focus`.
    #[diagnostic::on_unimplemented(
        message = "this is a variant of `{Enum}`, but the focus is `{Focus}`",
        label = "not a variant of `{Focus}`",
        note = "name a variant of the focus, or add the step before it, such as `.deref()` for a `Box` or `?` for an `Option`"
    )]
    pub trait VariantOf[Focus: ?Sized, Enum: ?Sized];
    impl[B, T] for B as [T, T];
}

/// Applies [`Movable`] to a type that the macro cannot name. Without `Drop`, method lookup goes on
/// to `Free`.
#[derive(Debug)]
pub struct Moving<T>(Marker<T>);

impl<T> Moving<T> {
    /// Learns the type of the enum from a value.
    #[inline]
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

    #[inline]
    fn deref(&self) -> &Free {
        &Free
    }
}

/// A type that a field can be moved out of.
#[derive(Debug)]
pub struct Free;

impl Free {
    /// Allows the move.
    #[inline]
    pub fn check(&self) {}
}
