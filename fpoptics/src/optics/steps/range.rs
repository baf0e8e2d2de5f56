//! The step to the items of a sequence whose indices are in a range.

use crate::diagnostics::never::{Never, Unmet};
use crate::optics::containers::Retain;
use crate::optics::place::Spot;
use crate::optics::shapes::editing::RemoveAllStep;
use crate::optics::shapes::{ByPosition, Label, List, ListMut, Many, Row, lister};
use crate::{Each, EachMut, Sequence};
use core::fmt::{self, Display, Formatter};
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use core::ops::{Range, RangeBounds};

/// The step [`range`](crate::Optic::range).
pub type ItemRange<C> = Many<C, IndexRange>;

#[derive(Clone, Copy)]
pub struct IndexRange {
    start: Option<usize>,
    end: Bound<usize>,
}

impl IndexRange {
    #[inline]
    pub(crate) fn new(range: &impl RangeBounds<usize>) -> Self {
        let start = match range.start_bound() {
            Included(&start) => Some(start),
            Excluded(before) => Some(before.saturating_add(1)),
            Unbounded => None,
        };
        Self {
            start,
            end: range.end_bound().cloned(),
        }
    }

    /// The indices, cut to the sequence.
    #[inline]
    pub(crate) fn cut<C: Sequence + ?Sized>(&self, sequence: &C) -> Range<usize> {
        let count = sequence.item_count();
        let end = match self.end {
            Included(last) => count.min(last.saturating_add(1)),
            Excluded(end) => count.min(end),
            Unbounded => count,
        };
        self.start.unwrap_or(0).min(end)..end
    }
}

impl Display for IndexRange {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("[")?;
        if let Some(start) = self.start {
            write!(f, "{start}")?;
        }
        match self.end {
            Included(last) => write!(f, "..={last}]"),
            Excluded(end) => write!(f, "..{end}]"),
            Unbounded => f.write_str("..]"),
        }
    }
}

impl<C: Sequence + Each + ?Sized> List<C> for IndexRange {
    type Focus = <C as Each>::Item;
    type Shape = Row;

    const BY_POSITION: ByPosition = ByPosition::Yes;
    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Shown(self)
    }

    #[inline]
    fn fits(&self, source: &C) -> bool {
        source.raw_is_sequence()
    }

    lister!(|step, source: &C| {
        let indices = step.cut(source);
        let first = indices.start;
        indexed(source.raw_within(indices), first)
    });
}

impl<C: Sequence + EachMut + ?Sized> ListMut<C> for IndexRange {
    lister!(|step, source: &mut C| {
        let indices = step.cut(source);
        let first = indices.start;
        indexed(source.raw_within_mut(indices), first)
    });
}

/// Gives each item its index, counting from `first`.
#[inline]
fn indexed<'s, T>(
    items: impl Iterator<Item = T>,
    first: usize,
) -> impl Iterator<Item = (Spot<'s>, T)> {
    items
        .enumerate()
        .map(move |(index, item)| (Spot::at(first + index), item))
}

/// A container that a range can select from.
///
/// It implements [`Sequence`] and [`Each`].
#[diagnostic::on_unimplemented(
    message = "a range needs a sequence, but the focus is `{Self}`",
    label = "not a sequence",
    note = "on a map, select keys with `.each_where(..)`; step into an `Option` with `.some()` or a pointer with `.deref()`"
)]
pub trait Ranged {
    /// The [`ItemRange`] on this container, which stays unknown if it is no sequence.
    type Step;

    /// Makes that step.
    #[doc(hidden)]
    fn step(range: IndexRange) -> Self::Step;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C: Sequence + Each + ?Sized> Ranged for C {
    type Step = ItemRange<C>;

    #[inline]
    fn step(range: IndexRange) -> Self::Step {
        Many::new(range)
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C: ?Sized> Ranged for C
where
    Never<C>: Unmet,
{
    type Step = ();

    fn step(_: IndexRange) {}
}

impl<C: Sequence + Retain + ?Sized> RemoveAllStep<C> for IndexRange {
    #[inline]
    fn remove_where(&self, source: &mut C, is_selected: impl Fn(&Self::Focus) -> bool) -> usize {
        let (indices, mut index) = (self.cut(source), 0..);
        source.remove_items(|item| {
            index.next().is_some_and(|index| indices.contains(&index)) && is_selected(item)
        })
    }
}
