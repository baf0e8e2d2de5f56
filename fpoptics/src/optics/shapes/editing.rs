//! What a step implements so that a path which ends in it can remove, move or insert.

use super::{List, Many, PreviewMut, Single};
use crate::optics::kinds::can_fill::CanFill;
use crate::optics::kinds::can_move::CanMove;
use crate::optics::kinds::remove::remove_if;
use crate::optics::kinds::remove_all::is_due;
use crate::optics::run::choices::Choices;
use crate::optics::run::probe::Rest;
use crate::optics::run::selection::Selection;
use crate::optics::run::way::Way;
use crate::optics::run::{Live, address};
use crate::{Insert, Remove, RemoveAll, TryInsert};

/// A step that can take its focus away. It makes [`Single`] a [`Remove`].
pub trait RemoveStep<S: ?Sized>: PreviewMut<S, Focus: Sized> + IsRemoveStep {
    /// Takes the focus out. A miss must copy nothing.
    fn take(&self, source: &mut S) -> Option<Self::Focus>;
}

/// Marks each [`RemoveStep`]. Having no parameter, it lets rustc see that `filtered` is none, so
/// that the two impls of `RemoveAll` for `Then` do not overlap.
pub trait IsRemoveStep {}

/// A path or a step that does not end in a position. Only such a path may be a branch at the end of
/// a removal, since `.{[2], [0]}` has no right order.
pub trait EndsWithoutPosition {}

impl<S: ?Sized, T: EndsWithoutPosition> EndsWithoutPosition for Single<S, T> {}
impl<S: ?Sized, T: EndsWithoutPosition> EndsWithoutPosition for Many<S, T> {}

/// A step that can take all of its foci away. It makes [`Many`] a [`RemoveAll`].
pub trait RemoveAllStep<S: ?Sized>: List<S> {
    /// Removes each focus for which `is_selected` holds, and counts them.
    fn remove_where(&self, source: &mut S, is_selected: impl Fn(&Self::Focus) -> bool) -> usize;
}

/// A [`RemoveStep`] that can undo itself. It gives [`Single`] `move_to`.
pub trait RestoreStep<S: ?Sized>: RemoveStep<S> {
    /// Where the focus stands among its siblings, if it is there and they have an order.
    #[inline]
    fn position(&self, _source: &S) -> Option<usize> {
        None
    }

    /// Stores the focus that was taken from there.
    fn put_back(&self, source: &mut S, position: usize, value: Self::Focus);
}

/// A step that can create its focus. It makes [`Single`] a [`TryInsert`].
pub trait InsertStep<S: ?Sized>: RestoreStep<S> {
    /// [`AlwaysRoom`] makes the step an [`Insert`] too. A key of a JSON value has `SometimesRoom`.
    type Room: Room;

    /// Whether `source` has room for an absent focus.
    #[inline]
    fn has_room(&self, _source: &S) -> bool {
        true
    }

    /// Stores a focus that is absent, where there is room.
    fn store<'a>(&self, source: &'a mut S, value: Self::Focus) -> &'a mut Self::Focus;
}

/// Says in which sources an [`InsertStep`] has room for its focus.
pub trait Room {
    /// Whether every source has room.
    const ALWAYS: bool;
}

/// Every source has room, as a map does.
#[derive(Debug)]
pub enum AlwaysRoom {}

impl Room for AlwaysRoom {
    const ALWAYS: bool = true;
}

/// Only the sources that pass [`InsertStep::has_room`] have room.
#[cfg(feature = "serde_json")]
#[derive(Debug)]
pub enum SometimesRoom {}

#[cfg(feature = "serde_json")]
impl Room for SometimesRoom {
    const ALWAYS: bool = false;
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: RemoveStep<S>> Remove for Single<S, T> {
    #[inline]
    fn remove(&self, source: &mut S) -> Option<T::Focus> {
        self.step.take(source)
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: RestoreStep<S>> CanMove for Single<S, T> {
    #[inline]
    fn raw_take_out(&self, source: &mut S, choices: &mut Choices) -> Option<T::Focus> {
        choices.parent = address(source);
        choices.position = self.step.position(source).unwrap_or(0);
        self.step.take(source)
    }

    fn raw_put_back(&self, source: &mut S, value: T::Focus, choices: &mut Choices) -> bool {
        // Without the value, a closure or a guard may have led to another container.
        let is_the_same = address(source) == choices.parent;
        if is_the_same {
            self.step.put_back(source, choices.position, value);
        }
        is_the_same
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: InsertStep<S>> CanFill for Single<S, T> {
    #[inline]
    fn raw_lacks(&self, source: &S) -> bool {
        self.step.get(source).is_none() && self.step.has_room(source)
    }

    #[inline]
    fn raw_fill_absent(
        &self,
        source: &mut S,
        make: &impl Fn() -> T::Focus,
        rest: Rest<'_, ()>,
    ) -> usize {
        if !self.raw_lacks(source) {
            return 0;
        }
        self.step.store(source, make());
        if let Some(log) = rest.job.log {
            log.wrote();
        }
        1
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: InsertStep<S>> TryInsert for Single<S, T> {
    const RAW_ACCEPTS_ALL: bool = T::Room::ALWAYS;

    #[inline]
    fn raw_accepts(&self, source: &S) -> bool {
        self.step.has_room(source) || self.step.get(source).is_some()
    }

    #[inline]
    fn raw_try_insert(
        &self,
        source: &mut S,
        value: T::Focus,
    ) -> Result<Option<T::Focus>, T::Focus> {
        if let Some(focus) = self.step.get_mut(source) {
            return Ok(Some(core::mem::replace(focus, value)));
        }
        if !self.step.has_room(source) {
            return Err(value);
        }
        self.step.store(source, value);
        Ok(None)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: InsertStep<S, Room = AlwaysRoom>> Insert for Single<S, T> {
    #[inline]
    fn raw_store_absent<'a>(
        &self,
        source: &'a mut S,
        value: T::Focus,
        _: Rest<'_, ()>,
        _: Live<'a, Self>,
    ) -> &'a mut T::Focus {
        self.step.store(source, value)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: RemoveStep<S> + IsRemoveStep> RemoveAll for Single<S, T> {
    #[inline]
    fn raw_remove_where<const ORDERED: bool>(
        &self,
        source: &mut S,
        way: Way<'_>,
        selection: &impl Selection<T::Focus>,
    ) -> usize {
        remove_if::<ORDERED, _, _>(self, source, way, selection)
    }

    #[inline]
    fn raw_shifts(&self) -> bool {
        T::BY_POSITION.is_possible()
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: RemoveAllStep<S>> RemoveAll for Many<S, T> {
    #[inline]
    fn raw_remove_where<const ORDERED: bool>(
        &self,
        source: &mut S,
        way: Way<'_>,
        selection: &impl Selection<T::Focus>,
    ) -> usize {
        if const { ORDERED } && !is_due(self, source, way, selection) {
            return 0;
        }
        self.step
            .remove_where(source, |focus| selection.includes(focus))
    }
}
