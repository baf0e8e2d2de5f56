//! The callbacks of a walk, in the form that crosses a `dyn` call.

use crate::Missing;
use crate::optics::place::Trail;
use crate::optics::run::walk::{Probe, Sink, Visit};
use alloc::rc::Rc;
use core::convert::Infallible;

pub(super) trait DynVisit<F: ?Sized, const N: usize> {
    fn dyn_visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), ()>;

    fn dyn_miss(&mut self, at: Trail<'_, N>) -> Result<(), ()>;

    fn dyn_for_write(&self) -> bool;
}

pub(super) trait DynProbe<F: ?Sized> {
    fn dyn_wants(&self, value: &F) -> bool;

    fn dyn_why_not(&self, value: &F) -> Missing;
}

pub(super) trait DynSink<F: ?Sized, const N: usize>: DynProbe<F> {
    fn dyn_write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), ()>;

    /// For a sink that cannot stop, so that a loop need not look at a result.
    fn dyn_write_surely(&mut self, focus: &mut F, at: Trail<'_, N>);

    fn dyn_wrote(&mut self) -> &mut bool;
}

/// Keeps a callback's reason for stopping on this side of the `dyn` call.
///
/// The callback's own `N` is `M`. The two are equal, which only the optimiser can see.
pub(super) struct Stash<'r, C, E, const M: usize> {
    pub(super) next: &'r mut C,
    pub(super) result: Result<(), E>,
}

impl<C, E, const M: usize> Stash<'_, C, E, M> {
    #[inline(always)]
    fn keep(&mut self, result: Result<(), E>) -> Result<(), ()> {
        let Err(stop) = result else { return Ok(()) };
        self.result = Err(stop);
        Err(())
    }
}

impl<F: ?Sized, C: Visit<F, M>, const N: usize, const M: usize> DynVisit<F, N>
    for Stash<'_, C, C::Stop, M>
{
    fn dyn_visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), ()> {
        let result = self.next.visit(focus, at.resized());
        self.keep(result)
    }

    fn dyn_miss(&mut self, at: Trail<'_, N>) -> Result<(), ()> {
        let result = self.next.miss(at.resized());
        self.keep(result)
    }

    fn dyn_for_write(&self) -> bool {
        self.next.for_write()
    }
}

impl<F: ?Sized, C: Probe<F>, E, const M: usize> Probe<F> for Stash<'_, C, E, M> {
    fn wants(&self, value: &F) -> bool {
        self.next.wants(value)
    }
}

impl<F: ?Sized, P: Probe<F>> DynProbe<F> for P {
    fn dyn_wants(&self, value: &F) -> bool {
        self.wants(value)
    }

    fn dyn_why_not(&self, value: &F) -> Missing {
        self.why_not(value)
    }
}

impl<F: ?Sized, C: Sink<F, M>, const N: usize, const M: usize> DynSink<F, N>
    for Stash<'_, C, C::Stop, M>
{
    fn dyn_write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), ()> {
        let result = self.next.write(focus, at.resized());
        self.keep(result)
    }

    fn dyn_write_surely(&mut self, focus: &mut F, at: Trail<'_, N>) {
        self.result = self.next.write(focus, at.resized());
    }

    fn dyn_wrote(&mut self) -> &mut bool {
        self.next.wrote()
    }
}

impl<F: ?Sized, const N: usize> Visit<F, N> for &mut dyn DynVisit<F, N> {
    type Stop = ();

    #[inline(always)]
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), ()> {
        (**self).dyn_visit(focus, at)
    }

    fn miss(&mut self, at: Trail<'_, N>) -> Result<(), ()> {
        (**self).dyn_miss(at)
    }

    fn for_write(&self) -> bool {
        (**self).dyn_for_write()
    }
}

impl<F: ?Sized, const N: usize> Probe<F> for &mut dyn DynSink<F, N> {
    fn wants(&self, value: &F) -> bool {
        (**self).dyn_wants(value)
    }
}

impl<F: ?Sized, const N: usize> Sink<F, N> for &mut dyn DynSink<F, N> {
    type Stop = ();

    #[inline(always)]
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), ()> {
        (**self).dyn_write(focus, at)
    }

    fn wrote(&mut self) -> &mut bool {
        (**self).dyn_wrote()
    }
}

/// A sink that cannot stop.
pub(super) struct Surely<'w, F: ?Sized>(pub(super) &'w mut dyn DynSink<F, 0>);

impl<F: ?Sized> Probe<F> for Surely<'_, F> {
    fn wants(&self, value: &F) -> bool {
        (*self.0).dyn_wants(value)
    }
}

impl<F: ?Sized> Sink<F, 0> for Surely<'_, F> {
    type Stop = Infallible;

    #[inline(always)]
    fn write(&mut self, focus: &mut F, at: Trail<'_, 0>) -> Result<(), Infallible> {
        self.0.dyn_write_surely(focus, at);
        Ok(())
    }

    fn wrote(&mut self) -> &mut bool {
        self.0.dyn_wrote()
    }
}

impl<F: ?Sized> Probe<F> for Rc<dyn DynProbe<F> + '_> {
    fn wants(&self, value: &F) -> bool {
        (**self).dyn_wants(value)
    }
}

impl<F: ?Sized> Probe<F> for &dyn DynProbe<F> {
    fn wants(&self, value: &F) -> bool {
        (**self).dyn_wants(value)
    }

    fn why_not(&self, value: &F) -> Missing {
        (**self).dyn_why_not(value)
    }
}
