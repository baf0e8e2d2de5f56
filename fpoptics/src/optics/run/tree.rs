//! Walks of a tree that take little call stack however deep it is, for `fill` and `remove_all`.
//!
//! A parent cannot wait on a heap stack while its child is borrowed from it. So to write children first, the
//! tree is cut at half its height, and each part below the cut is written before the part above it. That takes one more walk
//! of the tree for each halving.

use super::address;
use super::cursor::Cursor;
use super::descent::each_node;
use super::probe::Rest;
use super::shape::cursor_mut;
use crate::Setter;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::marker::PhantomData;

/// A part of so many levels is written by plain recursion.
const FEW_LEVELS: usize = 16;

/// Receives a node and its note, which is whatever a walk knows of that node.
pub(crate) type Write<'w, T, K, E> = &'w mut dyn FnMut(&mut T, K) -> Result<(), E>;

/// A tree whose nodes each get a note of the type `K` from their parent.
pub(crate) struct Tree<'r, O: Setter, K, E> {
    /// The path from a node to its children, which must be able to lend them all at once.
    pub(crate) children: &'r O,
    /// Says which shared children are worth copying.
    pub(crate) below: Rest<'r, O::Focus>,
    /// Calls back with each child that the walk enters.
    #[expect(clippy::type_complexity, reason = "an alias would only hide it")]
    pub(crate) each_child: &'r dyn Fn(&mut O::Focus, K, Write<'_, O::Focus, K, E>) -> Result<(), E>,
}

impl<T: ?Sized, O: Setter<Source = T, Focus = T>, K: Copy, E> Tree<'_, O, K, E> {
    pub(crate) fn children_first(
        &self,
        root: &mut T,
        note: K,
        write: Write<'_, T, K, E>,
    ) -> Result<(), E> {
        let mut levels = 1;
        let Ok(()) = each_node(self.children, (0, root), &mut |depth, _| {
            levels = levels.max(depth + 1);
            Ok::<(), Infallible>(())
        });
        self.top_levels((root, note), levels, write)
    }

    /// Writes to the nodes of the first `levels` levels, of which `top` is the first.
    fn top_levels(
        &self,
        (top, note): (&mut T, K),
        levels: usize,
        write: Write<'_, T, K, E>,
    ) -> Result<(), E> {
        if levels > FEW_LEVELS {
            let upper = levels / 2;
            self.parents_first(top, note, Some(upper), &mut |node, note| {
                self.top_levels((node, note), levels - upper, write)
            })?;
            return self.top_levels((top, note), upper, write);
        }
        if levels > 1 {
            (self.each_child)(top, note, &mut |child, note| {
                self.top_levels((child, note), levels - 1, write)
            })?;
        }
        write(top, note)
    }

    /// Writes to each node under `top`, or to those `only_at` one depth.
    pub(crate) fn parents_first(
        &self,
        top: &mut T,
        note: K,
        only_at: Option<usize>,
        write: Write<'_, T, K, E>,
    ) -> Result<(), E> {
        let (mut stack, mut notes) = (Vec::from([(top, note, 0)]), Vec::new());
        while let Some((node, note, depth)) = stack.pop() {
            if only_at.is_none_or(|only| only == depth) {
                write(node, note)?;
            }
            if only_at == Some(depth) {
                continue;
            }
            // A callback gets each child's note, but cannot keep the child. So a cursor then borrows the children,
            // and they are matched with their notes by address.
            (self.each_child)(node, note, &mut |child, note| {
                notes.push((address(child), note));
                Ok(())
            })?;
            if notes.is_empty() {
                continue;
            }
            let (mut cursor, first) = (cursor_mut::<O>(PhantomData), stack.len());
            cursor.start(self.children, node, self.below);
            for (wanted, note) in notes.drain(..) {
                let mut children = core::iter::from_fn(|| cursor.next(self.children, self.below));
                stack.extend(
                    children
                        .find(|child| address(*child) == wanted)
                        .map(|child| (child, note, depth + 1)),
                );
            }
            stack[first..].reverse();
        }
        Ok(())
    }
}
