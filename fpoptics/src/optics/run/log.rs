//! What a write has done so far.

use super::address;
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
    /// The number of the last change that created a focus, and the addresses that its value lies between.
    last_creation: Option<(usize, [usize; 2])>,
}

impl Tally {
    /// The addresses that the new value lies between, if the last change created one.
    #[inline]
    pub(crate) fn just_created(self) -> Option<[usize; 2]> {
        let (change, addresses) = self.last_creation?;
        (change == self.changes).then_some(addresses)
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
        self.created_at(address(focus), size_of::<F>());
    }

    #[inline]
    fn created_at(&self, start: usize, size: usize) {
        let tally = self.0.get();
        let creations = tally
            .creations
            .wrapping_add(usize::from(tally.just_created().is_none()));
        let last_creation = Some((tally.changes, [start, start + size]));
        self.0.set(Tally {
            creations,
            last_creation,
            ..tally
        });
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
            self.created(&());
        }
        true
    }
}
