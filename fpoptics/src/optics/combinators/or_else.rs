//! `.{a | b}`: the foci of the first path that has any.

use super::branches::{Alongside, write_braces, write_branches};
use super::fork_cursor::{Fork, InTurn};
use crate::optics::place::{Hides, Label, Place, Trail};
use crate::optics::run::choices::Choices;
use crate::optics::run::cursor::Cursor;
use crate::optics::run::facts::Facts;
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::probe::{Rest, finds};
use crate::optics::run::renaming::visit_as;
use crate::optics::run::shape::{Shape, cursor, cursor_mut};
use crate::optics::run::walk::{FlagAnyFocus, Reading, Sink, Visit, visitor};
use crate::optics::run::way::{Reach, Way};
use crate::optics::run::{Live, Span};
use crate::optics::shapes::{debug_as_path, kinds};
use crate::{Affine, AffineFold, AffineSetter, Fold, Optic, Setter, Traversal};
use core::cell::Cell;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::ops::Deref;

/// The optic from [`Optic::or_else`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct OrElse<A, B>(pub(crate) A, pub(crate) B);

debug_as_path!(impl[A, B] for OrElse<A, B>);

impl<A: Optic, B: Alongside<A>> OrElse<A, B> {
    /// Whether a call takes the first branch. A write goes where a read does, and only if that finds
    /// nothing to the first branch that `may_create` a focus.
    #[inline]
    pub(super) fn takes_first(&self, source: &A::Source, may_create: bool) -> bool {
        finds(&self.0, source, false)
            || const { A::RAW.can_create }
                && may_create
                && !finds(&self.1, source, false)
                && finds(&self.0, source, true)
    }

    /// The way into the branch that a removal takes, and whether that is the first.
    pub(super) fn chosen<'s>(&self, source: &A::Source, way: Way<'s>) -> Option<(Way<'s>, bool)> {
        let by_position = self.raw_facts().by_position;
        let (way, is_first) = way.choose(Span::of(source), by_position, &|| {
            self.takes_first(source, false)
        })?;
        Some((way.branches(&self.0)[usize::from(!is_first)], is_first))
    }

    /// A read with places. The misses of a branch that is passed over are not the path's.
    fn visit_at<E, const N: usize>(
        &self,
        source: &A::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut dyn Visit<A::Focus, E, N>,
    ) -> Result<(), E> {
        let path = self.path();
        let name = (&path as _, Hides::AsWritten);
        if self.takes_first(source, reading.for_write) {
            return visit_as(&self.0, name, source, at, reading, next);
        }
        let second = Ending::of(&self.1, source, at, reading);
        if second.found {
            return visit_as(&self.1, name, source, at, reading, next);
        }
        let (first, braces) = (
            Ending::of(&self.0, source, at, reading),
            at.then(Label::Shown(&path)),
        );
        if first.missed && second.missed {
            reading.miss(&braces);
        } else if first.left_out || second.left_out {
            reading.miss(&braces.trail::<N>().then(Label::Filter("")));
        }
        Ok(())
    }
}

impl<A: Optic, B: Alongside<A>> Optic for OrElse<A, B> {
    type Source = A::Source;
    type Focus = A::Focus;
    type Via = PhantomData<(A::Via, B::Via)>;
    type RawShape = <<A::RawShape as Shape>::Then<B::RawShape> as Shape>::AfterAtMostOne;

    const RAW: Facts = A::RAW.beside(B::RAW);

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &A::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<A::Focus, E, N>,
    ) -> Result<(), E> {
        let next = &mut next.as_dyn();
        if const { N > 0 } {
            return self.visit_at(source, at, reading, *next);
        }
        if const { A::RAW.can_create } && reading.for_write && !self.takes_first(source, true) {
            return self.1.raw_visit(source, at, reading, next);
        }
        let mut found = false;
        self.0
            .raw_visit(source, at, reading, &mut FlagAnyFocus(&mut found, *next))?;
        if found {
            return Ok(());
        }
        self.1.raw_visit(source, at, reading, next)
    }

    #[inline]
    fn raw_only<'a>(&self, source: &'a A::Source, _: Live<'a, Self>) -> Option<&'a A::Focus> {
        match self.0.raw_only(source, PhantomData) {
            None => self.1.raw_only(source, PhantomData),
            found => found,
        }
    }

    #[inline]
    fn raw_cursor<'a>(_: Live<'a, Self>) -> impl Cursor<Self, &'a A::Source, Item = &'a A::Focus> {
        InTurn::<_, _, false>(cursor::<A>(PhantomData), cursor::<B>(PhantomData))
    }

    #[inline]
    fn raw_facts(&self) -> Facts {
        self.0.raw_facts().beside(self.1.raw_facts())
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_braces(self, '|', f)
    }

    fn raw_branches(&self, separator: char, f: &mut Formatter<'_>) -> fmt::Result {
        write_branches(&self.0, '|', &self.1, separator, f)
    }
}

impl<A: Setter, B: Setter + Alongside<A>> Setter for OrElse<A, B> {
    const RAW_CAN_ITERATE_MUT: bool = A::RAW_CAN_ITERATE_MUT && B::RAW_CAN_ITERATE_MUT;

    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        rest: Rest<'_, A::Focus>,
        next: &mut impl Sink<A::Focus, E, N>,
    ) -> Result<(), E> {
        let next = &mut next.as_dyn();
        // A write that looks ahead may skip foci that are there, so only a read can tell whether it
        // has any.
        if const { A::RAW.looks_ahead } {
            if self.takes_first(source, rest.job.may_create) {
                return self.0.raw_modify(source, at, rest, next);
            }
        } else {
            let mut found = false;
            self.0
                .raw_modify(source, at, rest, &mut FlagAnyFocus(&mut found, *next))?;
            if found {
                return Ok(());
            }
        }
        self.1.raw_modify(source, at, rest, next)
    }

    fn raw_reach(
        &self,
        source: &mut A::Source,
        way: Way<'_>,
        rest: Rest<'_, A::Focus>,
        next: Reach<'_, A::Focus>,
    ) {
        match self.chosen(source, way) {
            Some((way, true)) => self.0.raw_reach(source, way, rest, next),
            Some((way, false)) => self.1.raw_reach(source, way, rest, next),
            None => {}
        }
    }

    #[inline]
    fn raw_only_mut<'a, M: Miss>(
        &self,
        source: &'a mut A::Source,
        rest: Rest<'_, A::Focus, M>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut A::Focus, M> {
        if self.takes_first(source, rest.job.may_create) {
            borrow_as(self, rest, |rest| {
                self.0.raw_only_mut(source, rest, PhantomData)
            })
        } else {
            borrow_as(self, rest, |rest| {
                self.1.raw_only_mut(source, rest, PhantomData)
            })
        }
    }

    #[inline]
    fn raw_borrow_by_choices<'a>(
        &self,
        source: &'a mut Self::Source,
        choices: &mut Choices,
        _: Live<'a, Self>,
    ) -> Option<&'a mut Self::Focus> {
        match choices.choose(|| Some(self.takes_first(source, false).into()))? {
            1 => self.0.raw_borrow_by_choices(source, choices, PhantomData),
            _ => self.1.raw_borrow_by_choices(source, choices, PhantomData),
        }
    }

    #[inline]
    fn raw_cursor_mut<'a>(
        _: Live<'a, Self>,
    ) -> impl Cursor<Self, &'a mut A::Source, Item = &'a mut A::Focus> {
        InTurn::<_, _, true>(cursor_mut::<A>(PhantomData), cursor_mut::<B>(PhantomData))
    }
}

macro_rules! of_both {
    ($($kind:ident),*) => {
        kinds!($(impl[A: $kind, B: $kind + Alongside<A>] $kind for OrElse<A, B>;)*);
    };
}

of_both!(Fold, Traversal, AffineFold, AffineSetter, Affine);

impl<A: Optic, B: Alongside<A>, X: Deref<Target = A::Source>> Fork<X> for OrElse<A, B> {
    type First = A;
    type Second = B;

    #[inline]
    fn branches(&self) -> (&A, &B) {
        (&self.0, &self.1)
    }

    #[inline]
    fn sources(&self, source: X, may_create: bool) -> (Option<X>, Option<X>) {
        if self.takes_first(&source, may_create) {
            (Some(source), None)
        } else {
            (None, Some(source))
        }
    }
}

/// What a read of one branch meets: a focus, a miss, or a filter that left a value out.
struct Ending {
    found: bool,
    missed: bool,
    left_out: bool,
}

impl Ending {
    fn of<O: Optic, const N: usize>(
        optic: &O,
        source: &O::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
    ) -> Self {
        let (missed, left_out) = (Cell::new(false), Cell::new(false));
        let on_miss = |place: &Place<'_>| {
            let noted = if place.is_filter() {
                &left_out
            } else {
                &missed
            };
            noted.set(true);
        };
        let mut first = visitor(|_, _| Err(()));
        let ended = optic.raw_visit(source, at, reading.telling(&on_miss), &mut first);
        Self {
            found: ended.is_err(),
            missed: missed.get(),
            left_out: left_out.get(),
        }
    }
}
