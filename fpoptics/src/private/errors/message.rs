//! Writes the messages whose placeholders are all plain fields.
//!
//! Each field is one call, with the text before and after it. That type-checks in half the time of
//! `format_args!`, and runs in fewer instructions. Generated code imports this module with a glob, so
//! its public names start with `__`.

use super::before::Before;
pub use super::shown::{Shown as _, ShownPath as _};
use core::fmt::{Debug, Display, Formatter, Result};

/// Whether `f` has none of the options that `format_args!` would hide from a placeholder.
#[inline]
#[expect(deprecated, reason = "nothing else tells of `{:x?}`")]
fn is_plain(f: &Formatter<'_>) -> bool {
    f.flags() == 0 && f.width().is_none() && f.precision().is_none() && f.align().is_none()
}

macro_rules! writers {
    ($($name:ident $shown_by:ident $placeholder:literal)*) => {$(
        #[doc = concat!("Writes `before`, the value as `", $placeholder, "` would, and `after`.")]
        #[inline]
        pub fn $name(value: impl $shown_by, before: impl Before, f: &mut Formatter<'_>, after: &str) -> Result {
            before.write(f)?;
            if is_plain(f) { value.fmt(f) } else { write!(f, $placeholder, value) }?;
            after.write(f)
        }
    )*};
}

writers!(__display Display "{}" __debug Debug "{:?}");
