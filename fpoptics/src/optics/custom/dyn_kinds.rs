//! The kinds again, without generic methods, so that they can stand behind `dyn`.

use super::dyn_cursor::{DynCursor, InBox};
use crate::optics::place::{Segment, Trail};
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::{Missed, Rest};
use crate::optics::run::shape::{cursor, cursor_mut};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way};
use crate::{Affine, Prism, Setter, Traversal};
use alloc::boxed::Box;
use alloc::sync::Arc;
use core::convert::Infallible;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// Evidence that `'o`, and so every type on the erased path, outlives `'a`.
type Outlives<'a, 'o> = PhantomData<&'a &'o ()>;

pub(super) type BoxedCursor<'a, F, X, Y> = Box<dyn DynCursor<F, X, Y> + 'a>;

/// A read and a write that an `E` ends, with places if `N` is 1.
pub(super) trait DynWalks<S: ?Sized, F: ?Sized, E, const N: usize> {
    fn visit(
        &self,
        source: &S,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut dyn Visit<F, E, N>,
    ) -> Result<(), E>;

    fn modify(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        rest: Rest<'_, F>,
        next: &mut dyn Sink<F, E, N>,
    ) -> Result<(), E>;
}

/// What every box has. Each walk is compiled in three forms, so that a call pays only for what it
/// uses.
pub(super) trait DynSetter<S: ?Sized, F: ?Sized>:
    DynWalks<S, F, Infallible, 0> + DynWalks<S, F, (), 0> + DynWalks<S, F, (), 1> + Send + Sync
{
    fn reach(&self, source: &mut S, way: Way<'_>, rest: Rest<'_, F>, next: Reach<'_, F>);

    fn facts(&self) -> Facts;

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result;

    fn segments(&self, f: &mut dyn FnMut(Segment<'_>));
}

pub(super) trait DynTraversal<'o, S: ?Sized, F: ?Sized>: DynSetter<S, F> {
    fn cursor<'a>(self: Arc<Self>, _: Outlives<'a, 'o>) -> BoxedCursor<'a, F, &'a S, &'a F>;

    fn cursor_mut<'a>(
        self: Arc<Self>,
        _: Outlives<'a, 'o>,
    ) -> BoxedCursor<'a, F, &'a mut S, &'a mut F>;
}

pub(super) trait DynAffine<'o, S: ?Sized, F: ?Sized>: DynSetter<S, F> {
    fn preview<'a>(&self, source: &'a S, _: Outlives<'a, 'o>) -> Option<&'a F>;

    fn preview_mut<'a>(
        &self,
        source: &'a mut S,
        rest: Rest<'_, F>,
        _: Outlives<'a, 'o>,
    ) -> Result<&'a mut F, Missed>;
}

pub(super) trait DynPrism<'o, S, F>: DynAffine<'o, S, F> {
    #[track_caller]
    fn review(&self, focus: F) -> S;

    fn extract(&self, source: S) -> Result<F, S>;
}

impl<O: Setter, E, const N: usize> DynWalks<O::Source, O::Focus, E, N> for InBox<O> {
    fn visit(
        &self,
        source: &O::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        mut next: &mut dyn Visit<O::Focus, E, N>,
    ) -> Result<(), E> {
        self.0.raw_visit(source, at, reading, &mut next)
    }

    fn modify(
        &self,
        source: &mut O::Source,
        at: Trail<'_, N>,
        rest: Rest<'_, O::Focus>,
        mut next: &mut dyn Sink<O::Focus, E, N>,
    ) -> Result<(), E> {
        self.0.raw_modify(source, at, rest, &mut next)
    }
}

impl<O: Setter + Send + Sync> DynSetter<O::Source, O::Focus> for InBox<O> {
    fn reach(
        &self,
        source: &mut O::Source,
        way: Way<'_>,
        rest: Rest<'_, O::Focus>,
        next: Reach<'_, O::Focus>,
    ) {
        self.0.raw_reach(source, way, rest, next);
    }

    fn facts(&self) -> Facts {
        self.1
    }

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)
    }

    fn segments(&self, f: &mut dyn FnMut(Segment<'_>)) {
        self.0.raw_segments(f);
    }
}

impl<'o, O: Traversal<Via: 'o> + Send + Sync + 'o> DynTraversal<'o, O::Source, O::Focus>
    for InBox<O>
{
    fn cursor<'a>(
        self: Arc<Self>,
        _: Outlives<'a, 'o>,
    ) -> BoxedCursor<'a, O::Focus, &'a O::Source, &'a O::Focus> {
        Box::new((self, cursor::<O>(PhantomData)))
    }

    fn cursor_mut<'a>(
        self: Arc<Self>,
        _: Outlives<'a, 'o>,
    ) -> BoxedCursor<'a, O::Focus, &'a mut O::Source, &'a mut O::Focus> {
        Box::new((self, cursor_mut::<O>(PhantomData)))
    }
}

impl<'o, O: Affine<Via: 'o> + Send + Sync> DynAffine<'o, O::Source, O::Focus> for InBox<O> {
    fn preview<'a>(&self, source: &'a O::Source, _: Outlives<'a, 'o>) -> Option<&'a O::Focus> {
        self.0.preview(source)
    }

    fn preview_mut<'a>(
        &self,
        source: &'a mut O::Source,
        rest: Rest<'_, O::Focus>,
        _: Outlives<'a, 'o>,
    ) -> Result<&'a mut O::Focus, Missed> {
        self.0.raw_only_mut(source, rest, PhantomData)
    }
}

impl<'o, O: Prism<Via: 'o> + Send + Sync> DynPrism<'o, O::Source, O::Focus> for InBox<O> {
    fn review(&self, focus: O::Focus) -> O::Source {
        self.0.review(focus)
    }

    fn extract(&self, source: O::Source) -> Result<O::Focus, O::Source> {
        self.0.extract(source)
    }
}
