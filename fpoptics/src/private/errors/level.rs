//! Fills in a [`Level`] from fields whose types a derive cannot see into.
//!
//! Each method of [`Peek`] is inherent where the field's type allows it, and else [`Fallback`]'s,
//! which does nothing. rustc prefers an inherent method to a trait's.

use crate::errors::level::{Below, Derived, Level};
use core::panic::Location;

/// A field, or an error.
#[derive(Debug)]
pub struct Peek<'a, T: ?Sized>(pub &'a T);

impl<'a, 'e, T: Derived<'e>> Peek<'a, T> {
    /// Goes on into a field.
    #[inline]
    pub fn __below(self, level: &mut Level<'a, 'e>) {
        level.below = Some(Below::Lasting(self.0));
    }
}

impl<'a, T: Derived<'a>> Peek<'a, T> {
    /// Goes on into a field whose type has one of the error's lifetimes.
    #[inline]
    pub fn __below_borrowing(self, level: &mut Level<'a, '_>) {
        level.below = Some(Below::Borrowing(self.0));
    }
}

impl<'a, 'e, T: 'e> Peek<'a, T> {
    /// Lets the error be found.
    #[inline]
    pub fn __itself(self, level: &mut Level<'a, 'e>) {
        level.itself(self.0);
    }

    /// Lets a generic transparent field be found.
    #[inline]
    pub fn __forwarded(self, level: &mut Level<'a, 'e>) {
        level.forwarded_generic = Some(self.0);
    }
}

impl<'a, T: Mark + ?Sized> Peek<'a, T> {
    /// Notes a location or a backtrace.
    #[inline]
    pub fn __mark(self, level: &mut Level<'a, '_>) {
        self.0.mark(level);
    }
}

/// What [`Peek`] falls back to, for a type that is foreign or unsized.
#[expect(missing_docs, reason = "each is documented on `Peek`")]
pub trait Fallback: Sized {
    #[inline]
    fn __below(self, _: &mut Level<'_, '_>) {}
    #[inline]
    fn __below_borrowing(self, _: &mut Level<'_, '_>) {}
    #[inline]
    fn __itself(self, _: &mut Level<'_, '_>) {}
    #[inline]
    fn __forwarded(self, _: &mut Level<'_, '_>) {}
    #[inline]
    fn __mark(self, _: &mut Level<'_, '_>) {}
}

impl<T: ?Sized> Fallback for Peek<'_, T> {}

/// A location or std's backtrace, also in an `Option` or behind a pointer.
pub trait Mark {
    fn mark<'a>(&'a self, level: &mut Level<'a, '_>);
}

impl Mark for Location<'_> {
    fn mark<'a>(&'a self, level: &mut Level<'a, '_>) {
        level.location = Some(self);
    }
}

#[cfg(feature = "std")]
impl Mark for std::backtrace::Backtrace {
    fn mark<'a>(&'a self, level: &mut Level<'a, '_>) {
        if self.status() == std::backtrace::BacktraceStatus::Captured {
            level.backtrace = Some(self);
        }
    }
}

impl<T: Mark> Mark for Option<T> {
    fn mark<'a>(&'a self, level: &mut Level<'a, '_>) {
        if let Some(value) = self {
            value.mark(level);
        }
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<T: Mark> Mark for $pointer {
            fn mark<'a>(&'a self, level: &mut Level<'a, '_>) {
                T::mark(self, level);
            }
        }
    )*};
}

pointers!(&T);
#[cfg(feature = "std")]
pointers!(std::boxed::Box<T>, std::rc::Rc<T>, std::sync::Arc<T>);
