//! Gets from a value to the enum or struct `S` that `.as` matches, through any pointers.
//!
//! The macro writes `route.reach(route.keep(value, &mut None))`. `keep` stores a pointer that the macro
//! owns, such as a lock's guard, and `reach` passes the pointers by deref coercion. Their signatures
//! depend on the value's type `V`, so method lookup goes from [`Direct`] down to [`Temporary`], and takes
//! the first that fits. `each!` uses `keep` alone, for a container that a call returned.

#![expect(missing_debug_implementations, reason = "nobody holds these types")]

use crate::optics::run::Marker;
use core::marker::PhantomData;
use core::ops::Deref;

/// The first choice: a value that a pattern of `S` matches as it is.
pub struct Direct<S: ?Sized, V, const MUT: bool>(Pointer<S, V, MUT>);

/// The second choice: a reference to a pointer, or a `Box` to move out of.
pub struct Pointer<S: ?Sized, V, const MUT: bool>(Temporary<S, V, MUT>);

/// The last choice: a value that is kept, and borrowed. `MUT` says whether mutably.
pub struct Temporary<S: ?Sized, V, const MUT: bool>(Marker<(V, Marker<S>)>);

/// Learns `S` from a closure that matches one, and never runs.
#[inline(always)]
pub const fn matched_by<S: ?Sized>(_: &impl Fn(&S)) -> Marker<S> {
    PhantomData
}

/// Learns `S` from the variant that builds one.
#[inline(always)]
pub fn built_by<F, S>(_: impl Fn(F) -> S) -> Marker<S> {
    PhantomData
}

/// The `S` before a `[..]`, where any iterator is taken as it is.
pub struct AnyIterator;

/// Stands for `AnyIterator`.
pub const ANY_ITERATOR: Marker<AnyIterator> = PhantomData;

/// Starts the choice, and gives `value` back.
#[inline(always)]
pub const fn route<const MUT: bool, S: ?Sized, V>(
    _: Marker<S>,
    value: V,
) -> (Direct<S, V, MUT>, V) {
    (Direct(Pointer(Temporary(PhantomData))), value)
}

/// An `S`, or a reference that a pattern passes by itself.
pub trait Fits<S: ?Sized> {}

impl<S> Fits<S> for S {}
impl<S: ?Sized> Fits<S> for &S {}
impl<S: ?Sized> Fits<S> for &mut S {}
impl<S: ?Sized> Fits<S> for &&S {}
impl<S: ?Sized> Fits<S> for &mut &S {}
impl<I: Iterator> Fits<AnyIterator> for I {}

impl<S: ?Sized, V: Fits<S>, const MUT: bool> Direct<S, V, MUT> {
    /// Returns `value`.
    #[inline(always)]
    pub const fn keep(&self, value: V, _: &mut Option<()>) -> V {
        value
    }

    /// Returns `value`.
    #[inline(always)]
    pub const fn reach(&self, value: V) -> V {
        value
    }
}

/// A pointer that [`Pointer`] passes, and that needs no keeping.
pub trait Passed<S: ?Sized> {}

impl<S: ?Sized, P: ?Sized> Passed<S> for &P {}
impl<S: ?Sized, P: ?Sized> Passed<S> for &mut P {}
#[cfg(feature = "alloc")]
impl<S> Passed<S> for alloc::boxed::Box<S> {}

impl<S: ?Sized, V: Passed<S>, const MUT: bool> Pointer<S, V, MUT> {
    /// Returns `value`.
    #[inline(always)]
    pub fn keep(&self, value: V, _: &mut Option<()>) -> V {
        value
    }
}

impl<'a, S: ?Sized, P: ?Sized, const MUT: bool> Pointer<S, &'a P, MUT> {
    /// What the pattern matches.
    #[inline(always)]
    pub fn reach(&self, value: &'a S) -> &'a S {
        value
    }
}

impl<'a, S: ?Sized, P: ?Sized, const MUT: bool> Pointer<S, &'a mut P, MUT> {
    /// What the pattern matches.
    #[inline(always)]
    pub fn reach(&self, value: &'a mut S) -> &'a mut S {
        value
    }
}

#[cfg(feature = "alloc")]
impl<S, const MUT: bool> Pointer<S, alloc::boxed::Box<S>, MUT> {
    /// What the pattern matches.
    #[inline(always)]
    #[expect(clippy::boxed_local, reason = "it is there to unbox")]
    pub fn reach(&self, value: alloc::boxed::Box<S>) -> S {
        *value
    }
}

impl<S: ?Sized, V, const MUT: bool> Temporary<S, V, MUT> {
    /// Stores `value`, and lends it.
    #[inline(always)]
    pub fn keep<'t>(&self, value: V, slot: &'t mut Option<V>) -> &'t mut V {
        slot.insert(value)
    }
}

impl<S: ?Sized, V> Temporary<S, V, false> {
    /// What the pattern matches.
    #[inline(always)]
    pub fn reach<'t>(&self, value: &'t S) -> &'t S {
        value
    }
}

impl<S: ?Sized, V> Temporary<S, V, true> {
    /// What the pattern matches.
    #[inline(always)]
    pub fn reach<'t>(&self, value: &'t mut S) -> &'t mut S {
        value
    }
}

impl<S: ?Sized, V, const MUT: bool> Deref for Direct<S, V, MUT> {
    type Target = Pointer<S, V, MUT>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<S: ?Sized, V, const MUT: bool> Deref for Pointer<S, V, MUT> {
    type Target = Temporary<S, V, MUT>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
