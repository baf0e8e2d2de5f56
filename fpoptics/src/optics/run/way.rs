//! The order of a removal: no sequence loses an item while a position has yet to go through it.
//!
//! Only a path that forks can come to a sequence twice, so each fork chooses a safe order. It
//! [rehearses](Rehearsal) the written order and keeps that if it can, and otherwise removes in [`Rounds`]. Both need to know how the
//! walk came to each container, which is its [`Way`].
//!
//! Few programs need any of this, so its functions are `inline`, which leaves it to those programs to compile them.

use super::Span;
use super::facts::{ByPosition, Lends};
use super::probe::Rest;
use super::rehearsal::Rehearsal;
use super::rounds::Rounds;
use super::walk::sink;
use crate::optics::place::NOWHERE;
use crate::{Optic, Setter};
use core::cmp::Reverse;
use core::convert::Infallible;
use core::ops::RangeInclusive;

/// Receives each value that a removal reaches, with the way there.
pub type Reach<'r, F> = &'r mut dyn FnMut(&mut F, Way<'_>);

/// What a removal is doing, and how it came to a value.
#[derive(Clone, Copy, Default)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub struct Way<'s> {
    stage: Stage<'s>,
    pub(crate) trace: Trace,
}

#[derive(Clone, Copy, Default)]
enum Stage<'s> {
    #[default]
    BeforeAnyFork,
    Rehearsing(&'s Rehearsal),
    InWrittenOrder,
    InRounds(&'s Rounds),
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Trace {
    /// The value. A slice or a `dyn` is known by its owner, so that a `Vec` and its slice are one sequence.
    value: Span,
    /// If the value lies in a copy that was made for the call, this is what the copy was made from.
    original: Option<Span>,
    /// Whether the value may be such a copy, whose address another will have later.
    is_fleeting: bool,
    /// How many pointers the way has followed.
    depth: usize,
    /// Whether the last step was the user's code, which may have followed any number of them.
    by_closure: bool,
    /// The highest [`ByPosition::rank`] of the steps so far.
    rank: u8,
    /// Braces are walked once for each rank, the highest first. This is the rank whose walk it is. It is `None`
    /// outside braces, and in rounds.
    pass: Option<u8>,
    /// It is `None` outside braces. Inside, a position is checked only against so many of the rehearsal's
    /// containers. In a tree's rehearsal that leaves out those of the current braces, which rehearse for themselves.
    known: Option<usize>,
    /// A number that tells this part of the path from every other branch.
    branch: usize,
}

impl Trace {
    /// What a rehearsal knows the value by. A copy is made anew for each walk, so its original stands for it.
    #[inline]
    fn sequence(self) -> Span {
        self.original.unwrap_or(self.value)
    }
}

impl Way<'_> {
    /// The way at the source of a path.
    pub(crate) fn start<S: ?Sized>(source: &S) -> Self {
        let mut way = Self::default();
        way.trace.value = Span::of(source);
        way
    }

    /// Advances the branch number past a part of the path that has so many `branches`.
    #[inline]
    pub(crate) fn past(mut self, branches: usize) -> Self {
        self.trace.branch += branches;
        self
    }

    /// The ways into two branches, of which `first` is the first.
    #[inline]
    pub(crate) fn branches(self, first: &impl Optic) -> [Self; 2] {
        [self.past(1), self.past(2 + first.raw_facts().branches)]
    }

    /// The way `other`, with the branch number of this one.
    #[inline]
    pub(crate) fn moved_to(self, other: Way<'_>) -> Way<'_> {
        let trace = Trace {
            branch: self.trace.branch,
            ..other.trace
        };
        Way { trace, ..other }
    }

    /// The same stage, at another value.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn with(self, trace: Trace) -> Self {
        Self { trace, ..self }
    }

    /// Runs `walk`, which covers a fork and all that follows it, as often as a safe order needs.
    #[inline]
    pub(crate) fn fork(mut self, is_braces: bool, walk: &mut dyn FnMut(Way<'_>)) {
        let are_outermost_braces = is_braces && self.trace.known.is_none();
        match self.stage {
            Stage::BeforeAnyFork => {}
            Stage::InWrittenOrder if are_outermost_braces => {}
            Stage::Rehearsing(rehearsal) if are_outermost_braces => {
                self.trace.known = Some(rehearsal.count.get());
                return walk(self);
            }
            _ => return walk(self),
        }
        let mut trace = Trace::default();
        (trace.value, trace.branch) = (self.trace.value, self.trace.branch);
        trace.known = is_braces.then_some(usize::MAX);
        let mut in_passes = |stage: Stage<'_>, ranks: RangeInclusive<u8>| {
            if !is_braces {
                return walk(Way { stage, trace });
            }
            for pass in ranks.rev().map(Some) {
                let trace = Trace { pass, ..trace };
                walk(Way { stage, trace });
            }
        };
        // The ways without a position have rank 0. They go last, so they mislead none and need no rehearsal.
        let rehearsal = Rehearsal::default();
        in_passes(
            Stage::Rehearsing(&rehearsal),
            1..=ByPosition::Unknown.rank(),
        );
        if rehearsal.is_misled.get() || is_braces && rehearsal.is_full.get() {
            let rounds = Rounds::default();
            let stage = Stage::InRounds(&rounds);
            rounds.run(&mut || walk(Way { stage, trace }));
        } else {
            in_passes(Stage::InWrittenOrder, 0..=rehearsal.top_rank.get());
        }
    }

    /// Raises the rank. It gives `None` if an earlier pass has gone this way.
    #[inline]
    fn ranked(mut self, by_position: ByPosition) -> Option<Self> {
        self.trace.rank = self.trace.rank.max(by_position.rank());
        self.trace
            .pass
            .is_none_or(|pass| self.trace.rank <= pass)
            .then_some(self)
    }

    /// Comes before each step. It raises the rank, and tells a rehearsal of a position, which may ask for the
    /// step's first `focus`. It gives `None` if an earlier pass has gone this way.
    #[inline]
    pub(crate) fn leave(
        self,
        by_position: ByPosition,
        focus: &dyn Fn() -> Option<Span>,
    ) -> Option<Self> {
        let mut way = self.ranked(by_position)?;
        way.trace.by_closure |= by_position.is_hidden();
        // Outside braces, a step that lists items with the user's code is taken to list them all.
        let known = way.trace.known;
        let is_position = by_position.picks() || by_position.is_possible() && known.is_some();
        if let (Stage::Rehearsing(rehearsal), true) = (way.stage, is_position) {
            rehearsal.pass(way.trace.sequence(), known.unwrap_or(usize::MAX), focus);
        }
        Some(way)
    }

    /// Comes after each step, at its `focus`. It gives `None` if an earlier round has dealt with that depth.
    pub(crate) fn arrive<F: ?Sized>(self, focus: &F, lends: Lends) -> Option<Self> {
        match size_of::<&F>() > size_of::<usize>() {
            true => self.arrive_at(self.trace.value, lends, self.trace.by_closure),
            false => self.arrive_at(Span::of(focus), lends, false),
        }
    }

    #[inline]
    fn arrive_at(mut self, value: Span, lends: Lends, by_closure: bool) -> Option<Self> {
        let trace = &mut self.trace;
        let follows_a_pointer = lends != Lends::Copies && !trace.value.holds(value);
        trace.depth += usize::from(follows_a_pointer);
        trace.original = trace
            .original
            .or((lends == Lends::Copies).then_some(trace.value));
        trace.is_fleeting |= lends != Lends::Parts;
        if let Stage::InRounds(rounds) = self.stage {
            let lasting = trace.original.is_none().then_some(value);
            trace.depth =
                rounds.depth(lasting, trace.depth, follows_a_pointer && trace.by_closure)?;
        }
        (trace.value, trace.by_closure) = (value, by_closure);
        Some(self)
    }

    /// Has `takes_first` choose a branch of `.{a | b}`. Both have one rank, so that only one pass chooses.
    #[inline]
    pub(crate) fn choose(
        self,
        source: Span,
        by_position: ByPosition,
        takes_first: &dyn Fn() -> bool,
    ) -> Option<(Self, bool)> {
        let way = self.ranked(by_position)?;
        let (Stage::InRounds(rounds), false) = (way.stage, way.trace.is_fleeting) else {
            return Some((way, takes_first()));
        };
        let (visit, by_position) = ((source, way.trace.branch), by_position.is_possible());
        Some((way, rounds.choose(visit, by_position, takes_first)))
    }

    /// Whether the last step is to remove from `container` now. Call [`leave`](Self::leave) for that step first.
    #[inline]
    pub(crate) fn admits(
        self,
        container: Span,
        by_position: bool,
        shifts: bool,
        loses: &dyn Fn() -> bool,
    ) -> bool {
        let trace = self.trace;
        match self.stage {
            _ if trace.pass.is_some_and(|pass| pass != trace.rank) => false,
            Stage::BeforeAnyFork | Stage::InWrittenOrder => true,
            Stage::Rehearsing(rehearsal) => {
                rehearsal.reach(trace.sequence(), trace.rank, shifts, loses);
                false
            }
            Stage::InRounds(rounds) => {
                let once = (by_position && !trace.is_fleeting).then_some((container, trace.branch));
                rounds.admits((trace.depth, Reverse(container.size()), by_position), once)
            }
        }
    }
}

/// The span of the first focus.
pub(crate) fn first_focus<O: Optic + ?Sized>(optic: &O, source: &O::Source) -> Option<Span> {
    optic
        .try_for_each(source, |focus| Err(Span::of(focus)))
        .err()
}

/// `raw_reach` for an optic that is one step of the way.
pub(crate) fn step<O: Setter + ?Sized>(
    optic: &O,
    by_position: ByPosition,
    source: &mut O::Source,
    way: Way<'_>,
    rest: Rest<'_, O::Focus>,
    next: Reach<'_, O::Focus>,
) {
    let Some(way) = way.leave(by_position, &|| first_focus(optic, source)) else {
        return;
    };
    let lends = optic.raw_facts().lends;
    let mut each = sink(|focus: &mut O::Focus, _| {
        way.arrive(focus, lends)
            .into_iter()
            .for_each(|way| next(focus, way));
        Ok::<(), Infallible>(())
    });
    let Ok(()) = optic.raw_modify(source, NOWHERE, rest, &mut each);
}
