//! A cursor and its optic, as an iterator.

use super::cursor::Cursor;
use super::probe::Rest;
use crate::Optic;
use core::borrow::Borrow;
use core::marker::PhantomData;

/// The iterator of an optic `O` over a source that is lent as an `X`. `H` is that optic, or a
/// reference to it.
pub(crate) struct Foci<H, O: ?Sized, C, X, const WRITES: bool> {
    optic: H,
    cursor: C,
    /// The source, while the start is put off.
    source: Option<X>,
    marker: super::Marker<O>,
}

impl<H: Borrow<O>, O: Optic + ?Sized, C: Cursor<O, X>, X, const WRITES: bool>
    Foci<H, O, C, X, WRITES>
{
    /// Whether starting may change the source, and so must wait for the first `next`.
    const WAITS: bool = WRITES && O::RAW.looks_ahead;

    #[inline]
    pub(crate) fn new(optic: H, mut cursor: C, source: X) -> Self {
        let source = if Self::WAITS {
            Some(source)
        } else {
            cursor.start(optic.borrow(), source, Rest::ANYTHING);
            None
        };
        Self {
            optic,
            cursor,
            source,
            marker: PhantomData,
        }
    }

    #[inline]
    fn start(&mut self) {
        if Self::WAITS {
            if let Some(source) = self.source.take() {
                self.cursor
                    .start(self.optic.borrow(), source, Rest::ANYTHING);
            }
        }
    }
}

impl<H: Borrow<O>, O: Optic + ?Sized, C: Cursor<O, X>, X, const WRITES: bool> Iterator
    for Foci<H, O, C, X, WRITES>
{
    type Item = C::Item;

    #[inline]
    fn next(&mut self) -> Option<C::Item> {
        self.start();
        self.cursor.next(self.optic.borrow(), Rest::ANYTHING)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.source {
            Some(_) => (0, None),
            None => self.cursor.size_hint(),
        }
    }

    #[inline]
    fn fold<T, G: FnMut(T, C::Item) -> T>(mut self, init: T, mut f: G) -> T {
        self.start();
        self.cursor
            .fold(self.optic.borrow(), Rest::ANYTHING, init, &mut f)
    }
}
