//! Asks a source for an inherent property, which the two errors know only by a hash of its name.

use super::signature::{Signature, Value};
use core::marker::PhantomData;

/// The error declares the property `NAME`, or points to one that does.
///
/// The signature `S` is a parameter and not an associated type, because the property's type may be
/// private.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not declare this property with this type, so the error that holds it cannot answer",
    note = "declare the property on `{Self}`, or give the variant that holds it its own value, as in `#[hierarchy(name = ..)]`",
    note = "if the property is not `const`, you may instead give it a default in the error that holds `{Self}`"
)]
pub trait Property<const NAME: u64, S: for<'a> Signature<'a>> {
    /// The property's value.
    fn raw_value(&self) -> Value<'_, S>;
}

/// A generic error that declares the property `NAME` without a default, or a pointer to one.
///
/// Such an error is a [`Property`] only where its generic sources are. Whatever they are, it can still
/// give the answers of its other variants.
pub trait PartialProperty<const NAME: u64, S: for<'a> Signature<'a>> {
    /// The property's value, or else the default of the error that asks.
    fn raw_value_or<'a>(&'a self, default: impl FnOnce() -> Value<'a, S>) -> Value<'a, S>;
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<const NAME: u64, S, E> Property<NAME, S> for $pointer
        where
            S: for<'a> Signature<'a>,
            E: Property<NAME, S> + ?Sized,
        {
            #[inline(always)]
            fn raw_value(&self) -> Value<'_, S> {
                E::raw_value(self)
            }
        }

        impl<const NAME: u64, S, E> PartialProperty<NAME, S> for $pointer
        where
            S: for<'a> Signature<'a>,
            E: PartialProperty<NAME, S> + ?Sized,
        {
            #[inline(always)]
            fn raw_value_or<'a>(&'a self, default: impl FnOnce() -> Value<'a, S>) -> Value<'a, S> {
                E::raw_value_or(self, default)
            }
        }
    )*};
}

pointers!(&E);
#[cfg(feature = "alloc")]
pointers!(alloc::boxed::Box<E>, alloc::rc::Rc<E>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!(alloc::sync::Arc<E>);

/// [`Property`], for a source that has to answer. `Name` is a type that is named after the property, so
/// that the message can print that name.
#[diagnostic::on_unimplemented(
    message = "the property `{Name}` has no default, and `{Self}` does not declare it",
    label = "cannot answer",
    note = "give the variant its own value, as in `#[hierarchy(name = ..)]`, or give the property a default, or declare it on `{Self}`"
)]
pub trait RequiredProperty<Name, const NAME: u64, S: for<'a> Signature<'a>>:
    Property<NAME, S>
{
}

#[diagnostic::do_not_recommend]
impl<Name, const NAME: u64, S, E> RequiredProperty<Name, NAME, S> for E
where
    S: for<'a> Signature<'a>,
    E: Property<NAME, S> + ?Sized,
{
}

/// Asks a field that has to answer.
#[inline(always)]
pub fn ask<Name, const NAME: u64, S, Field>(field: &Field) -> Value<'_, S>
where
    S: for<'a> Signature<'a>,
    Field: RequiredProperty<Name, NAME, S> + ?Sized,
{
    field.raw_value()
}

/// `Self`, the property's type in the source, is `T`, its type in the error that asks. It exists for
/// its message.
#[diagnostic::on_unimplemented(
    message = "one property has two types: `{Self}` in this field's error, and `{T}` here",
    label = "declares the property as `{Self}`",
    note = "declare it with one type in both errors, or give this variant its own value, as in `#[hierarchy(name = ..)]`"
)]
pub trait SamePropertyType<T> {
    /// The value itself.
    fn raw_same(self) -> T;
}

impl<T> SamePropertyType<T> for T {
    #[inline(always)]
    fn raw_same(self) -> T {
        self
    }
}

/// A field that may declare the property `NAME`.
#[derive(Debug)]
pub struct Ask<'a, const NAME: u64, Field: ?Sized>(pub &'a Field);

/// [`Ask`], for a field that may be a [`PartialProperty`] with the signature `S`. Naming `S` at every
/// field would make rustc check an error with a property 7% more slowly.
#[derive(Debug)]
pub struct AskGeneric<'a, const NAME: u64, S, Field: ?Sized>(pub &'a Field, pub PhantomData<S>);

/// What lookup tries first, since it takes its receiver by value. It accepts any signature, so that
/// [`SamePropertyType`] can report a wrong one.
pub trait Declared<'a, S: Signature<'a>> {
    /// The field's value.
    fn __or<T>(self, default: impl FnOnce() -> T) -> S::Value;
}

impl<'a, const NAME: u64, S, Field> Declared<'a, S> for Ask<'a, NAME, Field>
where
    S: for<'any> Signature<'any>,
    Field: Property<NAME, S> + ?Sized,
{
    #[inline(always)]
    fn __or<T>(self, _: impl FnOnce() -> T) -> Value<'a, S> {
        self.0.raw_value()
    }
}

impl<'a, const NAME: u64, Wanted, S, Field> Declared<'a, S> for AskGeneric<'a, NAME, Wanted, Field>
where
    S: for<'any> Signature<'any>,
    Field: Property<NAME, S> + ?Sized,
{
    #[inline(always)]
    fn __or<T>(self, _: impl FnOnce() -> T) -> Value<'a, S> {
        self.0.raw_value()
    }
}

impl<'a, const NAME: u64, S, Field> AskGeneric<'a, NAME, S, Field>
where
    S: for<'any> Signature<'any>,
    Field: PartialProperty<NAME, S> + ?Sized,
{
    /// What lookup tries second, once it has borrowed its receiver.
    #[inline(always)]
    pub fn __or(&self, default: impl FnOnce() -> Value<'a, S>) -> Value<'a, S> {
        self.0.raw_value_or(default)
    }
}

/// What lookup tries last, since it prefers an inherent method to a trait's.
pub trait Undeclared {
    /// The default.
    #[inline(always)]
    fn __or<T>(&self, default: impl FnOnce() -> T) -> T {
        default()
    }
}

impl<const NAME: u64, Field: ?Sized> Undeclared for Ask<'_, NAME, Field> {}

impl<const NAME: u64, S, Field: ?Sized> Undeclared for AskGeneric<'_, NAME, S, Field> {}
