//! Shows the nodes of a write through `recursive` to its [`Growth`].

use super::address;
use super::descent::{each_node, visit_children, write_children};
use super::facts::Lends;
use super::growth::{Growth, OldNode, refuse_any_hit};
use super::outline::{Child, Names, Node, children_of};
use super::probe::Rest;
use crate::Setter;
use crate::optics::place::{NOWHERE, Trail};
use alloc::collections::BTreeSet;
use alloc::vec::{IntoIter, Vec};
use core::cell::RefCell;
use core::convert::Infallible;
use core::ops::Range;

/// A node, with the path to its children and the rest of the path after `recursive`.
struct TreeNode<'r, O: Setter>(&'r O::Focus, &'r O, Rest<'r, O::Focus>);

impl<T: ?Sized, O: Setter<Source = T, Focus = T>> Node for TreeNode<'_, O> {
    fn list(&self, children: &mut Vec<Child>, names: &mut Names) {
        let Ok(()) = visit_children(self.1, self.0, Trail::<1>::START, |child, at| {
            children.push(Child::new(names.of(at.place()), address(child)));
            Ok::<(), Infallible>(())
        });
    }

    fn each_child(&self, f: &mut dyn FnMut(&dyn Node)) {
        self.1
            .for_each(self.0, |child| f(&TreeNode(child, self.1, self.2)));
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

/// Says of each child of a node, in turn, whether the write enters it.
pub(crate) enum Entered {
    /// It enters all, and keeps no outline.
    Unwatched,
    /// It enters all, which have these indices in the outline and `may_hold_new_nodes` alike.
    All(Range<usize>, bool),
    /// It has an entry for each child that a write lends.
    Listed(IntoIter<Option<OldNode>>),
    /// It has an entry for every child, so a write must skip none.
    Unpruned(IntoIter<Option<OldNode>>),
}

impl Entered {
    /// What was decided for the next child. It is `None` if there are more children than were listed.
    #[inline]
    pub(crate) fn next(&mut self) -> Option<Option<OldNode>> {
        match self {
            Self::Unwatched => Some(Some(OldNode::default())),
            &mut Self::All(ref mut indices, may_hold_new_nodes) => Some(Some(OldNode {
                index: indices.next()?,
                may_hold_new_nodes,
            })),
            Self::Listed(list) | Self::Unpruned(list) => list.next(),
        }
    }

    /// What to lend the children with, in place of `below`.
    #[inline]
    pub(crate) fn lending<'r, T: ?Sized>(&self, below: Rest<'r, T>) -> Rest<'r, T> {
        match self {
            Self::Unpruned(_) => below.with_probe(None),
            _ => below,
        }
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
    names: RefCell<Names>,
    /// The addresses of the children that the write has passed over. Braces may come to one of them again.
    passed_over: RefCell<BTreeSet<usize>>,
}

impl<'r, T: ?Sized, O: Setter<Source = T, Focus = T>> Watch<'r, O> {
    pub(crate) fn over(children: &'r O, root: &T, rest: Rest<'r, T>, below: Rest<'r, T>) -> Self {
        let growth = RefCell::new(Growth::of(&TreeNode(root, children, rest)));
        Self {
            children,
            rest,
            below,
            growth,
            names: RefCell::default(),
            passed_over: RefCell::default(),
        }
    }

    /// Says whether to enter `child`, which is the next that a write has lent.
    #[inline]
    pub(crate) fn admit(&self, entered: &mut Entered, child: &T) -> Option<OldNode> {
        let decided = entered.next();
        if const { !O::RAW.forks } {
            return decided.flatten();
        }
        let (facts, passed_over) = (
            self.children.raw_facts(),
            &mut *self.passed_over.borrow_mut(),
        );
        match decided {
            _ if passed_over.contains(&address(child)) => return None,
            // A copy's address is soon another's, and a new lock may hold an old node.
            Some(None) if facts.lends == Lends::Parts && !facts.locks => {
                passed_over.insert(address(child));
            }
            // A node that the write has created below one child is another child, and has displaced this one.
            None if !passed_over.is_empty() => {
                refuse_any_hit(&TreeNode(child, self.children, self.rest));
            }
            _ => {}
        }
        decided.flatten()
    }

    /// Whether `node` has just the children that were `recorded`, at the same addresses and with the same names.
    #[inline]
    fn still_has(&self, node: &T, recorded: &[Child]) -> bool {
        let (mut left, mut has_names) = (recorded.iter(), false);
        let by_address = self.children.try_for_each(node, |child| {
            let same = left.next().filter(|same| same.address == address(child));
            same.map(|same| has_names |= same.name.is_some()).ok_or(())
        });
        by_address.is_ok() && left.len() == 0 && (!has_names || self.has_names(node, recorded))
    }

    fn has_names(&self, node: &T, recorded: &[Child]) -> bool {
        let (mut left, names) = (recorded.iter(), &mut *self.names.borrow_mut());
        visit_children(self.children, node, Trail::<1>::START, |_, at| {
            let same = left
                .next()
                .filter(|same| same.name.as_deref() == names.of(at.place()));
            same.map(drop).ok_or(())
        })
        .is_ok()
    }

    /// Calls `write` on a node. For each child that a write then lends, it says whether to enter that.
    #[inline]
    pub(crate) fn write<E>(
        &self,
        node: &mut T,
        old: OldNode,
        write: impl FnOnce(&mut T) -> Result<(), E>,
    ) -> Result<Entered, E> {
        let (children, rest, growth) = (self.children, self.rest, &mut *self.growth.borrow_mut());
        let (log, may_skip) = (
            rest.job.log(),
            const { O::RAW.looks_ahead } && children.raw_facts().looks_ahead,
        );
        let tally = log.tally();
        let is_as_recorded = self.still_has(node, growth.0.children(old.index).0);
        let before =
            (!is_as_recorded).then(|| growth.before(&TreeNode(node, children, rest), old, tally));
        write(node)?;

        // Most writes change no node's children, and then there is nothing to work out. A value that was put
        // at the front of a sequence may have just the address that a child had.
        let ((recorded, first), now) = (growth.0.children(old.index), log.tally());
        let has_created = now.creations != tally.creations;
        let is_displaced = has_created
            && recorded
                .iter()
                .any(|child| now.just_created_at(child.address));
        if is_as_recorded && !may_skip && !is_displaced && self.still_has(node, recorded) {
            let indices = first..first + recorded.len();
            return Ok(Entered::All(indices, old.may_hold_new_nodes || has_created));
        }
        let before = before.unwrap_or_else(|| growth.as_recorded(old, tally));
        let mut entered = growth.after(&TreeNode(node, children, rest), &before, now);
        if may_skip {
            let mut lent = Vec::new();
            let Ok(()) = write_children(children, node, NOWHERE, self.below, |child, _| {
                lent.push(address(child));
                Ok::<(), Infallible>(())
            });
            if !keep_lent(&mut entered, &lent, &TreeNode(node, children, rest)) {
                return Ok(Entered::Unpruned(entered.into_iter()));
            }
        }
        Ok(Entered::Listed(entered.into_iter()))
    }
}

/// Keeps the entries of the children at the addresses `lent`. A write skips a shared child in which the
/// rest of the path finds nothing.
///
/// It gives `false` and keeps all if the addresses do not say which children those are, as those of copies do not.
#[inline]
fn keep_lent(entries: &mut Vec<Option<OldNode>>, lent: &[usize], node: &dyn Node) -> bool {
    if lent.len() >= entries.len() {
        return true;
    }
    let (all, set) = (children_of(node), BTreeSet::from_iter(lent));
    let mut addresses = all.iter().map(|child| &child.address);
    let are_known = addresses.clone().filter(|at| set.contains(at)).eq(lent);
    if are_known {
        entries.retain(|_| addresses.next().is_some_and(|at| set.contains(at)));
    }
    are_known
}
