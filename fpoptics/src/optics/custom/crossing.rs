//! Carrying a read, a write or an iterator into a boxed optic.

use super::dyn_kinds::{BoxedCursor, DynSetter, DynWalks};
use crate::Optic;
use crate::optics::place::Trail;
use crate::optics::run::cursor::{Cursor, Folder};
use crate::optics::run::probe::Rest;
use crate::optics::run::walk::{Reading, Sink, Visit};
use core::convert::Infallible;

/// Calls the one of a box's three compiled walks that this call needs: with places, with a way to
/// stop early, or with neither. A callback cannot stop if its `Result` has no size, since its error
/// is then `Infallible`.
macro_rules! in_its_form {
    ($optic:ident.$walk:ident($($argument:expr),*), $next:ident) => {{
        let mut stash = Stash::<_, _, N> { next: $next, result: Ok(()) };
        if const { N > 0 } {
            _ = DynWalks::<S, F, (), 1>::$walk($optic, $($argument,)* &mut stash);
        } else if const { size_of::<Result<(), E>>() > 0 } {
            _ = DynWalks::<S, F, (), 0>::$walk($optic, $($argument,)* &mut stash);
        } else {
            _ = DynWalks::<S, F, Infallible, 0>::$walk($optic, $($argument,)* &mut stash);
        }
        stash.result
    }};
}

#[inline]
pub(super) fn visit<S: ?Sized, F: ?Sized, E, const N: usize>(
    optic: &(impl DynSetter<S, F> + ?Sized),
    source: &S,
    at: Trail<'_, N>,
    reading: Reading<'_, N>,
    next: &mut impl Visit<F, E, N>,
) -> Result<(), E> {
    in_its_form!(optic.visit(source, at.resized(), reading.resized()), next)
}

#[inline]
pub(super) fn modify<S: ?Sized, F: ?Sized, E, const N: usize>(
    optic: &(impl DynSetter<S, F> + ?Sized),
    source: &mut S,
    at: Trail<'_, N>,
    rest: Rest<'_, F>,
    next: &mut impl Sink<F, E, N>,
) -> Result<(), E> {
    in_its_form!(optic.modify(source, at.resized(), rest), next)
}

/// Keeps a callback's error outside the box, whose `dyn` methods cannot be generic over its type.
///
/// The callback's own `N` is `M`. The two are equal, which only the optimiser can see.
struct Stash<'r, C, E, const M: usize> {
    next: &'r mut C,
    result: Result<(), E>,
}

/// The error type that stands for the stashed error inside the box.
trait Stop: Sized {
    const STOP: Result<(), Self>;
}

impl Stop for () {
    const STOP: Result<(), ()> = Err(());
}

impl Stop for Infallible {
    const STOP: Result<(), Infallible> = Ok(());
}

impl<F: ?Sized, C: Visit<F, E, M>, E, T: Stop, const N: usize, const M: usize> Visit<F, T, N>
    for Stash<'_, C, E, M>
{
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), T> {
        self.next.visit(focus, at.resized()).or_else(|stop| {
            self.result = Err(stop);
            T::STOP
        })
    }
}

impl<F: ?Sized, C: Sink<F, E, M>, E, T: Stop, const N: usize, const M: usize> Sink<F, T, N>
    for Stash<'_, C, E, M>
{
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), T> {
        self.next.write(focus, at.resized()).or_else(|stop| {
            self.result = Err(stop);
            T::STOP
        })
    }
}

/// The cursor of a boxed traversal. `G` makes the box at its first start.
pub(super) struct Unboxing<'a, G, F: ?Sized, X, Y>(
    pub(super) G,
    pub(super) Option<BoxedCursor<'a, F, X, Y>>,
);

impl<'a, O: Optic, G: Fn(&O) -> BoxedCursor<'a, O::Focus, X, Y>, X, Y> Cursor<O, X>
    for Unboxing<'a, G, O::Focus, X, Y>
{
    type Item = Y;

    fn start(&mut self, optic: &O, source: X, rest: Rest<'_, O::Focus>) {
        self.1
            .get_or_insert_with(|| (self.0)(optic))
            .start(source, rest);
    }

    fn stop(&mut self) {
        self.1.iter_mut().for_each(|cursor| cursor.stop());
    }

    #[inline]
    fn next(&mut self, _: &O, rest: Rest<'_, O::Focus>) -> Option<Y> {
        self.1.as_mut()?.next(rest)
    }

    #[inline]
    fn fold<T>(&mut self, _: &O, rest: Rest<'_, O::Focus>, acc: T, f: &mut impl Folder<Y, T>) -> T {
        let mut acc = Some(acc);
        if let Some(cursor) = &mut self.1 {
            cursor.for_each(rest, &mut |item| {
                acc = acc.take().map(|acc| f.add(acc, item));
            });
        }
        acc.expect("each item puts it back")
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.1
            .as_ref()
            .map_or((0, Some(0)), |cursor| cursor.size_hint())
    }
}
