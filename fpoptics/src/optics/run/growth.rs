//! Keeps a write from the top of a tree out of the nodes that `+` and `or` create on its way.
//!
//! The write enters a node only if that was in the [`Outline`], or if nothing but the user's closure can
//! have made it. It skips a node that it is sure to have created. Any other node is in doubt. If the rest
//! of the path finds nothing in such a node, it does not matter what that is; otherwise the write panics.

use super::address;
use super::descent::{each_node, write_children};
use super::log::Tally;
use super::outline::{Child, Outline, children_of, same_children};
use super::probe::Rest;
use crate::Setter;
use crate::optics::place::NOWHERE;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::convert::Infallible;

/// A node that the write is to enter.
#[derive(Clone, Copy, Default)]
pub(crate) struct OldNode {
    /// Its index in the outline. That of the root is 0.
    index: usize,
    /// Whether a write to an ancestor created something that may lie below this node.
    may_hold_new_nodes: bool,
}

pub(crate) struct Growth<'r, O: Setter> {
    children: &'r O,
    /// The rest of the path, after `recursive`.
    rest: Rest<'r, O::Focus>,
    /// The rest of a write to the children.
    below: Rest<'r, O::Focus>,
    outline: RefCell<Outline>,
}

/// The index of a child in the outline, or `None` for one that the write skips.
type Verdict = Option<usize>;

impl<'r, T: ?Sized, O: Setter<Source = T, Focus = T>> Growth<'r, O> {
    pub(crate) fn of(children: &'r O, root: &T, rest: Rest<'r, T>, below: Rest<'r, T>) -> Self {
        let mut outline = Outline::default();
        outline.add(children, root);
        Self {
            children,
            rest,
            below,
            outline: RefCell::new(outline),
        }
    }

    /// Calls `write` on a node. For each child that a write then lends, it says whether to enter that.
    pub(crate) fn watch<E>(
        &self,
        node: &mut T,
        known: OldNode,
        write: impl FnOnce(&mut T) -> Result<(), E>,
    ) -> Result<Vec<Option<OldNode>>, E> {
        let before = children_of(self.children, node);
        let recorded = self.outline.borrow().find(known.index, &before);
        let recorded = recorded.into_iter().map(|index| index.map(Some)).collect();
        let verdicts = self.settle(node, recorded, known.may_hold_new_nodes);

        let start = self.rest.job.log().tally();
        write(node)?;
        let end = self.rest.job.log().tally();
        let done = Tally {
            changes: end.changes - start.changes,
            creations: end.creations - start.creations,
            ..end
        };

        let after = children_of(self.children, node);
        let created = created_children(&before, &after, done);
        let found_one = created.contains(&true);
        // One creation may bring several children, so only a single one can be accounted for.
        let is_unaccounted = done.creations > usize::from(found_one);
        let may_hold_new_nodes = known.may_hold_new_nodes || is_unaccounted;

        let others = after
            .iter()
            .zip(&created)
            .filter(|(_, is_created)| !**is_created);
        let mut others = same_children(
            before.iter().map(|child| &child.name),
            others.map(|(child, _)| &child.name),
        )
        .into_iter();
        let verdict = |(child, &is_created): (&Child, &bool)| {
            if is_created {
                return Some(None);
            }
            let position = others.next()??;
            // A new key may reorder a hash map. Where it is safe to, record such children anew.
            let is_reordered = found_one && child.name.is_none() && !may_hold_new_nodes;
            verdicts[position].filter(|_| !is_reordered).map(Some)
        };
        let verdicts = self.settle(
            node,
            after.iter().zip(&created).map(verdict).collect(),
            may_hold_new_nodes,
        );
        let known = |index: usize| OldNode {
            index,
            may_hold_new_nodes,
        };
        Ok(self.of_lent_children(
            node,
            verdicts
                .into_iter()
                .map(|verdict| verdict.map(known))
                .collect(),
        ))
    }

    /// Decides on each child of `node` that has no verdict yet. Unless it `may_be_new`, it is recorded.
    fn settle(&self, node: &T, verdicts: Vec<Option<Verdict>>, may_be_new: bool) -> Vec<Verdict> {
        let (mut verdicts, mut settled) = (verdicts.into_iter(), Vec::new());
        self.children.for_each(node, |child| {
            settled.push(verdicts.next().flatten().unwrap_or_else(|| {
                if !may_be_new {
                    return Some(self.outline.borrow_mut().add(self.children, child));
                }
                let mut until_a_hit = |_: usize, node: &T| if self.rest.wants(node) { Err(()) } else { Ok(()) };
                assert!(
                    each_node(self.children, (0, child), &mut until_a_hit).is_ok(),
                    "this write cannot tell the nodes that it has created from those that were there; use `bottom_up` in place of `recursive`"
                );
                None
            }));
        });
        settled
    }

    /// Keeps the entries of the children that a write lends. It passes by a shared one that is not wanted.
    fn of_lent_children<V>(&self, node: &mut T, entries: Vec<V>) -> Vec<V> {
        if !self.children.raw_facts().looks_ahead {
            return entries;
        }
        let mut lent = Vec::new();
        let Ok(()) = write_children(self.children, node, NOWHERE, self.below, |child, _| {
            lent.push(address(child));
            Ok::<(), Infallible>(())
        });
        if lent.len() == entries.len() {
            return entries;
        }
        let mut lent = lent.into_iter().peekable();
        let all = children_of(self.children, node).into_iter().zip(entries);
        all.filter(|(child, _)| lent.next_if_eq(&child.address).is_some())
            .map(|(_, entry)| entry)
            .collect()
    }
}

/// For each child `after` a write that has `done` this, whether the write surely created it.
fn created_children(before: &[Child], after: &[Child], done: Tally) -> Vec<bool> {
    let same = same_children(
        before.iter().map(|child| &child.name),
        after.iter().map(|child| &child.name),
    );
    let nameless = |all: &[Child]| all.iter().filter(|child| child.name.is_none()).count();
    let only_created = done.creations > 0 && done.changes == done.creations;
    let stored = done
        .just_created
        .filter(|_| done.changes > 0)
        .map_or(0..0, |[start, end]| start..end);

    // A single store that holds no child itself points to its children, and has moved none of the others.
    let points_to_them = only_created
        && done.changes == 1
        && !after.iter().any(|child| stored.contains(&child.address));
    let old = BTreeSet::from_iter(before.iter().map(|child| child.address));
    let is_elsewhere = |child: &Child| child.name.is_none() && !old.contains(&child.address);
    let adds_up = nameless(before) + after.iter().filter(|child| is_elsewhere(child)).count()
        == nameless(after);

    let had_none = nameless(before) == 0;
    let is_created = |(child, same): (&Child, Option<usize>)| {
        same.is_none()
            && (stored.contains(&child.address)
                || only_created && (child.name.is_some() || had_none)
                || points_to_them && adds_up && is_elsewhere(child))
    };
    after.iter().zip(same).map(is_created).collect()
}
