//! Writes the messages of `ErrorHierarchy`.
//!
//! A message of up to three plain placeholders calls a function here. That type-checks in half the
//! time of `format_args!`, and runs in fewer instructions. Generated code imports this module
//! with a glob, so its public names start with `__`.

pub use super::shown::{Shown as _, ShownPath as _};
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
fn value<T: Display>(f: &mut Formatter<'_>, value: T) -> Result {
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
        pub fn $name<$($ty: Display),*>(
            f: &mut Formatter<'_>,
            first: &str,
            $($value: $ty, $after: &str),*
        ) -> Result {
            text(f, first)?;
            $(value(f, $value)?; text(f, $after)?;)*
            Ok(())
        }
    )*};
}

writers! {
    __write1(a: A, after_a);
    __write2(a: A, after_a, b: B, after_b);
    __write3(a: A, after_a, b: B, after_b, c: C, after_c);
}

/// Displays a value with its `Debug`.
#[derive(Debug)]
pub struct __Debugged<T: Debug>(pub T);

impl<T: Debug> Display for __Debugged<T> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.fmt(f)
    }
}
