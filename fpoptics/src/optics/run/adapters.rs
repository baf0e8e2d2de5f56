//! The iterators that a stream is made of.

use super::Marker;
use crate::Optic;
use core::marker::PhantomData;

/// A closure that gives the items below a value. A `Fn` bound could not leave their type unnamed.
pub trait Open<S> {
    /// The type of the items.
    type Item;
    /// Their iterator.
    type Items: Iterator<Item = Self::Item>;

    /// Calls the closure.
    fn open(&self, source: S) -> Self::Items;
}

impl<S, J: Iterator, G: Fn(S) -> J> Open<S> for G {
    type Item = J::Item;
    type Items = J;

    #[inline]
    fn open(&self, source: S) -> J {
        self(source)
    }
}

/// An iterator, or nothing.
pub(crate) struct Optional<J>(pub(crate) Option<J>);

impl<J: Iterator> Iterator for Optional<J> {
    type Item = J::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<J::Item> {
        match &mut self.0 {
            Some(items) => items.next(),
            None => None,
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.as_ref().map_or((0, Some(0)), J::size_hint)
    }

    #[inline]
    fn fold<B, F: FnMut(B, J::Item) -> B>(self, init: B, f: F) -> B {
        match self.0 {
            Some(items) => items.fold(init, f),
            None => init,
        }
    }
}

/// Forward-only flattening. std's `flat_map` holds its inner iterator's type twice, which doubles
/// the compile time with each step.
pub(super) struct Flatten<I, G, J> {
    sources: I,
    step: G,
    current: Optional<J>,
}

impl<I: Iterator, G: Open<I::Item, Items = J>, J> Flatten<I, G, J> {
    #[inline]
    pub(super) fn new(sources: I, step: G) -> Self {
        Self {
            sources,
            step,
            current: Optional(None),
        }
    }
}

impl<I: Iterator, G: Open<I::Item, Items = J>, J: Iterator> Iterator for Flatten<I, G, J> {
    type Item = J::Item;

    #[inline]
    fn next(&mut self) -> Option<J::Item> {
        loop {
            if let Some(current) = &mut self.current.0 {
                if let Some(item) = current.next() {
                    return Some(item);
                }
                self.current.0 = None;
            }
            self.current.0 = Some(self.step.open(self.sources.next()?));
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.current.size_hint();
        let on_last_source = self.sources.size_hint().1 == Some(0);
        (least, most.filter(|_| on_last_source))
    }

    #[inline]
    fn fold<B, F: FnMut(B, J::Item) -> B>(self, init: B, mut f: F) -> B {
        let acc = self.current.fold(init, &mut f);
        self.sources.fold(acc, folding(self.step, f))
    }
}

/// Makes the closure where the outer iterator's type is not in scope, so that it does not hold it.
#[inline]
fn folding<S, J: Iterator, B>(
    step: impl Open<S, Items = J>,
    mut f: impl FnMut(B, J::Item) -> B,
) -> impl FnMut(B, S) -> B {
    move |acc, source| step.open(source).fold(acc, &mut f)
}

/// An iterator that is made at the first `next`, if making it through an `O` may change something.
pub(crate) struct Deferred<O: ?Sized, G, J> {
    start: Option<G>,
    items: Optional<J>,
    optic: Marker<O>,
}

impl<O: Optic + ?Sized, G: FnOnce() -> J, J> Deferred<O, G, J> {
    #[inline(always)]
    pub(crate) fn new(start: G) -> Self {
        let (start, items) = if O::RAW_COPY_ON_WRITE {
            (Some(start), None)
        } else {
            (None, Some(start()))
        };
        Self {
            start,
            items: Optional(items),
            optic: PhantomData,
        }
    }

    #[inline(always)]
    fn start(&mut self) {
        if let Some(start) = self.start.take() {
            self.items.0 = Some(start());
        }
    }
}

impl<O: Optic + ?Sized, G: FnOnce() -> J, J: Iterator> Iterator for Deferred<O, G, J> {
    type Item = J::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<J::Item> {
        if O::RAW_COPY_ON_WRITE {
            self.start();
        }
        match &mut self.items.0 {
            Some(items) => items.next(),
            None => None,
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.start {
            Some(_) => (0, None),
            None => self.items.size_hint(),
        }
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, J::Item) -> B>(mut self, init: B, f: F) -> B {
        self.start();
        self.items.fold(init, f)
    }
}

/// One of two iterators.
#[derive(Debug)]
pub enum Either<I, J> {
    /// The one.
    Left(I),
    /// The other.
    Right(J),
}

impl<I: Iterator, J: Iterator<Item = I::Item>> Iterator for Either<I, J> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        match self {
            Self::Left(items) => items.next(),
            Self::Right(items) => items.next(),
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self {
            Self::Left(items) => items.size_hint(),
            Self::Right(items) => items.size_hint(),
        }
    }

    #[inline]
    fn fold<B, F: FnMut(B, I::Item) -> B>(self, init: B, f: F) -> B {
        match self {
            Self::Left(items) => items.fold(init, f),
            Self::Right(items) => items.fold(init, f),
        }
    }
}
