//! Shows the nodes of a write through `recursive` to its [`Growth`].

use super::address;
use super::descent::{each_node, visit_children, write_children};
use super::growth::{Growth, OldNode};
use super::outline::{Node, children_of};
use super::probe::Rest;
use crate::Setter;
use crate::optics::place::{NOWHERE, Place, Trail};
use alloc::vec::Vec;
use core::cell::RefCell;
use core::convert::Infallible;

/// A node, with the path to its children and the rest of the path after `recursive`.
struct TreeNode<'r, O: Setter>(&'r O::Focus, &'r O, Rest<'r, O::Focus>);

impl<T: ?Sized, O: Setter<Source = T, Focus = T>> Node for TreeNode<'_, O> {
    fn address(&self) -> usize {
        address(self.0)
    }

    fn each_child(&self, f: &mut dyn FnMut(&Place<'_>, &dyn Node)) {
        let Ok(()) = visit_children(self.1, self.0, Trail::<1>::START, |child, at| {
            f(at.place(), &TreeNode(child, self.1, self.2));
            Ok::<(), Infallible>(())
        });
    }

    fn each_node(&self, f: &mut dyn FnMut(usize, &dyn Node)) {
        let Ok(()) = each_node(self.1, (0, self.0), &mut |depth, node| {
            f(depth, &TreeNode(node, self.1, self.2));
            Ok::<(), Infallible>(())
        });
    }

    fn is_hit(&self) -> bool {
        self.2.wants(self.0)
    }
}

/// Watches a write whose later steps may create nodes.
pub(crate) struct Watch<'r, O: Setter> {
    children: &'r O,
    /// The rest of the path, after `recursive`.
    rest: Rest<'r, O::Focus>,
    /// The rest of a write to the children.
    below: Rest<'r, O::Focus>,
    growth: RefCell<Growth>,
}

impl<'r, T: ?Sized, O: Setter<Source = T, Focus = T>> Watch<'r, O> {
    pub(crate) fn over(children: &'r O, root: &T, rest: Rest<'r, T>, below: Rest<'r, T>) -> Self {
        let growth = RefCell::new(Growth::of(&TreeNode(root, children, rest)));
        Self {
            children,
            rest,
            below,
            growth,
        }
    }

    /// Calls `write` on a node. For each child that a write then lends, it says whether to enter that.
    pub(crate) fn write<E>(
        &self,
        node: &mut T,
        old: OldNode,
        write: impl FnOnce(&mut T) -> Result<(), E>,
    ) -> Result<Vec<Option<OldNode>>, E> {
        let (children, rest, growth) = (self.children, self.rest, &mut *self.growth.borrow_mut());
        let before = growth.before(&TreeNode(node, children, rest), old, rest.job.log().tally());
        write(node)?;
        let mut entered = growth.after(
            &TreeNode(node, children, rest),
            &before,
            rest.job.log().tally(),
        );
        if const { O::RAW.looks_ahead } && children.raw_facts().looks_ahead {
            let mut lent = Vec::new();
            let Ok(()) = write_children(children, node, NOWHERE, self.below, |child, _| {
                lent.push(address(child));
                Ok::<(), Infallible>(())
            });
            keep_lent(&mut entered, &lent, &TreeNode(node, children, rest));
        }
        Ok(entered)
    }
}

/// Keeps the entries of the children at the addresses `lent`. A write skips a shared child in which the
/// rest of the path finds nothing.
fn keep_lent(entries: &mut Vec<Option<OldNode>>, lent: &[usize], node: &dyn Node) {
    if lent.len() < entries.len() {
        let (mut lent, mut all) = (lent.iter().peekable(), children_of(node).into_iter());
        entries.retain(|_| {
            all.next()
                .and_then(|child| lent.next_if_eq(&&child.address))
                .is_some()
        });
    }
}
