//! What a derived error knows beyond its `source()`: its transparent field, location and backtrace.
//!
//! A `dyn Error` cannot be asked for these. So the derived errors form a second chain, which is
//! walked in step with the chain of sources, for as far as the fields' types are derived too.

use super::causes::LIMIT;
use core::any::Any;
use core::error::Error;
use core::fmt::Display;
use core::panic::Location;

/// An error that derives `ErrorHierarchy`, or a pointer to one. Its type parameters outlive `'e`.
///
/// The derived impls have no other bound. So inside `Top<E>`, a field `Mid<E>` is known to have a
/// level, whatever `E` is.
pub trait HasLevel<'e> {
    /// Describes this error in `level`, which starts blank.
    #[doc(hidden)]
    fn raw_level<'a>(&'a self, level: &mut Level<'a, 'e>);
}

#[cfg(feature = "alloc")]
macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<'e, E: HasLevel<'e> + ?Sized> HasLevel<'e> for $pointer {
            fn raw_level<'a>(&'a self, level: &mut Level<'a, 'e>) {
                E::raw_level(self, level);
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
pointers!(alloc::boxed::Box<E>, alloc::rc::Rc<E>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!(alloc::sync::Arc<E>);

impl<'e, E: HasLevel<'e>> HasLevel<'e> for Option<E> {
    fn raw_level<'a>(&'a self, level: &mut Level<'a, 'e>) {
        if let Some(error) = self {
            error.raw_level(level);
        }
    }
}

/// A value that outlives `'e`, and so can be downcast where that is `'static`.
pub(crate) trait Outliving<'e> {
    fn as_any(&self) -> &dyn Any
    where
        'e: 'static;
}

impl<'e, T: 'e> Outliving<'e> for T {
    fn as_any(&self) -> &dyn Any
    where
        'e: 'static,
    {
        self
    }
}

/// The derived error in a level's source or transparent field.
#[derive(Clone, Copy)]
pub(crate) enum Below<'a, 'e> {
    Outliving(&'a dyn HasLevel<'e>),
    /// A field whose type has one of its error's lifetimes. It is not known to outlive `'e`, so the
    /// search passes it and cannot return it.
    Borrowing(&'a dyn HasLevel<'a>),
}

/// What one derived error holds, beyond its message and its source.
#[derive(Default)]
#[expect(missing_debug_implementations, reason = "its parts have none")]
pub struct Level<'a, 'e> {
    /// The error, unless its type has a lifetime parameter or no size.
    pub(crate) itself: Option<&'a dyn Outliving<'e>>,
    /// Whether the level forwards to its field.
    pub is_transparent: bool,
    /// The transparent field, if its type has no parameters.
    pub forwarded: Option<&'a (dyn Error + 'static)>,
    /// The transparent field, if it has type parameters.
    pub(crate) forwarded_generic: Option<&'a dyn Outliving<'e>>,
    pub(crate) below: Option<Below<'a, 'e>>,
    pub(crate) location: Option<&'a Location<'a>>,
    /// A backtrace that was captured.
    pub(crate) backtrace: Option<&'a dyn Display>,
}

impl<'a, 'e> Level<'a, 'e> {
    pub(super) fn of(error: &'a (impl HasLevel<'e> + ?Sized)) -> Self {
        let mut level = Self::default();
        error.raw_level(&mut level);
        level
    }

    /// Offers the error itself to `find_nested`.
    #[inline]
    pub fn itself<E: 'e>(&mut self, error: &'a E) {
        self.itself = Some(error);
    }

    /// The next level down. Below a field that borrows, nothing generic can be downcast any more.
    #[inline]
    fn below(&self) -> Option<Self> {
        let level = match self.below? {
            Below::Outliving(error) => return Some(Self::of(error)),
            Below::Borrowing(error) => Level::of(error),
        };
        Some(Self {
            itself: None,
            is_transparent: level.is_transparent,
            forwarded: level.forwarded,
            forwarded_generic: None,
            below: level.below.map(|below| match below {
                Below::Outliving(error) | Below::Borrowing(error) => Below::Borrowing(error),
            }),
            location: level.location,
            backtrace: level.backtrace,
        })
    }
}

/// A walk down the derived errors, which holds the next level.
pub(super) struct Levels<'a, 'e>(Option<Level<'a, 'e>>);

impl<'a, 'e> Levels<'a, 'e> {
    pub(super) fn new(error: &'a (impl HasLevel<'e> + ?Sized)) -> Self {
        Self(Some(Level::of(error)))
    }

    /// No levels, for an error that is not known to be derived.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(super) fn none() -> Self {
        Self(None)
    }

    /// The levels that make up the next error in the chain of sources: any that are transparent,
    /// and the one that they forward to.
    #[inline]
    pub(super) fn of_next_error(&mut self) -> impl Iterator<Item = Level<'a, 'e>> {
        let mut left = LIMIT;
        core::iter::from_fn(move || {
            left = left.checked_sub(1)?;
            let level = self.0.take()?;
            // After too many transparent levels the walk ends, since it would be out of step with the
            // chain of sources.
            self.0 = level.below().filter(|_| left > 0);
            if !level.is_transparent {
                left = 0;
            }
            Some(level)
        })
    }
}
