//! The methods of every derived error.

use super::causes::{Causes, LIMIT};
use super::downcast::Downcastable;
use super::level::{HasLevel, Levels};
use core::error::Error;

/// An error that derives `ErrorHierarchy`. A pointer to one is not, so that method lookup goes
/// through the pointer and meets the error's own methods before those of [`HierarchyExt`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `ErrorHierarchy`",
    note = "for the locations of any other error, use `fpoptics::Trace::of(&error)`, or `Trace::of(&*error)` on a `Box` or an `anyhow::Error`",
    note = "to search any other error, use `find_cause`"
)]
pub trait Hierarchy<'e>: HasLevel<'e> + Error {}

/// Methods on any error that derives [`ErrorHierarchy`](crate::ErrorHierarchy). This trait is sealed.
///
/// They see what `source()` hides, down through each field whose type is derived too, also inside an
/// `Option`, `Box`, `Rc` or `Arc`. From any other field on, a `dyn Error` or a type parameter
/// included, they follow `source()`, and so skip the `transparent` fields below that point.
/// There `trace` still finds locations, as [`Trace`](crate::Trace) does.
/// They stop after 256 errors, since a chain may loop.
///
/// A pointer to an error has these methods only through `Deref`, so the error's own come first. To pass
/// a boxed error as an `&impl HierarchyExt`, write `&*error`.
///
/// The error's type parameters outlive `'e`. Its own lifetimes need not.
pub trait HierarchyExt<'e>: Hierarchy<'e> {
    /// The first `T` at or below this error, through `transparent`, `#[source]`, `Box`, `Arc`
    /// and `io::Error`.
    ///
    /// Unlike [`nested`](crate::nested), it needs no `#[from]`, and takes any number of routes. An
    /// error or a transparent field whose type has a lifetime parameter is passed, but never returned.
    /// It cannot see a value given to anyhow's `context` or eyre's `wrap_err`, nor the error in an
    /// `anyhow::Error` that is inside a `Box<dyn Error>` or an `io::Error`. Use their own `downcast_ref`
    /// before you convert. For an `Arc` of your own `dyn Trait`, it finds the `Arc` and the sources of
    /// what that holds, but not the value itself. The error's type arguments must be `'static`.
    ///
    /// ```
    /// use fpoptics::prelude::*;
    /// use std::io;
    ///
    /// #[derive(Debug, ErrorHierarchy)]
    /// enum AppError {
    ///     #[error("cannot read {name}")]
    ///     Read { name: String, source: Box<AppError> },
    ///     #[error(transparent)]
    ///     Io(#[from] io::Error),
    /// }
    ///
    /// let source = Box::new(AppError::Io(io::ErrorKind::NotFound.into()));
    /// let error = AppError::Read { name: "key".into(), source };
    /// assert_eq!(error.find_nested().map(io::Error::kind), Some(io::ErrorKind::NotFound));
    /// assert!(error.find_cause::<io::Error>().is_none());
    /// ```
    fn find_nested<T: Error + 'static>(&self) -> Option<&T>
    where
        'e: 'static,
    {
        let mut levels = Levels::<'_, 'static>::new(self);
        let mut in_levels = || {
            let mut values = levels
                .of_next_error()
                .flat_map(|it| Downcastable::in_level(&it));
            values.find_map(Downcastable::find)
        };
        in_levels().or_else(|| {
            Causes::new(self.source(), LIMIT - 1)
                .find_map(|cause| Downcastable::Error(cause).find().or_else(&mut in_levels))
        })
    }

    /// This error's [`Report`](crate::Report), with `at file:line:column` for each level that has a
    /// `#[location]`, and the deepest captured backtrace at the end. Needs the `alloc` feature.
    ///
    /// `{:#}` prints one line, with the locations and without the backtrace.
    ///
    /// ```
    /// use fpoptics::prelude::*;
    /// use std::{io, panic::Location};
    ///
    /// #[derive(Debug, ErrorHierarchy)]
    /// #[error("cannot save")]
    /// struct SaveError(#[from] io::Error, #[location] &'static Location<'static>);
    ///
    /// let error = SaveError::from(io::Error::other("disk full"));
    /// let (trace, place) = (error.trace(), error.1);
    /// assert_eq!(format!("{trace}"), format!("cannot save\n    at {place}\n\nCaused by:\n    disk full"));
    /// assert_eq!(format!("{trace:#}"), format!("cannot save (at {place}): disk full"));
    /// ```
    #[cfg(feature = "alloc")]
    fn trace(&self) -> crate::Report {
        super::trace::traced(&self, Levels::new(self))
    }
}

// With one bound, rustc reports a missing method in that trait's words.
impl<'e, E: Hierarchy<'e> + ?Sized> HierarchyExt<'e> for E {}
