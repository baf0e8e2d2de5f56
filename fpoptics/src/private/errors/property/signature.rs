//! The type of a property, which may borrow from the error.

/// A property's type, written as `fn(&()) -> Type` so that Rust ties its elided lifetimes to `'a`.
pub trait Signature<'a> {
    /// The type, where the error is borrowed for `'a`.
    type Value;
}

impl<'a, F: FnOnce(&'a ()) -> Value, Value> Signature<'a> for F {
    type Value = Value;
}

/// The type of the property with the signature `S`, where the error is borrowed for `'a`.
pub type Value<'a, S> = <S as Signature<'a>>::Value;
