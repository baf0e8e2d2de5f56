//! Several steps that are one link of a place.

use super::walk::{Reading, Visit, visitor};
use crate::Optic;
use crate::optics::place::{Describe, Hides, Place, Segment, Trail};
use core::fmt::{self, Display, Formatter};

/// Lets a whole optic be the label of one step.
pub(crate) struct WholeOptic<'o, O: ?Sized>(pub(crate) &'o O);

impl<O: Optic + ?Sized> Describe for WholeOptic<'_, O> {
    fn write(&self, _: usize, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)
    }

    fn segments(&self, _: usize, f: &mut dyn FnMut(Segment<'_>)) {
        self.0.raw_segments(f);
    }
}

/// Reads `optic`, with `text` in place of its steps.
#[inline]
pub(crate) fn visit_as<O: Optic, E, const N: usize>(
    optic: &O,
    (text, hides): (&dyn Display, Hides),
    source: &O::Source,
    before: Trail<'_, N>,
    reading: Reading<'_, N>,
    next: &mut dyn Visit<O::Focus, E, N>,
) -> Result<(), E> {
    let on_miss = |place: &Place<'_>| reading.miss(&before.then_as(text, hides, place));
    let mut renaming = visitor(|focus, at: Trail<'_, N>| {
        next.visit(focus, before.then_as(text, hides, at.place()).trail())
    });
    optic.raw_visit(source, before, reading.telling(&on_miss), &mut renaming)
}
