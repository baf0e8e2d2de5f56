//! Lets `{field}` show a path.

use crate::diagnostics::never::{Never, Unmet};
use core::fmt::Display;

/// Anything with `Display`. It is called as a method, so that lookup can go on to [`ShownPath`].
pub trait Shown {
    /// The value, ready for `{}`.
    #[inline]
    fn __shown(&self) -> &Self {
        self
    }
}

impl<T: IsDisplay + ?Sized> Shown for T {}

/// A `Path`, also behind a `PathBuf` or another pointer.
pub trait ShownPath {
    /// The path, ready for `{}`.
    #[cfg(feature = "std")]
    fn __shown(&self) -> std::path::Display<'_>;
}

#[cfg(feature = "std")]
impl ShownPath for std::path::Path {
    #[inline]
    fn __shown(&self) -> std::path::Display<'_> {
        self.display()
    }
}

/// `Display`, with our own words for its absence.
#[diagnostic::on_unimplemented(
    message = "this message shows a `{Self}`, which does not implement `Display`",
    label = "needs `Display`",
    note = "write `{{field:?}}` to show the field with `Debug`"
)]
pub trait IsDisplay {}

// A placeholder shows a reference to the field, which may have an impl of its own.
impl<T: ?Sized> IsDisplay for T where for<'a> &'a T: Display {}

impl<T: ?Sized> IsDisplay for T where Never<T>: Unmet {}
