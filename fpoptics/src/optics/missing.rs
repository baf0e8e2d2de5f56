//! The error of `require`.

use core::fmt::{self, Debug, Display, Formatter};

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
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Missing {
    path: Text,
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
        self.path.as_str()
    }

    /// A miss at the end of `path`.
    #[cold]
    #[inline(never)]
    pub(crate) fn new(path: &dyn Display) -> Self {
        Self {
            path: Text::of(path),
        }
    }

    /// Whether its path starts with `path`.
    #[cold]
    pub(crate) fn is_below(&self, path: &dyn Display) -> bool {
        self.path().starts_with(Self::new(path).path())
    }

    /// The same miss, seen from further up.
    #[cold]
    #[inline(never)]
    pub(crate) fn prefixed(self, path: &dyn Display) -> Self {
        Self {
            path: Text::of(&format_args!("{path}{}", self.path())),
        }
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
use heap::Text;
#[cfg(feature = "alloc")]
mod heap;

#[cfg(not(feature = "alloc"))]
use inline::Text;

#[cfg(any(test, not(feature = "alloc")))]
mod inline;
