//! `recursive`: every node of a tree, parents first.

use super::bottom_up;
use crate::optics::place::Trail;
use crate::optics::run::Live;
use crate::optics::run::cursor::Cursor;
use crate::optics::run::deepest_first::DeepestFirst;
use crate::optics::run::descent::{Nodes, Subtree, each_node, visit_children, write_children};
use crate::optics::run::facts::{ByPosition, Facts};
use crate::optics::run::growth::OldNode;
use crate::optics::run::probe::{ChildrenFirst, Rest};
use crate::optics::run::rounds::Rounds;
use crate::optics::run::shape::{Several, cursor_mut};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::watch::Watch;
use crate::optics::shapes::{debug_as_path, kinds};
use crate::{Fold, Optic, Setter};
use alloc::vec::{IntoIter, Vec};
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
        ..Facts::PLAIN.looking_ahead(true).by_way_of(O::RAW)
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
        Self::RAW.by_way_of(self.0.raw_facts())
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

    fn next(&mut self, optic: &Recursive<O>, _: Rest<'_, T>) -> Option<&'a T> {
        self.advance(&optic.0).map(|(_, node)| node)
    }
}

impl<T: ?Sized, O: Setter<Source = T, Focus = T>> Setter for Recursive<O> {
    // A parent holds its children, so the nodes cannot all be borrowed at once.
    const RAW_CAN_ITERATE_MUT: bool = false;

    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut T,
        at: Trail<'_, N>,
        rest: Rest<'_, T>,
        next: &mut impl Sink<T, E, N>,
    ) -> Result<(), E> {
        let subtree = Subtree::new(&self.0, rest);
        let (children, below) = (&self.0, subtree.rest());
        if const { N > 0 && O::RAW_CAN_ITERATE_MUT } {
            // Rounds put the deepest positions first, whatever the order of the walk.
            if let Some(rounds) = rest.job.rounds.filter(|rounds| rounds.is_running()) {
                let writing = Writing::over(children, source, rest, below);
                return writing.with_depths(source, at, rounds, next);
            }
        }
        // A place lives on the call stack. A removal needs none above the fork that runs its rounds.
        let ignores_places = rest.job.rounds.is_some();
        let is_children_first = match rest.job.children_first {
            ChildrenFirst::Never => false,
            ChildrenFirst::IfByPosition => children.raw_facts().by_position == ByPosition::Yes,
            ChildrenFirst::Always => true,
        };
        if is_children_first {
            return if O::RAW_CAN_ITERATE_MUT && (const { N == 0 } || ignores_places) {
                DeepestFirst { children, below }.write(source, &mut |node| next.write(node, at))
            } else {
                bottom_up::write(children, source, at, below, next)
            };
        }
        let writing = Writing::over(children, source, rest, below);
        if O::RAW_CAN_ITERATE_MUT && (const { N == 0 } || ignores_places) {
            writing.on_heap(source, at, next)
        } else {
            writing.on_stack((source, OldNode::default()), at, next)
        }
    }
}

/// A write to a tree, parents first.
struct Writing<'r, O: Setter> {
    children: &'r O,
    below: Rest<'r, O::Focus>,
    /// Watches for new nodes, if the rest of the path may create any.
    watch: Option<Watch<'r, O>>,
}

/// Says of each child of a node, in turn, whether the write enters it. Without a list, it enters all.
struct Entered(Option<IntoIter<Option<OldNode>>>);

impl Entered {
    #[inline]
    fn next(&mut self) -> Option<OldNode> {
        self.0
            .as_mut()
            .map_or(Some(OldNode::default()), |list| list.next().flatten())
    }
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
            return next.write(node, at).map(|()| Entered(None));
        };
        let list = watch.write(node, known, |node| next.write(node, at))?;
        Ok(Entered(Some(list.into_iter())))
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
            children.start(self.children, node, self.below);
            stack.push((children, entered));
            while let (None, Some((children, entered))) = (&upcoming, stack.last_mut()) {
                match children.next(self.children, self.below) {
                    Some(child) => upcoming = entered.next().map(|known| (child, known)),
                    None => drop(stack.pop()),
                }
            }
        }
        Ok(())
    }

    /// Walks on the heap for a removal's `rounds`, and gives each node a place that has only its depth.
    fn with_depths<E, const N: usize>(
        &self,
        root: &mut T,
        at: Trail<'_, N>,
        rounds: &Rounds,
        next: &mut impl Sink<T, E, N>,
    ) -> Result<(), E> {
        let mut stack = Vec::from([(root, OldNode::default(), rounds.depth_of(at.place()))]);
        let mut depths = Vec::new();
        while let Some((node, known, depth)) = stack.pop() {
            let place = depth.place();
            let at = place.trail();
            let mut entered = self.node((node, known), at, next)?;
            // Only a callback is told a child's place, and only a cursor lends a child for longer.
            write_children(self.children, node, at, self.below, |_, at| {
                depths.push(rounds.depth_of(at.place()));
                Ok(())
            })?;
            let mut children = cursor_mut::<O>(PhantomData);
            children.start(self.children, node, self.below);
            let first_child = stack.len();
            stack.extend(depths.drain(..).filter_map(|depth| {
                let child = children.next(self.children, self.below)?;
                Some((child, entered.next()?, depth))
            }));
            stack[first_child..].reverse();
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
        write_children(
            self.children,
            node,
            at,
            self.below,
            |child, at| match entered.next() {
                Some(known) => self.on_stack((child, known), at, next),
                None => Ok(()),
            },
        )
    }
}
