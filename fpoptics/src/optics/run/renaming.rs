//! A walk through several steps that print as one.

use super::walk::{Probe, Sink, Visit};
use crate::optics::place::{Hides, Label, Trail};
use core::fmt::Display;

/// Puts `text` in place of the steps after `before`.
pub(crate) struct Renaming<'r, C, const N: usize> {
    pub(crate) before: Trail<'r, N>,
    pub(crate) text: &'r dyn Display,
    pub(crate) hides: Hides,
    pub(crate) next: &'r mut C,
}

impl<F: ?Sized, C: Visit<F, N>, const N: usize> Visit<F, N> for Renaming<'_, C, N> {
    type Stop = C::Stop;

    #[inline(always)]
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), C::Stop> {
        self.next.visit(
            focus,
            at.renamed(self.before, Label::Shown(self.text), self.hides)
                .trail(),
        )
    }

    #[inline(always)]
    fn miss(&mut self, at: Trail<'_, N>) -> Result<(), C::Stop> {
        self.next.miss(
            at.renamed(self.before, Label::Shown(self.text), self.hides)
                .trail(),
        )
    }

    #[inline(always)]
    fn for_write(&self) -> bool {
        self.next.for_write()
    }
}

impl<F: ?Sized, C: Probe<F>, const N: usize> Probe<F> for Renaming<'_, C, N> {
    const TOTAL: bool = C::TOTAL;

    #[inline(always)]
    fn wants(&self, value: &F) -> bool {
        self.next.wants(value)
    }
}

impl<F: ?Sized, C: Sink<F, N>, const N: usize> Sink<F, N> for Renaming<'_, C, N> {
    type Stop = C::Stop;

    #[inline(always)]
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), C::Stop> {
        self.next.write(
            focus,
            at.renamed(self.before, Label::Shown(self.text), self.hides)
                .trail(),
        )
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        self.next.wrote()
    }
}
