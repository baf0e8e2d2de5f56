//! Asks a source for a `const` property.
//!
//! A `const fn` can call no trait's method, and so cannot use [`Ask`]'s. It can hold a closure that it
//! never calls, though. Method lookup runs in that closure, and the closure's result type then picks
//! one of two inherent impls of [`ConstAsk`]. The derive calls the property's own method on what that
//! gives, so rustc reports a source whose property is not `const`.

use super::by_name::{Ask, PartialProperty, Property, RequiredProperty};
use super::signature::Signature;
use core::marker::PhantomData;

/// The field declares the property.
#[derive(Debug)]
pub struct Yes;

/// The field does not declare the property.
#[derive(Debug)]
pub struct No;

/// What lookup tries first, since it takes the [`Ask`] by value.
pub trait IsDeclared<S>: Sized {
    /// The field has the property.
    fn __declares(self) -> Yes {
        Yes
    }
}

impl<const NAME: u64, S, Field> IsDeclared<S> for Ask<'_, NAME, Field>
where
    S: for<'a> Signature<'a>,
    Field: Property<NAME, S> + ?Sized,
{
}

/// What lookup tries second, once it has borrowed the [`Ask`].
pub trait IsPartlyDeclared<S> {
    /// The field must not be passed over, and rustc will say why its method cannot be called.
    fn __declares(&self) -> Yes {
        Yes
    }
}

impl<const NAME: u64, S, Field> IsPartlyDeclared<S> for Ask<'_, NAME, Field>
where
    S: for<'a> Signature<'a>,
    Field: PartialProperty<NAME, S> + ?Sized,
{
}

/// What lookup tries last, once it has borrowed the [`Ask`] mutably.
pub trait IsUndeclared {
    /// The field lacks the property.
    fn __declares(&mut self) -> No {
        No
    }
}

impl<const NAME: u64, Field: ?Sized> IsUndeclared for Ask<'_, NAME, Field> {}

/// The outcome of a lookup, `Yes` or `No`, as a value that a `const fn` can use.
#[derive(Debug)]
pub struct ConstAsk<Outcome>(PhantomData<Outcome>);

impl<Outcome> ConstAsk<Outcome> {
    /// Takes the outcome from the closure's type.
    #[inline(always)]
    pub const fn of(_: &impl FnOnce() -> Outcome) -> Self {
        Self(PhantomData)
    }
}

impl ConstAsk<Yes> {
    /// Whether to ask the field.
    #[inline(always)]
    pub const fn is_declared(self) -> bool {
        true
    }

    /// What to call the property's method on.
    #[inline(always)]
    pub const fn receiver<'a, Field: ?Sized, Error: ?Sized>(
        self,
        field: &'a Field,
        _: &Error,
    ) -> &'a Field {
        field
    }

    /// The same, where the property has no default.
    #[inline(always)]
    pub const fn required<'a, Name, const NAME: u64, S, Field: ?Sized, Error: ?Sized>(
        self,
        field: &'a Field,
        _: &Error,
    ) -> &'a Field {
        field
    }
}

impl ConstAsk<No> {
    /// Whether to ask the field.
    #[inline(always)]
    pub const fn is_declared(self) -> bool {
        false
    }

    /// The call on this is never reached. It must still compile, and the asking error has the method.
    #[inline(always)]
    pub const fn receiver<'a, Field: ?Sized, Error: ?Sized>(
        self,
        _: &Field,
        error: &'a Error,
    ) -> &'a Error {
        error
    }

    /// Its bound is the one that lookup has just found unmet, so a call is the compile error.
    #[inline(always)]
    pub const fn required<'a, Name, const NAME: u64, S, Field, Error: ?Sized>(
        self,
        _: &Field,
        error: &'a Error,
    ) -> &'a Error
    where
        S: for<'any> Signature<'any>,
        Field: RequiredProperty<Name, NAME, S> + ?Sized,
    {
        error
    }
}
