//! Which foci a removal takes.

use super::probe::{Probe, Silent};
use crate::Optic;

/// Picks the foci that a removal takes.
pub trait Doomed<F: ?Sized> {
    /// Whether it picks them all.
    const EVERY: bool = false;

    /// Whether it picks `focus`.
    fn picks(&self, focus: &F) -> bool;
}

/// Picks every focus.
pub(crate) struct Every;

impl<F: ?Sized> Doomed<F> for Every {
    const EVERY: bool = true;

    #[inline]
    fn picks(&self, _: &F) -> bool {
        true
    }
}

/// Picks a value in which an optic has a focus that is picked.
pub(crate) struct Holding<'r, O, D>(pub(crate) &'r O, pub(crate) &'r D);

impl<O: Optic, D: Doomed<O::Focus>> Doomed<O::Source> for Holding<'_, O, D> {
    #[inline]
    fn picks(&self, source: &O::Source) -> bool {
        let until_picked = |focus: &O::Focus| if self.1.picks(focus) { Err(()) } else { Ok(()) };
        self.0.try_for_each(source, until_picked).is_err()
    }
}

impl<O: Optic, D: Doomed<O::Focus>> Probe<O::Source> for Holding<'_, O, D> {
    #[inline]
    fn check(&self, source: &O::Source) -> Result<(), Silent> {
        self.picks(source).then_some(()).ok_or(Silent)
    }
}
