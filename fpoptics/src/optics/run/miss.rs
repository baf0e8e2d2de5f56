//! Saying where a path ended, in a [`Missing`].

use super::probe::{Missed, PredicateProbe, Probe, Rest, reaches};
use super::renaming::WholeOptic;
use super::walk::{Reading, visitor};
use crate::optics::place::{Label, Place};
use crate::{Missing, Optic};
use core::cell::Cell;

/// What a mutable borrow gives when it misses: a bare `Missed` for `preview_mut`, or a [`Missing`]
/// for `require_mut`.
///
/// A read walks the path again to see where it missed. The borrow checker does not let a mutable
/// borrow do that, so each step adds its label to the error on the way out.
pub trait Miss: Sized {
    /// The miss of the step that has the label `step`.
    fn at(step: Label<'_>) -> Self;

    /// Puts the path of `optic` before that of this miss.
    #[must_use]
    fn after(self, optic: &impl Optic) -> Self;

    /// Walks a path that has missed again, to see where.
    fn explain<O: Optic + ?Sized>(
        optic: &O,
        source: &O::Source,
        rest: Rest<'_, O::Focus, Self>,
    ) -> Self;
}

impl Miss for Missed {
    #[inline]
    fn at(_: Label<'_>) -> Self {
        Self
    }

    #[inline]
    fn after(self, _: &impl Optic) -> Self {
        self
    }

    #[inline]
    fn explain<O: Optic + ?Sized>(_: &O, _: &O::Source, _: Rest<'_, O::Focus>) -> Self {
        Self
    }
}

impl Miss for Missing {
    #[inline]
    fn at(step: Label<'_>) -> Self {
        Self::at_label(step)
    }

    #[inline]
    fn after(self, optic: &impl Optic) -> Self {
        Self::at_label(Label::of(&WholeOptic(optic))).followed_by(&self)
    }

    #[inline]
    fn explain<O: Optic + ?Sized>(
        optic: &O,
        source: &O::Source,
        rest: Rest<'_, O::Focus, Self>,
    ) -> Self {
        let first = Cell::new(None);
        let on_miss = |place: &Place<'_>| {
            first.set(first.take().or_else(|| Some(Missing::at(place, true))));
        };
        let reading = Reading::for_write(rest.job.may_create).telling(&on_miss);
        // If `optic` itself has a focus, the miss is in the rest of the path.
        let mut below = visitor(|focus, at| {
            rest.check(focus)
                .map_err(|below| Missing::at(at.place(), true).followed_by(&below))
        });
        let below = optic.raw_visit(source, Place::ROOT.trail::<1>(), reading, &mut below);
        (first.take().or(below.err())).unwrap_or_else(|| Missing::at(Place::ROOT, true))
    }
}

/// Says where a call on a whole path has missed.
#[inline]
pub(crate) fn where_missed<O: Optic + ?Sized>(
    optic: &O,
    source: &O::Source,
    may_create: bool,
) -> Missing {
    #[cold]
    #[inline(never)]
    fn out_of_line<O: Optic + ?Sized>(optic: &O, source: &O::Source, may_create: bool) -> Missing {
        Missing::explain(optic, source, Rest::end(may_create))
    }

    // Only an optic without a size is passed to the cold function. Any other would have to be stored in memory
    // first, and a call that hits would pay for that too.
    if size_of_val(optic) == 0 {
        return out_of_line(optic, source, may_create);
    }
    // `black_box` keeps the first walk from saving its results for this one.
    Missing::explain(optic, core::hint::black_box(source), Rest::end(may_create))
}

/// The probe that a `Then` gives to its first part. It reads the second part, and then asks the rest
/// of the path.
pub(crate) struct NextOptic<'r, O: Optic, M>(pub(crate) &'r O, pub(crate) Rest<'r, O::Focus, M>);

impl<O: Optic, M: Miss> Probe<O::Source, M> for NextOptic<'_, O, M> {
    #[inline]
    fn check(&self, source: &O::Source) -> Result<(), M> {
        if reaches(self.0, source, self.1) {
            return Ok(());
        }
        Err(M::explain(self.0, source, self.1))
    }

    #[inline]
    fn wants_everything(&self) -> bool {
        O::RAW.always_hits && self.1.probe.is_none()
    }

    #[inline]
    fn can_create(&self) -> bool {
        O::RAW.can_create && self.0.raw_facts().can_create
    }
}

/// Has `borrow` lend the focus of `outer`, which a miss names as a single step.
#[inline]
pub(crate) fn borrow_as<'a, F: ?Sized, M: Miss>(
    outer: &impl Optic,
    rest: Rest<'_, F, M>,
    borrow: impl FnOnce(Rest<'_, F>) -> Result<&'a mut F, Missed>,
) -> Result<&'a mut F, M> {
    // This keeps a miss that lies after `outer`, which the inner borrow cannot carry.
    let below = Cell::new(None);
    let flagging = PredicateProbe(|focus: &F| {
        rest.check(focus)
            .map_err(|miss| below.set(Some(miss)))
            .is_ok()
    });
    let rest = rest.with_probe(rest.probe.and(Some(&flagging)));
    match borrow(rest) {
        Ok(focus) => Ok(focus),
        Err(Missed) => Err(match below.take() {
            Some(below) => below.after(outer),
            None => M::at(Label::of(&WholeOptic(outer))),
        }),
    }
}
