//! Fills in a [`Level`] from fields whose types a derive cannot see into.
//!
//! Each method of [`Peek`] is inherent where the field's type allows it, and else [`Fallback`]'s,
//! which does nothing. rustc prefers an inherent method to a trait's.

use crate::errors::level::{Below, Derived, Level};
use core::panic::Location;

/// Implements `Derived`. Each of the `$arms` adds its fields to the `$level`, and gives the source.
#[doc(hidden)]
#[macro_export]
macro_rules! __derived {
    (
        {[$($attrs:tt)*] [$($params:tt)*] [$($error:tt)*] [$($bounds:tt)*]}
        [$($lasting:ident)*] [$($itself:tt)*] $this:ident $level:ident {$($arms:tt)*}
    ) => {
        $($attrs)*
        impl<$($params)*> $crate::__private::Hierarchy for $($error)* where $($bounds)* {}

        $($attrs)*
        impl<'__lasting, $($params)*> $crate::__private::Derived<'__lasting> for $($error)*
        where
            $($bounds)*
            $($lasting: '__lasting,)*
        {
            fn raw_level<'__lent>(
                &'__lent $this,
                $level: &mut $crate::__private::Level<'__lent, '__lasting>,
            ) -> $crate::__private::Source<'__lent> {
                use $crate::__private::peek::*;
                $($itself)*
                match $this {
                    $($arms)*
                    _ => __None,
                }
            }
        }
    };
}

/// What that impl imports, under names that shadow none of the user's.
pub mod peek {
    pub use super::super::source::AsSource as _;
    pub use super::{
        Descend as _, Fallback as _, Foreign as _, Peek as __Peek, itself as __itself,
    };
    pub use core::option::Option::None as __None;
}

/// Lets an error that is surely sized be found. It is quicker to check than [`Peek::__itself`].
#[inline]
pub fn itself<'a, 'e, E: 'e>(error: &'a E, level: &mut Level<'a, 'e>) {
    level.itself = Some(error);
}

/// A derived error. Nearly every error has a source, so this is a method of the field itself, which is
/// quicker to check than one of [`Peek`].
pub trait Descend<'e>: Derived<'e> + Sized {
    /// Goes on into the field.
    #[inline]
    fn __below<'a>(&'a self, level: &mut Level<'a, 'e>) {
        level.below = Some(Below::Lasting(self));
    }
}

impl<'e, E: Derived<'e>> Descend<'e> for E {}

/// What [`Descend`] falls back to, once lookup has borrowed the field's reference again. A reference is
/// never [`Derived`], or both would apply to it.
pub trait Foreign {
    /// Does nothing.
    #[inline]
    fn __below(&self, _: &mut Level<'_, '_>) {}
}

impl<T: ?Sized> Foreign for &T {}

/// A field, or an error.
#[derive(Debug)]
pub struct Peek<'a, T: ?Sized>(pub &'a T);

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
        itself(self.0, level);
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
