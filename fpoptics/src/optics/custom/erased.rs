//! The kinds again, without generic methods, so that they can stand behind `dyn`.

use crate::optics::plumbing::stream::{Many, Stream};
use crate::optics::plumbing::walk::{Probe, Sink, Visit};
use crate::{Affine, Lens, Missing, Prism, Traversal};
use alloc::boxed::Box;
use alloc::rc::Rc;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// Evidence that `'o`, and so every type on the erased path, outlives `'a`.
type Within<'a, 'o> = PhantomData<&'a &'o ()>;

type Iter<'s, T> = Box<dyn Iterator<Item = T> + 's>;

pub(super) trait DynTraversal<'o, S: ?Sized, F: ?Sized>: Send + Sync {
    fn visit(&self, source: &S, visitor: &mut dyn Visit<F, Stop = ()>) -> Result<(), ()>;

    fn modify(&self, source: &mut S, sink: &mut dyn Sink<F, Stop = ()>) -> Result<(), ()>;

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result;

    fn pipe<'s, 'a: 's>(&'s self, sources: Iter<'s, &'a S>, _: Within<'a, 'o>) -> Iter<'s, &'a F>;

    fn pipe_mut<'s, 'a: 's>(
        &'s self,
        sources: Iter<'s, &'a mut S>,
        probe: Rc<dyn Probe<F> + 's>,
        _: Within<'a, 'o>,
    ) -> Iter<'s, &'a mut F>;
}

pub(super) trait DynAffine<'o, S: ?Sized, F: ?Sized>: DynTraversal<'o, S, F> {
    fn preview<'a>(&self, source: &'a S, _: Within<'a, 'o>) -> Option<&'a F>;

    fn preview_mut<'a>(&self, source: &'a mut S, _: Within<'a, 'o>) -> Option<&'a mut F>;

    fn require<'a>(&self, source: &'a S, _: Within<'a, 'o>) -> Result<&'a F, Missing>;

    fn require_mut<'a>(&self, source: &'a mut S, _: Within<'a, 'o>) -> Result<&'a mut F, Missing>;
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

impl<'o, O: Traversal<Via: 'o> + Send + Sync> DynTraversal<'o, O::Source, O::Focus> for Erased<O> {
    fn visit(
        &self,
        source: &O::Source,
        mut visitor: &mut dyn Visit<O::Focus, Stop = ()>,
    ) -> Result<(), ()> {
        self.0.raw_visit(source, &mut visitor)
    }

    fn modify(
        &self,
        source: &mut O::Source,
        mut sink: &mut dyn Sink<O::Focus, Stop = ()>,
    ) -> Result<(), ()> {
        self.0.raw_modify(source, &mut sink)
    }

    fn path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)
    }

    fn pipe<'s, 'a: 's>(
        &'s self,
        sources: Iter<'s, &'a O::Source>,
        _: Within<'a, 'o>,
    ) -> Iter<'s, &'a O::Focus> {
        Box::new(self.0.raw_pipe(Many(sources), PhantomData).values())
    }

    fn pipe_mut<'s, 'a: 's>(
        &'s self,
        sources: Iter<'s, &'a mut O::Source>,
        probe: Rc<dyn Probe<O::Focus> + 's>,
        _: Within<'a, 'o>,
    ) -> Iter<'s, &'a mut O::Focus> {
        Box::new(
            self.0
                .raw_pipe_mut(Many(sources), probe, PhantomData)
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
        _: Within<'a, 'o>,
    ) -> Option<&'a mut O::Focus> {
        self.0.preview_mut(source)
    }

    fn require<'a>(
        &self,
        source: &'a O::Source,
        _: Within<'a, 'o>,
    ) -> Result<&'a O::Focus, Missing> {
        self.0.require(source)
    }

    fn require_mut<'a>(
        &self,
        source: &'a mut O::Source,
        _: Within<'a, 'o>,
    ) -> Result<&'a mut O::Focus, Missing> {
        self.0.require_mut(source)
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

impl<F: ?Sized> Visit<F> for &mut dyn Visit<F, Stop = ()> {
    type Stop = ();

    fn visit(&mut self, focus: &F) -> Result<(), ()> {
        (**self).visit(focus)
    }
}

impl<F: ?Sized> Probe<F> for &mut dyn Sink<F, Stop = ()> {
    fn wants(&self, value: &F) -> bool {
        (**self).wants(value)
    }
}

impl<F: ?Sized> Sink<F> for &mut dyn Sink<F, Stop = ()> {
    type Stop = ();

    fn write(&mut self, focus: &mut F) -> Result<(), ()> {
        (**self).write(focus)
    }
}

impl<F: ?Sized> Probe<F> for Rc<dyn Probe<F> + '_> {
    fn wants(&self, value: &F) -> bool {
        (**self).wants(value)
    }
}

/// Keeps a callback's reason for stopping on this side of the `dyn` call.
pub(super) struct Stash<'r, N, E> {
    pub(super) next: &'r mut N,
    pub(super) result: Result<(), E>,
}

impl<F: ?Sized, N: Visit<F>> Visit<F> for Stash<'_, N, N::Stop> {
    type Stop = ();

    fn visit(&mut self, focus: &F) -> Result<(), ()> {
        self.next
            .visit(focus)
            .map_err(|stop| self.result = Err(stop))
    }
}

impl<F: ?Sized, N: Probe<F>, E> Probe<F> for Stash<'_, N, E> {
    fn wants(&self, value: &F) -> bool {
        self.next.wants(value)
    }
}

impl<F: ?Sized, N: Sink<F>> Sink<F> for Stash<'_, N, N::Stop> {
    type Stop = ();

    fn write(&mut self, focus: &mut F) -> Result<(), ()> {
        self.next
            .write(focus)
            .map_err(|stop| self.result = Err(stop))
    }
}
