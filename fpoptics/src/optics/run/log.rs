//! What a write has done so far.

use core::cell::Cell;

/// Lets a step learn what the rest of the path did with a value.
#[derive(Debug, Default)]
pub struct Log {
    /// How many changes there were. Storing a value is one, however much was written into it.
    pub(crate) changes: Cell<usize>,
    pub(crate) made: Cell<Made>,
}

/// The changes that created a focus.
#[derive(Clone, Copy, Debug, Default)]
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
    /// Notes a write that succeeded.
    #[inline]
    pub(crate) fn wrote(&self) {
        self.changes.set(self.changes.get().wrapping_add(1));
    }

    /// Notes that the last change created `focus`.
    #[inline]
    pub(crate) fn made<F>(&self, focus: &F) {
        let start = core::ptr::from_ref(focus).addr();
        self.made.set(Made {
            count: self.made.get().count.wrapping_add(1),
            last: (self.changes.get(), [start, start + size_of::<F>()]),
        });
    }

    /// Writes to a value that is not in the source, and has `store` put it there if that succeeded.
    #[inline]
    pub(crate) fn write_then_store<F, E>(
        &self,
        mut value: F,
        write: impl FnOnce(&mut F) -> Result<(), E>,
        store: impl FnOnce(F),
    ) -> Result<(), E> {
        let (changes, made) = (self.changes.take(), self.made.get());
        let result = write(&mut value);
        let inside = self.made.replace(made);
        if self.changes.replace(changes) > 0 {
            self.wrote();
            store(value);
            // What was made inside the value has moved with it, to nobody knows where.
            if inside.count > made.count && self.made.get().count == made.count {
                self.made(&());
            }
        }
        result
    }
}
