use super::branches::{write_braces, write_branches};
use crate::optics::place::Trail;
use crate::optics::run::LiveFor;
use crate::optics::run::adapters::Open;
use crate::optics::run::stream::Stream;
use crate::optics::run::walk::{Sink, Visit};
use crate::optics::shapes::debug_as_path;
use crate::{Fold, Optic, Setter};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// The optic from [`Optic::and`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct And<A, B>(pub(crate) A, pub(crate) B);

debug_as_path!(impl[A, B] for And<A, B>);

impl<A: Optic, B: Optic<Source = A::Source, Focus = A::Focus>> Optic for And<A, B> {
    type Source = A::Source;
    type Focus = A::Focus;
    type Via = PhantomData<(A::Via, B::Via)>;

    const RAW_COPY_ON_WRITE: bool = A::RAW_COPY_ON_WRITE || B::RAW_COPY_ON_WRITE;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<Self::Focus, N>>(
        &self,
        source: &Self::Source,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        self.0.raw_visit(source, at, visitor)?;
        self.1.raw_visit(source, at, visitor)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_braces(self, ',', f)
    }

    fn raw_branches(&self, separator: char, f: &mut Formatter<'_>) -> fmt::Result {
        write_branches(&self.0, ',', &self.1, separator, f)
    }
}

#[diagnostic::do_not_recommend]
impl<A: Setter, B: Setter<Source = A::Source, Focus = A::Focus>> Setter for And<A, B> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<Self::Focus, N>>(
        &self,
        source: &mut Self::Source,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        self.0.raw_modify(source, at, sink)?;
        self.1.raw_modify(source, at, sink)
    }
}

#[diagnostic::do_not_recommend]
impl<A: Fold, B: Fold<Source = A::Source, Focus = A::Focus>> Fold for And<A, B> {
    #[inline(always)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a Self::Source> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a Self::Focus> + 's {
        sources.widen(self.opener(PhantomData))
    }
}

impl<A: Fold, B: Fold<Source = A::Source, Focus = A::Focus>> And<A, B> {
    #[inline(always)]
    fn opener<'s, 'a>(
        &'s self,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Open<&'a A::Source, Item = &'a A::Focus> + 's {
        move |source: &'a A::Source| self.0.iter(source).chain(self.1.iter(source))
    }
}
