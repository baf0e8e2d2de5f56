//! The kinds that a [`Then`] has through its last step alone.
//!
//! Each reaches that step's parent as a write does, so that a miss neither unshares nor creates one.

use super::then::After;
use crate::optics::kinds::lens::Certain;
use crate::optics::kinds::restores::Restores;
use crate::optics::place::NOWHERE;
use crate::optics::run::Live;
use crate::optics::run::doomed::{Every, Holding};
use crate::optics::run::probe::{Probe, Rest, Silent, reaches, rest_after, write};
use crate::optics::run::route::Route;
use crate::optics::run::shape::surely;
use crate::optics::shapes::slot::Unmoved;
use crate::steps::Filtered;
use crate::{Affine, AffineSetter, Insert, Remove, Setter, Then, TryInsert};
use core::convert::Infallible;
use core::marker::PhantomData;

/// Calls `change` on each focus of `parents` that `wanted` wants. It says whether it changed that.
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
        let holding = Holding(&self.second, &Every);
        at_parents(
            &self.first,
            source,
            rest_after!(A, TO_MODIFY, Rest::<()>::end(false), holding),
            |parent| {
                removed = self.second.remove(parent);
                removed.is_some()
            },
        );
        removed
    }
}

#[diagnostic::do_not_recommend]
impl<A: Affine, B: Restores + After<A>> Restores for Then<A, B> {
    #[inline]
    fn raw_lift(&self, source: &mut A::Source, route: &mut Route) -> Option<B::Focus> {
        let parent = self.first.raw_retrace(source, route, PhantomData)?;
        self.second.raw_lift(parent, route)
    }

    fn raw_put_back(&self, source: &mut A::Source, value: B::Focus, route: &mut Route) -> bool {
        let parent = self.first.raw_retrace(source, route, PhantomData);
        parent.is_some_and(|parent| self.second.raw_put_back(parent, value, route))
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineSetter, B: TryInsert + After<A>> TryInsert for Then<A, B> {
    const RAW_ACCEPTS_ALL: bool = A::RAW.total && B::RAW_ACCEPTS_ALL;

    #[inline]
    fn raw_accepts(&self, source: &A::Source) -> bool {
        let accepting = Accepting(&self.second);
        reaches(
            &self.first,
            source,
            Rest::<()>::ANYTHING.asking(Some(&accepting)),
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

/// Wants a parent in which an insertion would succeed.
struct Accepting<'o, O>(&'o O);

impl<O: TryInsert> Probe<O::Source> for Accepting<'_, O> {
    #[inline]
    fn check(&self, source: &O::Source) -> Result<(), Silent> {
        self.0.raw_accepts(source).then_some(()).ok_or(Silent)
    }

    #[inline]
    fn is_total(&self) -> bool {
        O::RAW_ACCEPTS_ALL
    }
}

#[diagnostic::do_not_recommend]
impl<A: Certain, B: Insert + After<A>> Insert for Then<A, B> {
    #[inline]
    fn raw_fill<'a>(
        &self,
        source: &'a mut A::Source,
        value: B::Focus,
        _: Live<'a, Self>,
    ) -> &'a mut B::Focus {
        let middle = self
            .first
            .raw_only_mut::<Silent>(source, Rest::ANYTHING, PhantomData);
        self.second
            .raw_fill(surely(middle.ok()), value, PhantomData)
    }
}

impl<A, B: Unmoved> Unmoved for Then<A, B> {}
impl<A: Unmoved, S: ?Sized, G> Unmoved for Then<A, Filtered<S, G>> {}
