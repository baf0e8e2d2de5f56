//! The kinds again, without generic methods, so that they can stand behind `dyn`.

use super::batched::Batched;
use super::callbacks::{DynProbe, DynSink, DynVisit, Surely};
use crate::optics::place::{NOWHERE, Place};
use crate::optics::run::miss::Silent;
use crate::optics::run::stream::{Just, Several, Stream};
use crate::{Affine, Lens, Missing, Prism, Setter, Traversal};
use alloc::boxed::Box;
use alloc::rc::Rc;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// Evidence that `'o`, and so every type on the erased path, outlives `'a`.
type Within<'a, 'o> = PhantomData<&'a &'o ()>;

type Iter<'s, T> = Box<dyn Iterator<Item = T> + 's>;

/// Each walk is here in several forms, so that it pays only for what it uses.
pub(super) trait DynSetter<S: ?Sized, F: ?Sized>: Send + Sync {
    fn visit(&self, source: &S, visitor: &mut dyn DynVisit<F, 0>) -> Result<(), ()>;

    fn visit_at(
        &self,
        source: &S,
        at: &Place<'_>,
        visitor: &mut dyn DynVisit<F, 1>,
    ) -> Result<(), ()>;

    fn modify(&self, source: &mut S, sink: &mut dyn DynSink<F, 0>) -> Result<(), ()>;

    fn modify_surely(&self, source: &mut S, sink: &mut dyn DynSink<F, 0>);

    fn modify_at(
        &self,
        source: &mut S,
        at: &Place<'_>,
        sink: &mut dyn DynSink<F, 1>,
    ) -> Result<(), ()>;

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result;
}

pub(super) trait DynTraversal<'o, S: ?Sized, F: ?Sized>: DynSetter<S, F> {
    fn iter<'s, 'a: 's>(&'s self, source: &'a S, _: Within<'a, 'o>) -> Batched<'s, &'a F>;

    fn pipe<'s, 'a: 's>(
        &'s self,
        sources: Iter<'s, &'a S>,
        _: Within<'a, 'o>,
    ) -> Batched<'s, &'a F>;

    fn pipe_mut<'s, 'a: 's>(
        &'s self,
        sources: Iter<'s, &'a mut S>,
        probe: Rc<dyn DynProbe<F> + 's>,
        _: Within<'a, 'o>,
    ) -> Iter<'s, &'a mut F>;
}

pub(super) trait DynAffine<'o, S: ?Sized, F: ?Sized>: DynSetter<S, F> {
    fn preview<'a>(&self, source: &'a S, _: Within<'a, 'o>) -> Option<&'a F>;

    fn preview_mut<'a>(
        &self,
        source: &'a mut S,
        rest: &dyn DynProbe<F>,
        _: Within<'a, 'o>,
    ) -> Option<&'a mut F>;

    fn require_mut<'a>(
        &self,
        source: &'a mut S,
        rest: &dyn DynProbe<F>,
        _: Within<'a, 'o>,
    ) -> Result<&'a mut F, Missing>;
}

pub(super) trait DynLens<'o, S: ?Sized, F: ?Sized>: DynAffine<'o, S, F> {
    fn view<'a>(&self, source: &'a S, _: Within<'a, 'o>) -> &'a F;

    fn view_mut<'a>(&self, source: &'a mut S, _: Within<'a, 'o>) -> &'a mut F;
}

pub(super) trait DynPrism<'o, S, F>: DynAffine<'o, S, F> {
    #[track_caller]
    fn review(&self, focus: F) -> S;

    fn extract(&self, source: S) -> Result<F, S>;
}

/// Holds an optic behind the traits above, whose method names would clash with its own.
pub(super) struct Erased<O>(pub(super) O);

impl<S: ?Sized, F: ?Sized, O: Setter<Source = S, Focus = F> + Send + Sync> DynSetter<S, F>
    for Erased<O>
{
    fn visit(&self, source: &S, mut visitor: &mut dyn DynVisit<F, 0>) -> Result<(), ()> {
        self.0.raw_visit(source, NOWHERE, &mut visitor)
    }

    fn visit_at(
        &self,
        source: &S,
        at: &Place<'_>,
        mut visitor: &mut dyn DynVisit<F, 1>,
    ) -> Result<(), ()> {
        self.0.raw_visit(source, at.trail(), &mut visitor)
    }

    fn modify(&self, source: &mut S, mut sink: &mut dyn DynSink<F, 0>) -> Result<(), ()> {
        self.0.raw_modify(source, NOWHERE, &mut sink)
    }

    fn modify_surely(&self, source: &mut S, sink: &mut dyn DynSink<F, 0>) {
        let Ok(()) = self.0.raw_modify(source, NOWHERE, &mut Surely(sink));
    }

    fn modify_at(
        &self,
        source: &mut S,
        at: &Place<'_>,
        mut sink: &mut dyn DynSink<F, 1>,
    ) -> Result<(), ()> {
        self.0.raw_modify(source, at.trail(), &mut sink)
    }

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)
    }
}

impl<'o, O: Traversal<Via: 'o> + Send + Sync> DynTraversal<'o, O::Source, O::Focus> for Erased<O> {
    fn iter<'s, 'a: 's>(
        &'s self,
        source: &'a O::Source,
        _: Within<'a, 'o>,
    ) -> Batched<'s, &'a O::Focus> {
        Batched(Box::new(
            self.0.raw_pipe(Just(source), PhantomData).values(),
        ))
    }

    fn pipe<'s, 'a: 's>(
        &'s self,
        sources: Iter<'s, &'a O::Source>,
        _: Within<'a, 'o>,
    ) -> Batched<'s, &'a O::Focus> {
        Batched(Box::new(
            self.0.raw_pipe(Several(sources), PhantomData).values(),
        ))
    }

    fn pipe_mut<'s, 'a: 's>(
        &'s self,
        sources: Iter<'s, &'a mut O::Source>,
        probe: Rc<dyn DynProbe<O::Focus> + 's>,
        _: Within<'a, 'o>,
    ) -> Iter<'s, &'a mut O::Focus> {
        Box::new(
            self.0
                .raw_pipe_mut(Several(sources), probe, PhantomData)
                .values(),
        )
    }
}

impl<'o, O: Affine<Via: 'o> + Send + Sync> DynAffine<'o, O::Source, O::Focus> for Erased<O> {
    fn preview<'a>(&self, source: &'a O::Source, _: Within<'a, 'o>) -> Option<&'a O::Focus> {
        self.0.preview(source)
    }

    fn preview_mut<'a>(
        &self,
        source: &'a mut O::Source,
        rest: &dyn DynProbe<O::Focus>,
        _: Within<'a, 'o>,
    ) -> Option<&'a mut O::Focus> {
        self.0
            .raw_preview_mut::<Silent>(source, &rest, PhantomData)
            .ok()
    }

    fn require_mut<'a>(
        &self,
        source: &'a mut O::Source,
        rest: &dyn DynProbe<O::Focus>,
        _: Within<'a, 'o>,
    ) -> Result<&'a mut O::Focus, Missing> {
        self.0.raw_preview_mut(source, &rest, PhantomData)
    }
}

impl<'o, O: Lens<Via: 'o> + Send + Sync> DynLens<'o, O::Source, O::Focus> for Erased<O> {
    fn view<'a>(&self, source: &'a O::Source, _: Within<'a, 'o>) -> &'a O::Focus {
        self.0.view(source)
    }

    fn view_mut<'a>(&self, source: &'a mut O::Source, _: Within<'a, 'o>) -> &'a mut O::Focus {
        self.0.view_mut(source)
    }
}

impl<'o, O: Prism<Via: 'o> + Send + Sync> DynPrism<'o, O::Source, O::Focus> for Erased<O> {
    fn review(&self, focus: O::Focus) -> O::Source {
        self.0.review(focus)
    }

    fn extract(&self, source: O::Source) -> Result<O::Focus, O::Source> {
        self.0.extract(source)
    }
}
