//! A boxed iterator whose `fold` pays one dynamic call for many items.

use alloc::boxed::Box;

const BATCH: usize = 64;

pub(super) trait Batches<T>: Iterator<Item = T> {
    /// Fills the start of `batch`, and says how much.
    fn fill(&mut self, batch: &mut [Option<T>; BATCH]) -> usize;
}

impl<I: Iterator> Batches<I::Item> for I {
    fn fill(&mut self, batch: &mut [Option<I::Item>; BATCH]) -> usize {
        for (filled, slot) in batch.iter_mut().enumerate() {
            let Some(item) = self.next() else {
                return filled;
            };
            *slot = Some(item);
        }
        BATCH
    }
}

pub(super) struct Batched<'s, T>(pub(super) Box<dyn Batches<T> + 's>);

impl<T: Copy> Iterator for Batched<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.0.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    #[inline]
    fn fold<B, F: FnMut(B, T) -> B>(mut self, mut acc: B, mut f: F) -> B {
        if cfg!(debug_assertions) {
            // Unoptimised, a batch costs more than the calls that it saves.
            return self.0.fold(acc, f);
        }
        let mut batch = [None; BATCH];
        loop {
            let filled = Batches::fill(&mut *self.0, &mut batch);
            for slot in &batch[..filled] {
                if let Some(item) = *slot {
                    acc = f(acc, item);
                }
            }
            if filled < BATCH {
                return acc;
            }
        }
    }
}
