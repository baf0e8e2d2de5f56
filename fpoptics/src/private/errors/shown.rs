//! Shows a field with `Display`. These are methods, so that lookup can go on to a `Path`.

use super::before::Before;
use super::message::__display;
use crate::diagnostics::never::{Never, Unmet};
use core::fmt::{Display, Formatter, Result};

/// Anything with `Display`.
pub trait Shown: IsDisplay {
    /// The value, ready for `{}`.
    #[inline]
    fn __shown(&self) -> &Self {
        self
    }

    /// Writes the value between two parts of a message.
    #[inline]
    fn __write(&self, before: impl Before, f: &mut Formatter<'_>, after: &str) -> Result {
        __display(Self::displayed(self), before, f, after)
    }
}

impl<T: IsDisplay + ?Sized> Shown for T {}

/// A `Path`, also behind a `PathBuf` or another pointer.
pub trait ShownPath {
    /// The path, ready for `{}`.
    #[cfg(feature = "std")]
    fn __shown(&self) -> std::path::Display<'_>;

    /// Writes the path between two parts of a message.
    #[cfg(feature = "std")]
    #[inline]
    fn __write(&self, before: impl Before, f: &mut Formatter<'_>, after: &str) -> Result {
        __display(self.__shown(), before, f, after)
    }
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
pub trait IsDisplay {
    fn displayed(value: &Self) -> impl Display;
}

// A placeholder shows a reference to the field, which may have an impl of its own.
impl<T: ?Sized> IsDisplay for T
where
    for<'a> &'a T: Display,
{
    #[inline]
    fn displayed(value: &T) -> impl Display {
        value
    }
}

impl<T: ?Sized> IsDisplay for T
where
    Never<T>: Unmet,
{
    fn displayed(_: &T) -> impl Display {
        ""
    }
}
