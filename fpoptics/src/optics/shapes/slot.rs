//! Steps whose focus can be taken away or created.

use super::{List, Many, PreviewMut, Single};
use crate::optics::kinds::fills::Fills;
use crate::optics::kinds::remove::remove_if;
use crate::optics::kinds::restores::Restores;
use crate::optics::place::Trail;
use crate::optics::run::doomed::Doomed;
use crate::optics::run::probe::Rest;
use crate::optics::run::rounds::{Positional, Removal};
use crate::optics::run::route::Route;
use crate::optics::run::{Live, address};
use crate::{Insert, Remove, RemoveAll, TryInsert};

/// A step that can take its focus away. It makes [`Single`] a [`Remove`].
pub trait Take<S: ?Sized>: PreviewMut<S, Focus: Sized> + Takes {
    /// Takes the focus out. A miss must copy nothing.
    fn take(&self, source: &mut S) -> Option<Self::Focus>;

    /// How many levels below the source its focus lies.
    #[inline]
    fn depth(&self) -> usize {
        1
    }
}

/// Marks each [`Take`]. Without a parameter, it lets rustc see that a filter is none.
pub trait Takes {}

/// A path or a step that does not end in a position, so that another removal cannot move its foci.
pub trait Unmoved {}

impl<S: ?Sized, T: Unmoved> Unmoved for Single<S, T> {}
impl<S: ?Sized, T: Unmoved> Unmoved for Many<S, T> {}

/// A step that can take all of its foci away. It makes [`Many`] a [`RemoveAll`].
pub trait Sweep<S: ?Sized>: List<S> {
    /// Removes each focus that `doomed` picks, and counts them.
    fn sweep(&self, source: &mut S, doomed: impl Fn(&Self::Focus) -> bool) -> usize;
}

/// A [`Take`] that can undo itself. It gives [`Single`] `move_to`.
pub trait PutBack<S: ?Sized>: Take<S> {
    /// Where the focus stands among its siblings, if it is there and they have an order.
    #[inline]
    fn position(&self, _source: &S) -> Option<usize> {
        None
    }

    /// Stores the focus that was taken from there.
    fn put_back(&self, source: &mut S, position: usize, value: Self::Focus);
}

/// A step that can create its focus. It makes [`Single`] a [`TryInsert`].
pub trait Fill<S: ?Sized>: PutBack<S> {
    /// [`Always`], which makes it an [`Insert`] too, or `Sometimes`.
    type When: When;

    /// Whether `source` has room for an absent focus.
    #[inline]
    fn has_room(&self, _source: &S) -> bool {
        true
    }

    /// Stores a focus that is absent, where there is room.
    fn fill<'a>(&self, source: &'a mut S, value: Self::Focus) -> &'a mut Self::Focus;
}

/// For which sources a [`Fill`] has room.
pub trait When {
    /// Whether for all.
    const ALWAYS: bool;
}

/// For all.
#[derive(Debug)]
pub enum Always {}

impl When for Always {
    const ALWAYS: bool = true;
}

/// For those that [`Fill::has_room`] names.
#[cfg(feature = "serde_json")]
#[derive(Debug)]
pub enum Sometimes {}

#[cfg(feature = "serde_json")]
impl When for Sometimes {
    const ALWAYS: bool = false;
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Take<S>> Remove for Single<S, T> {
    #[inline]
    fn remove(&self, source: &mut S) -> Option<T::Focus> {
        self.step.take(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: PutBack<S>> Restores for Single<S, T> {
    #[inline]
    fn raw_lift(&self, source: &mut S, route: &mut Route) -> Option<T::Focus> {
        route.position = self.step.position(source).unwrap_or(0);
        self.step.take(source)
    }

    fn raw_put_back(&self, source: &mut S, value: T::Focus, route: &mut Route) -> bool {
        self.step.put_back(source, route.position, value);
        true
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S>> Fills for Single<S, T> {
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
        self.step.fill(source, make());
        if let Some(log) = rest.job.log {
            log.wrote();
        }
        1
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S>> TryInsert for Single<S, T> {
    const RAW_ACCEPTS_ALL: bool = T::When::ALWAYS;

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
        self.step.fill(source, value);
        Ok(None)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Fill<S, When = Always>> Insert for Single<S, T> {
    #[inline]
    fn raw_fill<'a>(
        &self,
        source: &'a mut S,
        value: T::Focus,
        _: Live<'a, Self>,
    ) -> &'a mut T::Focus {
        self.step.fill(source, value)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Take<S> + Takes> RemoveAll for Single<S, T> {
    #[inline]
    fn raw_remove_where<const N: usize>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        removal: Removal<'_>,
        doomed: &impl Doomed<T::Focus>,
    ) -> usize {
        remove_if(self, self.step.depth(), source, at, removal, doomed)
    }

    #[inline]
    fn raw_shifts(&self) -> bool {
        T::BY_POSITION
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, T: Sweep<S>> RemoveAll for Many<S, T> {
    #[inline]
    fn raw_remove_where<const N: usize>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        removal: Removal<'_>,
        doomed: &impl Doomed<T::Focus>,
    ) -> usize {
        if const { N > 0 } {
            let (levels, visit) = (1, [address(source), address(self)]);
            let last_step = T::BY_POSITION
                .is_possible()
                .then_some(Positional { levels, visit });
            if !removal.admits(at.place(), last_step) {
                return 0;
            }
        }
        self.step.sweep(source, |focus| doomed.picks(focus))
    }
}
