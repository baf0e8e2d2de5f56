//! The text of a JSON pointer, by RFC 6901.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter};
use core::ops::Range;

const MAX_BYTES: usize = 65_536;
/// `try_insert` nests an object for each step, and dropping or printing a `Value` recurses.
const MAX_STEPS: usize = 256;

/// The error of [`pointer`](super::pointer()): the text is not a JSON pointer, or is too long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PointerError {
    offset: usize,
    fault: Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    NoSlash,
    BadEscape,
    TooLong,
    TooDeep,
}

impl PointerError {
    /// Where the text goes wrong, in bytes from its start.
    ///
    /// ```
    /// assert_eq!(fpoptics::json::pointer("/a~b").unwrap_err().offset(), 2);
    /// ```
    #[must_use]
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl Display for PointerError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "bad JSON pointer at offset {}: ", self.offset)?;
        match self.fault {
            Fault::NoSlash => f.write_str("it must be empty or start with `/`"),
            Fault::BadEscape => f.write_str("write `~0` for a `~`, and `~1` for a `/`"),
            Fault::TooLong => write!(f, "it is longer than {MAX_BYTES} bytes"),
            Fault::TooDeep => write!(f, "it has more than {MAX_STEPS} steps"),
        }
    }
}

impl core::error::Error for PointerError {}

/// What stands between two slashes.
#[derive(Clone)]
pub(super) struct Token {
    pub(super) key: String,
    /// The index that it is in an array, if it is one.
    pub(super) index: Option<usize>,
    /// Where it stands in the pointer's text, with the slash before it.
    pub(super) span: Range<usize>,
}

pub(super) fn parse(text: &str) -> Result<Vec<Token>, PointerError> {
    let fail = |offset: usize, fault: Fault| Err(PointerError { offset, fault });
    if text.len() > MAX_BYTES {
        let cut = (0..=MAX_BYTES).rfind(|&at| text.is_char_boundary(at));
        return fail(cut.unwrap_or(0), Fault::TooLong);
    }
    if !text.is_empty() && !text.starts_with('/') {
        return fail(0, Fault::NoSlash);
    }
    let (mut tokens, mut end) = (Vec::new(), 0);
    for escaped in text.split('/').skip(1) {
        if tokens.len() == MAX_STEPS {
            return fail(end, Fault::TooDeep);
        }
        let mut tildes = escaped.match_indices('~').map(|(at, _)| at);
        if let Some(at) = tildes.find(|at| !escaped[at + 1..].starts_with(['0', '1'])) {
            return fail(end + 1 + at, Fault::BadEscape);
        }
        let start = end;
        end += 1 + escaped.len();
        let key = escaped.replace("~1", "/").replace("~0", "~");
        tokens.push(Token {
            index: index(&key),
            key,
            span: start..end,
        });
    }
    Ok(tokens)
}

/// An index has only digits, and no leading zero.
fn index(key: &str) -> Option<usize> {
    let is_plain = key == "0" || !key.starts_with(['0', '+']);
    key.parse().ok().filter(|_| is_plain)
}
