//! The kinds that a [`Then`] has through its last step alone.
//!
//! Each reaches that step's parent as a write does, so that a miss neither unshares nor creates one.

use super::then::After;
use crate::optics::kinds::can_move::CanMove;
use crate::optics::kinds::lens::NeverMissesAWrite;
use crate::optics::place::NOWHERE;
use crate::optics::run::Live;
use crate::optics::run::choices::Choices;
use crate::optics::run::probe::{Missed, Probe, Rest, reaches, rest_after, write};
use crate::optics::run::selection::{Everything, HoldsSelected};
use crate::optics::run::shape::surely;
use crate::optics::shapes::editing::EndsWithoutPosition;
use crate::steps::Filtered;
use crate::{Affine, AffineSetter, Insert, Remove, Setter, Then, TryInsert};
use core::convert::Infallible;
use core::marker::PhantomData;

/// Calls `change` on each focus of `parents`, and copies none that `wanted` does not want. `change`
/// says whether it changed the parent.
#[inline]
fn at_parents<O: Setter>(
    parents: &O,
    source: &mut O::Source,
    wanted: Rest<'_, O::Focus>,
    mut change: impl FnMut(&mut O::Focus) -> bool,
) {
    let Ok(()) = write::<_, Infallible, 0>(parents, source, NOWHERE, wanted, |parent, _| {
        Ok(change(parent))
    });
}

#[diagnostic::do_not_recommend]
impl<A: Affine, B: Remove + After<A>> Remove for Then<A, B> {
    #[inline]
    fn remove(&self, source: &mut A::Source) -> Option<B::Focus> {
        let mut removed = None;
        let holds_selected = HoldsSelected(&self.second, &Everything);
        at_parents(
            &self.first,
            source,
            rest_after!(A, TO_MODIFY, Rest::<()>::end(false), holds_selected),
            |parent| {
                removed = self.second.remove(parent);
                removed.is_some()
            },
        );
        removed
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: Affine, B: CanMove + After<A>> CanMove for Then<A, B> {
    #[inline]
    fn raw_take_out(&self, source: &mut A::Source, choices: &mut Choices) -> Option<B::Focus> {
        let parent = self
            .first
            .raw_borrow_by_choices(source, choices, PhantomData)?;
        self.second.raw_take_out(parent, choices)
    }

    fn raw_put_back(&self, source: &mut A::Source, value: B::Focus, choices: &mut Choices) -> bool {
        let parent = self
            .first
            .raw_borrow_by_choices(source, choices, PhantomData);
        parent.is_some_and(|parent| self.second.raw_put_back(parent, value, choices))
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineSetter, B: TryInsert + After<A>> TryInsert for Then<A, B> {
    const RAW_ACCEPTS_ALL: bool = A::RAW.always_hits && B::RAW_ACCEPTS_ALL;

    #[inline]
    fn raw_accepts(&self, source: &A::Source) -> bool {
        let accepting = Accepting(&self.second);
        reaches(
            &self.first,
            source,
            Rest::<()>::ANYTHING.with_probe(Some(&accepting)),
        )
    }

    #[inline]
    fn raw_try_insert(
        &self,
        source: &mut A::Source,
        value: B::Focus,
    ) -> Result<Option<B::Focus>, B::Focus> {
        let (mut outcome, accepting) = (Err(value), Accepting(&self.second));
        at_parents(
            &self.first,
            source,
            rest_after!(A, TO_MODIFY, Rest::<()>::ANYTHING, accepting),
            |parent| {
                if let Err(value) = core::mem::replace(&mut outcome, Ok(None)) {
                    outcome = self.second.raw_try_insert(parent, value);
                }
                outcome.is_ok()
            },
        );
        outcome
    }
}

/// The probe of `try_insert`. It wants a parent in which an insertion would succeed.
struct Accepting<'o, O>(&'o O);

impl<O: TryInsert> Probe<O::Source> for Accepting<'_, O> {
    #[inline]
    fn check(&self, source: &O::Source) -> Result<(), Missed> {
        self.0.raw_accepts(source).then_some(()).ok_or(Missed)
    }

    #[inline]
    fn wants_everything(&self) -> bool {
        O::RAW_ACCEPTS_ALL
    }
}

#[diagnostic::do_not_recommend]
impl<A: NeverMissesAWrite, B: Insert + After<A>> Insert for Then<A, B> {
    #[inline]
    fn raw_store_absent<'a>(
        &self,
        source: &'a mut A::Source,
        value: B::Focus,
        rest: Rest<'_, ()>,
        _: Live<'a, Self>,
    ) -> &'a mut B::Focus {
        let middle = self
            .first
            .raw_only_mut::<Missed>(source, rest.with_probe(None), PhantomData);
        self.second
            .raw_store_absent(surely(middle.ok()), value, rest, PhantomData)
    }
}

impl<A, B: EndsWithoutPosition> EndsWithoutPosition for Then<A, B> {}
impl<A: EndsWithoutPosition, S: ?Sized, G> EndsWithoutPosition for Then<A, Filtered<S, G>> {}
