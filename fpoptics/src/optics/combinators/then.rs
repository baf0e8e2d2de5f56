use crate::optics::kinds::lens::Certain;
use crate::optics::place::Trail;
use crate::optics::run::miss::Miss;
use crate::optics::run::stream::Stream;
use crate::optics::run::walk::{Below, Probe, Sink, Through, Visit};
use crate::optics::run::{Live, LiveFor, Marker};
use crate::optics::shapes::debug_as_path;
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Iso, Lens, Optic, Prism, Setter, Traversal,
};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// One optic after another, from [`Optic::then`] or any step.
///
/// It has every kind that both have. It is also a [`Remove`](crate::Remove) for an [`Affine`] then a `Remove`,
/// and an [`Insert`](crate::Insert) for steps that cannot miss on a write, then an `Insert`.
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Then<A, B> {
    pub(super) first: A,
    pub(super) second: B,
}

impl<A, B> Then<A, B> {
    #[inline(always)]
    pub(crate) const fn new(first: A, second: B) -> Self {
        Self { first, second }
    }
}

debug_as_path!(impl[A, B] for Then<A, B>);

impl<A: Optic, B: Optic<Source = A::Focus>> Optic for Then<A, B> {
    type Source = A::Source;
    type Focus = B::Focus;
    type Via = PhantomData<(A::Via, Marker<A::Focus>, B::Via)>;

    const RAW_TOTAL: bool = A::RAW_TOTAL && B::RAW_TOTAL;
    const RAW_COPY_ON_WRITE: bool = A::RAW_COPY_ON_WRITE || B::RAW_COPY_ON_WRITE;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<B::Focus, N>>(
        &self,
        source: &A::Source,
        at: Trail<'_, N>,
        next: &mut V,
    ) -> Result<(), V::Stop> {
        self.first.raw_visit(
            source,
            at,
            &mut Through {
                optic: &self.second,
                next,
            },
        )
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.first.raw_path(f)?;
        self.second.raw_path(f)
    }
}

#[diagnostic::do_not_recommend]
impl<A: Setter, B: Setter<Source = A::Focus>> Setter for Then<A, B> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<B::Focus, N>>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        next: &mut W,
    ) -> Result<(), W::Stop> {
        self.first.raw_modify(
            source,
            at,
            &mut Through {
                optic: &self.second,
                next,
            },
        )
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineSetter, B: AffineSetter<Source = A::Focus>> AffineSetter for Then<A, B> {}

#[diagnostic::do_not_recommend]
impl<A: Fold, B: Fold<Source = A::Focus>> Fold for Then<A, B> {
    #[inline(always)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a A::Source> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a B::Focus> + 's {
        let middles = self.first.raw_pipe(sources, PhantomData);
        self.second.raw_pipe(middles, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<A: Traversal, B: Traversal<Source = A::Focus>> Traversal for Then<A, B> {
    #[inline(always)]
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut A::Source> + 's,
        probe: impl Probe<B::Focus> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut B::Focus> + 's {
        let below = Below {
            optic: &self.second,
            next: probe.clone(),
        };
        let middles = self.first.raw_pipe_mut(sources, below, PhantomData);
        self.second.raw_pipe_mut(middles, probe, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineFold, B: AffineFold<Source = A::Focus>> AffineFold for Then<A, B> {
    #[inline(always)]
    fn raw_preview<'a>(&self, source: &'a A::Source, _: Live<'a, Self>) -> Option<&'a B::Focus> {
        match self.first.raw_preview(source, PhantomData) {
            Some(middle) => self.second.raw_preview(middle, PhantomData),
            None => None,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<A: Affine, B: Affine<Source = A::Focus>> Affine for Then<A, B> {
    #[inline(always)]
    fn raw_preview_mut<'a, M: Miss>(
        &self,
        source: &'a mut A::Source,
        rest: &impl Probe<Self::Focus>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut B::Focus, M> {
        let below = Below {
            optic: &self.second,
            next: rest,
        };
        match self.first.raw_preview_mut(source, &below, PhantomData) {
            Ok(middle) => match self.second.raw_preview_mut::<M>(middle, rest, PhantomData) {
                Ok(focus) => Ok(focus),
                Err(miss) => Err(miss.after(&self.first)),
            },
            Err(miss) => Err(miss),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<A: Getter, B: Getter<Source = A::Focus>> Getter for Then<A, B> {
    #[inline(always)]
    fn raw_view<'a>(&self, source: &'a A::Source, _: Live<'a, Self>) -> &'a B::Focus {
        let middle = self.first.raw_view(source, PhantomData);
        self.second.raw_view(middle, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<A: Lens, B: Lens<Source = A::Focus>> Lens for Then<A, B> {}

#[diagnostic::do_not_recommend]
impl<A: Certain, B: Certain<Source = A::Focus>> Certain for Then<A, B> {
    #[inline(always)]
    fn raw_view_mut<'a>(&self, source: &'a mut A::Source, _: Live<'a, Self>) -> &'a mut B::Focus {
        let middle = self.first.raw_view_mut(source, PhantomData);
        self.second.raw_view_mut(middle, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<A: Prism, B: Prism<Source = A::Focus>> Prism for Then<A, B> {
    #[inline(always)]
    fn review(&self, focus: B::Focus) -> A::Source {
        self.first.review(self.second.review(focus))
    }

    #[inline(always)]
    fn extract(&self, source: A::Source) -> Result<B::Focus, A::Source> {
        // Looking first returns the very source on a miss. One rebuilt by `review` could lose
        // what the focus does not hold, such as an error's backtrace.
        if !self.exists(&source) {
            return Err(source);
        }
        let middle = self.first.extract(source)?;
        self.second
            .extract(middle)
            .map_err(|middle| self.first.review(middle))
    }
}

#[diagnostic::do_not_recommend]
impl<A: Iso, B: Iso<Source = A::Focus>> Iso for Then<A, B> {
    #[inline(always)]
    fn into_focus(&self, source: A::Source) -> B::Focus {
        self.second.into_focus(self.first.into_focus(source))
    }
}
