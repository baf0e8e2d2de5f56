//! The callbacks that a read or a write carries down a path.
//!
//! They are named types because a closure's type repeats its parent's generics, which would
//! double the compile time with each step.

use crate::{Optic, Setter};

/// Receives each focus of a read.
pub trait Visit<F: ?Sized> {
    /// Why the read ended early.
    type Stop;

    /// Takes one focus.
    fn visit(&mut self, focus: &F) -> Result<(), Self::Stop>;
}

/// Says whether the rest of a path finds anything below a value.
pub trait Probe<F: ?Sized> {
    /// Only a step that is about to copy or store something asks.
    fn wants(&self, value: &F) -> bool;

    /// Whether the answer is yes for every value, so that there is no need to ask.
    #[inline(always)]
    fn wants_all(&self) -> bool {
        false
    }
}

/// Receives each focus of a write.
pub trait Sink<F: ?Sized>: Probe<F> {
    /// Why the write ended early.
    type Stop;

    /// Takes one focus.
    fn write(&mut self, focus: &mut F) -> Result<(), Self::Stop>;
}

/// Whether `optic` has a focus in `source` that `probe` wants.
#[inline(always)]
pub fn reaches<O, P>(optic: &O, source: &O::Source, probe: &P) -> bool
where
    O: Optic + ?Sized,
    P: Probe<O::Focus> + ?Sized,
{
    optic.raw_visit(source, &mut UntilWanted(probe)).is_err()
}

struct UntilWanted<'p, P: ?Sized>(&'p P);

impl<F: ?Sized, P: Probe<F> + ?Sized> Visit<F> for UntilWanted<'_, P> {
    type Stop = ();

    #[inline(always)]
    fn visit(&mut self, focus: &F) -> Result<(), ()> {
        if self.0.wants(focus) { Err(()) } else { Ok(()) }
    }
}

/// The end of a path: it wants whatever arrives.
#[derive(Clone, Copy)]
pub(crate) struct Anything;

impl<F: ?Sized> Probe<F> for Anything {
    #[inline(always)]
    fn wants(&self, _: &F) -> bool {
        true
    }
}

/// The end of a path: a closure that takes each focus.
pub(crate) struct Call<G>(pub(crate) G);

impl<F: ?Sized, E, G: FnMut(&F) -> Result<(), E>> Visit<F> for Call<G> {
    type Stop = E;

    #[inline(always)]
    fn visit(&mut self, focus: &F) -> Result<(), E> {
        (self.0)(focus)
    }
}

impl<F: ?Sized, G> Probe<F> for Call<G> {
    #[inline(always)]
    fn wants_all(&self) -> bool {
        true
    }

    #[inline(always)]
    fn wants(&self, _: &F) -> bool {
        true
    }
}

impl<F: ?Sized, E, G: FnMut(&mut F) -> Result<(), E>> Sink<F> for Call<G> {
    type Stop = E;

    #[inline(always)]
    fn write(&mut self, focus: &mut F) -> Result<(), E> {
        (self.0)(focus)
    }
}

/// The rest of a read or write: one more optic, then `next`.
pub(crate) struct Through<'r, O, N> {
    pub(crate) optic: &'r O,
    pub(crate) next: &'r mut N,
}

impl<O: Optic, N: Visit<O::Focus>> Visit<O::Source> for Through<'_, O, N> {
    type Stop = N::Stop;

    #[inline(always)]
    fn visit(&mut self, source: &O::Source) -> Result<(), N::Stop> {
        self.optic.raw_visit(source, self.next)
    }
}

impl<O: Optic, N: Probe<O::Focus>> Probe<O::Source> for Through<'_, O, N> {
    #[inline(always)]
    fn wants(&self, source: &O::Source) -> bool {
        reaches(self.optic, source, self.next)
    }

    #[inline(always)]
    fn wants_all(&self) -> bool {
        O::RAW_TOTAL && self.next.wants_all()
    }
}

impl<O: Setter, N: Sink<O::Focus>> Sink<O::Source> for Through<'_, O, N> {
    type Stop = N::Stop;

    #[inline(always)]
    fn write(&mut self, source: &mut O::Source) -> Result<(), N::Stop> {
        self.optic.raw_modify(source, self.next)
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
    #[inline(always)]
    fn wants(&self, source: &O::Source) -> bool {
        reaches(self.optic, source, &self.next)
    }
}
