//! `bottom_up`: every node of a tree, children first.

use crate::optics::place::Trail;
use crate::optics::run::descent::{Subtree, visit_children, write_children};
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::Rest;
use crate::optics::run::shape::Several;
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way};
use crate::optics::shapes::debug_as_path;
use crate::{Optic, Setter};
use core::fmt::{self, Formatter};

/// The optic from [`Optic::bottom_up`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct BottomUp<O>(pub(crate) O);

debug_as_path!(impl[O] for BottomUp<O>);

impl<T: ?Sized, O: Optic<Source = T, Focus = T>> Optic for BottomUp<O> {
    type Source = T;
    type Focus = T;
    type Via = O::Via;
    type RawShape = Several;

    const RAW: Facts = Facts::SCOPED
        .looking_ahead(O::RAW.looks_ahead)
        .by_way_of(O::RAW.descending());

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &T,
        at: Trail<'_, N>,
        _: Reading<'_, N>,
        next: &mut impl Visit<T, E, N>,
    ) -> Result<(), E> {
        visit(&self.0, source, at, next)
    }

    #[inline]
    fn raw_facts(&self) -> Facts {
        Self::RAW.by_way_of(self.0.raw_facts().descending())
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)?;
        f.write_str(".bottom_up()")
    }
}

#[inline]
fn visit<T: ?Sized, E, const N: usize>(
    children: &impl Optic<Source = T, Focus = T>,
    node: &T,
    at: Trail<'_, N>,
    next: &mut impl Visit<T, E, N>,
) -> Result<(), E> {
    visit_children(children, node, at, |child, at| {
        visit(children, child, at, next)
    })?;
    next.visit(node, at)
}

impl<T: ?Sized, O: Setter<Source = T, Focus = T>> Setter for BottomUp<O> {
    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut T,
        at: Trail<'_, N>,
        rest: Rest<'_, T>,
        next: &mut impl Sink<T, E, N>,
    ) -> Result<(), E> {
        write(
            &self.0,
            source,
            at,
            Subtree::new(&self.0, rest).rest(),
            next,
        )
    }

    fn raw_reach(&self, source: &mut T, way: Way<'_>, rest: Rest<'_, T>, next: Reach<'_, T>) {
        way.fork(false, &mut |way| {
            reach(
                &self.0,
                false,
                source,
                way,
                Subtree::new(&self.0, rest).rest(),
                next,
            );
        });
    }
}

/// Hands a removal each node of a tree, on the call stack.
pub(super) fn reach<T: ?Sized>(
    children: &impl Setter<Source = T, Focus = T>,
    parents_first: bool,
    node: &mut T,
    way: Way<'_>,
    below: Rest<'_, T>,
    next: Reach<'_, T>,
) {
    if parents_first {
        next(node, way);
    }
    children.raw_reach(node, way, below, &mut |child, there| {
        reach(
            children,
            parents_first,
            child,
            way.moved_to(there),
            below,
            next,
        );
    });
    if !parents_first {
        next(node, way);
    }
}

/// Writes to the nodes below `node`, and then to `node`.
#[inline]
pub(super) fn write<T: ?Sized, E, const N: usize>(
    children: &impl Setter<Source = T, Focus = T>,
    node: &mut T,
    at: Trail<'_, N>,
    below: Rest<'_, T>,
    next: &mut impl Sink<T, E, N>,
) -> Result<(), E> {
    write_children(children, node, at, below, |child, at| {
        write(children, child, at, below, next)
    })?;
    next.write(node, at)
}
