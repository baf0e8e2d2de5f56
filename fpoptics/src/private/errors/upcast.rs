//! Makes a source of a `Box<dyn Trait>` or an `Rc<dyn Trait>`, where `Trait: Error`.
//!
//! No generic code can turn a `&dyn Trait` into a `&dyn Error`. Only a coercion can, at a call where
//! both types are known, and it needs Rust 1.86. So the derive writes
//! `way.coerce(way.select(field))`, and the type of `way` decides whether that call upcasts. A
//! pointer that is an error itself, as every such `Arc` is, stays the source and needs no upcast.

use core::error::Error;
use core::ops::Deref;

/// A field that is written as a pointer to a trait object.
#[derive(Debug)]
pub struct ObjectPointer<'a, P>(pub &'a P);

impl<P: Error> ObjectPointer<'_, P> {
    /// The pointer is an error.
    #[inline]
    pub fn __way(self) -> NoUpcast {
        NoUpcast
    }
}

impl<P: Deref<Target: Error>> PointsToError for ObjectPointer<'_, P> {}

/// What [`ObjectPointer`] tries second, since rustc prefers an inherent method to a trait's.
pub trait PointsToError: Sized {
    /// The trait object is an error.
    #[inline]
    fn __way(self) -> Upcast {
        Upcast
    }
}

impl<P> PointsToOther for ObjectPointer<'_, P> {}

/// What [`ObjectPointer`] tries last, once method lookup has borrowed it.
pub trait PointsToOther {
    /// Leaves the field to `AsSource`, which has the words for a type that is no error.
    #[inline]
    fn __way(&self) -> NoUpcast {
        NoUpcast
    }
}

/// Takes the field as it is.
#[derive(Clone, Copy, Debug)]
pub struct NoUpcast;

impl NoUpcast {
    /// The pointer.
    #[inline]
    pub fn select<P>(self, pointer: &P) -> &P {
        pointer
    }

    /// The pointer.
    #[inline]
    pub fn coerce<P>(self, pointer: &P) -> &P {
        pointer
    }
}

/// Takes the trait object behind the field.
#[derive(Clone, Copy, Debug)]
pub struct Upcast;

impl Upcast {
    /// The trait object.
    #[inline]
    pub fn select<P: Deref>(self, pointer: &P) -> &P::Target {
        pointer
    }

    /// The caller's argument is upcast on its way in.
    #[inline]
    pub fn coerce<'a, 'e>(self, error: &'a (dyn Error + 'e)) -> &'a (dyn Error + 'e) {
        error
    }
}
