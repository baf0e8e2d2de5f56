//! The callbacks at the end of a path. Those of `modify` and `set` could be closures over
//! `try_modify`'s, but a debug build would pay for each layer.

use super::walk::{Probe, Sink, Visit};
use crate::Optic;
use crate::optics::place::{NOWHERE, Place, Trail};
use core::convert::Infallible;

/// For `try_for_each`.
pub(crate) struct Call<G>(pub(crate) G);

impl<F: ?Sized, E, G: FnMut(&F) -> Result<(), E>> Visit<F, 0> for Call<G> {
    type Stop = E;

    #[inline(always)]
    fn visit(&mut self, focus: &F, _: Trail<'_, 0>) -> Result<(), E> {
        (self.0)(focus)
    }
}

/// What `f` makes of the first focus that a write would find.
#[inline(always)]
pub(crate) fn to_write<O: Optic, T>(
    optic: &O,
    source: &O::Source,
    f: impl Fn(&O::Focus) -> T,
) -> Option<T> {
    optic.raw_visit(source, NOWHERE, &mut FirstToWrite(f)).err()
}

struct FirstToWrite<G>(G);

impl<F: ?Sized, T, G: Fn(&F) -> T> Visit<F, 0> for FirstToWrite<G> {
    type Stop = T;

    #[inline(always)]
    fn visit(&mut self, focus: &F, _: Trail<'_, 0>) -> Result<(), T> {
        Err((self.0)(focus))
    }

    #[inline(always)]
    fn for_write(&self) -> bool {
        true
    }
}

/// For `for_each_at`.
pub(crate) struct CallAt<G>(pub(crate) G);

impl<F: ?Sized, G: FnMut(&Place<'_>, &F)> Visit<F, 1> for CallAt<G> {
    type Stop = Infallible;

    #[inline(always)]
    fn visit(&mut self, focus: &F, at: Trail<'_, 1>) -> Result<(), Infallible> {
        (self.0)(at.place(), focus);
        Ok(())
    }
}

/// For `misses`.
#[cfg(feature = "alloc")]
#[derive(Default)]
pub(crate) struct Misses(pub(crate) alloc::vec::Vec<crate::Missing>);

#[cfg(feature = "alloc")]
impl<F: ?Sized> Visit<F, 1> for Misses {
    type Stop = Infallible;

    #[inline(always)]
    fn visit(&mut self, _: &F, _: Trail<'_, 1>) -> Result<(), Infallible> {
        Ok(())
    }

    #[inline(always)]
    fn miss(&mut self, at: Trail<'_, 1>) -> Result<(), Infallible> {
        if !at.place().is_filter() {
            self.0.push(crate::Missing::new(at.place()));
        }
        Ok(())
    }
}

/// For `try_modify`.
pub(crate) struct TryChange<G> {
    pub(crate) f: G,
    pub(crate) wrote: bool,
}

impl<F: ?Sized, G> Probe<F> for TryChange<G> {
    const TOTAL: bool = true;

    #[inline(always)]
    fn wants(&self, _: &F) -> bool {
        true
    }
}

impl<F: ?Sized, E, G: FnMut(&mut F) -> Result<(), E>> Sink<F, 0> for TryChange<G> {
    type Stop = E;

    #[inline(always)]
    fn write(&mut self, focus: &mut F, _: Trail<'_, 0>) -> Result<(), E> {
        (self.f)(focus)?;
        self.wrote = true;
        Ok(())
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        &mut self.wrote
    }
}

/// For `modify` and `modify_at`.
pub(crate) struct Change<G> {
    pub(crate) f: G,
    pub(crate) wrote: bool,
}

impl<F: ?Sized, G> Probe<F> for Change<G> {
    const TOTAL: bool = true;

    #[inline(always)]
    fn wants(&self, _: &F) -> bool {
        true
    }
}

impl<F: ?Sized, G: FnMut(&mut F)> Sink<F, 0> for Change<G> {
    type Stop = Infallible;

    #[inline(always)]
    fn write(&mut self, focus: &mut F, _: Trail<'_, 0>) -> Result<(), Infallible> {
        (self.f)(focus);
        self.wrote = true;
        Ok(())
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        &mut self.wrote
    }
}

impl<F: ?Sized, G: FnMut(&Place<'_>, &mut F)> Sink<F, 1> for Change<G> {
    type Stop = Infallible;

    #[inline(always)]
    fn write(&mut self, focus: &mut F, at: Trail<'_, 1>) -> Result<(), Infallible> {
        (self.f)(at.place(), focus);
        self.wrote = true;
        Ok(())
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        &mut self.wrote
    }
}

/// For `set`.
pub(crate) struct Assign<F> {
    pub(crate) value: Option<F>,
    pub(crate) wrote: bool,
}

impl<F> Probe<F> for Assign<F> {
    const TOTAL: bool = true;

    #[inline(always)]
    fn wants(&self, _: &F) -> bool {
        true
    }
}

impl<F> Sink<F, 0> for Assign<F> {
    type Stop = Infallible;

    #[inline(always)]
    fn write(&mut self, focus: &mut F, _: Trail<'_, 0>) -> Result<(), Infallible> {
        if let Some(value) = self.value.take() {
            *focus = value;
        }
        self.wrote = true;
        Ok(())
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        &mut self.wrote
    }
}
