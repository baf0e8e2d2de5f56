//! An optic with at most one focus, as a closure for a `Stream`.
//!
//! A closure's type holds its parent's generics. These are made where the stream's type is not
//! among them, or the type would double with each step.

use super::Live;
use super::miss::Silent;
use super::walk::Probe;
use crate::{Affine, Getter};
use core::marker::PhantomData;

#[inline(always)]
pub(crate) fn viewing<'a, O: Getter>(
    optic: &O,
    _: Live<'a, O>,
) -> impl Fn(&'a O::Source) -> &'a O::Focus {
    #[inline(always)]
    move |source| optic.raw_view(source, PhantomData)
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[inline(always)]
pub(crate) fn previewing<'a, O: crate::AffineFold>(
    optic: &O,
    _: Live<'a, O>,
) -> impl Fn(&'a O::Source) -> Option<&'a O::Focus> {
    #[inline(always)]
    move |source| optic.raw_preview(source, PhantomData)
}

#[inline(always)]
pub(crate) fn previewing_mut<'a, O: Affine>(
    optic: &O,
    probe: impl Probe<O::Focus>,
    _: Live<'a, O>,
) -> impl Fn(&'a mut O::Source) -> Option<&'a mut O::Focus> {
    move |source| {
        optic
            .raw_preview_mut::<Silent>(source, &probe, PhantomData)
            .ok()
    }
}
