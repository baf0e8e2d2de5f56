//! A cursor, in the form that crosses a `dyn` call.

use crate::Optic;
use crate::optics::run::cursor::Cursor;
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::Rest;
use alloc::sync::Arc;

/// A [`Cursor`] from an `X` to `Y`s, together with its optic.
pub(super) trait DynCursor<F: ?Sized, X, Y> {
    fn start(&mut self, source: X, rest: Rest<'_, F>);

    fn stop(&mut self);

    fn next(&mut self, rest: Rest<'_, F>) -> Option<Y>;

    fn for_each(&mut self, rest: Rest<'_, F>, f: &mut dyn FnMut(Y));

    fn size_hint(&self) -> (usize, Option<usize>);
}

/// Holds an optic behind the `dyn` traits, whose method names would clash with its own.
///
/// It keeps the facts, which count this box too, so that a path that is built in a loop is not
/// gone through again each time.
pub(super) struct InBox<O>(pub(super) O, pub(super) Facts);

impl<O: Optic, X, C: Cursor<O, X>> DynCursor<O::Focus, X, C::Item> for (Arc<InBox<O>>, C) {
    fn start(&mut self, source: X, rest: Rest<'_, O::Focus>) {
        self.1.start(&self.0.0, source, rest);
    }

    fn stop(&mut self) {
        self.1.stop();
    }

    fn next(&mut self, rest: Rest<'_, O::Focus>) -> Option<C::Item> {
        self.1.next(&self.0.0, rest)
    }

    fn for_each(&mut self, rest: Rest<'_, O::Focus>, f: &mut dyn FnMut(C::Item)) {
        self.1.fold(&self.0.0, rest, (), &mut |(), item| f(item));
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.1.size_hint()
    }
}
