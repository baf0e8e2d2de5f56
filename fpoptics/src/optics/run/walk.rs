//! The callbacks that a read or a write carries down a path.
//!
//! They are named types because a closure's type repeats its parent's generics, which would
//! double the compile time with each step.

use super::miss::explain;
use crate::optics::place::{NOWHERE, Trail};
use crate::{Missing, Optic, Setter};

/// Receives each focus of a read, with its place if `N` is 1.
pub trait Visit<F: ?Sized, const N: usize> {
    /// Why the read ended early.
    type Stop;

    /// Takes one focus.
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), Self::Stop>;

    /// Learns that the path ended early. Only a read that keeps places is told.
    #[inline(always)]
    fn miss(&mut self, _at: Trail<'_, N>) -> Result<(), Self::Stop> {
        Ok(())
    }

    /// Whether it stands in for a write, and so is shown the values that a write would create.
    #[inline(always)]
    fn for_write(&self) -> bool {
        false
    }
}

/// Says whether the rest of a path finds anything below a value.
pub trait Probe<F: ?Sized> {
    /// Whether the answer is yes for every value.
    const TOTAL: bool = false;

    /// Only a step that is about to copy or store something asks.
    fn wants(&self, value: &F) -> bool;

    /// Where the rest of the path ends below a value that it does not want.
    fn why_not(&self, _value: &F) -> Missing {
        Missing::new(&"")
    }
}

/// Receives each focus of a write, with its place if `N` is 1.
pub trait Sink<F: ?Sized, const N: usize>: Probe<F> {
    /// Why the write ended early.
    type Stop;

    /// Takes one focus.
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), Self::Stop>;

    /// A flag that the end of the path sets after each write that succeeds.
    fn wrote(&mut self) -> &mut bool;
}

/// Whether a write through `optic` would find a focus in `source` that `probe` wants.
#[inline(always)]
pub(crate) fn reaches<O, P>(optic: &O, source: &O::Source, probe: &P) -> bool
where
    O: Optic + ?Sized,
    P: Probe<O::Focus>,
{
    let mut visitor = UntilWanted(probe);
    optic.raw_visit(source, NOWHERE, &mut visitor).is_err()
}

struct UntilWanted<'p, P>(&'p P);

impl<F: ?Sized, P: Probe<F>> Visit<F, 0> for UntilWanted<'_, P> {
    type Stop = ();

    #[inline(always)]
    fn visit(&mut self, focus: &F, _: Trail<'_, 0>) -> Result<(), ()> {
        if self.0.wants(focus) { Err(()) } else { Ok(()) }
    }

    #[inline(always)]
    fn for_write(&self) -> bool {
        true
    }
}

impl<F: ?Sized, P: Probe<F>> Probe<F> for &P {
    const TOTAL: bool = P::TOTAL;

    #[inline(always)]
    fn wants(&self, value: &F) -> bool {
        P::wants(self, value)
    }

    fn why_not(&self, value: &F) -> Missing {
        P::why_not(self, value)
    }
}

/// The end of a path: it wants whatever arrives.
#[derive(Clone, Copy)]
pub(crate) struct Anything;

impl<F: ?Sized> Probe<F> for Anything {
    const TOTAL: bool = true;

    #[inline(always)]
    fn wants(&self, _: &F) -> bool {
        true
    }
}

/// The rest of a read or write: one more optic, then `next`.
pub(crate) struct Through<'r, O, C> {
    pub(crate) optic: &'r O,
    pub(crate) next: &'r mut C,
}

impl<O: Optic, C: Visit<O::Focus, N>, const N: usize> Visit<O::Source, N> for Through<'_, O, C> {
    type Stop = C::Stop;

    #[inline(always)]
    fn visit(&mut self, source: &O::Source, at: Trail<'_, N>) -> Result<(), C::Stop> {
        self.optic.raw_visit(source, at, self.next)
    }

    #[inline(always)]
    fn miss(&mut self, at: Trail<'_, N>) -> Result<(), C::Stop> {
        self.next.miss(at)
    }

    #[inline(always)]
    fn for_write(&self) -> bool {
        self.next.for_write()
    }
}

impl<O: Optic, C: Probe<O::Focus>> Probe<O::Source> for Through<'_, O, C> {
    const TOTAL: bool = O::RAW_TOTAL && C::TOTAL;

    #[inline(always)]
    fn wants(&self, source: &O::Source) -> bool {
        reaches(self.optic, source, &*self.next)
    }
}

impl<O: Setter, C: Sink<O::Focus, N>, const N: usize> Sink<O::Source, N> for Through<'_, O, C> {
    type Stop = C::Stop;

    #[inline(always)]
    fn write(&mut self, source: &mut O::Source, at: Trail<'_, N>) -> Result<(), C::Stop> {
        self.optic.raw_modify(source, at, self.next)
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        self.next.wrote()
    }
}

/// The probe of [`Through`], in a form that an iterator can keep.
pub(crate) struct Below<'r, O, P> {
    pub(crate) optic: &'r O,
    pub(crate) next: P,
}

impl<O, P: Clone> Clone for Below<'_, O, P> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self {
            optic: self.optic,
            next: self.next.clone(),
        }
    }
}

impl<O: Optic, P: Probe<O::Focus>> Probe<O::Source> for Below<'_, O, P> {
    const TOTAL: bool = O::RAW_TOTAL && P::TOTAL;

    #[inline(always)]
    fn wants(&self, source: &O::Source) -> bool {
        reaches(self.optic, source, &self.next)
    }

    fn why_not(&self, source: &O::Source) -> Missing {
        explain(self.optic, source, &self.next, true)
    }
}
