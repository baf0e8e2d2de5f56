//! Lets one derived error ask another for a property, which it knows only by a hash of its name.
//!
//! Each function here only passes a value on. They are always inlined, so that the optimiser meets the
//! levels' `match`es together, as it does when they are written by hand.

/// The type of a property, written as `fn(&()) -> Type` so that Rust ties its elided lifetimes to `'a`.
pub trait Signature<'a> {
    /// The type, where the error is borrowed for `'a`.
    type Value;
}

impl<'a, F: FnOnce(&'a ()) -> Value, Value> Signature<'a> for F {
    type Value = Value;
}

/// The error declares the property `NAME`, or points to one that does.
///
/// The signature is a parameter, because an associated type may not be a private type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not declare this property with this type, so the error that holds it cannot answer",
    note = "declare the property on `{Self}`, or give it a default in the error above"
)]
pub trait Property<const NAME: u64, S: for<'a> Signature<'a>> {
    /// The property's value.
    fn raw_value(&self) -> <S as Signature<'_>>::Value;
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
            fn raw_value(&self) -> <S as Signature<'_>>::Value {
                E::raw_value(self)
            }
        }
    )*};
}

pointers!(&E);
#[cfg(feature = "alloc")]
pointers!(alloc::boxed::Box<E>, alloc::rc::Rc<E>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!(alloc::sync::Arc<E>);

/// [`Property`], with a type that is named after the property, for the sake of the message.
#[diagnostic::on_unimplemented(
    message = "the property `{Name}` has no default, and `{Self}` does not declare it",
    label = "cannot answer",
    note = "give the variant its own value, as in `#[hierarchy(name = ..)]`, or give the property a default, or declare it on `{Self}`"
)]
pub trait Answers<Name, const NAME: u64, S: for<'a> Signature<'a>>: Property<NAME, S> {}

#[diagnostic::do_not_recommend]
impl<Name, const NAME: u64, S, E> Answers<Name, NAME, S> for E
where
    S: for<'a> Signature<'a>,
    E: Property<NAME, S> + ?Sized,
{
}

/// Asks a field that has to answer.
#[inline(always)]
pub fn ask<Name, const NAME: u64, S, Field>(field: &Field) -> <S as Signature<'_>>::Value
where
    S: for<'a> Signature<'a>,
    Field: Answers<Name, NAME, S> + ?Sized,
{
    field.raw_value()
}

/// The type that a property has below is the type `T` that it has above.
#[diagnostic::on_unimplemented(
    message = "one property has two types: `{Self}` in this field's error, and `{T}` here",
    label = "declares the property as `{Self}`",
    note = "declare it with one type in both errors, or give this variant its own value, as in `#[hierarchy(name = ..)]`"
)]
pub trait Agrees<T> {
    /// The value itself.
    fn raw_agreed(self) -> T;
}

impl<T> Agrees<T> for T {
    #[inline(always)]
    fn raw_agreed(self) -> T {
        self
    }
}

/// A field that may declare the property `NAME`.
#[derive(Debug)]
pub struct Ask<'a, const NAME: u64, Field: ?Sized>(pub &'a Field);

/// The field declares the property.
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
    fn __or<T>(self, _: impl FnOnce() -> T) -> <S as Signature<'a>>::Value {
        self.0.raw_value()
    }
}

/// What [`Declared`] falls back to, once method lookup has borrowed the [`Ask`].
pub trait Undeclared {
    /// The default.
    #[inline(always)]
    fn __or<T>(&self, default: impl FnOnce() -> T) -> T {
        default()
    }
}

impl<const NAME: u64, Field: ?Sized> Undeclared for Ask<'_, NAME, Field> {}
