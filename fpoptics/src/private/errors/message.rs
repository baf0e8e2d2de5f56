//! Writes the messages of `ErrorHierarchy`.
//!
//! A message of up to three plain placeholders calls a function here. That type-checks in half the
//! time of `format_args!`, and runs in fewer instructions.

use crate::diagnostics::never::{Never, Unmet};
use core::fmt::{Debug, Display, Formatter, Result};

/// Whether `f` has none of the options that `format_args!` would hide from a placeholder.
#[inline]
#[expect(deprecated, reason = "nothing else tells of `{:x?}`")]
fn is_plain(f: &Formatter<'_>) -> bool {
    f.flags() == 0 && f.width().is_none() && f.precision().is_none() && f.align().is_none()
}

#[inline]
fn text(f: &mut Formatter<'_>, text: &str) -> Result {
    if text.is_empty() {
        Ok(())
    } else {
        f.write_str(text)
    }
}

#[inline]
fn value<T: Display + ?Sized>(f: &mut Formatter<'_>, value: &T) -> Result {
    if is_plain(f) {
        value.fmt(f)
    } else {
        write!(f, "{value}")
    }
}

macro_rules! writers {
    ($($name:ident($($value:ident: $ty:ident, $after:ident),*);)*) => {$(
        /// Writes texts and values in turn.
        #[inline]
        #[allow(clippy::too_many_arguments, reason = "tuples take longer to type-check")]
        pub fn $name<$($ty: Display + ?Sized),*>(
            f: &mut Formatter<'_>,
            first: &str,
            $($value: &$ty, $after: &str),*
        ) -> Result {
            text(f, first)?;
            $(value(f, $value)?; text(f, $after)?;)*
            Ok(())
        }
    )*};
}

writers! {
    write1(a: A, after_a);
    write2(a: A, after_a, b: B, after_b);
    write3(a: A, after_a, b: B, after_b, c: C, after_c);
}

/// Displays a value with its `Debug`.
#[derive(Debug)]
pub struct Debugged<'a, T: Debug + ?Sized>(pub &'a T);

impl<T: Debug + ?Sized> Display for Debugged<'_, T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.fmt(f)
    }
}

/// Lets `{field}` show anything with `Display`. Generated code calls it as a method, so that lookup
/// can go on to [`ShownPath`].
pub trait Shown {
    /// The value, ready for `{}`.
    #[inline]
    fn __shown(&self) -> &Self {
        self
    }
}

impl<T: IsDisplay + ?Sized> Shown for T {}

/// Lets `{field}` show a `Path`, also behind a `PathBuf` or another pointer.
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

impl<T: Display + ?Sized> IsDisplay for T {}

impl<T: ?Sized> IsDisplay for T where Never<T>: Unmet {}
