//! The optic from `derive(Children)`.

use crate::diagnostics::check::same_type;
use crate::optics::place::{Form, Label, Place, Spot, Trail, numbered};
use crate::optics::run::Live;
use crate::optics::run::cursor::{Cursor, ForwardingCursor, Wraps};
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::{Rest, reaches};
use crate::optics::run::shape::{cursor, cursor_mut};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::shapes::{
    ByPosition, List, ListMut, Many, Row, forward, kinds, lister, wrapper,
};
use crate::{Fold, Optic, Setter, Traversal};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// A type that holds values of its own type. The four methods list the same ones in the same order.
pub trait HasChildren {
    /// Whether a container among its fields copies on write.
    const RAW_COPY_ON_WRITE: bool;

    /// Calls `f` on each child, until it fails.
    fn raw_each<const N: usize, E>(
        &self,
        at: Trail<'_, N>,
        f: impl FnMut(&Self, Trail<'_, N>) -> Result<(), E>,
    ) -> Result<(), E>;

    /// Lends each child to `f` for writing, until it fails.
    fn raw_each_mut<const N: usize, E>(
        &mut self,
        at: Trail<'_, N>,
        f: impl FnMut(&mut Self, Trail<'_, N>) -> Result<(), E>,
    ) -> Result<(), E>;

    /// Lists the children.
    fn raw_children(&self) -> impl Iterator<Item = &Self>;

    /// Lists the children for writing.
    fn raw_children_mut(&mut self) -> impl Iterator<Item = &mut Self>;
}

wrapper! {
    /// An optic that reads and writes with the derived loops, and iterates with `T`. The derive
    /// writes both, because only loops can keep places on the stack, and only an iterator can be
    /// paused.
    pub struct WithDerivedLoops<S, T>;
}

/// The optic to the children of an `S`.
pub type Children<S> = WithDerivedLoops<S, Many<S, ChildList>>;

/// Makes the optic.
#[inline]
pub fn children<S: ?Sized>() -> Children<S> {
    WithDerivedLoops::new(Many::new(ChildList))
}

/// The step that lists the children with the derived iterators.
#[derive(Clone, Copy, Debug)]
pub struct ChildList;

impl<S: HasChildren + ?Sized> List<S> for ChildList {
    type Focus = S;
    type Shape = Row;

    const BY_POSITION: ByPosition = ByPosition::No;
    const COPY_ON_WRITE: bool = S::RAW_COPY_ON_WRITE;

    fn label(&self) -> Label<'_> {
        Label::Text(".then(children())")
    }

    lister!(|_, source: &S| numbered(source.raw_children(), || Form::Counted));
}

impl<S: HasChildren + ?Sized> ListMut<S> for ChildList {
    lister!(|_, source: &mut S| numbered(source.raw_children_mut(), || Form::Counted));
}

/// The place of the next child, which knows its position among them all.
#[inline]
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

impl<S: HasChildren + ?Sized> Optic for Children<S> {
    type Source = S;
    type Focus = S;
    type Via = ();
    type RawShape = Row;

    const RAW: Facts = Many::<S, ChildList>::RAW;

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        _: Reading<'_, N>,
        next: &mut impl Visit<S, E, N>,
    ) -> Result<(), E> {
        let mut count = 0;
        source.raw_each(at, |child, at| {
            next.visit(child, counted(at, &mut count).trail())
        })
    }

    forward!(iterators of Many<S, ChildList>);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.step.raw_path(f)
    }
}

#[diagnostic::do_not_recommend]
impl<S: HasChildren + ?Sized> Setter for Children<S> {
    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        rest: Rest<'_, S>,
        next: &mut impl Sink<S, E, N>,
    ) -> Result<(), E> {
        if S::RAW_COPY_ON_WRITE && !reaches(self, source, rest) {
            return Ok(());
        }
        let mut count = 0;
        source.raw_each_mut(at, |child, at| {
            next.write(child, counted(at, &mut count).trail())
        })
    }

    forward!(iterators for writing of Many<S, ChildList>);
}

impl<S: HasChildren + ?Sized> Wraps for Children<S> {
    type Inner = Many<S, ChildList>;

    #[inline]
    fn inner(&self) -> &Many<S, ChildList> {
        &self.step
    }
}

kinds! {
    impl[S: HasChildren + ?Sized] Fold for Children<S>;
    impl[S: HasChildren + ?Sized] Traversal for Children<S>;
}

same_type! {
    /// What a field holds under the type's own name is the type.
    #[diagnostic::on_unimplemented(
        message = "this field holds a `{Self}`, which has the name of `{Parent}` but is another type",
        label = "not a `{Parent}`",
        note = "add `#[optic(skip)]` to the field"
    )]
    pub trait Child<Parent>;
}
