//! A path, as the interpreter sees it.

pub use crate::plain::Plain;

/// The text in a step is how a place prints it.
pub enum Step {
    /// Moves nowhere, as through a `Box` or a lock.
    Same(&'static str),
    One(Pick, &'static str),
    Many(Select, Mark),
    /// Keeps what is even.
    Filter,
    Shared,
    /// A key with `+`, and the default.
    Creates(&'static str, Plain, &'static str),
    /// A number that is 100 more than the stored one, unless three divides that.
    Computed,
    /// The values that a function finds, which cannot be written.
    Parts(fn(&Plain) -> Vec<Plain>, Mark),
    Pointer(&'static str),
    Or(Vec<Step>, Plain, String),
    And(Vec<Vec<Step>>),
    OrElse(Vec<Vec<Step>>, String),
    Zip(Vec<Step>, Vec<Step>, String),
    Recursive(Vec<Step>),
    BottomUp(Vec<Step>),
    /// A path that prints as one word.
    Named(Vec<Step>, &'static str),
    /// A path that is hidden in a closure, so its foci are numbered and its misses unknown.
    Hidden(Vec<Step>, Mark),
}

/// Chooses one item.
#[derive(Clone, Copy)]
pub enum Pick {
    Key(&'static str),
    Index(usize),
    /// An item of an array, which lies in the array itself.
    Member(usize),
    /// A pair of an association list, by its position.
    Nth(usize),
    Last,
    FirstEven,
    NumberIfEven,
}

/// Chooses many items.
#[derive(Clone, Copy)]
pub enum Select {
    All,
    Reversed,
    Range(usize, usize),
    /// The items of a list, but for the one at this index.
    ButIndex(usize),
    /// The items of a map, but for the one with this key.
    ButKey(&'static str),
}

/// How a step with many foci prints one of them.
#[derive(Clone, Copy)]
pub enum Mark {
    /// This text, with the position in place of `%`.
    Numbered(&'static str),
    Key,
    /// An index, or a key in quotes.
    Json,
}

impl Pick {
    pub(crate) fn position(self, parent: &Plain) -> Option<usize> {
        let items = parent.items();
        match self {
            Self::Key(key) => parent.position(key),
            Self::Index(index) => (parent.is_list() && index < items.len()).then_some(index),
            Self::Member(index) | Self::Nth(index) => (index < items.len()).then_some(index),
            Self::NumberIfEven => parent.position("n").filter(|_| parent.is_even()),
            Self::Last => items.len().checked_sub(1),
            Self::FirstEven => items.iter().position(|(_, item)| item.is_even()),
        }
    }

    /// A token of a JSON pointer is a key or an index, by what it is used on.
    pub(crate) fn of_token(token: &'static str, parent: &Plain) -> Self {
        match token.parse() {
            Ok(index) if parent.is_list() => Self::Index(index),
            _ => Self::Key(token),
        }
    }
}

impl Select {
    pub(crate) fn written(self) -> &'static str {
        match self {
            Self::All | Self::Reversed => "[..]",
            Self::Range(..) => "[1..3]",
            Self::ButIndex(_) | Self::ButKey(_) => ".each_where(..)",
        }
    }

    /// `None` for a JSON value of the wrong type.
    pub(crate) fn positions(self, parent: &Plain) -> Option<Vec<usize>> {
        let (items, is_list, is_map) = (parent.items(), parent.is_list(), parent.is_map());
        let all = 0..items.len();
        Some(match self {
            Self::All if is_list || is_map => all.collect(),
            Self::Reversed => all.rev().collect(),
            Self::Range(from, to) if is_list => all.filter(|at| (from..to).contains(at)).collect(),
            Self::ButIndex(index) if is_list => all.filter(|at| *at != index).collect(),
            Self::ButKey(key) if is_map => all.filter(|at| items[*at].0 != key).collect(),
            _ => return None,
        })
    }
}

impl Mark {
    pub(crate) fn print(self, position: usize, key: &str) -> String {
        match self {
            Self::Numbered(text) => text.replace('%', &position.to_string()),
            Self::Key => format!("[{key}]"),
            Self::Json if key.is_empty() => format!("[{position}]"),
            Self::Json => format!("[{key:?}]"),
        }
    }
}

/// For `words` and `split`, whose parts are counted by their length.
pub fn lengths<'a>(parts: impl Iterator<Item = &'a str>) -> Vec<Plain> {
    parts.map(|part| Plain::Number(part.len() as u8)).collect()
}

pub fn text(plain: &Plain) -> &str {
    match plain {
        Plain::Text(text) => text,
        other => panic!("{other:?} is not text"),
    }
}

pub fn keys(map: &Plain) -> Vec<Plain> {
    let keys = map.items().iter().map(|(key, _)| key.parse().unwrap());
    keys.map(Plain::Number).collect()
}
