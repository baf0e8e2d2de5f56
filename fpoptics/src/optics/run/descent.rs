//! Walking a tree whose children an optic gives, for `recursive` and `bottom_up`.
//!
//! The children's optic is given only a `dyn` callback, so it is compiled once however often it is
//! used. It never creates a child, and a leaf's lack of children is no miss.

use super::probe::{Missed, Probe, Rest, rest_after};
use super::walk::{Reading, Sink, Visit, sink, visitor};
use crate::optics::place::{NOWHERE, Trail};
use crate::{Optic, Setter};
#[cfg(feature = "alloc")]
use {
    super::address, super::facts::Lends, alloc::collections::BTreeSet, alloc::vec::Vec,
    core::cell::RefCell,
};

/// Calls `f` on each child of `node`.
#[inline]
pub(crate) fn visit_children<O: Optic, E, const N: usize>(
    children: &O,
    node: &O::Source,
    at: Trail<'_, N>,
    f: impl FnMut(&O::Focus, Trail<'_, N>) -> Result<(), E>,
) -> Result<(), E> {
    children.raw_visit(
        node,
        at,
        Reading::PLAIN,
        &mut Visit::as_dyn(&mut visitor(f)),
    )
}

/// Lends each child of `node` to `f` for writing. A shared child is skipped if `below` finds nothing
/// in it.
#[inline]
pub(crate) fn write_children<O: Setter, E, const N: usize>(
    children: &O,
    node: &mut O::Source,
    at: Trail<'_, N>,
    below: Rest<'_, O::Focus>,
    f: impl FnMut(&mut O::Focus, Trail<'_, N>) -> Result<(), E>,
) -> Result<(), E> {
    children.raw_modify(node, at, below, &mut Sink::as_dyn(&mut sink(f)))
}

/// The nodes of a tree, parents first, with a stack on the heap.
#[cfg(feature = "alloc")]
pub(crate) struct Nodes<'a, T: ?Sized> {
    /// The nodes to come, with their depths.
    stack: Vec<(usize, &'a T)>,
    /// The node given last. Its children are looked up only when another is asked for.
    last: Option<(usize, &'a T)>,
    root: Option<&'a T>,
}

#[cfg(feature = "alloc")]
impl<'a, T: ?Sized> Nodes<'a, T> {
    pub(crate) fn under(root: Option<&'a T>) -> Self {
        let (stack, last) = (Vec::new(), None);
        Self { stack, last, root }
    }

    pub(crate) fn advance<O>(&mut self, children: &O) -> Option<(usize, &'a T)>
    where
        O: Optic<Source = T, Focus = T, Via: 'a>,
    {
        use super::shape::Shape;

        if let Some((depth, node)) = self.last {
            let start = self.stack.len();
            let below = O::RawShape::iter(children, node, core::marker::PhantomData);
            self.stack.extend(below.map(|child| (depth + 1, child)));
            self.stack[start..].reverse();
        }
        let root = self.root.take().map(|root| (0, root));
        self.last = root.or_else(|| self.stack.pop());
        self.last
    }
}

/// Calls `f` on `root` and each node below it, with its depth, parents first. It uses the call stack
/// only if `children` cannot be iterated.
pub(crate) fn each_node<T: ?Sized, O: Optic<Source = T, Focus = T>, E>(
    children: &O,
    (depth, root): (usize, &T),
    f: &mut impl FnMut(usize, &T) -> Result<(), E>,
) -> Result<(), E> {
    #[cfg(feature = "alloc")]
    if const { O::RAW.can_iterate } {
        let mut nodes = Nodes::under(Some(root));
        while let Some((below, node)) = nodes.advance(children) {
            f(depth + below, node)?;
        }
        return Ok(());
    }
    f(depth, root)?;
    visit_children(children, root, NOWHERE, |child, _| {
        each_node(children, (depth + 1, child), f)
    })
}

/// The probe for a tree's children. It wants a node if the rest of the path finds anything in that
/// node or in one below it.
pub(crate) struct Subtree<'r, O: Optic> {
    children: &'r O,
    rest: Rest<'r, O::Focus>,
    /// The addresses of the nodes seen to lie above a wanted one. Without them, a deep shared chain
    /// would be searched again at every level. A stale one costs only a needless copy.
    #[cfg(feature = "alloc")]
    above_a_hit: RefCell<BTreeSet<usize>>,
}

impl<'r, T: ?Sized, O: Optic<Source = T, Focus = T>> Subtree<'r, O> {
    #[inline]
    pub(crate) fn new(children: &'r O, rest: Rest<'r, T>) -> Self {
        Self {
            children,
            rest,
            #[cfg(feature = "alloc")]
            above_a_hit: RefCell::default(),
        }
    }

    /// The [`Rest`] to give to a write through the children's optic.
    #[inline]
    pub(crate) fn rest(&self) -> Rest<'_, T> {
        let mut rest = rest_after!(O, TO_BORROW, self.rest, *self);
        rest.job.may_create = false;
        rest
    }

    #[cfg(feature = "alloc")]
    fn wants(&self, top: &T) -> bool {
        // A copy's address is soon stale. A write that creates asks twice about a child, and needs one answer.
        let remembers =
            !self.rest.job.later_step_creates || self.children.raw_facts().lends == Lends::Parts;
        let mut ancestors = Vec::new();
        let mut search = |depth: usize, node: &T| {
            ancestors.truncate(depth);
            if self.above_a_hit.borrow().contains(&address(node)) || self.rest.wants(node) {
                self.above_a_hit.borrow_mut().extend(&ancestors);
                return Err(());
            }
            ancestors.extend(remembers.then(|| address(node)));
            Ok(())
        };
        each_node(self.children, (0, top), &mut search).is_err()
    }

    /// Without a heap there is no `shared`, so nodes are rarely searched twice and none is
    /// remembered.
    #[cfg(not(feature = "alloc"))]
    fn wants(&self, top: &T) -> bool {
        let mut search = |_, node: &T| {
            if self.rest.wants(node) {
                Err(())
            } else {
                Ok(())
            }
        };
        each_node(self.children, (0, top), &mut search).is_err()
    }
}

impl<T: ?Sized, O: Optic<Source = T, Focus = T>> Probe<T> for Subtree<'_, O> {
    fn check(&self, top: &T) -> Result<(), Missed> {
        self.wants(top).then_some(()).ok_or(Missed)
    }

    #[inline]
    fn wants_everything(&self) -> bool {
        self.rest.probe.is_none()
    }
}
