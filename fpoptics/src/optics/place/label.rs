//! What one step adds to a place: the text that it prints, and where it goes in the data.

use core::fmt::{self, Debug, Display, Formatter, Write};

/// One move down into the data. JSON pointers, field paths and `Place::key` are made of these.
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub enum Segment<'s> {
    /// A field of a struct or a tuple, without any `r#`.
    Field(&'s str),
    /// The variant of an enum that a derived optic names.
    Variant(&'s str),
    /// An index of a sequence.
    Index(usize),
    /// A key that is known to be this string.
    Text(&'s str),
    /// A key that is known by its `Debug` text alone.
    Key(&'s dyn Debug),
    /// The item at this position of something whose keys are not known, such as a set.
    Position(usize),
    /// A value somewhere inside, which a closure, a method or a pattern found.
    Unnamed,
}

/// How a step prints, and which [`Segment`]s it stands for.
///
/// A label holds text and indices by value, so that making one on a cold branch does not force the
/// optic out of its registers.
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub enum Label<'l> {
    /// A step that stays on its value, such as `?` or `.deref()`.
    Text(&'l str),
    /// A step that stays on its value, and whose text must be formatted.
    Shown(&'l dyn Display),
    /// A step that stays on its value, or leaves it out without missing. A concrete place omits it.
    Filter(&'l str),
    /// The field `name`, which prints as `.name`.
    Field(&'l str),
    /// The variant `Name` of a derived optic, which prints as `.Name`.
    Variant(&'l str),
    /// An index, which prints as `[2]`.
    Index(usize),
    /// A step such as `.last()`, with the index at which it found its item.
    Found(&'l str, usize),
    /// A key, which prints as `["name"]`.
    Key(&'l dyn Debug),
    /// A key that prints in the same way, with the string that it stands for in a JSON object.
    TextKey(&'l dyn Debug, &'l str),
    /// A call such as `.get("a")`, with the key that it goes to.
    Call(&'l str, &'l dyn Debug),
    /// A token of a JSON pointer, such as `/a~1b`, with the key that it stands for.
    Token(&'l str, &'l str),
    /// A step that goes down to a value that it cannot name, such as `.to(..)`.
    Unnamed(&'l str),
    /// Several steps in a row.
    Run(&'l [Label<'l>]),
    /// A step that describes itself, cut to so many of its parts.
    Custom(&'l dyn Describe, usize),
}

/// A step that no plain [`Label`] fits. One with several parts describes only the first `parts`.
pub trait Describe {
    /// Prints the step in `optic!` notation.
    fn write(&self, parts: usize, f: &mut Formatter<'_>) -> fmt::Result;

    /// Calls `f` on each segment of the step.
    fn segments(&self, parts: usize, f: &mut dyn FnMut(Segment<'_>));
}

impl<'l> Label<'l> {
    /// The label of a map's `key`, which has a `text` if the map is a JSON object.
    #[inline]
    pub(crate) fn of_key(key: &'l dyn Debug, text: Option<&'l str>) -> Self {
        match text {
            Some(text) => Self::TextKey(key, text),
            None => Self::Key(key),
        }
    }

    /// The label of all the parts of `step`.
    #[inline]
    pub(crate) fn of(step: &'l dyn Describe) -> Self {
        Self::Custom(step, usize::MAX)
    }

    pub(crate) fn segments(&self, f: &mut (impl FnMut(Segment<'_>) + ?Sized)) {
        match *self {
            Self::Text(_) | Self::Shown(_) | Self::Filter(_) => {}
            Self::Field(name) => f(Segment::Field(name.strip_prefix("r#").unwrap_or(name))),
            Self::Variant(name) => f(Segment::Variant(name.strip_prefix("r#").unwrap_or(name))),
            Self::Index(index) | Self::Found(_, index) => f(Segment::Index(index)),
            Self::Key(key) | Self::Call(_, key) => f(Segment::Key(key)),
            Self::TextKey(_, key) | Self::Token(_, key) => f(Segment::Text(key)),
            Self::Unnamed(_) => f(Segment::Unnamed),
            Self::Run(labels) => labels.iter().for_each(|label| label.segments(f)),
            Self::Custom(step, parts) => step.segments(parts, &mut |segment| f(segment)),
        }
    }

    pub(crate) fn write(&self, out: &mut impl Write) -> fmt::Result {
        match *self {
            Self::Text(text)
            | Self::Filter(text)
            | Self::Found(text, _)
            | Self::Call(text, _)
            | Self::Token(text, _)
            | Self::Unnamed(text) => out.write_str(text),
            Self::Shown(step) => write!(out, "{step}"),
            Self::Field(name) | Self::Variant(name) => {
                out.write_str(".")?;
                out.write_str(name)
            }
            Self::Index(index) => write_number(out, "[", index, "]"),
            Self::Key(key) | Self::TextKey(key, _) => write!(out, "[{key:?}]"),
            Self::Run(labels) => labels.iter().try_for_each(|label| label.write(out)),
            Self::Custom(step, parts) => write!(out, "{}", Parts(step, parts)),
        }
    }
}

struct Parts<'p>(&'p dyn Describe, usize);

impl Display for Parts<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.write(self.1, f)
    }
}

/// Writes `number` between two texts. `write!` would take most of the time of a `Missing` for this.
#[inline]
pub(crate) fn write_number(
    out: &mut impl Write,
    before: &str,
    number: usize,
    after: &str,
) -> fmt::Result {
    let (mut digits, mut start, mut rest) = ([0; 20], 20, number);
    while rest > 0 || start == digits.len() {
        start -= 1;
        (digits[start], rest) = (b'0' + (rest % 10) as u8, rest / 10);
    }
    out.write_str(before)?;
    for &digit in &digits[start..] {
        // The mask shows the optimiser that the character takes one byte.
        out.write_char(char::from(digit & 0x7f))?;
    }
    out.write_str(after)
}
