//! Converts the source inside a context function's closure.
//!
//! A closure cannot pass its maker's location on. If the conversion is a derived `From` that fills a
//! `#[location]`, that gets the closure's place in the derive, and is corrected afterwards.

use core::panic::Location;

type At = &'static Location<'static>;

/// Calls [`Relocate`] on `$value`, if its type has that.
#[doc(hidden)]
#[macro_export]
macro_rules! __relocate {
    ($value:expr, $wrong:ident, $right:ident) => {{
        use $crate::__private::Stays as _;
        $crate::__private::Relocated($value).__relocate($wrong, $right);
    }};
}

/// Converts, and hands `wrap` the source with the location that the conversion saw.
///
/// Returning the two would raise `unreachable_code` on Rust 1.85, for a source with no values.
#[inline]
#[track_caller]
pub fn into_here<E: Into<Source>, Source, R>(error: E, wrap: impl FnOnce(Source, At) -> R) -> R {
    wrap(error.into(), Location::caller())
}

/// A location, or what may hold one that a `From` has just filled.
pub trait Relocate {
    /// Replaces the location `wrong`.
    fn relocate(&mut self, wrong: At, right: At);
}

impl Relocate for &Location<'_> {
    #[inline]
    fn relocate(&mut self, wrong: At, right: At) {
        if *self == wrong {
            *self = right;
        }
    }
}

impl<T: Relocate> Relocate for Option<T> {
    #[inline]
    fn relocate(&mut self, wrong: At, right: At) {
        if let Some(value) = self {
            value.relocate(wrong, right);
        }
    }
}

#[cfg(feature = "alloc")]
impl<T: Relocate> Relocate for alloc::boxed::Box<T> {
    #[inline]
    fn relocate(&mut self, wrong: At, right: At) {
        T::relocate(self, wrong, right);
    }
}

/// Has one `__relocate` or the other, since rustc prefers an inherent method to a trait's.
#[derive(Debug)]
pub struct Relocated<'a, T: ?Sized>(pub &'a mut T);

impl<T: Relocate> Relocated<'_, T> {
    /// Replaces the location `wrong`.
    #[inline]
    pub fn __relocate(self, wrong: At, right: At) {
        self.0.relocate(wrong, right);
    }
}

/// What [`Relocated`] falls back to.
pub trait Stays: Sized {
    /// Does nothing.
    #[inline]
    fn __relocate(self, _: At, _: At) {}
}

impl<T: ?Sized> Stays for Relocated<'_, T> {}
