//! Fills in a [`Level`] from fields whose types a derive cannot see into.
//!
//! Each method of [`Inspect`] is inherent where the field's type allows it. Elsewhere rustc falls back
//! to the one in [`Uninspectable`], which does nothing.

use crate::errors::level::{Below, HasLevel, Level};
use core::panic::Location;

/// A field or a whole error, about to be noted in a level.
#[derive(Debug)]
pub struct Inspect<'a, T: ?Sized>(pub &'a T);

impl<'a, 'e, T: HasLevel<'e>> Inspect<'a, T> {
    /// Notes the field as the next derived error down.
    #[inline]
    pub fn __below(self, level: &mut Level<'a, 'e>) {
        level.below = Some(Below::Outliving(self.0));
    }
}

impl<'a, T: HasLevel<'a>> Inspect<'a, T> {
    /// The same as `__below`, for a field whose type has one of the error's lifetimes.
    #[inline]
    pub fn __below_borrowing(self, level: &mut Level<'a, '_>) {
        level.below = Some(Below::Borrowing(self.0));
    }
}

impl<'a, 'e, T: 'e> Inspect<'a, T> {
    /// Offers the error itself to `find_nested`.
    #[inline]
    pub fn __itself(self, level: &mut Level<'a, 'e>) {
        level.itself(self.0);
    }

    /// Offers a transparent field of a generic type to `find_nested`.
    #[inline]
    pub fn __forwarded(self, level: &mut Level<'a, 'e>) {
        level.forwarded_generic = Some(self.0);
    }
}

impl<'a, T: Origin + ?Sized> Inspect<'a, T> {
    /// Notes a location or a backtrace.
    #[inline]
    pub fn __origin(self, level: &mut Level<'a, '_>) {
        self.0.note_in(level);
    }
}

/// What [`Inspect`] falls back to, for a type that is foreign or unsized.
#[expect(missing_docs, reason = "each is documented on `Peek`")]
pub trait Uninspectable: Sized {
    #[inline]
    fn __below(self, _: &mut Level<'_, '_>) {}
    #[inline]
    fn __below_borrowing(self, _: &mut Level<'_, '_>) {}
    #[inline]
    fn __itself(self, _: &mut Level<'_, '_>) {}
    #[inline]
    fn __forwarded(self, _: &mut Level<'_, '_>) {}
    #[inline]
    fn __origin(self, _: &mut Level<'_, '_>) {}
}

impl<T: ?Sized> Uninspectable for Inspect<'_, T> {}

/// A location or std's backtrace, also in an `Option` or behind a pointer.
pub trait Origin {
    fn note_in<'a>(&'a self, level: &mut Level<'a, '_>);
}

impl Origin for Location<'_> {
    #[inline]
    fn note_in<'a>(&'a self, level: &mut Level<'a, '_>) {
        level.location = Some(self);
    }
}

#[cfg(feature = "std")]
impl Origin for std::backtrace::Backtrace {
    #[inline]
    fn note_in<'a>(&'a self, level: &mut Level<'a, '_>) {
        if self.status() == std::backtrace::BacktraceStatus::Captured {
            level.backtrace = Some(self);
        }
    }
}

impl<T: Origin> Origin for Option<T> {
    #[inline]
    fn note_in<'a>(&'a self, level: &mut Level<'a, '_>) {
        if let Some(value) = self {
            value.note_in(level);
        }
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<T: Origin> Origin for $pointer {
            #[inline]
            fn note_in<'a>(&'a self, level: &mut Level<'a, '_>) {
                T::note_in(self, level);
            }
        }
    )*};
}

pointers!(&T);
#[cfg(feature = "std")]
pointers!(std::boxed::Box<T>, std::rc::Rc<T>, std::sync::Arc<T>);
