//! Writing where the focus may not be in the source.

use super::walk::{Probe, Sink};
use crate::Setter;
use crate::optics::place::{NOWHERE, Trail};
use core::cell::Cell;

/// Writes to a value that is not in the source, and has `store` put it there if a write succeeded.
#[inline(always)]
pub(crate) fn write_then_store<F, W: Sink<F, N>, const N: usize>(
    mut value: F,
    at: Trail<'_, N>,
    sink: &mut W,
    store: impl FnOnce(F),
) -> Result<(), W::Stop> {
    let earlier = core::mem::replace(sink.wrote(), false);
    let result = sink.write(&mut value, at);
    if *sink.wrote() {
        store(value);
    } else {
        *sink.wrote() = earlier;
    }
    result
}

/// Writes through `optic`, all at the place `at`, and says whether it has a focus.
#[inline(always)]
pub(crate) fn write_if_present<O: Setter, W: Sink<O::Focus, N>, const N: usize>(
    optic: &O,
    source: &mut O::Source,
    at: Trail<'_, N>,
    sink: &mut W,
) -> Result<bool, W::Stop> {
    let mut watched = Watched {
        sink,
        at,
        reached: Cell::new(false),
    };
    optic.raw_modify(source, NOWHERE, &mut watched)?;
    Ok(watched.reached.get())
}

/// Notes whether a write or a probe got as far as the focus, which saves a second lookup.
struct Watched<'w, W, const N: usize> {
    sink: &'w mut W,
    at: Trail<'w, N>,
    reached: Cell<bool>,
}

impl<F: ?Sized, W: Probe<F>, const N: usize> Probe<F> for Watched<'_, W, N> {
    const TOTAL: bool = W::TOTAL;

    #[inline(always)]
    fn wants(&self, focus: &F) -> bool {
        self.reached.set(true);
        self.sink.wants(focus)
    }
}

impl<F: ?Sized, W: Sink<F, N>, const N: usize> Sink<F, 0> for Watched<'_, W, N> {
    type Stop = W::Stop;

    #[inline(always)]
    fn write(&mut self, focus: &mut F, _: Trail<'_, 0>) -> Result<(), W::Stop> {
        self.reached.set(true);
        self.sink.write(focus, self.at)
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        self.sink.wrote()
    }
}
