//! A step that creates its focus when a write needs it.

use crate::diagnostics::never::{Never, Unmet};
use crate::optics::kinds::lens::Certain;
use crate::optics::place::{Label, Trail};
use crate::optics::run::absent::{write_if_present, write_then_store};
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::single::previewing_mut;
use crate::optics::run::stream::Stream;
use crate::optics::run::walk::{Probe, Sink, Visit};
use crate::optics::run::{Live, LiveFor};
use crate::optics::shapes::slot::{Always, Fill};
use crate::optics::shapes::{Maybe, debug_as_path, forward};
use crate::{Affine, AffineSetter, Insert, Optic, Setter, Then, Traversal};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// The steps [`or_default`](Optic::or_default) and [`or_with`](Optic::or_with).
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Created<O, G> {
    slot: O,
    make: G,
}

debug_as_path!(impl[O, G] for Created<O, G>);

/// Makes a fresh focus.
pub trait Make<F> {
    /// How the step prints.
    const LABEL: &'static str;

    /// The value.
    fn make(&self) -> F;
}

/// What `or_default` makes its focus with.
#[derive(Clone, Copy, Debug)]
pub struct ByDefault;

impl<F: Default> Make<F> for ByDefault {
    const LABEL: &'static str = "+";

    #[inline(always)]
    fn make(&self) -> F {
        F::default()
    }
}

impl<F, G: Fn() -> F> Make<F> for G {
    const LABEL: &'static str = ".or_with(..)";

    #[inline(always)]
    fn make(&self) -> F {
        self()
    }
}

/// A path whose last step can be made to create its focus with a `G`.
#[diagnostic::on_unimplemented(
    message = "`+`, `or_default` and `or_with` must follow a step that can be created",
    label = "the step before this cannot be created",
    note = "put it right after `?` (`some`), a map key or `assoc`; an index, a variant and `get` have nothing to create",
    note = "`impl Trait`, `&` and a box hide a path's last step, so add it before those"
)]
pub trait Create<G> {
    /// The path with that step replaced.
    type Created;

    /// Replaces it.
    fn raw_create(self, make: G) -> Self::Created;
}

#[diagnostic::do_not_recommend]
impl<A, B: Create<G>, G> Create<G> for Then<A, B> {
    type Created = Then<A, B::Created>;

    #[inline(always)]
    fn raw_create(self, make: G) -> Self::Created {
        Then::new(self.first, self.second.raw_create(make))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S>, G> Create<G> for Maybe<S, T> {
    type Created = Created<Self, G>;

    #[inline(always)]
    fn raw_create(self, make: G) -> Self::Created {
        Created { slot: self, make }
    }
}

#[diagnostic::do_not_recommend]
impl<O, G> Create<G> for O
where
    Never<O>: Unmet,
{
    type Created = ();

    fn raw_create(self, _: G) {}
}

impl<S: ?Sized, T: Fill<S>, G: Make<T::Focus>> Optic for Created<Maybe<S, T>, G> {
    type Source = S;
    type Focus = T::Focus;
    type Via = ();

    const RAW_COPY_ON_WRITE: bool = true;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<Self::Focus, N>>(
        &self,
        source: &Self::Source,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        let (step, path) = (&self.slot.step, self.path());
        let place = at.then(Label::Shown(&path));
        let fresh;
        let focus = match step.get(source) {
            Some(focus) => focus,
            None if visitor.for_write() && step.has_room(source) => {
                fresh = self.make.make();
                &fresh
            }
            None => return visitor.miss(place.trail()),
        };
        visitor.visit(focus, place.trail())
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.slot.raw_path(f)?;
        f.write_str(G::LABEL)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S>, G: Make<T::Focus>> Setter for Created<Maybe<S, T>, G> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<Self::Focus, N>>(
        &self,
        source: &mut Self::Source,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        let path = self.path();
        let place = at.then(Label::Shown(&path));
        if write_if_present(&self.slot, source, place.trail(), sink)? {
            return Ok(());
        }
        self.write_fresh(source, place.trail(), sink)
    }
}

impl<S: ?Sized, T: Fill<S>, G: Make<T::Focus>> Created<Maybe<S, T>, G> {
    /// Always inlined, it would double the code with each such step.
    #[inline]
    fn write_fresh<const N: usize, W: Sink<T::Focus, N>>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        if !self.slot.step.has_room(source) {
            return Ok(());
        }
        write_then_store(self.make.make(), at, sink, |value| {
            self.slot.step.fill(source, value);
        })
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S>, G: Make<T::Focus>> AffineSetter for Created<Maybe<S, T>, G> {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S>, G: Make<T::Focus>> Traversal for Created<Maybe<S, T>, G> {
    #[inline(always)]
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut Self::Source> + 's,
        probe: impl Probe<Self::Focus> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut Self::Focus> + 's {
        sources.narrow(previewing_mut(self, probe, PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S>, G: Make<T::Focus>> Affine for Created<Maybe<S, T>, G> {
    #[inline(always)]
    fn raw_preview_mut<'a, M: Miss>(
        &self,
        source: &'a mut Self::Source,
        rest: &impl Probe<Self::Focus>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut Self::Focus, M> {
        let step = &self.slot.step;
        if step.get(source).is_some() {
            return borrow_as(self, &self.slot, source, rest, PhantomData);
        }
        if !step.has_room(source) {
            return Err(M::at(self));
        }
        let fresh = self.make.make();
        if !rest.wants(&fresh) {
            return Err(M::below(&fresh, rest).after(self));
        }
        Ok(step.fill(source, fresh))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S, When = Always>, G: Make<T::Focus>> Certain for Created<Maybe<S, T>, G> {
    #[inline(always)]
    fn raw_view_mut<'a>(&self, source: &'a mut S, _: Live<'a, Self>) -> &'a mut T::Focus {
        self.slot.get_or_insert_with(source, || self.make.make())
    }
}

macro_rules! as_the_slot {
    ($($kind:ident),*) => {$(
        forward! {
            #[diagnostic::do_not_recommend]
            impl[S: ?Sized, T: Fill<S>, G: Make<T::Focus>] $kind for Created<Maybe<S, T>, G>, |this| &this.slot
        }
    )*};
}

as_the_slot!(Fold, AffineFold, Remove, RemoveAll, TryInsert);

forward! {
    #[diagnostic::do_not_recommend]
    impl[S: ?Sized, T: Fill<S, When = Always>, G: Make<T::Focus>] Insert for Created<Maybe<S, T>, G>, |this| &this.slot
}
