//! The methods of every error.

use super::as_error::AsError;
use super::causes::{Causes, LIMIT};
use core::error::Error;

/// Methods on any error, `dyn Error` included. This trait is sealed.
///
/// A chain of sources may loop, so each of them stops after 256 errors. `'e` is the life of what
/// the error borrows; only an error that borrows nothing can be downcast.
///
/// A `Box` or an `Arc` of an error is an error itself, so these methods hide the error's own of the same
/// name. On such a pointer, write `(*error).report()` to reach your own.
///
/// ```
/// use fpoptics::prelude::*;
/// use std::num::ParseIntError;
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error("bad port")]
/// struct BadPort(#[from] ParseIntError);
///
/// let cause = "".parse::<u16>().unwrap_err();
/// let error = BadPort::from(cause.clone());
/// assert_eq!(error.causes().count(), 2);
/// assert!(error.root_cause().is::<ParseIntError>());
/// assert_eq!(error.find_cause(), Some(&cause));
/// assert_eq!(format!("{:#}", error.report()), format!("bad port: {cause}"));
/// ```
pub trait ErrorExt<'e>: AsError<'e> {
    /// This error, then its source, and so on.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(std::fmt::Error.causes().count(), 1);
    /// ```
    fn causes(&self) -> Causes<'_, 'e> {
        Causes::new(Some(self.raw_as_error()), LIMIT)
    }

    /// The last of [`causes`](Self::causes).
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let error: Box<dyn std::error::Error> = "alone".into();
    /// assert_eq!(error.root_cause().to_string(), "alone");
    /// ```
    fn root_cause(&self) -> &(dyn Error + 'e) {
        self.causes().last().unwrap_or(self.raw_as_error())
    }

    /// The first of [`causes`](Self::causes) that is a `T`.
    ///
    /// A `transparent` variant's field is not in the chain. Nor is the error inside an `Arc<dyn Error>` or an
    /// `io::Error`, since those are errors themselves. [`find_nested`](crate::HierarchyExt::find_nested) reaches them.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert!(std::fmt::Error.find_cause::<std::io::Error>().is_none());
    /// ```
    fn find_cause<T: Error + 'static>(&self) -> Option<&T>
    where
        'e: 'static,
    {
        Causes::<'_, 'static>::new(Some(self.raw_as_error()), LIMIT)
            .find_map(<dyn Error>::downcast_ref)
    }

    /// A [`Report`](crate::Report) of this error and its causes. Needs the `alloc` feature.
    ///
    /// Inside an `impl Termination`, `self.report()` calls that trait's method again, until the stack
    /// overflows. This one is `(&self).report()`, or `ErrorExt::report(&self)`, which clippy leaves alone.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(std::io::Error::other("disk full").report().to_string(), "disk full");
    /// ```
    #[cfg(feature = "alloc")]
    fn report(&self) -> crate::Report {
        crate::Report::of(self.raw_as_error())
    }
}

impl<'e, E: AsError<'e> + ?Sized> ErrorExt<'e> for E {}
