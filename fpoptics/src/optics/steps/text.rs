//! The steps to the parts of a string.

use crate::optics::plumbing::implied::step;
use crate::optics::plumbing::many::many_foci;

/// A string.
#[diagnostic::on_unimplemented(
    message = "`split` and `words` need a `str` or `String`, but the focus is `{Self}`",
    label = "not a string",
    note = "reach the string first, with `.deref()` or `.to(..)`"
)]
pub trait Text {
    /// `str`.
    type Part: ?Sized;

    /// The text.
    fn text(&self) -> &str;

    /// Returns `part`.
    fn part(part: &str) -> &Self::Part;
}

macro_rules! texts {
    ($($ty:ty),*) => {$(
        impl Text for $ty {
            type Part = str;

            #[inline]
            fn text(&self) -> &str {
                self
            }

            #[inline]
            fn part(part: &str) -> &str {
                part
            }
        }
    )*};
}

texts!(str, &str);
#[cfg(feature = "alloc")]
texts!(
    alloc::string::String,
    alloc::boxed::Box<str>,
    alloc::borrow::Cow<'_, str>
);

step! {
    /// The step [`split`](crate::Optic::split).
    Split<S;> { separator: char }
}

step! {
    /// The step [`words`](crate::Optic::words).
    Words<S;> {}
}

many_foci! {
    read [S: Text + ?Sized] Split<S>: S => S::Part,
    |self, source| source.text().split(self.separator).map(S::part),
    ".split({:?})", self.separator
}

many_foci! {
    read [S: Text + ?Sized] Words<S>: S => S::Part,
    |self, source| source.text().split_whitespace().map(S::part),
    ".words()"
}
