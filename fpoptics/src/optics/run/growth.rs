//! Keeps a write from the top of a tree out of the nodes that `+` and `or` create on its way.
//!
//! The write enters a node only if that was in the [`Outline`], or if nothing but the user's closure can
//! have made it. It skips a node that it is sure to have created. Any other node is in doubt. If the rest
//! of the path finds nothing in such a node, it does not matter what that is; otherwise the write panics.

use super::log::Tally;
use super::outline::{Child, Index, Node, Outline, children_of, count_nameless, same_children};
use alloc::vec::Vec;

/// A node that the write is to enter.
#[derive(Clone, Copy, Default)]
pub(crate) struct OldNode {
    /// Its index in the outline. That of the root is 0.
    pub(super) index: usize,
    /// Whether a write to an ancestor created something that may lie below this node.
    pub(super) may_hold_new_nodes: bool,
}

/// What is known of a child.
#[derive(Clone, Copy)]
enum Verdict {
    /// The write enters it, and this is its index in the outline.
    Enter(usize),
    Skip,
    Undecided,
}

/// A node's children before the write to it.
pub(super) struct Before {
    node: OldNode,
    children: Vec<Child>,
    /// The index of each in the outline, or `None` for one in doubt.
    indices: Vec<Option<usize>>,
    tally: Tally,
}

pub(super) struct Growth(pub(super) Outline);

impl Growth {
    #[inline]
    pub(super) fn of(root: &dyn Node) -> Self {
        let mut outline = Outline::default();
        outline.add(root);
        Self(outline)
    }

    /// Looks at a node that is about to be written. `tally` is that of the write so far.
    #[inline]
    pub(super) fn before(&mut self, node: &dyn Node, old: OldNode, tally: Tally) -> Before {
        let (children, (recorded, first)) = (children_of(node), self.0.children(old.index));
        let verdict = |same: Option<usize>| {
            same.map_or(Verdict::Undecided, |position| {
                Verdict::Enter(first + position)
            })
        };
        let verdicts = Vec::from_iter(same_children(recorded, &children).into_iter().map(verdict));
        let indices = self.settle(node, &verdicts, old.may_hold_new_nodes);
        Before {
            node: old,
            children,
            indices,
            tally,
        }
    }

    /// What `before` would have given for a node whose children were as the outline has them.
    #[inline]
    pub(super) fn as_recorded(&self, old: OldNode, tally: Tally) -> Before {
        let (children, first) = self.0.children(old.index);
        let (children, indices) = (
            children.to_vec(),
            (first..first + children.len()).map(Some).collect(),
        );
        Before {
            node: old,
            children,
            indices,
            tally,
        }
    }

    /// Looks at that node again once it is written, and says of each child whether to enter it.
    #[inline]
    pub(super) fn after(
        &mut self,
        node: &dyn Node,
        before: &Before,
        tally: Tally,
    ) -> Vec<Option<OldNode>> {
        let creations = tally.creations - before.tally.creations;
        let mut others = children_of(node);
        let created = created_children(before, &others, tally);
        let found_one = created.contains(&true);
        // If the write created one value and that shows as a new child, nothing else is new. After any other
        // creation, a new node may lie anywhere below.
        let may_hold_new_nodes =
            before.node.may_hold_new_nodes || creations > usize::from(found_one);

        let mut is_created = created.iter();
        others.retain(|_| is_created.next() == Some(&false));
        let mut verdicts = Vec::new();
        let mut others = others.iter().zip(same_children(&before.children, &others));
        for is_created in created {
            let other = if is_created { None } else { others.next() };
            verdicts.push(match other {
                None => Verdict::Skip,
                // A new key may have reordered a hash map. Where it is safe to, record its children anew.
                Some((child, _)) if found_one && child.name.is_none() && !may_hold_new_nodes => {
                    Verdict::Undecided
                }
                Some((_, position)) => position
                    .and_then(|at| before.indices[at])
                    .map_or(Verdict::Undecided, Verdict::Enter),
            });
        }
        let mut entered = Vec::new();
        for index in self.settle(node, &verdicts, may_hold_new_nodes) {
            entered.push(index.map(|index| OldNode {
                index,
                may_hold_new_nodes,
            }));
        }
        entered
    }

    /// Gives the index of each child that the write enters. One that is undecided is recorded, unless it
    /// `may_be_new`.
    #[inline]
    fn settle(
        &mut self,
        node: &dyn Node,
        verdicts: &[Verdict],
        may_be_new: bool,
    ) -> Vec<Option<usize>> {
        let mut indices = Vec::new();
        node.each_child(&mut |child| {
            indices.push(match verdicts.get(indices.len()) {
                Some(Verdict::Enter(index)) => Some(*index),
                Some(Verdict::Skip) => None,
                _ if !may_be_new => Some(self.0.add(child)),
                _ => {
                    refuse_any_hit(child);
                    None
                }
            });
        });
        indices
    }
}

/// Panics if the rest of the path has a focus in or below a node that the write may have created.
#[inline]
pub(super) fn refuse_any_hit(top: &dyn Node) {
    top.each_node(&mut |_, node| assert!(
        !node.is_hit(),
        "this write cannot tell the nodes that it has created from those that were there; use `bottom_up` in place of `recursive`"
    ));
}

/// For each child `after` the write to a node, whether that write surely created it.
#[inline]
fn created_children(before: &Before, after: &[Child], tally: Tally) -> Vec<bool> {
    let changes = tally.changes - before.tally.changes;
    let creations = tally.creations - before.tally.creations;
    if creations == 0 {
        return alloc::vec![false; after.len()];
    }
    let before = &before.children;
    let only_created = changes == creations;
    let stored = tally.just_created().flatten();
    let is_stored = |child: &Child| tally.just_created_at(child.address);

    // Take a write that did nothing but store one value, at a known address. If no child lies in that value, any
    // new child lies behind a pointer in it, as with a map of boxes. The old children then kept their addresses.
    let points_to_them = changes == 1 && stored.is_some() && !after.iter().any(is_stored);
    let old = Index::of(before, |child| Some((None, child.address)));
    let is_elsewhere =
        |child: &Child| child.name.is_none() && old.find((None, child.address)).is_none();
    let had = count_nameless(before);
    let adds_up =
        had + after.iter().filter(|child| is_elsewhere(child)).count() == count_nameless(after);

    let mut created = Vec::new();
    for (child, same) in after.iter().zip(same_children(before, after)) {
        let is_sure = only_created && (child.name.is_some() || had == 0)
            || points_to_them && adds_up && is_elsewhere(child);
        // A new value may have taken an old child's position, as `assoc` takes `[0]`.
        created.push(is_stored(child) || same.is_none() && is_sure);
    }
    created
}
