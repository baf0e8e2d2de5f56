//! Walking a tree on the call stack, which is where a `Place` lives.

use super::walk::{Probe, Sink, Visit, reaches};
use crate::optics::place::Trail;
use crate::{Optic, Setter};
#[cfg(feature = "alloc")]
use {alloc::collections::BTreeSet, core::cell::RefCell};

/// Hands `next` each node at or below one. That `children` runs out is no miss.
pub(crate) struct Descent<'r, O, C, const PARENTS_FIRST: bool> {
    children: &'r O,
    next: &'r mut C,
    above_a_hit: Addresses,
}

impl<'r, O, C, const PARENTS_FIRST: bool> Descent<'r, O, C, PARENTS_FIRST> {
    #[inline(always)]
    pub(crate) fn new(children: &'r O, next: &'r mut C) -> Self {
        Self {
            children,
            next,
            above_a_hit: Addresses::default(),
        }
    }
}

impl<T: ?Sized, O, C, const N: usize, const PARENTS_FIRST: bool> Visit<T, N>
    for Descent<'_, O, C, PARENTS_FIRST>
where
    O: Optic<Source = T, Focus = T>,
    C: Visit<T, N>,
{
    type Stop = C::Stop;

    fn visit(&mut self, node: &T, at: Trail<'_, N>) -> Result<(), C::Stop> {
        if PARENTS_FIRST {
            self.next.visit(node, at)?;
            self.children.raw_visit(node, at, self)
        } else {
            self.children.raw_visit(node, at, self)?;
            self.next.visit(node, at)
        }
    }
}

impl<T: ?Sized, O, C, const PARENTS_FIRST: bool> Probe<T> for Descent<'_, O, C, PARENTS_FIRST>
where
    O: Optic<Source = T, Focus = T>,
    C: Probe<T>,
{
    const TOTAL: bool = C::TOTAL;

    fn wants(&self, node: &T) -> bool {
        if self.above_a_hit.has(node) || self.next.wants(node) {
            return true;
        }
        let wanted = reaches(self.children, node, self);
        if wanted {
            self.above_a_hit.add(node);
        }
        wanted
    }
}

impl<T: ?Sized, O, C, const N: usize, const PARENTS_FIRST: bool> Sink<T, N>
    for Descent<'_, O, C, PARENTS_FIRST>
where
    O: Setter<Source = T, Focus = T>,
    C: Sink<T, N>,
{
    type Stop = C::Stop;

    fn write(&mut self, node: &mut T, at: Trail<'_, N>) -> Result<(), C::Stop> {
        if PARENTS_FIRST {
            self.next.write(node, at)?;
            self.children.raw_modify(node, at, self)
        } else {
            self.children.raw_modify(node, at, self)?;
            self.next.write(node, at)
        }
    }

    #[inline(always)]
    fn wrote(&mut self) -> &mut bool {
        self.next.wrote()
    }
}

/// The nodes already seen to lie above a wanted one. Without them, a deep shared chain would be
/// searched again at every level. A stale one costs only a needless copy.
#[derive(Default)]
pub(crate) struct Addresses(#[cfg(feature = "alloc")] RefCell<BTreeSet<usize>>);

#[cfg(feature = "alloc")]
impl Addresses {
    pub(crate) fn has<T: ?Sized>(&self, node: &T) -> bool {
        self.0.borrow().contains(&core::ptr::from_ref(node).addr())
    }

    pub(crate) fn add<T: ?Sized>(&self, node: &T) {
        self.0.borrow_mut().insert(core::ptr::from_ref(node).addr());
    }
}

/// Without a heap there is no `shared`, so little to remember.
#[cfg(not(feature = "alloc"))]
impl Addresses {
    fn has<T: ?Sized>(&self, _: &T) -> bool {
        false
    }

    fn add<T: ?Sized>(&self, _: &T) {}
}
