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

/// Learns the types of a closure that matches a variant, and never runs.
#[inline(always)]
pub fn pattern_check<S, W>(_: &impl Fn(&S) -> W) -> Marker<(S, W)> {
    PhantomData
}

/// Checks that `.as(..)` names a constructor of one field.
///
/// Where rustc has refused the name in a pattern, as it does a unit variant's, `W` is an error. The check
/// then adds no second one.
#[inline(always)]
pub fn constructor<W, F, S, R>(
    _: Marker<(S, W)>,
    variant: impl Constructor<W, F, S, Checked = R>,
) -> R {
    variant.checked()
}

check! {
    /// A function that builds an `S` from one `F`, as a tuple variant with one field does.
    #[diagnostic::on_unimplemented(
        message = "`.as(Enum::Variant)` needs a tuple variant with exactly one field",
        label = "has more fields, or none",
        note = "write a pattern and the binding to focus on, as in `.as(Shape::Pair(left, _) => left)`"
    )]
    pub trait Constructor[W, F, S];
    impl[W, F, S, R: Fn(F) -> S] for R as [W, F, S];
    or else impl[W, F, S, R] for R as [W, F, S];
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
