use crate::optics::kinds::lens::Certain;
use crate::optics::place::{Label, Trail};
use crate::optics::run::absent::{write_if_present, write_then_store};
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::single::{previewing_mut, viewing};
use crate::optics::run::stream::Stream;
use crate::optics::run::walk::{Anything, Probe, Sink, Visit, reaches};
use crate::optics::run::{Live, LiveFor};
use crate::optics::shapes::debug_as_path;
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Lens, Optic, Setter, Traversal,
};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// The lens from [`Insert::or`]. `D` is the reference to the default.
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Or<O, D> {
    pub(crate) optic: O,
    pub(crate) default: D,
}

debug_as_path!(impl[O, D] for Or<O, D>);

impl<'d, F, O: Insert<Focus = F>> Optic for Or<O, &'d F> {
    type Source = O::Source;
    type Focus = F;
    type Via = PhantomData<(O::Via, &'d ())>;

    const RAW_TOTAL: bool = true;
    const RAW_COPY_ON_WRITE: bool = true;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<F, N>>(
        &self,
        source: &O::Source,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        visitor.visit(
            self.view(source),
            at.then(Label::Shown(&self.path())).trail(),
        )
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.optic.raw_path(f)?;
        f.write_str(".or(..)")
    }
}

#[diagnostic::do_not_recommend]
impl<F, O: Insert<Focus = F>> Fold for Or<O, &F> {
    #[inline(always)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a O::Source> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a F> + 's {
        sources.map(viewing(self, PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<F, O: Insert<Focus = F>> AffineFold for Or<O, &F> {
    #[inline(always)]
    fn raw_preview<'a>(&self, source: &'a O::Source, live: Live<'a, Self>) -> Option<&'a F> {
        Some(self.raw_view(source, live))
    }
}

#[diagnostic::do_not_recommend]
impl<F, O: Insert<Focus = F>> Getter for Or<O, &F> {
    #[inline]
    fn raw_view<'a>(&self, source: &'a O::Source, _: Live<'a, Self>) -> &'a F {
        self.optic.preview(source).unwrap_or(self.default)
    }
}

#[diagnostic::do_not_recommend]
impl<F: Clone, O: Insert<Focus = F>> Setter for Or<O, &F> {
    #[inline]
    fn raw_modify<const N: usize, W: Sink<F, N>>(
        &self,
        source: &mut O::Source,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if const { N == 0 } {
            return self.write_at(source, at, sink);
        }
        self.write_at(source, at.then(Label::Shown(&self.path())).trail(), sink)
    }
}

impl<F: Clone, O: Insert<Focus = F>> Or<O, &F> {
    #[inline(always)]
    fn write_at<const N: usize, W: Sink<F, N>>(
        &self,
        source: &mut O::Source,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if write_if_present(&self.optic, source, at, sink)? || !sink.wants(self.default) {
            return Ok(());
        }
        write_then_store(self.default.clone(), at, sink, |value| {
            self.optic.raw_fill(source, value, PhantomData);
        })
    }
}

#[diagnostic::do_not_recommend]
impl<F: Clone, O: Insert<Focus = F>> AffineSetter for Or<O, &F> {}

#[diagnostic::do_not_recommend]
impl<F: Clone, O: Insert<Focus = F>> Traversal for Or<O, &F> {
    #[inline(always)]
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut O::Source> + 's,
        probe: impl Probe<F> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut F> + 's {
        sources.narrow(previewing_mut(self, probe, PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<F: Clone, O: Insert<Focus = F>> Affine for Or<O, &F> {
    #[inline(always)]
    fn raw_preview_mut<'a, M: Miss>(
        &self,
        source: &'a mut O::Source,
        rest: &impl Probe<Self::Focus>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut F, M> {
        if reaches(&self.optic, source, &Anything) {
            borrow_as(self, &self.optic, source, rest, PhantomData)
        } else if rest.wants(self.default) {
            Ok(self
                .optic
                .raw_fill(source, self.default.clone(), PhantomData))
        } else {
            Err(M::below(self.default, rest).after(self))
        }
    }
}

#[diagnostic::do_not_recommend]
impl<F: Clone, O: Insert<Focus = F>> Lens for Or<O, &F> {}

#[diagnostic::do_not_recommend]
impl<F: Clone, O: Insert<Focus = F>> Certain for Or<O, &F> {
    #[inline]
    fn raw_view_mut<'a>(&self, source: &'a mut O::Source, _: Live<'a, Self>) -> &'a mut F {
        self.optic
            .get_or_insert_with(source, || self.default.clone())
    }
}
