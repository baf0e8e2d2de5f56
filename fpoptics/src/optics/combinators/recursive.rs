use crate::optics::place::Trail;
use crate::optics::run::LiveFor;
use crate::optics::run::descent::{Addresses, Descent};
use crate::optics::run::stream::{Just, Stream};
use crate::optics::run::walk::{Probe, Sink, Visit};
use crate::optics::shapes::debug_as_path;
use crate::{Fold, Optic, Setter, Traversal};
use alloc::vec::Vec;
use core::cell::RefCell;
use core::fmt::{self, Formatter};
use core::iter;
use core::marker::PhantomData;

/// The optic from [`Optic::recursive`]. Needs the `alloc` feature.
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Recursive<O>(pub(crate) O);

debug_as_path!(impl[O] for Recursive<O>);

/// Pushes `items` so that they pop in their own order.
fn push_all<T>(stack: &mut Vec<T>, items: impl Iterator<Item = T>) {
    let start = stack.len();
    stack.extend(items);
    stack[start..].reverse();
}

/// Every node at or below `root` with its depth, parents first.
fn descend<'s, 'a: 's, T: ?Sized, O: Fold<Source = T, Focus = T, Via: 'a>>(
    children: &'s O,
    root: &'a T,
) -> impl Iterator<Item = (usize, &'a T)> + 's {
    let mut stack = Vec::new();
    let mut root = Some((0, root));
    // A node's children are looked up only when the node after it is asked for.
    let mut last: Option<(usize, &T)> = None;
    iter::from_fn(move || {
        if let Some((depth, node)) = last {
            push_all(
                &mut stack,
                children.iter(node).map(|child| (depth + 1, child)),
            );
        }
        last = root.take().or_else(|| stack.pop());
        last
    })
}

impl<T: ?Sized, O: Fold<Source = T, Focus = T>> Optic for Recursive<O> {
    type Source = T;
    type Focus = T;
    type Via = O::Via;

    fn raw_visit<const N: usize, V: Visit<T, N>>(
        &self,
        source: &T,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        if const { N > 0 } {
            return Descent::<_, _, true>::new(&self.0, visitor).visit(source, at);
        }
        descend(&self.0, source).try_for_each(|(_, node)| visitor.visit(node, at))
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)?;
        f.write_str(".recursive()")
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, O: Fold<Source = T, Focus = T>> Fold for Recursive<O> {
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a T> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a T> + 's {
        sources.widen(|root: &'a T| descend(&self.0, root).map(|(_, node)| node))
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, O: Traversal<Source = T, Focus = T>> Setter for Recursive<O> {
    fn raw_modify<const N: usize, W: Sink<T, N>>(
        &self,
        source: &mut T,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if const { N > 0 } {
            return Descent::<_, _, true>::new(&self.0, sink).write(source, at);
        }
        let sink = RefCell::new(sink);
        let probe = Subtree {
            children: &self.0,
            sink: &sink,
            above_a_hit: Addresses::default(),
        };
        // A child is borrowed, and so unshared, only when its turn comes.
        let mut stack = Vec::new();
        let mut next = Some(source);
        while let Some(node) = next.take() {
            sink.borrow_mut().write(node, at)?;
            stack.push(
                self.0
                    .raw_pipe_mut(Just(node), &probe, PhantomData)
                    .values(),
            );
            while let (None, Some(children)) = (&next, stack.last_mut()) {
                next = children.next();
                if next.is_none() {
                    stack.pop();
                }
            }
        }
        Ok(())
    }
}

/// Wants a node if the sink wants anything at or below it.
struct Subtree<'r, 'w, O, W> {
    children: &'r O,
    sink: &'r RefCell<&'w mut W>,
    above_a_hit: Addresses,
}

impl<T: ?Sized, O: Fold<Source = T, Focus = T>, W: Probe<T>> Probe<T> for Subtree<'_, '_, O, W> {
    fn wants(&self, top: &T) -> bool {
        let mut ancestors = Vec::new();
        for (depth, node) in descend(self.children, top) {
            ancestors.truncate(depth);
            if self.above_a_hit.has(node) || self.sink.borrow().wants(node) {
                ancestors
                    .into_iter()
                    .for_each(|node| self.above_a_hit.add(node));
                return true;
            }
            ancestors.push(node);
        }
        false
    }
}
