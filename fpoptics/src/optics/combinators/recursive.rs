//! `recursive`: every node of a tree, parents first.

use super::bottom_up;
use crate::optics::place::{NOWHERE, Trail};
use crate::optics::run::Live;
use crate::optics::run::cursor::Cursor;
use crate::optics::run::descent::{Nodes, Subtree, each_node, visit_children, write_children};
use crate::optics::run::facts::Facts;
use crate::optics::run::growth::OldNode;
use crate::optics::run::probe::Rest;
use crate::optics::run::shape::{Several, cursor_mut};
use crate::optics::run::tree::{Tree, Write};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::watch::{Entered, Watch};
use crate::optics::run::way::{Reach, Trace, Way};
use crate::optics::shapes::{debug_as_path, kinds};
use crate::{Fold, Optic, Setter};
use alloc::vec::Vec;
use core::convert::Infallible;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// The optic from [`Optic::recursive`]. Needs the `alloc` feature.
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Recursive<O>(pub(crate) O);

debug_as_path!(impl[O] for Recursive<O>);

impl<T: ?Sized, O: Optic<Source = T, Focus = T>> Optic for Recursive<O> {
    type Source = T;
    type Focus = T;
    type Via = O::Via;
    type RawShape = Several;

    const RAW: Facts = Facts {
        can_iterate: O::RAW.can_iterate,
        ..Facts::PLAIN
            .looking_ahead(true)
            .by_way_of(O::RAW.descending())
    };

    fn raw_visit<E, const N: usize>(
        &self,
        source: &T,
        at: Trail<'_, N>,
        _: Reading<'_, N>,
        next: &mut impl Visit<T, E, N>,
    ) -> Result<(), E> {
        if const { N == 0 } {
            return each_node(&self.0, (0, source), &mut |_, node| next.visit(node, at));
        }
        // A place lives on the call stack, so a walk with places must recurse.
        next.visit(source, at)?;
        visit_children(&self.0, source, at, |child, at| {
            self.raw_visit(child, at, Reading::PLAIN, next)
        })
    }

    fn raw_cursor<'a>(_: Live<'a, Self>) -> impl Cursor<Self, &'a T, Item = &'a T> {
        Nodes::under(None)
    }

    #[inline]
    fn raw_facts(&self) -> Facts {
        Self::RAW.by_way_of(self.0.raw_facts().descending())
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)?;
        f.write_str(".recursive()")
    }
}

kinds!(impl[T: ?Sized, O: Fold<Source = T, Focus = T>] Fold for Recursive<O>;);

impl<'a, T: ?Sized, O: Optic<Source = T, Focus = T, Via: 'a>> Cursor<Recursive<O>, &'a T>
    for Nodes<'a, T>
{
    type Item = &'a T;

    fn start(&mut self, _: &Recursive<O>, source: &'a T, _: Rest<'_, T>) {
        *self = Self::under(Some(source));
    }

    fn stop(&mut self) {
        *self = Self::under(None);
    }

    fn next(&mut self, optic: &Recursive<O>, _: Rest<'_, T>) -> Option<&'a T> {
        self.advance(&optic.0).map(|(_, node)| node)
    }
}

impl<T: ?Sized, O: Setter<Source = T, Focus = T>> Setter for Recursive<O> {
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut T,
        at: Trail<'_, N>,
        rest: Rest<'_, T>,
        next: &mut impl Sink<T, E, N>,
    ) -> Result<(), E> {
        let subtree = Subtree::new(&self.0, rest);
        let (children, below) = (&self.0, subtree.rest());
        // A place lives on the call stack, so a walk with places must recurse.
        let on_heap = const { N == 0 && O::RAW_CAN_ITERATE_MUT };
        if !rest.job.children_first {
            let writing = Writing::over(children, source, rest, below);
            return match on_heap {
                true => writing.on_heap(source, at, next),
                false => writing.on_stack((source, OldNode::default()), at, next),
            };
        }
        if !on_heap {
            return bottom_up::write(children, source, at, below, next);
        }
        let each_child = &|node: &mut T, (), f: Write<'_, T, (), E>| {
            write_children(children, node, NOWHERE, below, |child, _| f(child, ()))
        };
        Tree {
            children,
            below,
            each_child,
        }
        .children_first(source, (), &mut |node, ()| next.write(node, at))
    }

    fn raw_reach(&self, source: &mut T, way: Way<'_>, rest: Rest<'_, T>, next: Reach<'_, T>) {
        // A removal from a node could shift the position at which its children are found.
        let (children, parents_first) = (&self.0, !self.0.raw_facts().by_position.picks());
        way.fork(false, &mut |way| {
            let subtree = Subtree::new(children, rest);
            let below = subtree.rest();
            if const { !O::RAW_CAN_ITERATE_MUT } {
                return bottom_up::reach(children, parents_first, source, way, below, next);
            }
            let each_child = &|node: &mut T, trace: Trace, f: Write<'_, T, Trace, Infallible>| {
                children.raw_reach(node, way.with(trace), below, &mut |child, there| {
                    let Ok(()) = f(child, way.moved_to(there).trace);
                });
                Ok(())
            };
            let write = &mut |node: &mut T, trace: Trace| {
                next(node, way.with(trace));
                Ok(())
            };
            let tree = Tree {
                children,
                below,
                each_child,
            };
            let Ok(()) = match parents_first {
                true => tree.parents_first(source, way.trace, None, write),
                false => tree.children_first(source, way.trace, write),
            };
        });
    }
}

/// A write to a tree, parents first.
struct Writing<'r, O: Setter> {
    children: &'r O,
    below: Rest<'r, O::Focus>,
    /// Watches for new nodes, if the rest of the path may create any.
    watch: Option<Watch<'r, O>>,
}

impl<'r, T: ?Sized, O: Setter<Source = T, Focus = T>> Writing<'r, O> {
    #[inline]
    fn over(children: &'r O, root: &mut T, rest: Rest<'r, T>, below: Rest<'r, T>) -> Self {
        let may_grow = rest.job.later_step_creates;
        Self {
            children,
            below,
            watch: may_grow.then(|| Watch::over(children, root, rest, below)),
        }
    }

    #[inline]
    fn node<E, const N: usize>(
        &self,
        (node, known): (&mut T, OldNode),
        at: Trail<'_, N>,
        next: &mut impl Sink<T, E, N>,
    ) -> Result<Entered, E> {
        let Some(watch) = &self.watch else {
            return next.write(node, at).map(|()| Entered::Unwatched);
        };
        watch.write(node, known, |node| next.write(node, at))
    }

    #[inline]
    fn admit(&self, entered: &mut Entered, child: &T) -> Option<OldNode> {
        match &self.watch {
            Some(watch) => watch.admit(entered, child),
            None => entered.next().flatten(),
        }
    }

    fn on_heap<E, const N: usize>(
        &self,
        root: &mut T,
        at: Trail<'_, N>,
        next: &mut impl Sink<T, E, N>,
    ) -> Result<(), E> {
        // A child is borrowed, and so unshared, only when its turn comes.
        let mut stack = Vec::new();
        let mut upcoming = Some((root, OldNode::default()));
        while let Some((node, known)) = upcoming.take() {
            let entered = self.node((node, known), at, next)?;
            let mut children = cursor_mut::<O>(PhantomData);
            children.start(self.children, node, entered.lending(self.below));
            stack.push((children, entered));
            while let (None, Some((children, entered))) = (&upcoming, stack.last_mut()) {
                match children.next(self.children, entered.lending(self.below)) {
                    Some(child) => {
                        upcoming = self.admit(entered, child).map(|known| (child, known));
                    }
                    None => drop(stack.pop()),
                }
            }
        }
        Ok(())
    }

    fn on_stack<E, const N: usize>(
        &self,
        (node, known): (&mut T, OldNode),
        at: Trail<'_, N>,
        next: &mut impl Sink<T, E, N>,
    ) -> Result<(), E> {
        let mut entered = self.node((node, known), at, next)?;
        let below = entered.lending(self.below);
        write_children(self.children, node, at, below, |child, at| {
            match self.admit(&mut entered, child) {
                Some(known) => self.on_stack((child, known), at, next),
                None => Ok(()),
            }
        })
    }
}
