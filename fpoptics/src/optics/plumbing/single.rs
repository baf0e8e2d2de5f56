//! A step with at most one focus, as a closure for a `Stream`.
//!
//! A closure's type holds its parent's generics. These are made where the stream's type is not
//! among them, or the type would double with each step.

use super::Live;
use super::walk::{Probe, reaches};
use crate::{Affine, AffineFold, Getter, Lens};
use core::marker::PhantomData;

/// `view`.
#[inline]
pub fn viewing<'a, O: Getter>(optic: &O, _: Live<'a, O>) -> impl Fn(&'a O::Source) -> &'a O::Focus {
    move |source| optic.raw_view(source, PhantomData)
}

/// `view_mut`.
#[inline]
pub fn viewing_mut<'a, O: Lens>(
    optic: &O,
    _: Live<'a, O>,
) -> impl Fn(&'a mut O::Source) -> &'a mut O::Focus {
    move |source| optic.raw_view_mut(source, PhantomData)
}

/// `preview`.
#[inline]
pub fn previewing<'a, O: AffineFold>(
    optic: &O,
    _: Live<'a, O>,
) -> impl Fn(&'a O::Source) -> Option<&'a O::Focus> {
    move |source| optic.raw_preview(source, PhantomData)
}

/// `preview_mut`.
#[inline]
pub fn previewing_mut<'a, O: Affine>(
    optic: &O,
    _: Live<'a, O>,
) -> impl Fn(&'a mut O::Source) -> Option<&'a mut O::Focus> {
    move |source| optic.raw_preview_mut(source, PhantomData)
}

/// `preview_mut`, unless it [`wastes`]. Only the steps that can waste use it, since it keeps the
/// rest of the path in its type.
#[inline]
pub fn probing<'a, O: Affine>(
    optic: &O,
    probe: impl Probe<O::Focus>,
    _: Live<'a, O>,
) -> impl Fn(&'a mut O::Source) -> Option<&'a mut O::Focus> {
    move |source| {
        if wastes(optic, source, &probe) {
            return None;
        }
        optic.raw_preview_mut(source, PhantomData)
    }
}

/// Whether borrowing the focus would copy or store something that `probe` has no use for.
#[inline]
pub fn wastes<O: Affine>(optic: &O, source: &O::Source, probe: &impl Probe<O::Focus>) -> bool {
    O::RAW_BORROW_MAY_WRITE
        && !(O::RAW_TOTAL && probe.wants_all())
        && optic.raw_borrow_writes(source)
        && !reaches(optic, source, probe)
}
