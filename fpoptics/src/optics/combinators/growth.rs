//! Keeps a write from the top of a tree out of the nodes that the write itself creates.
//!
//! Nodes have no identity but their address, and storing one may move its siblings. So this compares
//! a node's children before and after the write to it, and trusts only what adds up. Where that
//! fails and the tree goes on growing, it panics long before memory runs out.

use crate::Optic;
use crate::optics::run::address;
use crate::optics::run::descent::each_node;
use crate::optics::run::log::Log;
use alloc::vec::Vec;
use core::convert::Infallible;

/// How far below the tree's deepest node a write may still create something.
const SLACK: usize = 100;

pub(super) struct Growth<'r, O> {
    children: &'r O,
    log: &'r Log,
    limit: usize,
}

impl<'r, T: ?Sized, O: Optic<Source = T, Focus = T>> Growth<'r, O> {
    pub(super) fn of(children: &'r O, root: &T, log: &'r Log) -> Self {
        let mut height = 0;
        let Ok(()) = each_node(children, (0, root), &mut |depth, _| {
            height = height.max(depth);
            Ok::<(), Infallible>(())
        });
        let limit = height + SLACK;
        Self {
            children,
            log,
            limit,
        }
    }

    /// Calls `write` on a node, and gives the sorted addresses of the children that it created.
    pub(super) fn watch<E>(
        &self,
        node: &mut T,
        depth: usize,
        write: impl FnOnce(&mut T) -> Result<(), E>,
    ) -> Result<Vec<usize>, E> {
        let (old, changes, made) = (
            self.addresses(node),
            self.log.changes.get(),
            self.log.made.get(),
        );
        write(node)?;
        let (now, last) = (self.log.changes.get(), self.log.made.get().last);
        let (changes, made) = (now - changes, self.log.made.get().count - made.count);
        if made == 0 {
            return Ok(Vec::new());
        }
        assert!(
            depth <= self.limit,
            "this write keeps creating nodes and then entering them; use `bottom_up` in place of `recursive`"
        );
        let mut new = self.addresses(node);
        let gained = new.len().saturating_sub(old.len());
        let (when, [start, end]) = last;
        let is_in_last = |child: &usize| when == now && (start..end).contains(child);
        if changes == made && old.is_empty() {
            // Every child is new.
        } else if new.iter().any(is_in_last) {
            // The value is a child, or holds them itself.
            new.retain(is_in_last);
        } else if changes == 1 {
            // It points to them, so storing it moved none of the others.
            new.retain(|child| old.binary_search(child).is_err());
        } else {
            new.clear();
        }
        if new.len() > gained {
            new.clear();
        }
        Ok(new)
    }

    fn addresses(&self, node: &T) -> Vec<usize> {
        let mut all = Vec::new();
        self.children
            .for_each(node, |child| all.push(address(child)));
        all.sort_unstable();
        all
    }
}
