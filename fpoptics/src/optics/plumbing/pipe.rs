//! The iterator adapters behind `iter` and `iter_mut`: one adapter for each step.
//!
//! No adapter's closure is made where the inner iterator's type is in scope, and none has
//! std's back half, because either would double the size of the type with each step.

use super::walk::{Probe, reaches};
use super::{Live, LiveFor};
use crate::{Affine, AffineFold};
use core::marker::PhantomData;

/// Maps each item to at most one; to exactly one if `TOTAL`.
struct Narrow<I, G, const TOTAL: bool> {
    sources: I,
    step: G,
}

impl<I, G, T, const TOTAL: bool> Iterator for Narrow<I, G, TOTAL>
where
    I: Iterator,
    G: Fn(I::Item) -> Option<T>,
{
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        loop {
            if let Some(focus) = (self.step)(self.sources.next()?) {
                return Some(focus);
            }
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.sources.size_hint();
        (if TOTAL { least } else { 0 }, most)
    }

    #[inline]
    fn fold<B, F: FnMut(B, T) -> B>(self, init: B, f: F) -> B {
        self.sources.fold(init, fold_narrowed(self.step, f))
    }
}

#[inline]
fn fold_narrowed<S, T, B>(
    step: impl Fn(S) -> Option<T>,
    mut f: impl FnMut(B, T) -> B,
) -> impl FnMut(B, S) -> B {
    move |acc, source| match step(source) {
        Some(focus) => f(acc, focus),
        None => acc,
    }
}

/// Pipes `sources` through an optic with at most one focus; exactly one if `TOTAL`.
#[inline]
pub fn narrow<'s, 'a, O: AffineFold, const TOTAL: bool>(
    optic: &'s O,
    sources: impl Iterator<Item = &'a O::Source> + 's,
    _: LiveFor<'s, 'a, O>,
) -> impl Iterator<Item = &'a O::Focus> + 's {
    Narrow::<_, _, TOTAL> {
        sources,
        step: previewing(optic, PhantomData),
    }
}

#[inline]
fn previewing<'a, O: AffineFold>(
    optic: &O,
    live: Live<'a, O>,
) -> impl Fn(&'a O::Source) -> Option<&'a O::Focus> {
    move |source| optic.raw_preview(source, live)
}

/// [`narrow`] for writes. It passes over a source that it would have to copy for nothing.
#[inline]
pub fn narrow_mut<'s, 'a, O: Affine>(
    optic: &'s O,
    sources: impl Iterator<Item = &'a mut O::Source> + 's,
    probe: impl Probe<O::Focus> + 's,
    _: LiveFor<'s, 'a, O>,
) -> impl Iterator<Item = &'a mut O::Focus> + 's {
    Narrow::<_, _, false> {
        sources,
        step: previewing_mut(optic, probe, PhantomData),
    }
}

#[inline]
fn previewing_mut<'a, O: Affine>(
    optic: &O,
    probe: impl Probe<O::Focus>,
    _: Live<'a, O>,
) -> impl Fn(&'a mut O::Source) -> Option<&'a mut O::Focus> {
    move |source| preview_wanted(optic, source, &probe, PhantomData)
}

/// `preview_mut`, unless that would copy or store something that `probe` has no use for.
#[inline]
pub fn preview_wanted<'a, O: Affine>(
    optic: &O,
    source: &'a mut O::Source,
    probe: &impl Probe<O::Focus>,
    live: Live<'a, O>,
) -> Option<&'a mut O::Focus> {
    if optic.raw_borrow_writes(source) && !reaches(optic, source, probe) {
        return None;
    }
    optic.raw_preview_mut(source, live)
}

/// A closure that gives the items below a source. A `Fn` bound could not leave their type unnamed.
pub(crate) trait Open<S> {
    type Items: Iterator;

    fn open(&self, source: S) -> Option<Self::Items>;
}

impl<S, J: Iterator, G: Fn(S) -> Option<J>> Open<S> for G {
    type Items = J;

    #[inline]
    fn open(&self, source: S) -> Option<J> {
        self(source)
    }
}

/// Maps each item to any number.
pub(crate) struct Widen<I, G, J> {
    sources: I,
    open: G,
    current: Option<J>,
}

impl<I: Iterator, G: Open<I::Item, Items = J>, J: Iterator> Widen<I, G, J> {
    #[inline]
    pub(crate) fn new(sources: I, open: G) -> Self {
        Self {
            sources,
            open,
            current: None,
        }
    }
}

impl<I: Iterator, G: Open<I::Item, Items = J>, J: Iterator> Iterator for Widen<I, G, J> {
    type Item = J::Item;

    #[inline]
    fn next(&mut self) -> Option<J::Item> {
        loop {
            if let Some(current) = &mut self.current {
                if let Some(item) = current.next() {
                    return Some(item);
                }
                self.current = None;
            }
            self.current = self.open.open(self.sources.next()?);
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.current.as_ref().map_or((0, Some(0)), J::size_hint);
        let on_last_source = self.sources.size_hint().1 == Some(0);
        (least, most.filter(|_| on_last_source))
    }

    #[inline]
    fn fold<B, F: FnMut(B, J::Item) -> B>(self, mut acc: B, mut f: F) -> B {
        if let Some(current) = self.current {
            acc = current.fold(acc, &mut f);
        }
        self.sources.fold(acc, fold_widened(self.open, f))
    }
}

#[inline]
fn fold_widened<S, J: Iterator, B>(
    open: impl Open<S, Items = J>,
    mut f: impl FnMut(B, J::Item) -> B,
) -> impl FnMut(B, S) -> B {
    move |acc, source| match open.open(source) {
        Some(items) => items.fold(acc, &mut f),
        None => acc,
    }
}
