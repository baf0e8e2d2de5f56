//! The shape of a tree before a write, by which the write knows the nodes that were there.
//!
//! It sees a tree only through [`Node`], so it is compiled once rather than for each path.

use crate::optics::place::{Place, Segment};
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

/// A node of any tree.
pub(super) trait Node {
    fn address(&self) -> usize;

    /// Calls `f` on each child, with its place below this node.
    fn each_child(&self, f: &mut dyn FnMut(&Place<'_>, &dyn Node));

    /// Calls `f` on this node and each one below it, with its depth, parents first.
    fn each_node(&self, f: &mut dyn FnMut(usize, &dyn Node));

    /// Whether the steps after `recursive` have a focus in this node.
    fn is_hit(&self) -> bool;
}

/// The fields, variants and JSON keys that lead from a node to a child. A child with any other segment
/// has none: an index shifts when an item is added, and the keys of other maps are not known.
pub(super) type Name = Option<Vec<String>>;

fn name(place: &Place<'_>) -> Name {
    let mut name = Some(Vec::new());
    place.segments(&mut |segment| match (segment, &mut name) {
        (Segment::Field(text) | Segment::Variant(text) | Segment::Text(text), Some(name)) => {
            name.push(text.into());
        }
        _ => name = None,
    });
    name
}

/// One child of a node, as it is now.
pub(super) struct Child {
    pub(super) name: Name,
    pub(super) address: usize,
}

pub(super) fn children_of(node: &dyn Node) -> Vec<Child> {
    let mut all = Vec::new();
    node.each_child(&mut |place, child| {
        let (name, address) = (name(place), child.address());
        all.push(Child { name, address });
    });
    all
}

/// For each child in `now`, the position of the same child in `then`, if there is one. Children
/// without a name are the same, in order, only if there are as many of them as there were.
pub(super) fn same_children(then: &[Child], now: &[Child]) -> Vec<Option<usize>> {
    let (mut named, mut nameless) = (BTreeMap::new(), Vec::new());
    for (position, child) in then.iter().enumerate() {
        match &child.name {
            Some(name) => _ = named.insert(name, position),
            None => nameless.push(position),
        }
    }
    if nameless.len() != count_nameless(now) {
        nameless.clear();
    }
    let (mut nameless, mut positions) = (nameless.into_iter(), Vec::new());
    for child in now {
        positions.push(match &child.name {
            Some(name) => named.get(name).copied(),
            None => nameless.next(),
        });
    }
    positions
}

pub(super) fn count_nameless(children: &[Child]) -> usize {
    children.iter().filter(|child| child.name.is_none()).count()
}

/// The nodes of some trees. Each is known by its index, and has its children and their indices.
#[derive(Default)]
pub(super) struct Outline(Vec<(Vec<Child>, Vec<usize>)>);

impl Outline {
    /// Records the tree under `top`, and gives the index of `top`.
    pub(super) fn add(&mut self, top: &dyn Node) -> usize {
        let (first, mut ancestors) = (self.0.len(), Vec::<usize>::new());
        top.each_node(&mut |depth, node| {
            let index = self.0.len();
            ancestors.truncate(depth);
            if let Some(&parent) = ancestors.last() {
                self.0[parent].1.push(index);
            }
            ancestors.push(index);
            self.0.push((children_of(node), Vec::new()));
        });
        first
    }

    /// For each child that the node at `index` has `now`, its own index, if it was recorded.
    pub(super) fn find(&self, index: usize, now: &[Child]) -> Vec<Option<usize>> {
        let (children, indices) = &self.0[index];
        let mut found = same_children(children, now);
        for position in &mut found {
            *position = position.and_then(|position| indices.get(position).copied());
        }
        found
    }
}
