//! The shape of a tree before a write, by which the write knows the nodes that were there.
//!
//! It sees a tree only through [`Node`], so it is compiled once rather than for each path. Its functions
//! are `inline`, as are those of `growth`, so that only a crate which writes through `recursive` compiles them.

use crate::optics::place::{Place, Segment};
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;

/// A node of any tree.
pub(super) trait Node {
    /// Adds its children to a list.
    fn list(&self, children: &mut Vec<Child>, names: &mut Names);

    /// Calls `f` on each child.
    fn each_child(&self, f: &mut dyn FnMut(&dyn Node));

    /// Calls `f` on this node and each one below it, with its depth, parents first.
    fn each_node(&self, f: &mut dyn FnMut(usize, &dyn Node));

    /// Whether the steps after `recursive` have a focus in this node.
    fn is_hit(&self) -> bool;
}

/// A buffer in which the names of children are spelt.
#[derive(Default)]
pub(super) struct Names(Vec<u8>);

impl Names {
    /// The fields, variants and JSON keys that lead from a node to the child at `place`. A child with any other
    /// segment has no name: an index shifts when an item is added, and the keys of other maps are not known.
    #[inline]
    pub(super) fn of(&mut self, place: &Place<'_>) -> Option<&[u8]> {
        if place.ends_in_a_position() {
            return None;
        }
        let mut is_named = true;
        self.0.clear();
        place.segments(&mut |segment| match segment {
            Segment::Field(text) | Segment::Variant(text) | Segment::Text(text) => {
                // No text has this byte, so it sets the parts apart.
                self.0.extend_from_slice(text.as_bytes());
                self.0.push(0xff);
            }
            _ => is_named = false,
        });
        is_named.then_some(&self.0)
    }
}

/// One child of a node.
#[derive(Clone, Default)]
pub(super) struct Child {
    pub(super) name: Option<Box<[u8]>>,
    pub(super) address: usize,
    /// Where its own children stand in the outline, once it is recorded there.
    below: Range<usize>,
}

impl Child {
    #[inline]
    pub(super) fn new(name: Option<&[u8]>, address: usize) -> Self {
        let (name, below) = (name.map(Box::from), 0..0);
        Self {
            name,
            address,
            below,
        }
    }
}

#[inline]
pub(super) fn children_of(node: &dyn Node) -> Vec<Child> {
    let mut all = Vec::new();
    node.list(&mut all, &mut Names::default());
    all
}

/// A name, or else an address.
type Key<'c> = (Option<&'c [u8]>, usize);

/// The positions of some children, sorted by a key. One type serves both kinds of key, so that one sort is compiled.
pub(super) struct Index<'c>(Vec<(Key<'c>, usize)>);

impl<'c> Index<'c> {
    #[inline]
    pub(super) fn of(children: &'c [Child], key: fn(&Child) -> Option<Key<'_>>) -> Self {
        let mut all = Vec::new();
        for (position, child) in children.iter().enumerate() {
            if let Some(key) = key(child) {
                all.push((key, position));
            }
        }
        all.sort_unstable();
        Self(all)
    }

    /// The position of the last child with this key.
    #[inline]
    pub(super) fn find(&self, key: Key<'_>) -> Option<usize> {
        let (last, position) = self.0[..self.0.partition_point(|entry| entry.0 <= key)].last()?;
        (*last == key).then_some(*position)
    }
}

/// For each child in `now`, the position of the same child in `then`, if there is one. Children
/// without a name are the same, in order, only if there are as many of them as there were.
#[inline]
pub(super) fn same_children(then: &[Child], now: &[Child]) -> Vec<Option<usize>> {
    let named = Index::of(then, |child| Some((Some(child.name.as_deref()?), 0)));
    let are_as_many = count_nameless(then) == count_nameless(now);
    let mut nameless =
        (0..then.len()).filter(|position| are_as_many && then[*position].name.is_none());
    let mut positions = Vec::new();
    for child in now {
        positions.push(match &child.name {
            Some(name) => named.find((Some(name), 0)),
            None => nameless.next(),
        });
    }
    positions
}

#[inline]
pub(super) fn count_nameless(children: &[Child]) -> usize {
    children.iter().filter(|child| child.name.is_none()).count()
}

/// The nodes of some trees. Each is known by its index, and the children of one node stand together.
#[derive(Default)]
pub(super) struct Outline {
    nodes: Vec<Child>,
    names: Names,
}

impl Outline {
    /// Records the tree under `top`, and gives the index of `top`.
    #[inline]
    pub(super) fn add(&mut self, top: &dyn Node) -> usize {
        let Self { nodes, names } = self;
        let first = nodes.len();
        nodes.push(Child::default());
        // For each depth, the indices of the siblings that are still to come.
        let mut upcoming = Vec::from_iter(core::iter::once(first..first + 1));
        top.each_node(&mut |depth, node| {
            upcoming.truncate(depth + 1);
            if let Some(index) = upcoming.get_mut(depth).and_then(Range::next) {
                let start = nodes.len();
                node.list(nodes, names);
                nodes[index].below = start..nodes.len();
                upcoming.push(start..nodes.len());
            }
        });
        first
    }

    /// The children that the node at `index` had, and the index of the first.
    #[inline]
    pub(super) fn children(&self, index: usize) -> (&[Child], usize) {
        let below = self.nodes[index].below.clone();
        (&self.nodes[below.clone()], below.start)
    }
}
