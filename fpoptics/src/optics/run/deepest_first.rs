//! A write to each node of a tree after its children, with little call stack however deep the tree is.
//!
//! A parent cannot wait on a heap stack while its child is borrowed from it. So the tree is cut at half
//! its height, and each part below the cut is written before the part above it. That takes one more walk
//! of the tree for each halving.

use super::cursor::Cursor;
use super::descent::write_children;
use super::probe::Rest;
use super::shape::cursor_mut;
use super::watch::levels;
use crate::Setter;
use crate::optics::place::NOWHERE;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// A part of so many levels is written by plain recursion.
const FEW_LEVELS: usize = 32;

/// The path from a node to its children, which must be able to lend them all at once.
pub(crate) struct DeepestFirst<'r, O: Setter> {
    pub(crate) children: &'r O,
    /// Says which shared children are worth copying.
    pub(crate) below: Rest<'r, O::Focus>,
}

type Write<'w, T, E> = &'w mut dyn FnMut(&mut T) -> Result<(), E>;

impl<T: ?Sized, O: Setter<Source = T, Focus = T>> DeepestFirst<'_, O> {
    pub(crate) fn write<E>(&self, root: &mut T, write: Write<'_, T, E>) -> Result<(), E> {
        self.top_levels(root, levels(self.children, root), write)
    }

    /// Writes to the nodes of the first `levels` levels, of which `top` is the first.
    fn top_levels<E>(&self, top: &mut T, levels: usize, write: Write<'_, T, E>) -> Result<(), E> {
        if levels > FEW_LEVELS {
            let upper = levels / 2;
            self.at_depth(top, upper, &mut |node| {
                self.top_levels(node, levels - upper, write)
            })?;
            return self.top_levels(top, upper, write);
        }
        if levels > 1 {
            write_children(self.children, top, NOWHERE, self.below, |child, _| {
                self.top_levels(child, levels - 1, write)
            })?;
        }
        write(top)
    }

    /// Calls `f` on each node that lies `depth` levels below `top`.
    fn at_depth<E>(&self, top: &mut T, depth: usize, f: Write<'_, T, E>) -> Result<(), E> {
        let (mut stack, mut upcoming) = (Vec::new(), Some(top));
        loop {
            match upcoming {
                Some(node) if stack.len() == depth => f(node)?,
                Some(node) => {
                    let mut children = cursor_mut::<O>(PhantomData);
                    children.start(self.children, node, self.below);
                    stack.push(children);
                }
                None => drop(stack.pop()),
            }
            let Some(children) = stack.last_mut() else {
                return Ok(());
            };
            upcoming = children.next(self.children, self.below);
        }
    }
}
