//! A walk that removes nothing, to learn whether a removal in the written order would shift a position.
//!
//! In `.{[0][..].filtered(p), [0][1]["t"]}`, the list `[0]` loses items and is then gone through at index 1.

use super::Span;
use super::table::Table;
use core::cell::{Cell, RefCell};
use core::iter::successors;

#[derive(Default)]
pub(super) struct Rehearsal {
    /// The containers that may have lost an item by now, numbered in that order.
    shifted: RefCell<Table<Span, usize>>,
    pub(super) count: Cell<usize>,
    /// The size of the largest of them.
    widest: Cell<usize>,
    /// The highest rank of a way that has reached the last step.
    pub(super) top_rank: Cell<u8>,
    /// Whether anything would have been removed by now.
    has_begun: Cell<bool>,
    /// Whether a position has gone through a container that was in `shifted`.
    pub(super) is_misled: Cell<bool>,
    /// Whether a container went unrecorded, for want of a heap.
    pub(super) is_full: Cell<bool>,
}

impl Rehearsal {
    /// Notes that the last step has come to `container`. After the first removal, a predicate may pick an
    /// item that it does not pick now, so from then on every container counts as losing one.
    #[inline]
    pub(super) fn reach(&self, container: Span, rank: u8, shifts: bool, loses: &dyn Fn() -> bool) {
        self.top_rank.set(self.top_rank.get().max(rank));
        self.has_begun.set(self.has_begun.get() || loses());
        let shifted = &mut *self.shifted.borrow_mut();
        if self.has_begun.get() && shifts && shifted.get(container).is_none() {
            let number = self.count.replace(self.count.get() + 1);
            self.is_full.set(!shifted.insert(container, number));
            self.widest.set(self.widest.get().max(container.size()));
        }
    }

    /// Notes that a position goes from `source` to `focus`. Only the first `known` containers count.
    ///
    /// One sequence can have several spans, as a JSON value and the `Vec` in it do. So any overlap counts,
    /// except that an array is not shifted by a removal from one of its items.
    #[inline]
    pub(super) fn pass(&self, source: Span, known: usize, focus: &dyn Fn() -> Option<Span>) {
        let shifted = self.shifted.borrow();
        let last = shifted.before(Span(source.1, 0));
        let mut overlapping = successors(last, |(span, _)| shifted.before(*span))
            .take_while(|(span, _)| span.0 + self.widest.get() > source.0)
            .filter(|(span, number)| span.1 > source.0 && *number < known);
        if overlapping.any(|(span, _)| {
            focus().is_some_and(|focus| span.holds(source) || !source.holds(focus))
        }) {
            self.is_misled.set(true);
        }
    }
}
