//! The optic from `derive(Children)`.

use crate::optics::place::{Form, Label, Place, Spot, Trail};
use crate::optics::run::LiveFor;
use crate::optics::run::adapters::{Open, Optional};
use crate::optics::run::stream::Stream;
use crate::optics::run::walk::{Probe, Sink, Visit, reaches};
use crate::optics::shapes::wrapper;
use crate::{Fold, Optic, Setter, Traversal};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// A type that holds values of its own type. The four methods list the same ones in the same order.
pub trait HasChildren {
    /// Whether a container among its fields copies on write.
    const RAW_COPY_ON_WRITE: bool;

    /// Calls `f` on each, until it fails.
    fn raw_each<const N: usize, E>(
        &self,
        at: Trail<'_, N>,
        f: impl FnMut(&Self, Trail<'_, N>) -> Result<(), E>,
    ) -> Result<(), E>;

    /// The same, for writing.
    fn raw_each_mut<const N: usize, E>(
        &mut self,
        at: Trail<'_, N>,
        f: impl FnMut(&mut Self, Trail<'_, N>) -> Result<(), E>,
    ) -> Result<(), E>;

    /// An iterator over them.
    fn raw_children(&self) -> impl Iterator<Item = &Self>;

    /// The same, for writing.
    fn raw_children_mut(&mut self) -> impl Iterator<Item = &mut Self>;
}

wrapper! {
    /// The children of an `S`.
    pub struct Children<S, T>;
}

/// The optic.
#[inline(always)]
pub fn children<S: ?Sized>() -> Children<S, ()> {
    Children::new(())
}

/// The place of the next child, which knows its position among them all.
#[inline(always)]
fn counted<'p, const N: usize>(at: Trail<'p, N>, count: &mut usize) -> Place<'p> {
    let index = core::mem::replace(count, count.wrapping_add(1));
    at.then_at(
        Label::Text(""),
        Spot {
            index,
            form: Form::Silent,
        },
    )
}

impl<S: HasChildren + ?Sized> Optic for Children<S, ()> {
    type Source = S;
    type Focus = S;
    type Via = ();

    const RAW_COPY_ON_WRITE: bool = <S as HasChildren>::RAW_COPY_ON_WRITE;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<S, N>>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        let mut count = 0;
        source.raw_each(at, |child, at| {
            visitor.visit(child, counted(at, &mut count).trail())
        })
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".then(children())")
    }
}

#[diagnostic::do_not_recommend]
impl<S: HasChildren + ?Sized> Setter for Children<S, ()> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<S, N>>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if Self::RAW_COPY_ON_WRITE && !reaches(self, source, sink) {
            return Ok(());
        }
        let mut count = 0;
        source.raw_each_mut(at, |child, at| {
            sink.write(child, counted(at, &mut count).trail())
        })
    }
}

#[diagnostic::do_not_recommend]
impl<S: HasChildren + ?Sized> Fold for Children<S, ()> {
    #[inline(always)]
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a Self::Source> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a Self::Focus> + 's {
        sources.widen(S::raw_children)
    }
}

#[diagnostic::do_not_recommend]
impl<S: HasChildren + ?Sized> Traversal for Children<S, ()> {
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

impl<S: HasChildren + ?Sized> Children<S, ()> {
    #[inline(always)]
    fn opener_mut<'s, 'a>(
        &'s self,
        probe: impl Probe<S> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Open<&'a mut S, Item = &'a mut S> + 's {
        move |source: &'a mut S| {
            if Self::RAW_COPY_ON_WRITE && !reaches(self, source, &probe) {
                return Optional(None);
            }
            Optional(Some(source.raw_children_mut()))
        }
    }
}

/// A place on the way to a child.
#[derive(Debug)]
pub struct Within<'p, const N: usize>(Place<'p>);

impl<'p, const N: usize> Within<'p, N> {
    /// After a field or a `?`.
    #[inline(always)]
    pub fn step(at: Trail<'p, N>, text: &'static str) -> Self {
        Self(at.then(Label::Text(text)))
    }

    /// At an item of a container.
    #[inline(always)]
    pub fn item(at: Trail<'p, N>, spot: Spot<'p>) -> Self {
        Self(at.then_at(Label::Text(""), spot))
    }

    /// The trail that leads here.
    #[inline(always)]
    pub fn trail(&self) -> Trail<'_, N> {
        self.0.trail()
    }
}

/// What a field holds under the type's own name is the type.
#[diagnostic::on_unimplemented(
    message = "this field holds a `{Self}`, which has the name of `{Parent}` but is another type",
    label = "not a `{Parent}`",
    note = "add `#[optic(skip)]` to the field"
)]
pub trait Child<Parent: ?Sized> {
    /// Returns `child`.
    fn same(child: &Self) -> &Parent;

    /// Returns `child`.
    fn same_mut(child: &mut Self) -> &mut Parent;
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Child<T> for T {
    #[inline(always)]
    fn same(child: &T) -> &T {
        child
    }

    #[inline(always)]
    fn same_mut(child: &mut T) -> &mut T {
        child
    }
}
