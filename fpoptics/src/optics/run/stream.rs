//! What `iter` and `iter_mut` pass from step to step.
//!
//! A stream's type says how many values it may hold, so the steps before the first `each` leave
//! no adapter behind, and the result is the chain that one would write by hand.

use super::adapters::{Flatten, Open, Optional};

/// Some values on their way down a path.
pub trait Stream: Sized {
    /// The type of the values.
    type Item;

    /// Replaces each value with one.
    fn map<T, G: Fn(Self::Item) -> T>(self, step: G) -> impl Stream<Item = T>;

    /// Replaces each value with at most one.
    fn narrow<T, G: Fn(Self::Item) -> Option<T>>(self, step: G) -> impl Stream<Item = T>;

    /// Replaces each value with any number.
    fn widen<G: Open<Self::Item>>(self, step: G) -> impl Stream<Item = G::Item>;

    /// The value, if the type says that there is exactly one.
    ///
    /// # Errors
    ///
    /// The stream, otherwise.
    #[inline(always)]
    fn only(self) -> Result<Self::Item, Self> {
        Err(self)
    }

    /// The values.
    fn values(self) -> impl Iterator<Item = Self::Item>;
}

pub(crate) struct Just<T>(pub(crate) T);

struct AtMostOne<T>(Option<T>);

pub(crate) struct Several<I>(pub(crate) I);

impl<S> Stream for Just<S> {
    type Item = S;

    #[inline]
    fn map<T, G: Fn(S) -> T>(self, step: G) -> impl Stream<Item = T> {
        Just(step(self.0))
    }

    #[inline]
    fn narrow<T, G: Fn(S) -> Option<T>>(self, step: G) -> impl Stream<Item = T> {
        AtMostOne(step(self.0))
    }

    #[inline]
    fn widen<G: Open<S>>(self, step: G) -> impl Stream<Item = G::Item> {
        Several(step.open(self.0))
    }

    #[inline(always)]
    fn only(self) -> Result<S, Self> {
        Ok(self.0)
    }

    #[inline]
    fn values(self) -> impl Iterator<Item = S> {
        core::iter::once(self.0)
    }
}

impl<S> Stream for AtMostOne<S> {
    type Item = S;

    #[inline]
    fn map<T, G: Fn(S) -> T>(self, step: G) -> impl Stream<Item = T> {
        AtMostOne(self.0.map(step))
    }

    #[inline]
    fn narrow<T, G: Fn(S) -> Option<T>>(self, step: G) -> impl Stream<Item = T> {
        AtMostOne(self.0.and_then(step))
    }

    #[inline]
    fn widen<G: Open<S>>(self, step: G) -> impl Stream<Item = G::Item> {
        Several(Optional(self.0.map(|source| step.open(source))))
    }

    #[inline]
    fn values(self) -> impl Iterator<Item = S> {
        self.0.into_iter()
    }
}

impl<I: Iterator> Stream for Several<I> {
    type Item = I::Item;

    #[inline]
    fn map<T, G: Fn(I::Item) -> T>(self, step: G) -> impl Stream<Item = T> {
        Several(self.0.map(step))
    }

    #[inline]
    fn narrow<T, G: Fn(I::Item) -> Option<T>>(self, step: G) -> impl Stream<Item = T> {
        Several(self.0.filter_map(step))
    }

    #[inline]
    fn widen<G: Open<I::Item>>(self, step: G) -> impl Stream<Item = G::Item> {
        Several(Flatten::new(self.0, step))
    }

    #[inline]
    fn values(self) -> impl Iterator<Item = I::Item> {
        self.0
    }
}
