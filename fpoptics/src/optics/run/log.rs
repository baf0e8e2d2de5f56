//! What a write has done so far.

use core::cell::Cell;

/// Lets a step learn what the rest of the path did with a value.
#[derive(Debug)]
pub struct Log {
    /// How many changes there were. Storing a value is one, however much was written into it.
    pub(crate) changes: Cell<usize>,
    pub(crate) made: Cell<Made>,
}

/// The changes that created a focus.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Made {
    pub(crate) count: usize,
    /// The number of the last one among all changes, and the addresses that its value lies between.
    #[cfg_attr(
        not(feature = "alloc"),
        expect(dead_code, reason = "only `recursive` asks")
    )]
    pub(crate) last: (usize, [usize; 2]),
}

impl Log {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        const {
            Self {
                changes: Cell::new(0),
                made: Cell::new(Made {
                    count: 0,
                    last: (0, [0; 2]),
                }),
            }
        }
    }

    /// Notes a write that succeeded.
    #[inline]
    pub(crate) fn wrote(&self) {
        self.changes.set(self.changes.get().wrapping_add(1));
    }

    /// Notes that the last change created `focus`.
    #[inline]
    pub(crate) fn made<F>(&self, focus: &F) {
        let start = core::ptr::from_ref(focus).addr();
        self.made_at(start, start + size_of::<F>());
    }

    #[inline]
    fn made_at(&self, start: usize, end: usize) {
        self.made.set(Made {
            count: self.made.get().count.wrapping_add(1),
            last: (self.changes.get(), [start, end]),
        });
    }

    /// Starts a write to a value that is not in the source, such as the default of `+`.
    #[inline]
    pub(crate) fn begin_value(&self) -> Self {
        let changes = Cell::new(self.changes.replace(0));
        Self {
            changes,
            made: self.made.clone(),
        }
    }

    /// Ends that write, and says whether it changed the value. The caller must then store it.
    #[inline]
    pub(crate) fn end_value(&self, before: Self) -> bool {
        let is_changed = self.changes.replace(before.changes.get()) > 0;
        let inside = self.made.replace(before.made.get());
        if is_changed {
            self.wrote();
            // What was made inside the value will move with it, to nobody knows where.
            if inside.count > before.made.get().count {
                self.made(&());
            }
        }
        is_changed
    }
}
