//! Which foci a removal takes.

use super::probe::{Missed, Probe};
use crate::Optic;

/// Says which foci a removal takes. Each `filtered` at the end of a path narrows it.
pub trait Selection<F: ?Sized> {
    /// Whether it includes every focus, so that none need be looked at.
    const IS_EVERYTHING: bool = false;

    /// Whether the removal takes `focus`.
    fn includes(&self, focus: &F) -> bool;
}

/// The selection of every focus.
pub(crate) struct Everything;

impl<F: ?Sized> Selection<F> for Everything {
    const IS_EVERYTHING: bool = true;

    #[inline]
    fn includes(&self, _: &F) -> bool {
        true
    }
}

/// Selects a value if the optic finds a selected focus in it. As a probe, it wants such a value.
pub(crate) struct HoldsSelected<'r, O, D>(pub(crate) &'r O, pub(crate) &'r D);

impl<O: Optic, D: Selection<O::Focus>> Selection<O::Source> for HoldsSelected<'_, O, D> {
    #[inline]
    fn includes(&self, source: &O::Source) -> bool {
        let until_selected = |focus: &O::Focus| {
            if self.1.includes(focus) {
                Err(())
            } else {
                Ok(())
            }
        };
        self.0.try_for_each(source, until_selected).is_err()
    }
}

impl<O: Optic, D: Selection<O::Focus>> Probe<O::Source> for HoldsSelected<'_, O, D> {
    #[inline]
    fn check(&self, source: &O::Source) -> Result<(), Missed> {
        self.includes(source).then_some(()).ok_or(Missed)
    }
}
