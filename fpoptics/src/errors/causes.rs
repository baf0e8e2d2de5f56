//! Walking the chain of `source()`s.

use core::error::Error;
use core::iter::FusedIterator;

/// How many errors of a chain any walk looks at. Without a limit, a chain that loops would never end.
pub(super) const LIMIT: usize = 256;

/// The iterator from [`ErrorExt::causes`](crate::ErrorExt::causes).
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Causes<'a, 'e> {
    next: Option<&'a (dyn Error + 'e)>,
    left: usize,
}

impl<'a, 'e> Causes<'a, 'e> {
    #[inline]
    pub(super) fn new(next: Option<&'a (dyn Error + 'e)>, left: usize) -> Self {
        Self { next, left }
    }

    /// Whether the chain goes on past the errors given so far.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(super) fn has_more(&self) -> bool {
        self.next.is_some()
    }
}

impl<'a, 'e> Iterator for Causes<'a, 'e> {
    type Item = &'a (dyn Error + 'e);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        let error = self.next?;
        self.next = error.source();
        Some(error)
    }
}

impl FusedIterator for Causes<'_, '_> {}
