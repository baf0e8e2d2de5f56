use crate::diagnostics::never::{Never, Unmet};
use crate::optics::containers::Retain;
use crate::optics::shapes::slot::Sweep;
use crate::optics::shapes::{Label, List, ListMut, Many, Spot};
use crate::{Each, EachMut, Sequence};
use core::fmt::{self, Display, Formatter};
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use core::ops::{Range, RangeBounds};

/// The step [`range`](crate::Optic::range).
pub type ItemRange<C> = Many<C, Within>;

#[derive(Clone, Copy)]
pub struct Within {
    start: Option<usize>,
    end: Bound<usize>,
}

impl Within {
    #[inline(always)]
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
    #[inline(always)]
    pub(crate) fn cut<C: Sequence + ?Sized>(&self, sequence: &C) -> Range<usize> {
        let count = sequence.item_count();
        let end = match self.end {
            Included(last) => count.min(last.saturating_add(1)),
            Excluded(end) => count.min(end),
            Unbounded => count,
        };
        self.start.unwrap_or(0).min(end)..end
    }

    #[inline(always)]
    fn spots_in<'s, C: Sequence + ?Sized>(
        &self,
        sequence: &C,
    ) -> impl Iterator<Item = Spot<'s>> + use<'s, C> {
        self.cut(sequence).map(|index| Spot::numbered(index, true))
    }
}

impl Display for Within {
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

impl<C: Sequence + Each + ?Sized> List<C> for Within {
    type Focus = <C as Each>::Item;

    const COPY_ON_WRITE: bool = <C as Each>::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Shown(self)
    }

    #[inline(always)]
    fn list<'a>(&self, source: &'a C) -> impl Iterator<Item = &'a Self::Focus>
    where
        Self::Focus: 'a,
    {
        source.raw_within(self.cut(source))
    }

    #[inline(always)]
    fn label_before_spot(&self) -> Label<'_> {
        Label::Text("")
    }

    #[inline(always)]
    fn spots<'a>(&self, source: &'a C) -> impl Iterator<Item = (Spot<'a>, &'a Self::Focus)>
    where
        Self::Focus: 'a,
    {
        self.spots_in(source).zip(self.list(source))
    }
}

impl<C: Sequence + EachMut + ?Sized> ListMut<C> for Within {
    #[inline(always)]
    fn list_mut<'a>(&self, source: &'a mut C) -> impl Iterator<Item = &'a mut Self::Focus>
    where
        Self::Focus: 'a,
    {
        source.raw_within_mut(self.cut(source))
    }

    #[inline(always)]
    fn spots_mut<'a>(
        &self,
        source: &'a mut C,
    ) -> impl Iterator<Item = (Spot<'a>, &'a mut Self::Focus)>
    where
        Self::Focus: 'a,
    {
        self.spots_in(source).zip(self.list_mut(source))
    }
}

/// A container that a range can select from.
#[diagnostic::on_unimplemented(
    message = "a range needs a sequence, but the focus is `{Self}`",
    label = "not a sequence",
    note = "on a map, select keys with `.each_where(..)`; step into an `Option` with `.some()` or a pointer with `.deref()`"
)]
pub trait Ranged {
    /// [`ItemRange`].
    type Step;

    /// The step.
    fn step(range: Within) -> Self::Step;
}

#[diagnostic::do_not_recommend]
impl<C: Sequence + Each + ?Sized> Ranged for C {
    type Step = ItemRange<C>;

    #[inline(always)]
    fn step(range: Within) -> Self::Step {
        Many::new(range)
    }
}

#[diagnostic::do_not_recommend]
impl<C: ?Sized> Ranged for C
where
    Never<C>: Unmet,
{
    type Step = ();

    fn step(_: Within) {}
}

impl<C: Sequence + Retain + ?Sized> Sweep<C> for Within {
    #[inline]
    fn sweep(&self, source: &mut C, doomed: impl Fn(&Self::Focus) -> bool) -> usize {
        let (indices, mut index) = (self.cut(source), 0..);
        source.remove_items(|item| {
            index.next().is_some_and(|index| indices.contains(&index)) && doomed(item)
        })
    }
}
