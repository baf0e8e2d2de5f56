use super::branches::{write_braces, write_branches};
use crate::optics::place::{Hides, Label, Trail};
use crate::optics::run::absent::write_if_present;
use crate::optics::run::adapters::{Either, Open};
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::renaming::Renaming;
use crate::optics::run::stream::{Just, Stream};
use crate::optics::run::walk::{Anything, Probe, Sink, Visit, reaches};
use crate::optics::run::{Live, LiveFor};
use crate::optics::shapes::debug_as_path;
use crate::{Affine, AffineFold, AffineSetter, Fold, Optic, Setter, Traversal};
use core::convert::Infallible;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// The optic from [`Optic::or_else`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct OrElse<A, B>(pub(crate) A, pub(crate) B);

debug_as_path!(impl[A, B] for OrElse<A, B>);

impl<A: Optic, B: Optic<Source = A::Source>> OrElse<A, B> {
    /// Whether the first branch might create a focus, although a read finds the second's.
    #[inline(always)]
    fn second_prevails(&self, source: &A::Source) -> bool {
        A::RAW_COPY_ON_WRITE && !self.0.exists(source) && self.1.exists(source)
    }

    #[inline(always)]
    fn writes_first(&self, source: &A::Source) -> bool {
        !self.second_prevails(source) && reaches(&self.0, source, &Anything)
    }
}

impl<A: Optic, B: Optic<Source = A::Source, Focus = A::Focus>> Optic for OrElse<A, B> {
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
        let for_write = visitor.for_write();
        let skips_first = for_write && self.second_prevails(source);
        if const { N == 0 } {
            if skips_first {
                return self.1.raw_visit(source, at, visitor);
            }
            let mut noting = Noting {
                next: visitor,
                found: false,
            };
            self.0.raw_visit(source, at, &mut noting)?;
            return if noting.found {
                Ok(())
            } else {
                self.1.raw_visit(source, at, visitor)
            };
        }
        // The misses of a branch that is passed over are not the path's.
        let path = self.path();
        let mut taken = Renaming {
            before: at,
            text: &path,
            hides: Hides::AsWritten,
            next: visitor,
        };
        let first = Survey::of(&self.0, source, at, for_write);
        if first.found && !skips_first {
            return self.0.raw_visit(source, at, &mut taken);
        }
        let second = Survey::of(&self.1, source, at, for_write);
        if second.found {
            self.1.raw_visit(source, at, &mut taken)
        } else if first.missed && second.missed {
            visitor.miss(at.then(Label::Shown(&path)).trail())
        } else if first.left_out || second.left_out {
            visitor.miss(
                at.then(Label::Shown(&path))
                    .trail::<N>()
                    .then(Label::Filter(""))
                    .trail(),
            )
        } else {
            Ok(())
        }
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_braces(self, '|', f)
    }

    fn raw_branches(&self, separator: char, f: &mut Formatter<'_>) -> fmt::Result {
        write_branches(&self.0, '|', &self.1, separator, f)
    }
}

#[diagnostic::do_not_recommend]
impl<A: Setter, B: Setter<Source = A::Source, Focus = A::Focus>> Setter for OrElse<A, B> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<Self::Focus, N>>(
        &self,
        source: &mut Self::Source,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if const { N == 0 } {
            if !self.second_prevails(source) && write_if_present(&self.0, source, at, sink)? {
                return Ok(());
            }
        } else if self.writes_first(source) {
            return self.0.raw_modify(source, at, sink);
        }
        self.1.raw_modify(source, at, sink)
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineSetter, B: AffineSetter<Source = A::Source, Focus = A::Focus>> AffineSetter
    for OrElse<A, B>
{
}

#[diagnostic::do_not_recommend]
impl<A: Fold, B: Fold<Source = A::Source, Focus = A::Focus>> Fold for OrElse<A, B> {
    #[inline(always)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a Self::Source> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a Self::Focus> + 's {
        sources.widen(self.opener(PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<A: Traversal, B: Traversal<Source = A::Source, Focus = A::Focus>> Traversal for OrElse<A, B> {
    #[inline(always)]
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut Self::Source> + 's,
        probe: impl Probe<Self::Focus> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut Self::Focus> + 's {
        sources.widen(self.opener_mut(probe, PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineFold, B: AffineFold<Source = A::Source, Focus = A::Focus>> AffineFold
    for OrElse<A, B>
{
    #[inline(always)]
    fn raw_preview<'a>(
        &self,
        source: &'a Self::Source,
        _: Live<'a, Self>,
    ) -> Option<&'a Self::Focus> {
        match self.0.raw_preview(source, PhantomData) {
            None => self.1.raw_preview(source, PhantomData),
            found => found,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<A: Affine, B: Affine<Source = A::Source, Focus = A::Focus>> Affine for OrElse<A, B> {
    #[inline(always)]
    fn raw_preview_mut<'a, M: Miss>(
        &self,
        source: &'a mut Self::Source,
        rest: &impl Probe<Self::Focus>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut Self::Focus, M> {
        if self.writes_first(source) {
            borrow_as(self, &self.0, source, rest, PhantomData)
        } else {
            borrow_as(self, &self.1, source, rest, PhantomData)
        }
    }
}

impl<A: Fold, B: Fold<Source = A::Source, Focus = A::Focus>> OrElse<A, B> {
    #[inline(always)]
    fn opener<'s, 'a>(
        &'s self,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Open<&'a A::Source, Item = &'a A::Focus> + 's {
        move |source: &'a A::Source| {
            if self.0.exists(source) {
                Either::Left(self.0.iter(source))
            } else {
                Either::Right(self.1.iter(source))
            }
        }
    }

    #[inline(always)]
    fn opener_mut<'s, 'a>(
        &'s self,
        probe: impl Probe<A::Focus> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Open<&'a mut A::Source, Item = &'a mut A::Focus> + 's
    where
        A: Traversal,
        B: Traversal,
    {
        move |source: &'a mut A::Source| {
            if self.writes_first(source) {
                Either::Left(
                    self.0
                        .raw_pipe_mut(Just(source), probe.clone(), PhantomData)
                        .values(),
                )
            } else {
                Either::Right(
                    self.1
                        .raw_pipe_mut(Just(source), probe.clone(), PhantomData)
                        .values(),
                )
            }
        }
    }
}

/// Notes whether a read found anything.
struct Noting<'r, V> {
    next: &'r mut V,
    found: bool,
}

impl<F: ?Sized, V: Visit<F, N>, const N: usize> Visit<F, N> for Noting<'_, V> {
    type Stop = V::Stop;

    #[inline(always)]
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), V::Stop> {
        self.found = true;
        self.next.visit(focus, at)
    }

    #[inline(always)]
    fn for_write(&self) -> bool {
        self.next.for_write()
    }
}

/// How a branch ends.
#[derive(Default)]
struct Survey {
    for_write: bool,
    found: bool,
    missed: bool,
    left_out: bool,
}

impl Survey {
    fn of<O: Optic, const N: usize>(
        optic: &O,
        source: &O::Source,
        at: Trail<'_, N>,
        for_write: bool,
    ) -> Self {
        let mut survey = Self {
            for_write,
            ..Self::default()
        };
        let Ok(()) = optic.raw_visit(source, at, &mut survey);
        survey
    }
}

impl<F: ?Sized, const N: usize> Visit<F, N> for Survey {
    type Stop = Infallible;

    fn visit(&mut self, _: &F, _: Trail<'_, N>) -> Result<(), Infallible> {
        self.found = true;
        Ok(())
    }

    fn miss(&mut self, at: Trail<'_, N>) -> Result<(), Infallible> {
        if at.place().is_filter() {
            self.left_out = true;
        } else {
            self.missed = true;
        }
        Ok(())
    }

    fn for_write(&self) -> bool {
        self.for_write
    }
}
