//! The one type that the interpreter works on.

use std::sync::atomic::{AtomicUsize, Ordering};

/// An `Option` is a map with the key `?`, and an enum is one with its variant's name.
#[derive(Clone, Debug, PartialEq)]
pub enum Plain {
    Null,
    Number(u8),
    Text(String),
    Items(Order, Vec<(&'static str, Plain)>),
    /// An `Rc`, and whether a write has copied it.
    Shared(bool, Box<Plain>),
    /// A value with a note on it for the rest of one call. Every step sees through the note.
    Noted(Note, Box<Plain>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Note {
    /// It is to be removed.
    Doomed,
    /// `+` or `or` created it, when [`now`] gave this time.
    Created(usize),
}

/// A number that is larger at each call.
pub fn now() -> usize {
    static CLOCK: AtomicUsize = AtomicUsize::new(0);
    CLOCK.fetch_add(1, Ordering::Relaxed)
}

/// Where a new item goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    /// It has no keys.
    List,
    Sorted,
    Appended,
    Prepended,
}

impl Plain {
    pub fn list(items: impl IntoIterator<Item = Plain>) -> Self {
        let items = items.into_iter().map(|item| ("", item));
        Self::Items(Order::List, items.collect())
    }

    pub fn map(order: Order, items: impl IntoIterator<Item = (&'static str, Plain)>) -> Self {
        Self::Items(order, items.into_iter().collect())
    }

    pub fn created(self) -> Self {
        Self::Noted(Note::Created(now()), Box::new(self))
    }

    /// The same value without its notes, and unless it `keeps_copies` with no sign of what was copied.
    pub fn tidied(&self, keeps_copies: bool) -> Self {
        match self {
            Self::Noted(_, inside) => inside.tidied(keeps_copies),
            Self::Shared(is_copied, inside) => Self::Shared(
                *is_copied && keeps_copies,
                Box::new(inside.tidied(keeps_copies)),
            ),
            Self::Items(order, items) => Self::map(
                *order,
                items
                    .iter()
                    .map(|(key, item)| (*key, item.tidied(keeps_copies))),
            ),
            other => other.clone(),
        }
    }

    /// Removes what is doomed.
    pub fn sweep(&mut self) {
        match self {
            Self::Shared(_, inside) | Self::Noted(_, inside) => inside.sweep(),
            Self::Items(_, items) => {
                items.retain(|(_, item)| !item.is_doomed());
                items.iter_mut().for_each(|(_, item)| item.sweep());
            }
            _ => {}
        }
    }

    pub fn is_doomed(&self) -> bool {
        matches!(self, Self::Noted(note, inside) if *note == Note::Doomed || inside.is_doomed())
    }

    pub fn items(&self) -> &[(&'static str, Plain)] {
        match self {
            Self::Items(_, items) => items,
            _ => &[],
        }
    }

    pub fn items_mut(&mut self) -> &mut Vec<(&'static str, Plain)> {
        match self {
            Self::Items(_, items) => items,
            other => panic!("{other:?} has no items"),
        }
    }

    pub fn size(&self) -> usize {
        match self {
            Self::Shared(_, inside) => inside.size(),
            _ => {
                1 + self
                    .items()
                    .iter()
                    .map(|(_, item)| item.size())
                    .sum::<usize>()
            }
        }
    }

    pub fn is_list(&self) -> bool {
        matches!(self, Self::Items(Order::List, _))
    }

    pub fn is_map(&self) -> bool {
        matches!(self, Self::Items(..)) && !self.is_list()
    }

    pub fn position(&self, key: &str) -> Option<usize> {
        self.items().iter().position(|(found, _)| *found == key)
    }

    /// JSON's `null` turns into an object.
    pub fn has_room(&self) -> bool {
        self.is_map() || *self == Self::Null
    }

    pub fn insert(&mut self, key: &'static str, item: Plain) -> Option<Plain> {
        if let Some(position) = self.position(key) {
            return Some(std::mem::replace(&mut self.items_mut()[position].1, item));
        }
        if *self == Self::Null {
            *self = Self::Items(Order::Appended, Vec::new());
        }
        let position = match self {
            Self::Items(Order::Sorted, items) => items.partition_point(|(found, _)| *found < key),
            Self::Items(Order::Prepended, _) => 0,
            _ => self.items().len(),
        };
        self.items_mut().insert(position, (key, item));
        None
    }

    /// Itself, or a node's `n`. Predicates look at this, and writes change it.
    pub fn number(&mut self) -> Option<&mut u8> {
        match (self.position("n"), self) {
            (_, Self::Number(n)) => Some(n),
            (Some(position), node) => node.items_mut()[position].1.number(),
            _ => None,
        }
    }

    pub fn is_even(&self) -> bool {
        match (self.position("n"), self) {
            (_, Self::Number(n)) => n % 2 == 0,
            (_, Self::Noted(_, inside)) => inside.is_even(),
            (position, node) => position.is_some_and(|at| node.items()[at].1.is_even()),
        }
    }
}
