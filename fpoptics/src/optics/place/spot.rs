//! Which of its many foci a step has reached.

use super::label::{Segment, write_number};
use core::any::Any;
use core::fmt::{self, Debug, Write};

/// One focus of a step that has many: its position, and what else is known of it.
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub struct Spot<'s> {
    pub(crate) index: usize,
    pub(crate) form: Form<'s>,
}

/// What the position of a [`Spot`] means, or the key that goes with it.
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub enum Form<'f> {
    /// An index of a sequence, which prints as `[2]`.
    Index,
    /// A position in a map or a set. It prints as `[#2]`, since `[2]` would look like a key.
    Nth,
    /// A count that is no index, as in `.words()[2]`.
    Counted,
    /// A count that is no part of the data, such as the `[0]` of an `Option`.
    Only,
    /// A count that does not print, since the steps before it say where the focus is.
    Silent,
    /// A key, which prints as `["name"]`.
    Key(&'f dyn Debug),
    /// A key that prints in the same way, and that [`Place::key`](super::Place::key) can lend.
    Entry(&'f dyn Debug, &'f dyn Any),
    /// A key of a JSON object. It prints as a `Key` if the flag is set, and as `Nth` if not.
    Text(&'f str, bool),
}

impl<'s> Spot<'s> {
    /// The spot at an index of a sequence.
    #[inline]
    pub(crate) fn at(index: usize) -> Self {
        let form = Form::Index;
        Self { index, form }
    }

    pub(super) fn segment(&self) -> Option<Segment<'s>> {
        match self.form {
            Form::Index => Some(Segment::Index(self.index)),
            Form::Nth | Form::Counted => Some(Segment::Position(self.index)),
            Form::Only | Form::Silent => None,
            Form::Key(key) | Form::Entry(key, _) => Some(Segment::Key(key)),
            Form::Text(key, _) => Some(Segment::Text(key)),
        }
    }

    pub(super) fn write(&self, out: &mut impl Write) -> fmt::Result {
        match self.form {
            Form::Index | Form::Counted | Form::Only => write_number(out, "[", self.index, "]"),
            Form::Silent => Ok(()),
            Form::Nth | Form::Text(_, false) => write_number(out, "[#", self.index, "]"),
            Form::Text(key, true) => write!(out, "[{key:?}]"),
            Form::Key(key) | Form::Entry(key, _) => write!(out, "[{key:?}]"),
        }
    }
}

/// Gives each item a spot of this `form`, counting from 0.
#[inline]
pub(crate) fn numbered<'s, T>(
    items: impl Iterator<Item = T>,
    form: impl Fn() -> Form<'s>,
) -> impl Iterator<Item = (Spot<'s>, T)> {
    items.enumerate().map(move |(index, item)| {
        (
            Spot {
                index,
                form: form(),
            },
            item,
        )
    })
}

/// Gives each value of a map the spot that `form` makes of its key.
#[inline]
pub(crate) fn keyed<'s, K: 's, T>(
    pairs: impl Iterator<Item = (&'s K, T)>,
    form: impl Fn(&'s K) -> Form<'s>,
) -> impl Iterator<Item = (Spot<'s>, T)> {
    pairs.enumerate().map(move |(index, (key, value))| {
        let form = form(key);
        (Spot { index, form }, value)
    })
}
