//! The iterators that `each!` is made of.
//!
//! They only go forwards, so a `for` loop over them takes fewer instructions than one over `flat_map`. And
//! they name each iterator that they hold by a type parameter. Where `FlatMap` names one through its
//! closure's result, rustc cannot prove a future that holds it `Send`.

#![expect(missing_debug_implementations, reason = "they hold closures")]

/// What the steps after a `[..]` find in one item. It is no `Option`, so that a `?` in an argument of
/// those steps is refused, and not taken for a miss.
pub struct ForEachItem<T>(pub Option<T>);

/// The items of one `[..]`, or none if a step before it missed.
///
/// An `Option` would keep its tag in the iterator's pointer, which changes with each item. The optimiser
/// can move the test of a separate tag out of a loop.
#[must_use = "`each!` gives an iterator, which does nothing until it is used"]
#[repr(u8)]
pub enum ItemsIfAny<I> {
    /// A step missed.
    None,
    /// The items.
    Some(I),
}

/// Makes an `ItemsIfAny`.
#[inline(always)]
pub fn items_if_any<I>(items: Option<I>) -> ItemsIfAny<I> {
    match items {
        Some(items) => ItemsIfAny::Some(items),
        None => ItemsIfAny::None,
    }
}

impl<I: Iterator> Iterator for ItemsIfAny<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        match self {
            Self::Some(items) => items.next(),
            Self::None => None,
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self {
            Self::Some(items) => items.size_hint(),
            Self::None => (0, Some(0)),
        }
    }

    #[inline]
    fn fold<B, G: FnMut(B, I::Item) -> B>(self, start: B, f: G) -> B {
        match self {
            Self::Some(items) => items.fold(start, f),
            Self::None => start,
        }
    }
}

/// The items of a later `[..]`, which `steps` reach from each item of `outer`.
#[must_use = "`each!` gives an iterator, which does nothing until it is used"]
pub struct InnerItems<I, F, J> {
    outer: I,
    steps: F,
    inner: Option<J>,
}

/// Makes an `InnerItems`. The closure learns its argument's type from `outer`.
#[inline(always)]
pub fn inner_items<I: Iterator, F, J>(outer: I, steps: F) -> InnerItems<I, F, J>
where
    F: FnMut(I::Item) -> ForEachItem<J>,
{
    let inner = None;
    InnerItems {
        outer,
        steps,
        inner,
    }
}

impl<I: Iterator, F: FnMut(I::Item) -> ForEachItem<J>, J: Iterator> Iterator
    for InnerItems<I, F, J>
{
    type Item = J::Item;

    #[inline]
    fn next(&mut self) -> Option<J::Item> {
        if let Some(inner) = &mut self.inner {
            match inner.next() {
                None => self.inner = None,
                item => return item,
            }
        }
        self.outer.find_map(|item| {
            let mut inner = (self.steps)(item).0?;
            let first = inner.next()?;
            self.inner = Some(inner);
            Some(first)
        })
    }

    #[inline]
    fn fold<B, G: FnMut(B, J::Item) -> B>(mut self, start: B, mut f: G) -> B {
        let start = items_if_any(self.inner).fold(start, &mut f);
        self.outer.fold(start, move |so_far, item| {
            items_if_any((self.steps)(item).0).fold(so_far, &mut f)
        })
    }
}

/// What the steps after the last `[..]` find in each item.
#[must_use = "`each!` gives an iterator, which does nothing until it is used"]
pub struct Hits<I, F, const CAN_MISS: bool> {
    items: I,
    steps: F,
}

/// Makes a `Hits`. The closure learns its argument's type from `items`.
#[inline(always)]
pub fn hits<const CAN_MISS: bool, I: Iterator, F, T>(items: I, steps: F) -> Hits<I, F, CAN_MISS>
where
    F: FnMut(I::Item) -> ForEachItem<T>,
{
    Hits { items, steps }
}

impl<I: Iterator, F, T, const CAN_MISS: bool> Iterator for Hits<I, F, CAN_MISS>
where
    F: FnMut(I::Item) -> ForEachItem<T>,
{
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.items.find_map(|item| (self.steps)(item).0)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.items.size_hint();
        (if CAN_MISS { 0 } else { least }, most)
    }

    #[inline]
    fn fold<B, G: FnMut(B, T) -> B>(mut self, start: B, mut f: G) -> B {
        self.items
            .fold(start, move |so_far, item| match (self.steps)(item).0 {
                Some(hit) => f(so_far, hit),
                None => so_far,
            })
    }
}
