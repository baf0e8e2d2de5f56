//! A read through several steps that print as one.

use super::walk::{Reading, Visit, visitor};
use crate::Optic;
use crate::optics::place::{Hides, Place, Trail};
use core::fmt::Display;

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
