//! The steps to one item of a sequence. They differ only in how they find its index.

use crate::optics::containers::SequenceInsert;
use crate::optics::run::choices::Choices;
use crate::optics::shapes::editing::{IsRemoveStep, RemoveStep, RestoreStep};
use crate::optics::shapes::{AtMostOne, ByPosition, Label, Preview, PreviewMut, Single};
use crate::{Sequence, SequenceRemove};
use core::fmt::{self, Debug, Formatter};

/// The steps [`at`](crate::Optic::at) on a sequence, [`first`](crate::Optic::first), [`last`](crate::Optic::last)
/// and [`find`](crate::Optic::find). `P` is `usize`, [`First`], [`Last`] or [`Matching`].
pub type Item<C, P> = Single<C, Pick<P>>;

#[derive(Clone, Copy)]
pub struct Pick<P>(pub(crate) P);

/// Which [`Item`] the step [`first`](crate::Optic::first) takes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct First;

/// Which [`Item`] the step [`last`](crate::Optic::last) takes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Last;

/// Which [`Item`] the step [`find`](crate::Optic::find) takes.
#[derive(Clone, Copy)]
pub struct Matching<P>(pub(crate) P);

impl<P> Debug for Matching<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Matching(..)")
    }
}

/// Finds the index of the item, as a fixed one, the last one or the first that matches.
pub trait FindIndex<C: ?Sized> {
    /// Whether the index is the same in every sequence, so that the label has it.
    const IS_FIXED: bool = false;

    /// The index, which may be out of bounds.
    fn index(&self, sequence: &C) -> Option<usize>;

    /// How the step prints.
    fn label(&self) -> Label<'static>;
}

impl<C: ?Sized> FindIndex<C> for usize {
    const IS_FIXED: bool = true;

    #[inline(always)]
    fn index(&self, _: &C) -> Option<usize> {
        Some(*self)
    }

    #[inline]
    fn label(&self) -> Label<'static> {
        Label::Index(*self)
    }
}

impl<C: ?Sized> FindIndex<C> for First {
    const IS_FIXED: bool = true;

    #[inline]
    fn index(&self, _: &C) -> Option<usize> {
        Some(0)
    }

    #[inline]
    fn label(&self) -> Label<'static> {
        Label::Found(".first()", 0)
    }
}

impl<C: Sequence + ?Sized> FindIndex<C> for Last {
    #[inline]
    fn index(&self, sequence: &C) -> Option<usize> {
        sequence.item_count().checked_sub(1)
    }

    #[inline]
    fn label(&self) -> Label<'static> {
        Label::Text(".last()")
    }
}

impl<C: Sequence + ?Sized, P: Fn(&C::Item) -> bool> FindIndex<C> for Matching<P> {
    #[inline]
    fn index(&self, sequence: &C) -> Option<usize> {
        (0..sequence.item_count()).find(|&index| sequence.item(index).is_some_and(&self.0))
    }

    #[inline]
    fn label(&self) -> Label<'static> {
        Label::Text(".find(..)")
    }
}

impl<C: Sequence + ?Sized, P: FindIndex<C>> Preview<C> for Pick<P> {
    type Focus = C::Item;
    type Shape = AtMostOne;

    const BY_POSITION: ByPosition = ByPosition::Yes;
    const FINDS_AGAIN: bool = true;
    const LABEL_IS_EXACT: bool = P::IS_FIXED;
    const COPY_ON_WRITE: bool = C::COPY_ON_WRITE;

    #[inline]
    fn label(&self) -> Label<'_> {
        self.0.label()
    }

    #[inline]
    fn label_in(&self, source: &C) -> Label<'_> {
        match (self.0.label(), self.0.index(source)) {
            (Label::Text(text), Some(index)) => Label::Found(text, index),
            (label, _) => label,
        }
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a C) -> Option<&'a C::Item> {
        match self.0.index(source) {
            Some(index) => source.item(index),
            None => None,
        }
    }
}

impl<C: Sequence + ?Sized, P: FindIndex<C>> PreviewMut<C> for Pick<P> {
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut C) -> Option<&'a mut C::Item> {
        match self.0.index(source) {
            Some(index) => source.item_mut(index),
            None => None,
        }
    }

    #[inline]
    fn get_by_choices<'a>(
        &self,
        source: &'a mut C,
        choices: &mut Choices,
    ) -> Option<&'a mut C::Item> {
        if P::IS_FIXED {
            return self.get_mut(source);
        }
        source.item_mut(choices.choose(|| self.0.index(source))?)
    }
}

impl<P> IsRemoveStep for Pick<P> {}

impl<C: SequenceRemove + ?Sized, P: FindIndex<C>> RemoveStep<C> for Pick<P> {
    #[inline]
    fn take(&self, source: &mut C) -> Option<C::Item> {
        let index = self.0.index(source)?;
        (index < source.item_count()).then(|| source.remove_item(index))
    }
}

impl<C: SequenceInsert + ?Sized, P: FindIndex<C>> RestoreStep<C> for Pick<P> {
    #[inline]
    fn position(&self, source: &C) -> Option<usize> {
        self.0.index(source)
    }

    fn put_back(&self, source: &mut C, position: usize, value: C::Item) {
        source.insert_item(position, value);
    }
}
