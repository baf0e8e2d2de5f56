//! The order of a removal: no sequence loses an item while a position has yet to go through it.
//!
//! Only a path that forks can come to a sequence twice, so the fork sees to that. It [rehearses](Rehearsal) the
//! written order and keeps that if it can, and otherwise removes in [`Rounds`]. Both need to know how the
//! walk came to each container, which is its [`Way`].

use super::Span;
use super::facts::{ByPosition, Facts, Lends};
use super::probe::Rest;
use super::rehearsal::Rehearsal;
use super::rounds::Rounds;
use super::walk::sink;
use crate::optics::place::NOWHERE;
use crate::{Optic, Setter};
use core::cmp::Reverse;
use core::convert::Infallible;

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
    /// The highest [`ByPosition::rank`] of the steps so far, and of those of the whole path.
    rank: u8,
    top_rank: u8,
    /// Braces are walked once for each rank, the highest first. This is the rank whose walk it is.
    pass: Option<u8>,
    /// Within braces, how many of the rehearsal's containers count. Braces in a tree see to their own.
    known: Option<usize>,
    /// A number that tells this part of the path from every other branch.
    branch: usize,
}

impl Way<'_> {
    /// The way at the source of a path with these `facts`.
    pub(crate) fn start<S: ?Sized>(source: &S, facts: Facts) -> Self {
        let mut way = Self::default();
        (way.trace.value, way.trace.top_rank) = (Span::of(source), facts.by_position.rank());
        way
    }

    /// The same way, `branches` further on in the path's text.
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

    /// The way that `other` has come, at this way's place in the path's text.
    pub(crate) fn moved_to(self, other: Way<'_>) -> Way<'_> {
        let trace = Trace {
            branch: self.trace.branch,
            ..other.trace
        };
        Way { trace, ..other }
    }

    /// The same stage, at another value.
    #[cfg(feature = "alloc")]
    pub(crate) fn with(self, trace: Trace) -> Self {
        Self { trace, ..self }
    }

    /// Runs `walk`, which covers a fork and all that follows it, as often as a safe order needs.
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
        let Trace {
            value,
            top_rank,
            branch,
            ..
        } = self.trace;
        let known = is_braces.then_some(usize::MAX);
        let trace = Trace {
            value,
            top_rank,
            branch,
            known,
            ..Trace::default()
        };
        // The ways without a position have rank 0. They go last, so they mislead none and need no rehearsal.
        let mut by_rank = |stage: Stage<'_>, lowest: u8| match is_braces {
            true => (lowest..=top_rank).rev().map(Some).for_each(|pass| {
                walk(Way {
                    stage,
                    trace: Trace { pass, ..trace },
                })
            }),
            false => walk(Way { stage, trace }),
        };
        let (rehearsal, rounds) = (Rehearsal::default(), Rounds::default());
        by_rank(Stage::Rehearsing(&rehearsal), 1);
        if rehearsal.is_misled.get() || is_braces && rehearsal.is_full.get() {
            let stage = Stage::InRounds(&rounds);
            rounds.run(&mut || walk(Way { stage, trace }));
        } else {
            by_rank(Stage::InWrittenOrder, 0);
        }
    }

    /// Raises the rank. It gives `None` if an earlier pass has gone this way.
    fn ranked(mut self, by_position: ByPosition) -> Option<Self> {
        self.trace.rank = self.trace.rank.max(by_position.rank());
        self.trace
            .pass
            .is_none_or(|pass| self.trace.rank <= pass)
            .then_some(self)
    }

    /// Begins a step, whose first `focus` is asked for only if needed. It gives `None` if the walk ends here.
    pub(crate) fn leave(
        self,
        by_position: ByPosition,
        focus: &dyn Fn() -> Option<Span>,
    ) -> Option<Self> {
        let mut way = self.ranked(by_position)?;
        way.trace.by_closure |= by_position.is_hidden();
        let Trace {
            value,
            original,
            known,
            ..
        } = way.trace;
        // Outside braces, a step that lists items with the user's code is taken to list them all.
        if let (Stage::Rehearsing(rehearsal), true) = (
            way.stage,
            by_position.picks() || by_position.is_possible() && known.is_some(),
        ) {
            rehearsal.pass(
                original.unwrap_or(value),
                known.unwrap_or(usize::MAX),
                focus,
            );
        }
        Some(way)
    }

    /// Ends a step at `focus`. It gives `None` if the walk ends here.
    pub(crate) fn arrive<F: ?Sized>(self, focus: &F, lends: Lends) -> Option<Self> {
        match size_of::<&F>() > size_of::<usize>() {
            true => self.arrive_at(self.trace.value, lends, self.trace.by_closure),
            false => self.arrive_at(Span::of(focus), lends, false),
        }
    }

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
    pub(crate) fn choose(
        self,
        source: Span,
        by_position: ByPosition,
        takes_first: &dyn Fn() -> bool,
    ) -> Option<(Self, bool)> {
        let way = self.ranked(by_position)?;
        Some(match way.stage {
            Stage::InRounds(rounds) if !way.trace.is_fleeting => (
                way,
                rounds.choose(
                    (source, way.trace.branch),
                    by_position.is_possible(),
                    takes_first,
                ),
            ),
            _ => (way, takes_first()),
        })
    }

    /// Whether the last step is to remove from `container` now. It has already [left](Self::leave) that.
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
                rehearsal.reach(trace.original.unwrap_or(trace.value), shifts, loses);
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
