//! The order in which the branches of `.{a, b}` remove.
//!
//! In `.{[..].filtered(p), [1]["t"]}`, the first branch would shift the item that the second goes
//! through. So a path with both a fork and a position is walked in rounds, from its outermost fork. Each
//! container has a rank, by the depth of the last position on the way to it, and each round removes
//! from those of one rank, the deepest first. A position therefore leads through a sequence only while
//! that sequence is whole.
//!
//! A closure cannot say how deep it goes. If another branch goes through its container by position, that
//! tells the container's depth. If none does, its removal can mislead no branch that is spelt out, so it goes first.

use super::address;
use super::table::Table;
use crate::Optic;
use crate::optics::place::Place;
use crate::optics::place::depth::Depth;
use core::cell::{Cell, RefCell};

/// What the steps of one `remove_all` share.
#[derive(Clone, Copy, Debug)]
pub struct Removal<'r> {
    /// Whether removing a focus may shift others. Removing a key or the value of an `Option` does not.
    pub(crate) shifts: bool,
    /// There are rounds only in a walk that keeps places.
    pub(crate) rounds: Option<&'r Rounds>,
}

/// The last step of a path, at one container.
#[derive(Clone, Copy)]
pub(crate) struct LastStep {
    /// The address of the container.
    container: usize,
    /// The address of the step, which tells it from another branch's.
    step: usize,
    /// How many levels it goes down, if it goes by position. That is one but for a JSON pointer.
    position: Option<usize>,
}

impl LastStep {
    /// The step `optic`, which goes down so many `levels` from `container`.
    #[inline]
    pub(crate) fn of<O: Optic>(optic: &O, container: &O::Source, levels: usize) -> Self {
        let position = O::RAW.by_position.is_possible().then_some(levels);
        Self {
            container: address(container),
            step: address(optic),
            position,
        }
    }
}

/// One `.{a | b}`, at one value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Choice {
    source: usize,
    step: usize,
    /// In `.{a | b | c}`, one `OrElse` holds another, and the two may lie at one address.
    step_type: &'static str,
}

impl Choice {
    #[inline]
    pub(crate) fn of<O: Optic>(optic: &O, source: &O::Source) -> Self {
        Self {
            source: address(source),
            step: address(optic),
            step_type: core::any::type_name::<O>(),
        }
    }
}

impl Removal<'_> {
    /// Whether it is the turn of the container at `place`.
    #[inline]
    pub(crate) fn admits(self, place: &Place<'_>, last: LastStep) -> bool {
        self.rounds.is_none_or(|rounds| rounds.admits(place, last))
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

/// The rank of the round that learns the depths of containers. It removes nothing.
const LEARNING: Rank = (usize::MAX, Use::Unknown);
/// The rank of the round after that, which finds the highest real rank.
const RANKING: Rank = (usize::MAX, Use::Passing);
/// Added to a depth that is not known, so that it goes before all that are.
const FIRST: usize = usize::MAX / 2;

#[derive(Debug, Default)]
pub(crate) struct Rounds {
    /// The rank whose turn it is, while a fork is running rounds.
    current: Cell<Option<Rank>>,
    /// The highest rank below that which this round has met.
    next: Cell<Option<Rank>>,
    /// The levels of each container that some branch surely uses by position, by its address.
    levels: RefCell<Table<usize, usize>>,
    /// The containers and steps that have removed by position in this round. None of the containers moves
    /// during the round, since they all lie at one depth.
    visited: RefCell<Table<[usize; 2], ()>>,
    /// Each `.{a | b}` that has removed through its first branch, and now keeps to that.
    settled: RefCell<Table<Choice, ()>>,
}

const NO_ROOM: &str = "without the `alloc` feature, `remove_all` takes an index from at most 32 sequences behind braces; use one path for each branch";

impl Rounds {
    /// A removal that runs these rounds.
    #[inline]
    pub(crate) fn removal(&self) -> Removal<'_> {
        let (shifts, rounds) = (true, Some(self));
        Removal { shifts, rounds }
    }

    /// Whether a fork further up is running rounds. Only below such a fork do depths count.
    #[inline]
    pub(crate) fn is_running(&self) -> bool {
        self.current.get().is_some()
    }

    /// The depth of `place`. The first round also learns the levels of the containers on the way there.
    #[inline]
    pub(crate) fn depth_of(&self, place: &Place<'_>) -> Depth {
        if self.current.get() != Some(LEARNING) {
            return place.depth();
        }
        let known = &mut *self.levels.borrow_mut();
        place.depth_by_way_of(&mut |container, levels| _ = known.insert(container, levels))
    }

    #[inline]
    pub(crate) fn is_settled(&self, choice: Choice) -> bool {
        self.is_running() && self.settled.borrow().get(&choice).is_some()
    }

    #[inline]
    pub(crate) fn settle(&self, choice: Choice) {
        if self.is_running() && !self.is_settled(choice) {
            let settled = &mut *self.settled.borrow_mut();
            assert!(settled.has_room(), "{NO_ROOM}");
            settled.insert(choice, ());
        }
    }

    /// Calls `walk` once for each rank, or just once if a fork further up is already doing so.
    pub(crate) fn run<E>(&self, mut walk: impl FnMut() -> Result<(), E>) -> Result<(), E> {
        if self.is_running() {
            return walk();
        }
        self.current.set(Some(LEARNING));
        self.levels.take();
        self.settled.take();
        while self.is_running() {
            walk()?;
            self.current.set(self.next.take());
            self.visited.take();
        }
        Ok(())
    }

    #[inline]
    fn admits(&self, place: &Place<'_>, last: LastStep) -> bool {
        let Some(current) = self.current.get() else {
            return true;
        };
        let depth = self.depth_of(place);
        if current == LEARNING {
            self.learn(depth, last);
            self.next.set(Some(RANKING));
            return false;
        }
        let rank = self.rank(depth, last);
        if rank < current {
            self.next.set(self.next.get().max(Some(rank)));
        }
        // In `.{a, a}[0]`, a second removal would take the item that the first one shifted.
        let is_new = || {
            let visited = &mut *self.visited.borrow_mut();
            assert!(visited.has_room(), "{NO_ROOM}");
            visited.insert([last.container, last.step], ()).is_none()
        };
        rank == current && (last.position.is_none() || depth.is_in_a_copy || is_new())
    }

    #[inline]
    fn learn(&self, depth: Depth, last: LastStep) {
        if last.position.is_some() && !depth.is_a_guess && !depth.is_in_a_copy {
            self.levels
                .borrow_mut()
                .insert(last.container, depth.levels);
        }
    }

    #[inline]
    fn rank(&self, mut depth: Depth, last: LastStep) -> Rank {
        let mut head_start = 0;
        if depth.is_a_guess {
            match self.levels.borrow().get(&last.container) {
                Some(&levels) => {
                    (depth.levels, depth.last_position) = (levels, Some((levels, true)));
                }
                None => head_start = FIRST,
            }
        }
        let (levels, usage) = match (last.position, depth.last_position) {
            (Some(down), _) => (depth.levels + down, Use::Removing),
            (None, Some((levels, true))) => (levels, Use::Unknown),
            (None, Some((levels, false))) => (levels, Use::Passing),
            (None, None) => (0, Use::Removing),
        };
        (head_start + levels, usage)
    }
}
