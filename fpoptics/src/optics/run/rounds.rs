//! The order in which the branches of `.{a, b}` remove.
//!
//! In `.{[..].filtered(p), [1]["t"]}`, the first branch would shift the item that the second goes
//! through. So a path with both a fork and a position is walked in rounds, from its outermost fork. Each
//! container has a rank, by the depth of the last position on the way to it, and each round removes
//! from those of one rank, the deepest first. A position therefore leads through a sequence only while
//! that sequence is whole.

use crate::optics::place::Place;
use core::cell::{Cell, RefCell};

/// What the steps of one `remove_all` share.
#[derive(Clone, Copy, Debug)]
pub struct Removal<'r> {
    /// Whether removing a focus may shift others. Removing a key or the value of an `Option` does not.
    pub(crate) shifts: bool,
    /// There are rounds only in a walk that keeps places.
    pub(crate) rounds: Option<&'r Rounds>,
}

/// A last step that goes by position, as `[0]` does.
#[derive(Clone, Copy)]
pub(crate) struct Positional {
    /// How many levels it goes down, which is one but for a JSON pointer.
    pub(crate) levels: usize,
    /// The addresses of the container and of the step.
    pub(crate) visit: [usize; 2],
}

impl Removal<'_> {
    /// Whether it is the turn of the container at `place`.
    #[inline]
    pub(crate) fn admits(self, place: &Place<'_>, last_step: Option<Positional>) -> bool {
        self.rounds
            .is_none_or(|rounds| rounds.admits(place, last_step))
    }
}

/// The depth of a position, and then how it is used.
type Rank = (usize, Use);

/// At one depth, a later variant goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    /// The item at the position is removed.
    Removing,
    /// The path goes on through the item.
    Passing,
    /// A closure or a method leads there, and may have gone deeper than it can say.
    Unknown,
}

#[derive(Debug, Default)]
pub(crate) struct Rounds {
    /// The rank whose turn it is, while a fork is running rounds.
    current: Cell<Option<Rank>>,
    /// The highest rank below that which this round has met.
    next: Cell<Option<Rank>>,
    visited: RefCell<Visited>,
}

impl Rounds {
    /// Calls `walk` once for each rank, or just once if a fork further up is already doing so.
    pub(crate) fn run<E>(&self, mut walk: impl FnMut() -> Result<(), E>) -> Result<(), E> {
        if self.current.get().is_some() {
            return walk();
        }
        // No container has this rank, so the first round only finds the highest.
        self.current.set(Some((usize::MAX, Use::Unknown)));
        while self.current.get().is_some() {
            walk()?;
            self.current.set(self.next.take());
            self.visited.take();
        }
        Ok(())
    }

    #[inline]
    fn admits(&self, place: &Place<'_>, last_step: Option<Positional>) -> bool {
        let Some(current) = self.current.get() else {
            return true;
        };
        let depth = place.depth();
        let rank = match (last_step, depth.last_position) {
            (Some(step), _) => (depth.levels + step.levels, Use::Removing),
            (None, Some((levels, true))) => (levels, Use::Unknown),
            (None, Some((levels, false))) => (levels, Use::Passing),
            (None, None) => (0, Use::Removing),
        };
        if rank < current {
            self.next.set(self.next.get().max(Some(rank)));
        }
        // In `.{a, a}[0]`, a second removal would take the item that the first one shifted.
        let is_new =
            |step: Positional| depth.is_in_a_copy || self.visited.borrow_mut().insert(step.visit);
        rank == current && last_step.is_none_or(is_new)
    }
}

/// The containers from which this round has removed by position. None of them moves during the round,
/// since they all lie at one depth.
#[cfg(feature = "alloc")]
type Visited = alloc::collections::BTreeSet<[usize; 2]>;

/// Without a heap there is room for only a few.
#[cfg(not(feature = "alloc"))]
#[derive(Debug, Default)]
struct Visited([Option<[usize; 2]>; 32]);

#[cfg(not(feature = "alloc"))]
impl Visited {
    fn insert(&mut self, visit: [usize; 2]) -> bool {
        let slot = self
            .0
            .iter_mut()
            .find(|slot| slot.is_none_or(|seen| seen == visit));
        let slot = slot.expect("without the `alloc` feature, `remove_all` takes an index from at most 32 sequences behind braces; use one path for each branch");
        slot.replace(visit).is_none()
    }
}
