//! A step that creates its focus when a write needs it.

use crate::diagnostics::never::{Never, Unmet};
use crate::optics::kinds::can_fill::CanFill;
use crate::optics::kinds::can_move::CanMove;
use crate::optics::kinds::lens::NeverMissesAWrite;
use crate::optics::place::{Label, Segment, Trail};
use crate::optics::run::Live;
use crate::optics::run::facts::Facts;
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::probe::Rest;
use crate::optics::run::renaming::WholeOptic;
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way};
use crate::optics::shapes::editing::{AlwaysRoom, EndsWithoutPosition, InsertStep};
use crate::optics::shapes::{AtMostOne, Single, debug_as_path, forward};
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Insert, Optic, Remove, RemoveAll, Setter, Then,
    Traversal, TryInsert,
};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// The steps [`or_default`](Optic::or_default) and [`or_with`](Optic::or_with).
///
/// `O` is the `some`, map key or `assoc` before it, whose kinds it keeps, and `G` makes the fresh focus.
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Created<O, G> {
    slot: O,
    make: G,
}

debug_as_path!(impl[O, G] for Created<O, G>);

/// Makes a fresh focus: the closure of `or_with`, or `Default` for `or_default`.
pub trait MakeFocus<F> {
    /// How the step prints.
    #[doc(hidden)]
    const LABEL: &'static str;

    /// Makes one value.
    #[doc(hidden)]
    fn make(&self) -> F;
}

/// What `or_default` makes its focus with.
#[derive(Clone, Copy, Debug)]
pub struct ByDefault;

impl<F: Default> MakeFocus<F> for ByDefault {
    const LABEL: &'static str = "+";

    #[inline]
    fn make(&self) -> F {
        F::default()
    }
}

impl<F, G: Fn() -> F> MakeFocus<F> for G {
    const LABEL: &'static str = ".or_with(..)";

    #[inline]
    fn make(&self) -> F {
        self()
    }
}

/// A path whose last step can be made to create its focus with a `G`.
///
/// That step is `some`, a map key or `assoc`.
#[diagnostic::on_unimplemented(
    message = "`+`, `or_default` and `or_with` must follow a step that can be created",
    label = "the step before this cannot be created",
    note = "put it right after `?` (`some`), a map key or `assoc`; an index, a variant and `get` have nothing to create",
    note = "a JSON pointer makes its own parents, so use `try_insert` or `fill` on it",
    note = "`impl Trait`, `&` and a box hide a path's last step, so add it before those"
)]
pub trait Create<G> {
    /// The same path, with that step in a [`Created`].
    type Created;

    /// Wraps the last step in a [`Created`].
    #[doc(hidden)]
    fn raw_create(self, make: G) -> Self::Created;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A, B: Create<G>, G> Create<G> for Then<A, B> {
    type Created = Then<A, B::Created>;

    #[inline]
    fn raw_create(self, make: G) -> Self::Created {
        Then::new(self.first, self.second.raw_create(make))
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: InsertStep<S>, G> Create<G> for Single<S, T> {
    type Created = Created<Self, G>;

    #[inline]
    fn raw_create(self, make: G) -> Self::Created {
        Created { slot: self, make }
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<O, G> Create<G> for O
where
    Never<O>: Unmet,
{
    type Created = ();

    fn raw_create(self, _: G) {}
}

// rustc needs two impls that could apply, also for a path that resembles neither of the real ones.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<O, G> Create<G> for O
where
    Never<G>: Unmet,
{
    type Created = ();

    fn raw_create(self, _: G) {}
}

impl<S: ?Sized, T: InsertStep<S>, G: MakeFocus<T::Focus>> Optic for Created<Single<S, T>, G> {
    type Source = S;
    type Focus = T::Focus;
    type Via = ();
    type RawShape = AtMostOne;

    const RAW: Facts = Facts {
        modify_looks_ahead: T::COPY_ON_WRITE,
        ..Facts::CREATING.by_way_of(Single::<S, T>::RAW)
    };

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<T::Focus, E, N>,
    ) -> Result<(), E> {
        let (step, whole) = (&self.slot.step, WholeOptic(self));
        let place = at.then(Label::of(&whole));
        let fresh;
        let focus = match step.get(source) {
            Some(focus) => focus,
            None if reading.for_write && step.has_room(source) => {
                fresh = self.make.make();
                &fresh
            }
            None => {
                reading.miss(&place);
                return Ok(());
            }
        };
        next.visit(focus, place.trail())
    }

    #[inline]
    fn raw_only<'a>(&self, source: &'a S, _: Live<'a, Self>) -> Option<&'a T::Focus> {
        self.slot.step.get(source)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.slot.raw_path(f)?;
        f.write_str(G::LABEL)
    }

    fn raw_segments(&self, f: &mut dyn FnMut(Segment<'_>)) {
        self.slot.raw_segments(f);
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: InsertStep<S>, G: MakeFocus<T::Focus>> Setter for Created<Single<S, T>, G> {
    const RAW_CAN_ITERATE_MUT: bool = true;

    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        rest: Rest<'_, T::Focus>,
        next: &mut impl Sink<T::Focus, E, N>,
    ) -> Result<(), E> {
        let (step, whole) = (&self.slot.step, WholeOptic(self));
        let place;
        let at = if const { N == 0 } {
            at
        } else {
            place = at.then(Label::of(&whole));
            place.trail()
        };
        if const { !T::COPY_ON_WRITE } || self.slot.check(source, rest).is_ok() {
            if let Some(focus) = step.get_mut(source) {
                return next.write(focus, at);
            }
        } else if step.get(source).is_some() {
            return Ok(());
        }
        if !rest.job.may_create || !step.has_room(source) {
            return Ok(());
        }
        let (log, mut fresh) = (rest.job.log(), self.make.make());
        let before = log.tally();
        let result = next.write(&mut fresh, at);
        if log.must_store(before) {
            log.created(step.store(source, fresh));
        }
        result
    }

    fn raw_reach(
        &self,
        source: &mut S,
        way: Way<'_>,
        rest: Rest<'_, T::Focus>,
        next: Reach<'_, T::Focus>,
    ) {
        self.slot.raw_reach(source, way, rest, next);
    }

    #[inline]
    fn raw_only_mut<'a, M: Miss>(
        &self,
        source: &'a mut S,
        rest: Rest<'_, T::Focus, M>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut T::Focus, M> {
        let step = &self.slot.step;
        if step.get(source).is_some() {
            return borrow_as(self, rest, |rest| {
                self.slot.raw_only_mut(source, rest, PhantomData)
            });
        }
        if !rest.job.may_create || !step.has_room(source) {
            return Err(M::at(Label::of(&WholeOptic(self))));
        }
        let fresh = self.make.make();
        rest.check(&fresh).map_err(|below| below.after(self))?;
        let focus = step.store(source, fresh);
        rest.job.log.inspect(|log| log.created_on_the_way(focus));
        Ok(focus)
    }
}

macro_rules! as_the_slot {
    ($fill:path: $($kind:ident),*) => {
        forward!($(
            impl[S: ?Sized, T: $fill, G: MakeFocus<T::Focus>] $kind for Created<Single<S, T>, G>, |this| &this.slot;
        )*);
    };
}

as_the_slot!(InsertStep<S>: Fold, Traversal, AffineFold, AffineSetter, Affine, Remove, RemoveAll, CanMove, CanFill, TryInsert);
as_the_slot!(InsertStep<S, Room = AlwaysRoom>: NeverMissesAWrite, Insert);

impl<O: EndsWithoutPosition, G> EndsWithoutPosition for Created<O, G> {}
