//! `.{a, b}`: the foci of one path, and then those of another.

use super::branches::{Alongside, write_braces, write_branches};
use super::fork_cursor::{Fork, InTurn};
use crate::optics::place::Trail;
use crate::optics::run::Live;
use crate::optics::run::cursor::Cursor;
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::Rest;
use crate::optics::run::shape::{Several, cursor};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way};
use crate::optics::shapes::{debug_as_path, kinds};
use crate::{Fold, Optic, Setter};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// The optic from [`Optic::and`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct And<A, B>(pub(crate) A, pub(crate) B);

debug_as_path!(impl[A, B] for And<A, B>);

impl<A: Optic, B: Alongside<A>> Optic for And<A, B> {
    type Source = A::Source;
    type Focus = A::Focus;
    type Via = PhantomData<(A::Via, B::Via)>;
    type RawShape = Several;

    const RAW: Facts = A::RAW.beside(B::RAW).forking();

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &A::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<A::Focus, E, N>,
    ) -> Result<(), E> {
        let next = &mut next.as_dyn();
        self.0.raw_visit(source, at, reading, next)?;
        self.1.raw_visit(source, at, reading, next)
    }

    #[inline]
    fn raw_cursor<'a>(_: Live<'a, Self>) -> impl Cursor<Self, &'a A::Source, Item = &'a A::Focus> {
        InTurn::<_, _, false>(cursor::<A>(PhantomData), cursor::<B>(PhantomData))
    }

    #[inline]
    fn raw_facts(&self) -> Facts {
        self.0.raw_facts().beside(self.1.raw_facts()).forking()
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_braces(self, ',', f)
    }

    fn raw_branches(&self, separator: char, f: &mut Formatter<'_>) -> fmt::Result {
        write_branches(&self.0, ',', &self.1, separator, f)
    }
}

impl<A: Setter, B: Setter + Alongside<A>> Setter for And<A, B> {
    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        rest: Rest<'_, A::Focus>,
        next: &mut impl Sink<A::Focus, E, N>,
    ) -> Result<(), E> {
        let next = &mut next.as_dyn();
        self.0.raw_modify(source, at, rest, next)?;
        self.1.raw_modify(source, at, rest, next)
    }

    fn raw_reach(
        &self,
        source: &mut A::Source,
        way: Way<'_>,
        rest: Rest<'_, A::Focus>,
        next: Reach<'_, A::Focus>,
    ) {
        way.fork(true, &mut |way| {
            let [first, second] = way.branches(&self.0);
            self.0.raw_reach(source, first, rest, next);
            self.1.raw_reach(source, second, rest, next);
        });
    }
}

kinds!(impl[A: Fold, B: Fold + Alongside<A>] Fold for And<A, B>;);

impl<A: Optic, B: Alongside<A>, X: Copy> Fork<X> for And<A, B> {
    type First = A;
    type Second = B;

    #[inline]
    fn branches(&self) -> (&A, &B) {
        (&self.0, &self.1)
    }

    #[inline]
    fn sources(&self, source: X, _: bool) -> (Option<X>, Option<X>) {
        (Some(source), Some(source))
    }
}
