//! Saying where a path ended.

use super::walk::Visit;
use crate::optics::place::{Place, Trail};
use crate::{Missing, Optic};

/// What a mutable borrow gives when it misses: nothing, or a [`Missing`].
///
/// The borrow checker does not let it walk the path again, so it builds this on the way out.
pub trait Miss: From<Missing> + Sized {
    /// Whether it keeps the path.
    const SAYS_WHERE: bool;

    /// `optic` found nothing.
    fn at(optic: &impl Optic) -> Self;

    /// The same miss, seen from before `optic`.
    #[must_use]
    fn after(self, optic: &impl Optic) -> Self;
}

/// A miss that says no more.
pub(crate) struct Silent;

impl From<Missing> for Silent {
    fn from(_: Missing) -> Self {
        Self
    }
}

impl Miss for Silent {
    const SAYS_WHERE: bool = false;

    #[inline(always)]
    fn at(_: &impl Optic) -> Self {
        Self
    }

    #[inline(always)]
    fn after(self, _: &impl Optic) -> Self {
        self
    }
}

impl Miss for Missing {
    const SAYS_WHERE: bool = true;

    #[inline(always)]
    fn at(optic: &impl Optic) -> Self {
        Self::new(&optic.path())
    }

    #[inline(always)]
    fn after(self, optic: &impl Optic) -> Self {
        self.prefixed(&optic.path())
    }
}

/// Walks a path that has missed again, to see where.
///
/// Out of line, it would need the optic in memory, and a hit would pay for the stores.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn explain<O: Optic + ?Sized>(optic: &O, source: &O::Source) -> Missing {
    match optic.raw_visit(source, Place::ROOT.trail(), &mut FirstEnd) {
        Err(missing) => missing,
        Ok(()) => Missing::new(Place::ROOT),
    }
}

/// Stops where the path first ends. That is a focus only if a predicate has changed its mind.
struct FirstEnd;

impl<F: ?Sized> Visit<F, 1> for FirstEnd {
    type Stop = Missing;

    #[inline(always)]
    fn visit(&mut self, _: &F, at: Trail<'_, 1>) -> Result<(), Missing> {
        Err(Missing::new(at.place()))
    }

    #[inline(always)]
    fn miss(&mut self, at: Trail<'_, 1>) -> Result<(), Missing> {
        Err(Missing::new(at.place()))
    }
}
