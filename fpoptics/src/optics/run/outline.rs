//! The shape of a tree before a write, by which the write knows the nodes that were there.

use super::address;
use super::descent::{each_node, visit_children};
use crate::Optic;
use crate::optics::place::{Place, Segment, Trail};
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::convert::Infallible;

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

pub(super) fn children_of<O: Optic>(children: &O, node: &O::Source) -> Vec<Child> {
    let mut all = Vec::new();
    let Ok(()) = visit_children(children, node, Trail::<1>::START, |child, at| {
        let (name, address) = (name(at.place()), address(child));
        all.push(Child { name, address });
        Ok::<(), Infallible>(())
    });
    all
}

/// For each of the names in `now`, the position of the same child in `then`, if there is one. Children
/// without a name are the same, in order, only if there are as many of them as there were.
pub(super) fn same_children<'n>(
    then: impl Iterator<Item = &'n Name>,
    now: impl Iterator<Item = &'n Name> + Clone,
) -> Vec<Option<usize>> {
    let (mut named, mut nameless) = (BTreeMap::new(), Vec::new());
    for (position, name) in then.enumerate() {
        match name {
            Some(name) => _ = named.insert(name, position),
            None => nameless.push(position),
        }
    }
    if nameless.len() != now.clone().filter(|name| name.is_none()).count() {
        nameless.clear();
    }
    let mut nameless = nameless.into_iter();
    let position = |name: &Name| {
        name.as_ref()
            .map_or_else(|| nameless.next(), |name| named.get(name).copied())
    };
    now.map(position).collect()
}

/// The nodes of some trees. Each is known by its index, and has the names and indices of its children.
#[derive(Default)]
pub(super) struct Outline(Vec<(Vec<Name>, Vec<usize>)>);

impl Outline {
    /// Records the tree under `top`, and gives the index of `top`.
    pub(super) fn add<T: ?Sized>(
        &mut self,
        children: &impl Optic<Source = T, Focus = T>,
        top: &T,
    ) -> usize {
        let (first, mut ancestors) = (self.0.len(), Vec::<usize>::new());
        let Ok(()) = each_node(children, (0, top), &mut |depth, node| {
            let index = self.0.len();
            ancestors.truncate(depth);
            if let Some(&parent) = ancestors.last() {
                self.0[parent].1.push(index);
            }
            ancestors.push(index);
            let names = children_of(children, node)
                .into_iter()
                .map(|child| child.name);
            self.0.push((names.collect(), Vec::new()));
            Ok::<(), Infallible>(())
        });
        first
    }

    /// For each child that the node at `index` has `now`, its own index, if it was recorded.
    pub(super) fn find(&self, index: usize, now: &[Child]) -> Vec<Option<usize>> {
        let (names, indices) = &self.0[index];
        let positions = same_children(names.iter(), now.iter().map(|child| &child.name));
        positions
            .into_iter()
            .map(|position| indices.get(position?).copied())
            .collect()
    }
}
