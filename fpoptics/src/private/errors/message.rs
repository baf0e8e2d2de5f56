//! Shows the fields of a message.
//!
//! Where all the placeholders are plain fields, each field is one call. That type-checks in half the
//! time of `format_args!`, and runs in fewer instructions. Generated code imports this module with a
//! glob, so its public names start with `__`.

use crate::diagnostics::never::{Never, Unmet, decoy};
use core::fmt::{Debug, Display, Formatter, Result};

/// Whether `f` has no options. In `format!("{error:>9}")` the width must not reach the error's fields,
/// so they can share `f` only if it has none.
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

/// The `so_far` of a message's first call. Each later call gets the result of the one before it.
pub const __START: Result = Ok(());

macro_rules! writers {
    ($($name:ident $shown_by:ident $placeholder:literal)*) => {$(
        #[doc = concat!("Unless `so_far` failed, writes `before`, the value as `", $placeholder, "` would, and `after`.")]
        #[inline]
        pub fn $name(value: impl $shown_by, so_far: Result, before: &str, f: &mut Formatter<'_>, after: &str) -> Result {
            so_far?;
            text(f, before)?;
            if is_plain(f) { value.fmt(f) } else { write!(f, $placeholder, value) }?;
            text(f, after)
        }
    )*};
}

writers!(__display Display "{}" __debug Debug "{:?}");

/// A field that has `Display`. Generated code calls these as methods, so that for a `PathBuf`, which
/// has none, lookup goes on to [`__ShownPath`].
pub trait __Shown: __IsDisplay {
    /// The value, ready for `{}`.
    #[inline]
    fn __shown(&self) -> &Self {
        self
    }

    /// Writes the value between two parts of a message.
    #[inline]
    fn __write(&self, so_far: Result, before: &str, f: &mut Formatter<'_>, after: &str) -> Result {
        __display(Self::displayed(self), so_far, before, f, after)
    }
}

impl<T: __IsDisplay + ?Sized> __Shown for T {}

decoy!(__NotShown::__shown needs __IsDisplay);
decoy!(__NotWritten::__write needs __IsDisplay);

/// A `Path`, also behind a `PathBuf` or another pointer.
pub trait __ShownPath {
    /// The path, ready for `{}`.
    #[cfg(feature = "std")]
    fn __shown(&self) -> std::path::Display<'_>;

    /// Writes the path between two parts of a message.
    #[cfg(feature = "std")]
    #[inline]
    fn __write(&self, so_far: Result, before: &str, f: &mut Formatter<'_>, after: &str) -> Result {
        __display(self.__shown(), so_far, before, f, after)
    }
}

#[cfg(feature = "std")]
impl __ShownPath for std::path::Path {
    #[inline]
    fn __shown(&self) -> std::path::Display<'_> {
        self.display()
    }
}

/// An `Option` or a `Result`, which never has `Display`. If lookup found no method on one, rustc would
/// advise adding `.expect(..)` to the format string.
pub trait __NeverShown {
    /// Fails to compile where it is called.
    fn __shown(&self) -> &str
    where
        Self: __IsDisplay,
    {
        ""
    }

    /// Fails to compile where it is called.
    fn __write(&self, so_far: Result, _: &str, _: &mut Formatter<'_>, _: &str) -> Result
    where
        Self: __IsDisplay,
    {
        so_far
    }
}

impl<T> __NeverShown for Option<T> {}
impl<T, E> __NeverShown for core::result::Result<T, E> {}

/// `Display`, with our own words for its absence.
#[diagnostic::on_unimplemented(
    message = "this message shows a `{Self}`, which does not implement `Display`",
    label = "needs `Display`",
    note = "write `{{field:?}}` to show the field with `Debug`"
)]
pub trait __IsDisplay<Decoy = ()> {
    fn displayed(value: &Self) -> impl Display;
}

// A placeholder shows a reference to the field, which may have an impl of its own.
impl<T: ?Sized> __IsDisplay for T
where
    for<'a> &'a T: Display,
{
    #[inline]
    fn displayed(value: &T) -> impl Display {
        value
    }
}

impl<T: ?Sized> __IsDisplay for T
where
    Never<T>: Unmet,
{
    fn displayed(_: &T) -> impl Display {
        ""
    }
}
