//! The step into a lock, and the locks that it takes.

use super::computed::Scoped;
use crate::optics::place::{Label, Trail};
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::Rest;
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::shapes::Several;
use crate::{AffineSetter, Optic, Setter};
use core::cell::RefCell;
use core::fmt::{self, Formatter};
use core::ops::{Deref, DerefMut};
#[cfg(feature = "std")]
use std::sync::{Mutex, RwLock};

/// A `Mutex`, `RwLock` or `RefCell`.
///
/// It may be bare, or behind `&`, `Rc` or `Arc`.
#[diagnostic::on_unimplemented(
    message = "`locked` and `modify_locked` need a `Mutex`, `RwLock` or `RefCell`, but the focus is `{Self}`",
    label = "not a lock",
    note = "the lock may be bare, or behind `&`, `Rc` or `Arc`; to copy on write instead, use `.shared()`",
    note = "parking_lot 0.12 needs the feature `lock_api_0_4`, and 0.13 `lock_api_0_5`; an async lock must be awaited first, and the path used on its guard",
    note = "the path of `modify_locked` ends at the lock itself, without `.locked()`"
)]
pub trait Lock {
    /// The type of the value in the lock.
    type Value: ?Sized;

    /// Locks for reading.
    #[doc(hidden)]
    fn reading(&self) -> impl Deref<Target = Self::Value>;

    /// Locks for writing.
    #[doc(hidden)]
    fn writing(&self) -> impl DerefMut<Target = Self::Value>;
}

macro_rules! lock {
    ([$($generics:tt)*] $lock:ty => $value:ty, |$this:ident| $read:expr, $write:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* ?Sized> Lock for $lock {
            type Value = $value;

            #[inline]
            fn reading(&$this) -> impl Deref<Target = $value> {
                $read
            }

            #[inline]
            fn writing(&$this) -> impl DerefMut<Target = $value> {
                $write
            }
        }
    };
}

#[cfg(feature = "std")]
const POISONED: &str = "`locked` met a poisoned lock";

lock!([T:] RefCell<T> => T, |self| self.borrow(), self.borrow_mut());
#[cfg(feature = "std")]
lock!([T:] Mutex<T> => T, |self| self.writing(), self.lock().expect(POISONED));
#[cfg(feature = "std")]
lock!([T:] RwLock<T> => T, |self| self.read().expect(POISONED), self.write().expect(POISONED));
lock!([T: Lock +] &T => T::Value, |self| T::reading(self), T::writing(self));
#[cfg(feature = "alloc")]
lock!([T: Lock +] alloc::rc::Rc<T> => T::Value, |self| T::reading(self), T::writing(self));
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
lock!([T: Lock +] alloc::sync::Arc<T> => T::Value, |self| T::reading(self), T::writing(self));

#[cfg(any(feature = "lock_api_0_4", feature = "lock_api_0_5"))]
macro_rules! locks_of {
    ($api:ident) => {
        lock!([R: $api::RawMutex, T:] $api::Mutex<R, T> => T, |self| self.lock(), self.lock());
        lock!([R: $api::RawRwLock, T:] $api::RwLock<R, T> => T, |self| self.read(), self.write());
    };
}

#[cfg(feature = "lock_api_0_4")]
locks_of!(lock_api_0_4);
#[cfg(feature = "lock_api_0_5")]
locks_of!(lock_api);

/// The step [`locked`](Optic::locked).
pub type Locked<L> = Scoped<L, Guard>;

#[derive(Clone, Copy)]
pub struct Guard;

const LABEL: &str = ".locked()";

impl<L: Lock + ?Sized> Optic for Locked<L> {
    type Source = L;
    type Focus = L::Value;
    type Via = ();
    type RawShape = Several;

    const RAW: Facts = Facts {
        forks: true,
        locks: true,
        ..Facts::SCOPED
    };

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &L,
        at: Trail<'_, N>,
        _: Reading<'_, N>,
        next: &mut impl Visit<L::Value, E, N>,
    ) -> Result<(), E> {
        next.visit(&source.reading(), at.then(Label::Text(LABEL)).trail())
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(LABEL)
    }
}

#[diagnostic::do_not_recommend]
impl<L: Lock + ?Sized> Setter for Locked<L> {
    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut L,
        at: Trail<'_, N>,
        _: Rest<'_, L::Value>,
        next: &mut impl Sink<L::Value, E, N>,
    ) -> Result<(), E> {
        next.write(&mut L::writing(source), at.then(Label::Text(LABEL)).trail())
    }
}

#[diagnostic::do_not_recommend]
impl<L: Lock + ?Sized> AffineSetter for Locked<L> {}
