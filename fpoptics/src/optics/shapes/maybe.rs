//! Steps with at most one focus.

use crate::optics::place::{Label, Trail};
use crate::optics::run::miss::Miss;
use crate::optics::run::stream::Stream;
use crate::optics::run::walk::{Anything, Probe, Sink, Visit};
use crate::optics::run::{Live, LiveFor};
use crate::{Affine, AffineFold, AffineSetter, Fold, Optic, Setter, Traversal};
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

/// A step that may find a focus in an `S`. It makes [`Maybe`] an [`AffineFold`].
pub trait Preview<S: ?Sized> {
    /// What it finds.
    type Focus: ?Sized;

    /// Whether it always does.
    const TOTAL: bool = false;

    /// Whether [`get_mut`](PreviewMut::get_mut) may copy shared data.
    const COPY_ON_WRITE: bool = false;

    /// How it prints.
    fn label(&self) -> Label<'_>;

    /// The focus, if there is one.
    fn get<'a>(&self, source: &'a S) -> Option<&'a Self::Focus>;
}

/// A [`Preview`] that can write. It makes [`Maybe`] an [`Affine`].
pub trait PreviewMut<S: ?Sized>: Preview<S> {
    /// The same focus, for writing.
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut Self::Focus>;

    /// Whether such a copy would be for nothing.
    #[inline(always)]
    fn wastes<P: Probe<Self::Focus>>(&self, source: &S, rest: &P) -> bool {
        !self.get(source).is_some_and(|focus| rest.wants(focus))
    }

    /// What an iterator keeps for [`wastes`](Self::wastes). A step that may copy returns `rest`.
    /// The others leave it out of the iterator's type, which makes a long path quicker to compile.
    #[inline(always)]
    fn keeps<'s>(_rest: impl Probe<Self::Focus> + 's) -> impl Probe<Self::Focus> + 's {
        const { assert!(!Self::COPY_ON_WRITE) };
        Anything
    }
}

wrapper! {
    /// The optic of a step with at most one focus.
    pub struct Maybe<S, T>;
}

impl<S: ?Sized, T: Preview<S>> Optic for Maybe<S, T> {
    type Source = S;
    type Focus = T::Focus;
    type Via = ();

    const RAW_TOTAL: bool = T::TOTAL;
    const RAW_COPY_ON_WRITE: bool = T::COPY_ON_WRITE;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<T::Focus, N>>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        if const { N == 0 } {
            return match self.step.get(source) {
                Some(focus) => visitor.visit(focus, at),
                None => Ok(()),
            };
        }
        match self.step.get(source) {
            Some(focus) => visitor.visit(focus, at.then(self.step.label()).trail()),
            None => visitor.miss(at.then(self.step.label()).trail()),
        }
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.step.label().fmt(f)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Preview<S>> Fold for Maybe<S, T> {
    #[inline(always)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a S> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a T::Focus> + 's {
        sources.narrow(self.getter(PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Preview<S>> AffineFold for Maybe<S, T> {
    #[inline(always)]
    fn raw_preview<'a>(&self, source: &'a S, _: Live<'a, Self>) -> Option<&'a T::Focus> {
        self.step.get(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: PreviewMut<S>> Setter for Maybe<S, T> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<T::Focus, N>>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if T::COPY_ON_WRITE && self.step.wastes(source, sink) {
            return Ok(());
        }
        match self.step.get_mut(source) {
            Some(focus) => {
                if const { N == 0 } {
                    return sink.write(focus, at);
                }
                sink.write(focus, at.then(self.step.label()).trail())
            }
            None => Ok(()),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: PreviewMut<S>> AffineSetter for Maybe<S, T> {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: PreviewMut<S>> Traversal for Maybe<S, T> {
    #[inline(always)]
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut S> + 's,
        probe: impl Probe<T::Focus> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut T::Focus> + 's {
        sources.narrow(self.getter_mut(T::keeps(probe), PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: PreviewMut<S>> Affine for Maybe<S, T> {
    #[inline(always)]
    fn raw_preview_mut<'a, M: Miss>(
        &self,
        source: &'a mut S,
        rest: &impl Probe<Self::Focus>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut T::Focus, M> {
        if T::COPY_ON_WRITE && self.step.wastes(source, rest) {
            return Err(match self.step.get(source) {
                Some(focus) => M::below(focus, rest).after(self),
                None => M::at(self),
            });
        }
        match self.step.get_mut(source) {
            Some(focus) => Ok(focus),
            None => Err(M::at(self)),
        }
    }
}

// Made here for the reason that `one.rs` gives.
impl<S: ?Sized, T: Preview<S>> Maybe<S, T> {
    #[inline(always)]
    fn getter<'a>(&self, _: Live<'a, Self>) -> impl Fn(&'a S) -> Option<&'a T::Focus> {
        |source| self.step.get(source)
    }

    #[inline(always)]
    fn getter_mut<'a>(
        &self,
        probe: impl Probe<T::Focus>,
        _: Live<'a, Self>,
    ) -> impl Fn(&'a mut S) -> Option<&'a mut T::Focus>
    where
        T: PreviewMut<S>,
    {
        #[inline(always)]
        move |source| {
            if T::COPY_ON_WRITE && self.step.wastes(source, &probe) {
                return None;
            }
            self.step.get_mut(source)
        }
    }
}
