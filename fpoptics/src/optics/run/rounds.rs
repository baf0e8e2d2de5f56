//! A removal in rounds, each of which walks the path and removes from the containers of one depth.
//!
//! The deepest go first. So nothing has moved on the way to a container when its turn comes: its positions
//! still lead to it, and it is still known by its address.

use super::Span;
use super::table::Table;
use core::cell::{Cell, RefCell};
use core::cmp::Reverse;

/// When a container loses its items. A greater turn comes sooner: deeper containers first, then smaller ones, since
/// one may lie in another without a pointer between, and then removals by position before those by value.
pub(super) type Turn = (usize, Reverse<usize>, bool);

/// One step of the path at one value: the span of the value, and the number of the step's branch.
pub(super) type Visit = (Span, usize);

/// Added to the depth of a value that only a closure reaches. The closure may have gone through any container on
/// its way, so its result is treated as deeper than all of them.
const UNKNOWN: usize = usize::MAX / 2;

const NO_ROOM: &str = "without the `alloc` feature, `remove_all` takes an index from at most 32 sequences here; use one path for each branch";

#[derive(Default)]
pub(super) struct Rounds {
    /// It is `None` in the first walk, which only fills `depths` and `choices`.
    current: Cell<Option<Turn>>,
    /// The soonest of the later turns that this round has met.
    next: Cell<Option<Turn>>,
    /// The greatest depth at which a way without a closure finds each value.
    depths: RefCell<Table<Span, usize>>,
    /// Whether each `.{a | b}` took its first branch.
    choices: RefCell<Table<Visit, bool>>,
    /// The last steps that have removed by position.
    done: RefCell<Table<Visit, ()>>,
}

impl Rounds {
    #[inline]
    pub(super) fn run(&self, walk: &mut dyn FnMut()) {
        walk();
        self.next.set(Some((usize::MAX, Reverse(0), true)));
        while let Some(turn) = self.next.take() {
            self.current.set(Some(turn));
            walk();
            #[cfg(not(feature = "alloc"))]
            self.done.take();
        }
    }

    /// The depth of `value`, which one way has `counted`. It is `None` if that depth has had its turn.
    #[inline]
    pub(super) fn depth(
        &self,
        value: Option<Span>,
        counted: usize,
        by_closure: bool,
    ) -> Option<usize> {
        let depths = &mut *self.depths.borrow_mut();
        let depth = match value.and_then(|value| depths.get(value)) {
            Some(known) => known.max(counted),
            None if by_closure && counted < UNKNOWN => counted + UNKNOWN,
            None => counted,
        };
        match (self.current.get(), value) {
            (Some(turn), _) if depth > turn.0 => return None,
            (None, Some(value)) if depth < UNKNOWN => _ = depths.insert(value, depth),
            _ => {}
        }
        Some(depth)
    }

    /// Keeps a `.{a | b}` to its first choice. Once `[0][0]` has emptied its list, `.{[0][0] | [1]}` must not
    /// take `[1]` in a later round. Without a heap there is little room, so it records a choice only if the first
    /// branch was taken and a position is involved.
    #[inline]
    pub(super) fn choose(
        &self,
        visit: Visit,
        by_position: bool,
        choose: &dyn Fn() -> bool,
    ) -> bool {
        let choices = &mut *self.choices.borrow_mut();
        let takes_first = choices.get(visit).unwrap_or_else(choose);
        if cfg!(feature = "alloc") || takes_first && by_position {
            assert!(choices.insert(visit, takes_first), "{NO_ROOM}");
        }
        takes_first
    }

    /// Whether a container has its `turn` now. A visit that is to happen `once` is not admitted again, since in
    /// `.{a, a}[0]` the second would take the item that the first one shifted.
    #[inline]
    pub(super) fn admits(&self, turn: Turn, once: Option<Visit>) -> bool {
        let (current, done) = (self.current.get(), &mut *self.done.borrow_mut());
        if Some(turn) < current {
            self.next.set(self.next.get().max(Some(turn)));
        }
        let is_due = Some(turn) == current && once.is_none_or(|visit| done.get(visit).is_none());
        if let (true, Some(visit)) = (is_due, once) {
            assert!(done.insert(visit, ()), "{NO_ROOM}");
        }
        is_due
    }
}
