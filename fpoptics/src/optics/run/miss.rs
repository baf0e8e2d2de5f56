//! Saying where a path ended.

use super::Live;
use super::walk::{Probe, Visit};
use crate::optics::place::{Place, Trail, Written};
use crate::{Affine, Missing, Optic};
use core::cell::Cell;
use core::marker::PhantomData;

/// What a mutable borrow gives when it misses: nothing, or a [`Missing`].
///
/// The borrow checker does not let it walk the path again, so it builds this on the way out.
pub trait Miss: From<Missing> + Sized {
    /// Whether it keeps the path.
    const SAYS_WHERE: bool;

    /// `optic` found nothing.
    fn at(optic: &impl Optic) -> Self;

    /// `rest` finds nothing below `value`.
    fn below<F: ?Sized>(value: &F, rest: &impl Probe<F>) -> Self;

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
    fn below<F: ?Sized>(_: &F, _: &impl Probe<F>) -> Self {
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
    fn below<F: ?Sized>(value: &F, rest: &impl Probe<F>) -> Self {
        rest.why_not(value)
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
pub(crate) fn explain<O, P>(optic: &O, source: &O::Source, rest: &P, for_write: bool) -> Missing
where
    O: Optic + ?Sized,
    P: Probe<O::Focus>,
{
    match optic.raw_visit(
        source,
        Place::ROOT.trail(),
        &mut FirstEnd { rest, for_write },
    ) {
        Err(missing) => missing,
        Ok(()) => Missing::new(Place::ROOT),
    }
}

/// Stops at the first miss, or at a focus, below which the rest of the path must have missed.
struct FirstEnd<'r, P> {
    rest: &'r P,
    for_write: bool,
}

impl<F: ?Sized, P: Probe<F>> Visit<F, 1> for FirstEnd<'_, P> {
    type Stop = Missing;

    #[inline(always)]
    fn visit(&mut self, focus: &F, at: Trail<'_, 1>) -> Result<(), Missing> {
        Err(self.rest.why_not(focus).prefixed(&Written(at.place())))
    }

    #[inline(always)]
    fn miss(&mut self, at: Trail<'_, 1>) -> Result<(), Missing> {
        Err(Missing::new(&Written(at.place())))
    }

    #[inline(always)]
    fn for_write(&self) -> bool {
        self.for_write
    }
}

/// Borrows the focus of `inner` for `outer`, which prints as a single step.
#[inline(always)]
pub(crate) fn borrow_as<'a, O: Affine, M: Miss>(
    outer: &impl Optic,
    inner: &O,
    source: &'a mut O::Source,
    rest: &impl Probe<O::Focus>,
    _: Live<'a, O>,
) -> Result<&'a mut O::Focus, M> {
    let blame = Blame {
        rest,
        miss: Cell::new(None::<M>),
    };
    match inner.raw_preview_mut(source, &blame, PhantomData) {
        Ok(focus) => Ok(focus),
        Err(Silent) => Err(match blame.miss.into_inner() {
            Some(below) => below.after(outer),
            None => M::at(outer),
        }),
    }
}

/// Notes a miss that is the fault of the rest of the path.
struct Blame<'r, P, M> {
    rest: &'r P,
    miss: Cell<Option<M>>,
}

impl<F: ?Sized, P: Probe<F>, M: Miss> Probe<F> for Blame<'_, P, M> {
    const TOTAL: bool = P::TOTAL;

    #[inline(always)]
    fn wants(&self, value: &F) -> bool {
        let wanted = self.rest.wants(value);
        if !wanted {
            self.miss.set(Some(M::below(value, self.rest)));
        }
        wanted
    }
}
