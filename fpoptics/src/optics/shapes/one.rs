//! Steps with exactly one focus.

use crate::optics::kinds::lens::Certain;
use crate::optics::place::{Label, Trail};
use crate::optics::run::miss::Miss;
use crate::optics::run::stream::Stream;
use crate::optics::run::walk::{Probe, Sink, Visit};
use crate::optics::run::{Live, LiveFor};
use crate::{Affine, AffineFold, AffineSetter, Fold, Getter, Lens, Optic, Setter, Traversal};
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

/// A step that always finds its focus in an `S`. It makes [`One`] a [`Getter`].
pub trait View<S: ?Sized> {
    /// What it finds.
    type Focus: ?Sized;

    /// How it prints.
    fn label(&self) -> Label<'_>;

    /// The focus.
    fn get<'a>(&self, source: &'a S) -> &'a Self::Focus;
}

/// A [`View`] that can write. It makes [`One`] a [`Lens`].
pub trait ViewMut<S: ?Sized>: View<S> {
    /// The same focus, for writing. Lending it must change nothing.
    fn get_mut<'a>(&self, source: &'a mut S) -> &'a mut Self::Focus;
}

wrapper! {
    /// The optic of a step with exactly one focus.
    pub struct One<S, T>;
}

impl<S: ?Sized, T: View<S>> Optic for One<S, T> {
    type Source = S;
    type Focus = T::Focus;
    type Via = ();

    const RAW_TOTAL: bool = true;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<T::Focus, N>>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        if const { N == 0 } {
            return visitor.visit(self.step.get(source), at);
        }
        visitor.visit(self.step.get(source), at.then(self.step.label()).trail())
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.step.label().fmt(f)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: View<S>> Fold for One<S, T> {
    #[inline(always)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a S> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a T::Focus> + 's {
        sources.map(self.getter(PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: View<S>> AffineFold for One<S, T> {
    #[inline(always)]
    fn raw_preview<'a>(&self, source: &'a S, _: Live<'a, Self>) -> Option<&'a T::Focus> {
        Some(self.step.get(source))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: View<S>> Getter for One<S, T> {
    #[inline(always)]
    fn raw_view<'a>(&self, source: &'a S, _: Live<'a, Self>) -> &'a T::Focus {
        self.step.get(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: ViewMut<S>> Setter for One<S, T> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<T::Focus, N>>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if const { N == 0 } {
            return sink.write(self.step.get_mut(source), at);
        }
        sink.write(
            self.step.get_mut(source),
            at.then(self.step.label()).trail(),
        )
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: ViewMut<S>> AffineSetter for One<S, T> {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: ViewMut<S>> Traversal for One<S, T> {
    #[inline(always)]
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut S> + 's,
        _: impl Probe<T::Focus> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut T::Focus> + 's {
        sources.map(self.getter_mut(PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: ViewMut<S>> Affine for One<S, T> {
    #[inline(always)]
    fn raw_preview_mut<'a, M: Miss>(
        &self,
        source: &'a mut S,
        _: &impl Probe<Self::Focus>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut T::Focus, M> {
        Ok(self.step.get_mut(source))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: ViewMut<S>> Lens for One<S, T> {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: ViewMut<S>> Certain for One<S, T> {
    #[inline(always)]
    fn raw_view_mut<'a>(&self, source: &'a mut S, _: Live<'a, Self>) -> &'a mut T::Focus {
        self.step.get_mut(source)
    }
}

// A closure's type holds its parent's generics, so these are made where the stream's type is not
// among them.
impl<S: ?Sized, T: View<S>> One<S, T> {
    #[inline(always)]
    fn getter<'a>(&self, _: Live<'a, Self>) -> impl Fn(&'a S) -> &'a T::Focus {
        #[inline(always)]
        |source| self.step.get(source)
    }

    #[inline(always)]
    fn getter_mut<'a>(&self, _: Live<'a, Self>) -> impl Fn(&'a mut S) -> &'a mut T::Focus
    where
        T: ViewMut<S>,
    {
        #[inline(always)]
        |source| self.step.get_mut(source)
    }
}
