//! Containers that can lose many items in one pass.

use super::Entries;
use crate::Each;

/// A container that can lose any of its items.
pub trait Retain: Each {
    /// Asks about each item once, in order, and counts those that it removes.
    fn remove_items(&mut self, is_selected: impl FnMut(&Self::Item) -> bool) -> usize;
}

/// A map that can lose any of its entries.
pub trait RetainEntries: Entries {
    /// Asks about each entry once, and counts those that it removes.
    fn remove_pairs(&mut self, is_selected: impl FnMut(&Self::Key, &Self::Item) -> bool) -> usize;
}

/// Calls `mend` on the container if `work` panics.
#[cfg(feature = "alloc")]
#[inline]
pub(super) fn mending<C>(container: &mut C, work: impl FnOnce(&mut C), mend: impl FnOnce(&mut C)) {
    struct Guard<'c, C, M: FnOnce(&mut C)>(&'c mut C, Option<M>);

    impl<C, M: FnOnce(&mut C)> Drop for Guard<'_, C, M> {
        #[inline]
        fn drop(&mut self) {
            if let Some(mend) = self.1.take() {
                mend(self.0);
            }
        }
    }

    let mut guard = Guard(container, Some(mend));
    work(guard.0);
    guard.1 = None;
}
