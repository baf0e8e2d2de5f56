//! What a write has done so far.

use core::cell::Cell;

/// Lets a step that made a value for a write learn whether the write succeeded.
#[derive(Debug, Default)]
pub struct Log {
    wrote: Cell<bool>,
}

impl Log {
    /// Notes a write that succeeded.
    #[inline]
    pub(crate) fn wrote(&self) {
        self.wrote.set(true);
    }

    /// Writes to a value that is not in the source, and has `store` put it there if that succeeded.
    #[inline]
    pub(crate) fn write_then_store<F, E>(
        &self,
        mut value: F,
        write: impl FnOnce(&mut F) -> Result<(), E>,
        store: impl FnOnce(F),
    ) -> Result<(), E> {
        let earlier = self.wrote.take();
        let result = write(&mut value);
        if self.wrote.get() {
            store(value);
        } else {
            self.wrote.set(earlier);
        }
        result
    }
}
