//! `Then`: one optic after another. Every path of several steps is made of these.

use super::then_cursor::{Joined, ThenCursor};
use crate::optics::kinds::lens::NeverMissesAWrite;
use crate::optics::place::{Segment, Trail};
use crate::optics::run::choices::Choices;
use crate::optics::run::cursor::Cursor;
use crate::optics::run::facts::Facts;
use crate::optics::run::miss::{Miss, NextOptic};
use crate::optics::run::probe::{Rest, rest_after};
use crate::optics::run::shape::{Shape, cursor, cursor_mut};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way};
use crate::optics::run::{Live, Marker};
use crate::optics::shapes::{debug_as_path, kinds};
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Iso, Lens, Optic, Prism, Setter, Traversal,
};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// One optic after another, from [`Optic::then`] or any step.
///
/// It has every kind that both have. It is also a [`Remove`](crate::Remove) for an [`Affine`] then a `Remove`,
/// and an [`Insert`](crate::Insert) for steps that cannot miss on a write, then an `Insert`.
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Then<A, B> {
    pub(crate) first: A,
    pub(crate) second: B,
}

impl<A, B> Then<A, B> {
    #[inline]
    pub(crate) const fn new(first: A, second: B) -> Self {
        Self { first, second }
    }
}

debug_as_path!(impl[A, B] for Then<A, B>);

/// An optic that starts where `A` ends.
// rustc remembers that a trait holds, where it would work a
// bound on `Source` out again at each level of a path.
pub trait After<A: Optic>: Optic<Source = A::Focus> {}

impl<A: Optic, B: Optic<Source = A::Focus>> After<A> for B {}

// A release build must see a run of steps as one function to match hand-written code, so these are
// always inlined. Forks never are, which would copy the rest into each branch.
impl<A: Optic, B: After<A>> Optic for Then<A, B> {
    type Source = A::Source;
    type Focus = B::Focus;
    type Via = PhantomData<(A::Via, Marker<A::Focus>, B::Via)>;
    type RawShape = <A::RawShape as Shape>::Then<B::RawShape>;

    const RAW: Facts = A::RAW.then(B::RAW);

    #[inline(always)]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &A::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<B::Focus, E, N>,
    ) -> Result<(), E> {
        let mut continuation = Continuation(&self.second, reading, next);
        self.first.raw_visit(source, at, reading, &mut continuation)
    }

    #[inline(always)]
    fn raw_only<'a>(&self, source: &'a A::Source, _: Live<'a, Self>) -> Option<&'a B::Focus> {
        match self.first.raw_only(source, PhantomData) {
            Some(middle) => self.second.raw_only(middle, PhantomData),
            None => None,
        }
    }

    #[inline]
    fn raw_cursor<'a>(_: Live<'a, Self>) -> impl Cursor<Self, &'a A::Source, Item = &'a B::Focus> {
        ThenCursor(cursor::<A>(PhantomData), cursor::<B>(PhantomData))
    }

    #[inline]
    fn raw_row<'a>(
        &self,
        source: &'a A::Source,
        _: Live<'a, Self>,
    ) -> impl Iterator<Item = &'a B::Focus> {
        let both = (&self.first, &self.second);
        A::RawShape::row(both, source, (PhantomData, PhantomData))
    }

    #[inline]
    fn raw_facts(&self) -> Facts {
        self.first.raw_facts().then(self.second.raw_facts())
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.first.raw_path(f)?;
        self.second.raw_path(f)
    }

    fn raw_segments(&self, f: &mut dyn FnMut(Segment<'_>)) {
        self.first.raw_segments(f);
        self.second.raw_segments(f);
    }
}

impl<A: Setter, B: Setter + After<A>> Setter for Then<A, B> {
    const RAW_CAN_ITERATE_MUT: bool = A::RAW_CAN_ITERATE_MUT && B::RAW_CAN_ITERATE_MUT;

    #[inline(always)]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        rest: Rest<'_, B::Focus>,
        next: &mut impl Sink<B::Focus, E, N>,
    ) -> Result<(), E> {
        let mut continuation = Continuation(&self.second, rest, next);
        let below = NextOptic(&self.second, rest);
        self.first.raw_modify(
            source,
            at,
            rest_after!(A, TO_MODIFY, rest, below),
            &mut continuation,
        )
    }

    fn raw_reach(
        &self,
        source: &mut A::Source,
        way: Way<'_>,
        rest: Rest<'_, B::Focus>,
        next: Reach<'_, B::Focus>,
    ) {
        let (below, after) = (
            NextOptic(&self.second, rest),
            way.past(self.first.raw_facts().branches),
        );
        self.first.raw_reach(
            source,
            way,
            rest_after!(A, TO_MODIFY, rest, below),
            &mut |middle, way| {
                self.second
                    .raw_reach(middle, after.moved_to(way), rest, next);
            },
        );
    }

    #[inline(always)]
    fn raw_only_mut<'a, M: Miss>(
        &self,
        source: &'a mut A::Source,
        rest: Rest<'_, B::Focus, M>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut B::Focus, M> {
        let below = NextOptic(&self.second, rest);
        let middle =
            self.first
                .raw_only_mut(source, rest_after!(A, TO_BORROW, rest, below), PhantomData)?;
        match self.second.raw_only_mut(middle, rest, PhantomData) {
            Ok(focus) => Ok(focus),
            Err(miss) => Err(miss.after(&self.first)),
        }
    }

    #[inline]
    fn raw_borrow_by_choices<'a>(
        &self,
        source: &'a mut Self::Source,
        choices: &mut Choices,
        _: Live<'a, Self>,
    ) -> Option<&'a mut Self::Focus> {
        let middle = self
            .first
            .raw_borrow_by_choices(source, choices, PhantomData)?;
        self.second
            .raw_borrow_by_choices(middle, choices, PhantomData)
    }

    #[inline]
    fn raw_cursor_mut<'a>(
        _: Live<'a, Self>,
    ) -> impl Cursor<Self, &'a mut A::Source, Item = &'a mut B::Focus> {
        ThenCursor(cursor_mut::<A>(PhantomData), cursor_mut::<B>(PhantomData))
    }
}

impl<A: Optic, B: After<A>> Joined for Then<A, B> {
    type First = A;
    type Second = B;

    #[inline]
    fn parts(&self) -> (&A, &B) {
        (&self.first, &self.second)
    }
}

/// The callback that a `Then` gives to its first part. It runs the second part on each value, with
/// the `Reading` or `Rest` for that part and the callback that follows it.
///
/// It is a struct because a closure's type would hold the next callback's twice, and so double with
/// each step.
struct Continuation<'r, O, K, C>(&'r O, K, &'r mut C);

impl<O: Optic, C: Visit<O::Focus, E, N>, E, const N: usize> Visit<O::Source, E, N>
    for Continuation<'_, O, Reading<'_, N>, C>
{
    #[inline(always)]
    fn visit(&mut self, source: &O::Source, at: Trail<'_, N>) -> Result<(), E> {
        self.0.raw_visit(source, at, self.1, self.2)
    }
}

impl<O: Setter, C: Sink<O::Focus, E, N>, E, const N: usize> Sink<O::Source, E, N>
    for Continuation<'_, O, Rest<'_, O::Focus>, C>
{
    #[inline(always)]
    fn write(&mut self, source: &mut O::Source, at: Trail<'_, N>) -> Result<(), E> {
        self.0.raw_modify(source, at, self.1, self.2)
    }
}

macro_rules! of_both {
    ($($kind:ident),*) => {
        kinds!($(impl[A: $kind, B: $kind + After<A>] $kind for Then<A, B>;)*);
    };
}

of_both!(
    Fold,
    Traversal,
    AffineFold,
    AffineSetter,
    Affine,
    Getter,
    NeverMissesAWrite,
    Lens
);

#[diagnostic::do_not_recommend]
impl<A: Prism, B: Prism + After<A>> Prism for Then<A, B> {
    #[inline]
    fn review(&self, focus: B::Focus) -> A::Source {
        self.first.review(self.second.review(focus))
    }

    #[inline]
    fn extract(&self, source: A::Source) -> Result<B::Focus, A::Source> {
        // Looking first returns the very source on a miss. One rebuilt by `review` could lose
        // what the focus does not hold, such as an error's backtrace.
        if !self.exists(&source) {
            return Err(source);
        }
        let middle = self.first.extract(source)?;
        self.second
            .extract(middle)
            .map_err(|middle| self.first.review(middle))
    }
}

#[diagnostic::do_not_recommend]
impl<A: Iso, B: Iso + After<A>> Iso for Then<A, B> {
    #[inline]
    fn into_focus(&self, source: A::Source) -> B::Focus {
        self.second.into_focus(self.first.into_focus(source))
    }
}
