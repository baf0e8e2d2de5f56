//! The error of `require`.

use crate::optics::place::field_path::Both;
use crate::optics::place::{Label, NOWHERE, Place};
use core::fmt::{self, Debug, Display, Formatter, Write};
use core::hash::{Hash, Hasher};

/// The error of [`require`](crate::AffineFold::require): a step of the path found nothing.
///
/// Its message names the path up to that step, and no further.
///
/// ```
/// # use fpoptics::prelude::*;
/// let rows = vec![Some((1, 2)), None];
/// let missing = optic!(Vec<Option<(u8, u8)>>[1]?.0).require(&rows).unwrap_err();
/// assert_eq!(missing.to_string(), "no value at `[1]?`");
/// ```
#[derive(Clone)]
pub struct Missing {
    texts: Texts,
}

impl Missing {
    /// The path up to the step that missed, in [`optic!`](crate::optic) notation.
    ///
    /// Without the `alloc` feature, a path longer than 90 bytes is cut there and ends in `…`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let missing = id().at(3).require(&[1, 2]).unwrap_err();
    /// assert_eq!(missing.path(), "[3]");
    /// ```
    #[must_use]
    pub fn path(&self) -> &str {
        self.texts.path()
    }

    /// Where the value is missing, as an end user knows it: `lines[2].price` for `.lines[2].price?`.
    ///
    /// It is empty if the path missed before any field, key or index, as `require!(user?)` does. The value that
    /// the path started from is then the one to name.
    ///
    /// It is what [`Place::field_path`] gives. Without the `alloc` feature it shares 102 bytes with
    /// [`path`](Self::path), and ends in `…` if it does not fit.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// struct Order { prices: Vec<Option<u32>> }
    ///
    /// let missing = optic!(Order.prices[0]?).require(&Order { prices: vec![None] }).unwrap_err();
    /// assert_eq!(format!("{} is required", missing.field_path()), "prices[0] is required");
    /// ```
    #[must_use]
    pub fn field_path(&self) -> impl Display {
        // The stored text keeps its first dot, so that another can go before it.
        let fields = self.texts.fields();
        fields.strip_prefix('.').unwrap_or(fields)
    }

    /// A miss at `place`, whose path has its filters and braces if it is to be `as_written`.
    #[cold]
    #[inline(never)]
    pub(crate) fn at(place: &Place<'_>, as_written: bool) -> Self {
        // A key's `Debug` may fail. What it wrote until then is still the best message there is.
        let texts =
            Texts::written_by(|path, fields| place.write_both(&mut Both(path, fields), as_written));
        Self { texts }
    }

    /// A miss at the end of the steps that `label` stands for.
    #[cold]
    #[inline(never)]
    pub(crate) fn at_label(label: Label<'_>) -> Self {
        Self::at(&NOWHERE.then(label), true)
    }

    /// The miss `below`, in a path that starts where this one ends.
    #[cold]
    #[inline(never)]
    pub(crate) fn followed_by(self, below: &Self) -> Self {
        let texts = Texts::written_by(|path, fields| {
            for part in [&self.texts, &below.texts] {
                _ = path.write_str(part.path());
                _ = fields.write_str(part.fields());
            }
        });
        Self { texts }
    }
}

/// Two are equal if their paths are.
impl PartialEq for Missing {
    fn eq(&self, other: &Self) -> bool {
        self.path() == other.path()
    }
}

impl Eq for Missing {}

impl Hash for Missing {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.path().hash(state);
    }
}

impl Display for Missing {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "no value at `{}`", self.path())
    }
}

impl Debug for Missing {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Missing").field(&self.path()).finish()
    }
}

impl core::error::Error for Missing {}

#[cfg(feature = "alloc")]
use heap::Texts;
#[cfg(feature = "alloc")]
mod heap;

#[cfg(not(feature = "alloc"))]
use inline::Texts;

#[cfg(any(test, not(feature = "alloc")))]
mod inline;
