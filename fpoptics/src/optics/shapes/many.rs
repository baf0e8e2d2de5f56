//! Steps with any number of foci.

use crate::optics::place::{Label, Spot, Trail, numbered};
use crate::optics::run::LiveFor;
use crate::optics::run::adapters::{Open, Optional};
use crate::optics::run::stream::Stream;
use crate::optics::run::walk::{Probe, Sink, Visit, reaches};
use crate::{Fold, Optic, Setter, Traversal};
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

/// A step that lists its foci in an `S`. It makes [`Many`] a [`Fold`].
pub trait List<S: ?Sized> {
    /// What it finds.
    type Focus: ?Sized;

    /// Whether [`list_mut`](ListMut::list_mut) may copy shared data.
    const COPY_ON_WRITE: bool = false;

    /// Whether its iterator is a filter, which a `for` loop would turn into two loops.
    const SKIPS: bool = false;

    /// How it prints.
    fn label(&self) -> Label<'_>;

    /// The foci.
    fn list<'a>(&self, source: &'a S) -> impl Iterator<Item = &'a Self::Focus>
    where
        Self::Focus: 'a;

    /// What a place prints before a focus's spot.
    #[inline(always)]
    fn label_before_spot(&self) -> Label<'_> {
        self.label()
    }

    /// The foci, and where each is.
    #[inline(always)]
    fn spots<'a>(&self, source: &'a S) -> impl Iterator<Item = (Spot<'a>, &'a Self::Focus)>
    where
        Self::Focus: 'a,
    {
        numbered(self.list(source), true)
    }
}

/// A [`List`] that can write. It makes [`Many`] a [`Traversal`].
pub trait ListMut<S: ?Sized>: List<S> {
    /// The same foci, in the same order, for writing.
    fn list_mut<'a>(&self, source: &'a mut S) -> impl Iterator<Item = &'a mut Self::Focus>
    where
        Self::Focus: 'a;

    /// The same as [`spots`](List::spots), for writing.
    #[inline(always)]
    fn spots_mut<'a>(
        &self,
        source: &'a mut S,
    ) -> impl Iterator<Item = (Spot<'a>, &'a mut Self::Focus)>
    where
        Self::Focus: 'a,
    {
        numbered(self.list_mut(source), true)
    }
}

wrapper! {
    /// The optic of a step with any number of foci.
    pub struct Many<S, T>;
}

impl<S: ?Sized, T: List<S>> Optic for Many<S, T> {
    type Source = S;
    type Focus = T::Focus;
    type Via = ();

    const RAW_COPY_ON_WRITE: bool = T::COPY_ON_WRITE;

    #[inline]
    fn raw_visit<const N: usize, V: Visit<T::Focus, N>>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        if const { N == 0 && T::SKIPS } {
            return self
                .step
                .list(source)
                .try_for_each(|focus| visitor.visit(focus, at));
        } else if const { N == 0 } {
            for focus in self.step.list(source) {
                visitor.visit(focus, at)?;
            }
        } else {
            for (spot, focus) in self.step.spots(source) {
                visitor.visit(
                    focus,
                    at.then_at(self.step.label_before_spot(), spot).trail(),
                )?;
            }
        }
        Ok(())
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.step.label().fmt(f)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: List<S>> Fold for Many<S, T> {
    #[inline(always)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a S> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a T::Focus> + 's {
        sources.widen(self.opener(PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: ListMut<S>> Setter for Many<S, T> {
    #[inline]
    fn raw_modify<const N: usize, W: Sink<T::Focus, N>>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if T::COPY_ON_WRITE && !reaches(self, source, sink) {
            return Ok(());
        }
        if const { N == 0 && T::SKIPS } {
            return self
                .step
                .list_mut(source)
                .try_for_each(|focus| sink.write(focus, at));
        } else if const { N == 0 } {
            for focus in self.step.list_mut(source) {
                sink.write(focus, at)?;
            }
        } else {
            for (spot, focus) in self.step.spots_mut(source) {
                sink.write(
                    focus,
                    at.then_at(self.step.label_before_spot(), spot).trail(),
                )?;
            }
        }
        Ok(())
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: ListMut<S>> Traversal for Many<S, T> {
    #[inline(always)]
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut S> + 's,
        probe: impl Probe<T::Focus> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut T::Focus> + 's {
        sources.widen(self.opener_mut(probe, PhantomData))
    }
}

// Made here for the reason that `one.rs` gives.
impl<S: ?Sized, T: List<S>> Many<S, T> {
    #[inline(always)]
    fn opener<'s, 'a>(
        &'s self,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Open<&'a S, Item = &'a T::Focus> + 's {
        move |source: &'a S| self.step.list(source)
    }

    #[inline(always)]
    fn opener_mut<'s, 'a>(
        &'s self,
        probe: impl Probe<T::Focus> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Open<&'a mut S, Item = &'a mut T::Focus> + 's
    where
        T: ListMut<S>,
    {
        move |source: &'a mut S| {
            if T::COPY_ON_WRITE && !reaches(self, source, &probe) {
                return Optional(None);
            }
            Optional(Some(self.step.list_mut(source)))
        }
    }
}
