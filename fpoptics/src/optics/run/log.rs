//! What a write has done so far.

use super::Span;
use core::cell::Cell;

/// Lets a step learn what the rest of the path did with a value.
#[derive(Debug)]
pub struct Log(Cell<Tally>);

/// The counts of a [`Log`] at one moment.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tally {
    /// How many changes there were. Storing a value is one, however much was written into it.
    pub(crate) changes: usize,
    /// How many of them created a focus.
    pub(crate) creations: usize,
    /// The number of the last change that created a focus, and where it stored its value.
    last_creation: Option<(usize, Stored)>,
}

/// The addresses that a new value lies between, with all the parents that were made for it. It is `None` if
/// they are not known.
pub(crate) type Stored = Option<Span>;

impl Tally {
    /// Where the new value lies, if the last change created one.
    #[inline]
    pub(crate) fn just_created(self) -> Option<Stored> {
        let (change, addresses) = self.last_creation?;
        (change == self.changes).then_some(addresses)
    }

    /// Whether the last change is known to have created a value in which `address` lies.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn just_created_at(self, address: usize) -> bool {
        matches!(self.just_created(), Some(Some(Span(start, end))) if (start..end).contains(&address))
    }
}

impl Log {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        const {
            Self(Cell::new(Tally {
                changes: 0,
                creations: 0,
                last_creation: None,
            }))
        }
    }

    #[inline]
    pub(crate) fn tally(&self) -> Tally {
        self.0.get()
    }

    /// Notes a write that succeeded.
    #[inline]
    pub(crate) fn wrote(&self) {
        let tally = self.0.get();
        self.0.set(Tally {
            changes: tally.changes.wrapping_add(1),
            ..tally
        });
    }

    /// Notes that the last change created `focus`.
    #[inline]
    pub(crate) fn created<F>(&self, focus: &F) {
        self.created_at(Some(Span::of(focus)));
    }

    #[inline]
    pub(crate) fn created_at(&self, stored: Stored) {
        let tally = self.0.get();
        let creations = tally
            .creations
            .wrapping_add(usize::from(tally.just_created().is_none()));
        let last_creation = Some((tally.changes, stored));
        self.0.set(Tally {
            creations,
            last_creation,
            ..tally
        });
    }

    /// Notes that `parent` was stored on the way to a focus. The first such parent holds all the others.
    #[inline]
    pub(crate) fn created_on_the_way<F>(&self, parent: &F) {
        if self.tally().creations == 0 {
            self.created(parent);
        }
    }

    /// Runs `store`, which makes the last change and has a log of its own, and notes what that created.
    #[inline]
    pub(crate) fn storing(&self, store: impl FnOnce(&Self)) {
        let own = Self::new();
        store(&own);
        if let Some((_, stored)) = own.tally().last_creation {
            let is_the_only_one =
                own.tally().creations == 1 && self.tally().just_created().is_none();
            self.created_at(stored.filter(|_| is_the_only_one));
        }
    }

    /// Ends a write to a value that is not in the source, such as the default of `+`, and says whether
    /// that changed it. The caller must then store it. `before` is the tally from the start of that write.
    #[inline]
    pub(crate) fn must_store(&self, before: Tally) -> bool {
        let after = self.0.replace(before);
        if after.changes == before.changes {
            return false;
        }
        self.wrote();
        // What was created inside the value will move with it, to an address that nobody knows.
        if after.creations != before.creations {
            self.created_at(None);
        }
        true
    }
}
