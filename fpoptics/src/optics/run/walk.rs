//! The callbacks that a read or a write carries down a path.
//!
//! Each has a parameter `N`. It is 1 in a walk that keeps places, such as `for_each_at`, and 0 in
//! any other, whose `Trail` is then empty and costs nothing.

use crate::optics::place::{Place, Trail};

/// Receives each focus of a read, with its place if `N` is 1. An `E` ends the read.
pub trait Visit<F: ?Sized, E, const N: usize> {
    /// Takes one focus.
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), E>;

    /// Makes the callback a `dyn`, so that the optic it is passed to is compiled once for all
    /// callbacks.
    #[inline]
    fn as_dyn(&mut self) -> &mut dyn Visit<F, E, N>
    where
        Self: Sized,
    {
        self
    }
}

/// Receives each focus of a write, as a [`Visit`] does those of a read.
pub trait Sink<F: ?Sized, E, const N: usize> {
    /// Takes one focus.
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), E>;

    /// Makes the callback a `dyn`, for the reason that [`Visit::as_dyn`] gives.
    #[inline]
    fn as_dyn(&mut self) -> &mut dyn Sink<F, E, N>
    where
        Self: Sized,
    {
        self
    }
}

impl<F: ?Sized, E, const N: usize> Visit<F, E, N> for &mut dyn Visit<F, E, N> {
    #[inline]
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), E> {
        (**self).visit(focus, at)
    }

    #[inline]
    fn as_dyn(&mut self) -> &mut dyn Visit<F, E, N> {
        *self
    }
}

impl<F: ?Sized, E, const N: usize> Sink<F, E, N> for &mut dyn Sink<F, E, N> {
    #[inline]
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), E> {
        (**self).write(focus, at)
    }

    #[inline]
    fn as_dyn(&mut self) -> &mut dyn Sink<F, E, N> {
        *self
    }
}

/// Passes each focus on with a given place, from a walk that keeps none.
pub(crate) struct AtFixedPlace<'r, C, const N: usize>(
    pub(crate) Trail<'r, N>,
    pub(crate) &'r mut C,
);

impl<F: ?Sized, E, const N: usize, C: Sink<F, E, N>> Sink<F, E, 0> for AtFixedPlace<'_, C, N> {
    #[inline]
    fn write(&mut self, focus: &mut F, _: Trail<'_, 0>) -> Result<(), E> {
        self.1.write(focus, self.0)
    }
}

/// A closure as a callback.
pub(crate) struct Closure<G>(G);

#[inline]
pub(crate) fn visitor<F: ?Sized, E, const N: usize, G>(visit: G) -> Closure<G>
where
    G: FnMut(&F, Trail<'_, N>) -> Result<(), E>,
{
    Closure(visit)
}

#[inline]
pub(crate) fn sink<F: ?Sized, E, const N: usize, G>(write: G) -> Closure<G>
where
    G: FnMut(&mut F, Trail<'_, N>) -> Result<(), E>,
{
    Closure(write)
}

impl<F: ?Sized, E, const N: usize, G> Visit<F, E, N> for Closure<G>
where
    G: FnMut(&F, Trail<'_, N>) -> Result<(), E>,
{
    #[inline]
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), E> {
        (self.0)(focus, at)
    }
}

impl<F: ?Sized, E, const N: usize, G> Sink<F, E, N> for Closure<G>
where
    G: FnMut(&mut F, Trail<'_, N>) -> Result<(), E>,
{
    #[inline]
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), E> {
        (self.0)(focus, at)
    }
}

/// Passes each focus on, and sets a flag to show that there was one.
pub(crate) struct FlagAnyFocus<'r, C: ?Sized>(pub(crate) &'r mut bool, pub(crate) &'r mut C);

impl<F: ?Sized, E, const N: usize, C: Visit<F, E, N> + ?Sized> Visit<F, E, N>
    for FlagAnyFocus<'_, C>
{
    #[inline]
    fn visit(&mut self, focus: &F, at: Trail<'_, N>) -> Result<(), E> {
        *self.0 = true;
        self.1.visit(focus, at)
    }
}

impl<F: ?Sized, E, const N: usize, C: Sink<F, E, N> + ?Sized> Sink<F, E, N>
    for FlagAnyFocus<'_, C>
{
    #[inline]
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), E> {
        *self.0 = true;
        self.1.write(focus, at)
    }
}

/// What every step of one read may need to know about that read.
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub struct Reading<'r, const N: usize> {
    /// Whether the read looks ahead for a write, and so is shown the values that `+` would create.
    pub(crate) for_write: bool,
    on_miss: [&'r dyn Fn(&Place<'_>); N],
}

impl<'r, const N: usize> Reading<'r, N> {
    /// A read of the foci that are there, which ignores misses.
    pub(crate) const PLAIN: Self = Self {
        for_write: false,
        on_miss: [&|_| (); N],
    };

    #[inline]
    pub(crate) fn for_write(for_write: bool) -> Self {
        Self {
            for_write,
            ..Self::PLAIN
        }
    }

    /// The same read, which tells `on_miss` each place where the path ends early.
    #[inline]
    pub(crate) fn telling(self, on_miss: &'r dyn Fn(&Place<'_>)) -> Self {
        Self {
            on_miss: [on_miss; N],
            ..self
        }
    }

    #[inline]
    pub(crate) fn miss(self, place: &Place<'_>) {
        if let [on_miss] = self.on_miss[..] {
            on_miss(place);
        }
    }

    /// Changes `N` to an `M` that is equal to it, where rustc cannot see that.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    #[inline]
    pub(crate) fn resized<const M: usize>(self) -> Reading<'r, M> {
        Reading {
            for_write: self.for_write,
            on_miss: core::array::from_fn(|index| self.on_miss[index]),
        }
    }
}
