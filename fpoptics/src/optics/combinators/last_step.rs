//! The kinds that a [`Then`] has through its last step alone.
//!
//! Each reaches that step's parent as a write does, so that a miss neither unshares nor creates one.

use crate::optics::kinds::lens::Certain;
use crate::optics::place::{NOWHERE, Trail};
use crate::optics::run::Live;
use crate::optics::run::walk::{Anything, Below, Probe, Sink, reaches};
use crate::steps::Filtered;
use crate::{Affine, AffineSetter, Insert, Remove, RemoveAll, Setter, Then, TryInsert};
use core::convert::Infallible;
use core::marker::PhantomData;

#[diagnostic::do_not_recommend]
impl<A: Affine, B: Remove<Source = A::Focus>> Remove for Then<A, B> {
    #[inline(always)]
    fn remove(&self, source: &mut A::Source) -> Option<B::Focus> {
        let mut removal = Removal {
            optic: &self.second,
            removed: None,
            wrote: false,
        };
        let Ok(()) = self.first.raw_modify(source, NOWHERE, &mut removal);
        removal.removed
    }
}

struct Removal<'o, O, F> {
    optic: &'o O,
    removed: Option<F>,
    wrote: bool,
}

impl<O: Remove> Probe<O::Source> for Removal<'_, O, O::Focus> {
    #[inline(always)]
    fn wants(&self, source: &O::Source) -> bool {
        reaches(self.optic, source, &Anything)
    }
}

impl<O: Remove> Sink<O::Source, 0> for Removal<'_, O, O::Focus> {
    type Stop = Infallible;

    #[inline(always)]
    fn write(&mut self, source: &mut O::Source, _: Trail<'_, 0>) -> Result<(), Infallible> {
        self.removed = self.optic.remove(source);
        self.wrote = self.removed.is_some();
        Ok(())
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        &mut self.wrote
    }
}

#[diagnostic::do_not_recommend]
impl<A: Setter, B: RemoveAll<Source = A::Focus>> RemoveAll for Then<A, B> {
    #[inline(always)]
    fn raw_remove_where<P: Probe<Self::Focus>>(
        &self,
        source: &mut Self::Source,
        doomed: &P,
    ) -> usize {
        let last = Below {
            optic: &self.second,
            next: doomed,
        };
        let mut sweeping = Sweeping {
            last,
            count: 0,
            wrote: false,
        };
        let Ok(()) = self.first.raw_modify(source, NOWHERE, &mut sweeping);
        sweeping.count
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, A: RemoveAll<Focus = S>, G: Fn(&S) -> bool> RemoveAll for Then<A, Filtered<S, G>> {
    #[inline(always)]
    fn raw_remove_where<P: Probe<Self::Focus>>(
        &self,
        source: &mut Self::Source,
        doomed: &P,
    ) -> usize {
        self.first.raw_remove_where(
            source,
            &Below {
                optic: &self.second,
                next: doomed,
            },
        )
    }
}

struct Sweeping<'r, O, P> {
    last: Below<'r, O, &'r P>,
    count: usize,
    wrote: bool,
}

impl<O: RemoveAll, P: Probe<O::Focus>> Probe<O::Source> for Sweeping<'_, O, P> {
    #[inline(always)]
    fn wants(&self, source: &O::Source) -> bool {
        self.last.wants(source)
    }
}

impl<O: RemoveAll, P: Probe<O::Focus>> Sink<O::Source, 0> for Sweeping<'_, O, P> {
    type Stop = Infallible;

    #[inline(always)]
    fn write(&mut self, source: &mut O::Source, _: Trail<'_, 0>) -> Result<(), Infallible> {
        let removed = self.last.optic.raw_remove_where(source, self.last.next);
        self.count += removed;
        self.wrote |= removed > 0;
        Ok(())
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        &mut self.wrote
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineSetter, B: TryInsert<Source = A::Focus>> TryInsert for Then<A, B> {
    const RAW_ACCEPTS_ALL: bool = A::RAW_TOTAL && B::RAW_ACCEPTS_ALL;

    #[inline(always)]
    fn raw_accepts(&self, source: &A::Source) -> bool {
        reaches(&self.first, source, &Insertion::new(&self.second, None))
    }

    #[inline(always)]
    fn raw_try_insert(
        &self,
        source: &mut A::Source,
        value: B::Focus,
    ) -> Result<Option<B::Focus>, B::Focus> {
        let mut insertion = Insertion::new(&self.second, Some(value));
        let Ok(()) = self.first.raw_modify(source, NOWHERE, &mut insertion);
        match insertion.held {
            Some(value) if !insertion.wrote => Err(value),
            old => Ok(old),
        }
    }
}

struct Insertion<'o, O, F> {
    optic: &'o O,
    /// The new focus until it is written, and then the old one.
    held: Option<F>,
    wrote: bool,
}

impl<'o, O: TryInsert> Insertion<'o, O, O::Focus> {
    #[inline(always)]
    fn new(optic: &'o O, held: Option<O::Focus>) -> Self {
        Self {
            optic,
            held,
            wrote: false,
        }
    }
}

impl<O: TryInsert> Probe<O::Source> for Insertion<'_, O, O::Focus> {
    const TOTAL: bool = O::RAW_ACCEPTS_ALL;

    #[inline(always)]
    fn wants(&self, source: &O::Source) -> bool {
        self.optic.raw_accepts(source)
    }
}

impl<O: TryInsert> Sink<O::Source, 0> for Insertion<'_, O, O::Focus> {
    type Stop = Infallible;

    #[inline(always)]
    fn write(&mut self, source: &mut O::Source, _: Trail<'_, 0>) -> Result<(), Infallible> {
        if let Some(value) = self.held.take() {
            let result = self.optic.raw_try_insert(source, value);
            self.wrote = result.is_ok();
            self.held = result.unwrap_or_else(Some);
        }
        Ok(())
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        &mut self.wrote
    }
}

#[diagnostic::do_not_recommend]
impl<A: Certain, B: Insert<Source = A::Focus>> Insert for Then<A, B> {
    #[inline(always)]
    fn raw_fill<'a>(
        &self,
        source: &'a mut A::Source,
        value: B::Focus,
        _: Live<'a, Self>,
    ) -> &'a mut B::Focus {
        let middle = self.first.raw_view_mut(source, PhantomData);
        self.second.raw_fill(middle, value, PhantomData)
    }
}
