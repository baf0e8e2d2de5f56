//! The steps to the parts of a string.

use crate::optics::place::{Form, numbered};
use crate::optics::shapes::{Label, List, Many, Row, lister};
use core::fmt::{self, Display, Formatter};

/// A string that `split` and `words` can cut.
///
/// It is a `str` or a `String`, or a `str` behind `&`, `Box` or `Cow`.
#[diagnostic::on_unimplemented(
    message = "`split` and `words` need a `str` or `String`, but the focus is `{Self}`",
    label = "not a string",
    note = "reach the string first, with `.deref()` or `.to(..)`"
)]
pub trait StringLike {
    /// `str`, which stays unknown if the focus is no string.
    type Part: ?Sized;

    /// Borrows the whole text.
    #[doc(hidden)]
    fn text(&self) -> &str;

    /// Returns `part`.
    #[doc(hidden)]
    fn part(part: &str) -> &Self::Part;
}

macro_rules! texts {
    ($($ty:ty),*) => {$(
        impl StringLike for $ty {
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

/// The step [`split`](crate::Optic::split).
pub type Split<S> = Many<S, Between>;

#[derive(Clone, Copy)]
pub struct Between(pub(crate) char);

impl Display for Between {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, ".split({:?})", self.0)
    }
}

impl<S: StringLike + ?Sized> List<S> for Between {
    type Focus = S::Part;
    type Shape = Row;

    const LABELS_PLACES: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Shown(self)
    }

    lister!(|step, source: &S| {
        numbered(source.text().split(step.0).map(S::part), || Form::Counted)
    });
}

/// The step [`words`](crate::Optic::words).
pub type Words<S> = Many<S, Word>;

#[derive(Clone, Copy)]
pub struct Word;

impl<S: StringLike + ?Sized> List<S> for Word {
    type Focus = S::Part;
    type Shape = Row;

    const LABELS_PLACES: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".words()")
    }

    lister!(|_, source: &S| {
        numbered(source.text().split_whitespace().map(S::part), || {
            Form::Counted
        })
    });
}
