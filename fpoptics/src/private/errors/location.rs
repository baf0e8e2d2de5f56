//! Gives the place of a context function's call to a source that its closure converts.
//!
//! In `result.map_err(Top::read(path))`, the closure may run a `From` that fills a `#[location]`. A
//! closure cannot pass on its maker's location, so that `From` sees a place in this file: the stand-in.
//! With `std`, a thread-local tells every derived `From` which call site to record in its place.
//! Afterwards [`Relocate`] corrects what a hand-written `From` has recorded, and without `std` it is
//! the only correction.

use super::context::ConvertsSource;
use core::panic::Location;

/// What a `#[location]` holds.
pub type StaticLocation = &'static Location<'static>;

#[cfg(feature = "std")]
std::thread_local! {
    /// The stand-in of the conversion that is running, and the call site that it stands for.
    static STAND_IN: core::cell::Cell<Option<(StaticLocation, StaticLocation)>> = const { core::cell::Cell::new(None) };
}

/// The place to record in a `#[location]`.
#[inline]
#[track_caller]
pub fn caller() -> StaticLocation {
    corrected(Location::caller())
}

/// `seen`, or the context function's call if `seen` is the place in this file that stands for it.
#[inline]
fn corrected(seen: StaticLocation) -> StaticLocation {
    #[cfg(feature = "std")]
    if seen.line() == CONVERSION_LINE {
        let known = STAND_IN
            .get()
            .filter(|(stand_in, _)| core::ptr::eq(*stand_in, seen));
        return known.map_or(seen, |(_, call_site)| call_site);
    }
    seen
}

/// The result of a call `Path::caller()` in an `auto` expression. The derive cannot tell whether `Path`
/// is std's `Location`, so it appends `.__reported().__corrected()`, and the type decides.
#[derive(Debug)]
pub struct Reported<T>(T);

impl Reported<StaticLocation> {
    /// The place that a `#[location]` would get.
    #[inline]
    pub fn __corrected(self) -> StaticLocation {
        corrected(self.0)
    }
}

/// Makes a `Reported` with a method, which can follow a call wherever that stands.
pub trait IntoReported: Sized {
    /// Wraps the value.
    #[inline]
    fn __reported(self) -> Reported<Self> {
        Reported(self)
    }
}

impl<T> IntoReported for T {}

/// What `Reported` falls back to, for a `caller()` that gives anything but a location.
pub trait NotALocation<T> {
    /// The value, unchanged.
    fn __corrected(self) -> T;
}

impl<T> NotALocation<T> for Reported<T> {
    #[inline]
    fn __corrected(self) -> T {
        self.0
    }
}

/// Defines `convert_at` and the constant that holds its line. Everything that a macro writes has the
/// line of the macro's call, so no edit can make the two differ.
macro_rules! conversion {
    () => {
        /// The stand-in's line. Testing it first lets the optimiser remove the thread-local from every
        /// other caller.
        #[cfg(feature = "std")]
        const CONVERSION_LINE: u32 = line!();

        /// Converts `given` on behalf of `call_site`, and calls `wrap` with the source and the
        /// stand-in.
        ///
        /// Returning those two would raise `unreachable_code` on Rust 1.85, for a source such as
        /// `Infallible`.
        #[inline]
        pub fn convert_at<Shape: ConvertsSource<Given, Source, How>, Given, Source, How, R>(
            given: Given,
            call_site: StaticLocation,
            wrap: impl FnOnce(Source, StaticLocation) -> R,
        ) -> R {
            convert_here::<Shape, _, _, _, _>(given, call_site, wrap)
        }
    };
}

conversion!();

/// The place from which `convert_at` calls this function is the stand-in, and `#[track_caller]` passes
/// it on to the conversion.
#[inline]
#[track_caller]
#[cfg_attr(not(feature = "std"), expect(unused_variables))]
fn convert_here<Shape: ConvertsSource<Given, Source, How>, Given, Source, How, R>(
    given: Given,
    call_site: StaticLocation,
    wrap: impl FnOnce(Source, StaticLocation) -> R,
) -> R {
    let stand_in = Location::caller();
    #[cfg(feature = "std")]
    let outer = STAND_IN.replace(Some((stand_in, call_site)));
    let source = Shape::convert(given);
    #[cfg(feature = "std")]
    STAND_IN.set(outer);
    wrap(source, stand_in)
}

/// A location, or a value that may hold one that a `From` has just filled.
pub trait Relocate {
    /// Replaces each location that equals `stand_in` with `call_site`.
    fn relocate(&mut self, stand_in: StaticLocation, call_site: StaticLocation);
}

impl Relocate for &Location<'_> {
    #[inline]
    fn relocate(&mut self, stand_in: StaticLocation, call_site: StaticLocation) {
        if *self == stand_in {
            *self = call_site;
        }
    }
}

/// Passes `relocate` on to what an `Option` or a pointer holds. `get_mut` succeeds on an `Rc` or `Arc`
/// that the conversion has just made, since that has no other owner yet.
macro_rules! holders {
    ($($holder:ty => $inside:expr),*) => {$(
        impl<T: Relocate> Relocate for $holder {
            #[inline]
            fn relocate(&mut self, stand_in: StaticLocation, call_site: StaticLocation) {
                if let Some(value) = $inside(self) {
                    value.relocate(stand_in, call_site);
                }
            }
        }
    )*};
}

holders!(Option<T> => Self::as_mut);
#[cfg(feature = "alloc")]
holders!(alloc::boxed::Box<T> => |boxed| Some(Self::as_mut(boxed)), alloc::rc::Rc<T> => Self::get_mut);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
holders!(alloc::sync::Arc<T> => Self::get_mut);

/// A value whose type may implement [`Relocate`].
#[derive(Debug)]
pub struct MayRelocate<'a, T: ?Sized>(pub &'a mut T);

impl<T: Relocate> MayRelocate<'_, T> {
    /// Replaces each location that equals `stand_in` with `call_site`.
    #[inline]
    pub fn __relocate(self, stand_in: StaticLocation, call_site: StaticLocation) {
        self.0.relocate(stand_in, call_site);
    }
}

/// What [`MayRelocate`] falls back to, for a type that does not implement [`Relocate`].
pub trait HasNoLocation: Sized {
    /// Does nothing.
    #[inline]
    fn __relocate(self, _: StaticLocation, _: StaticLocation) {}
}

impl<T: ?Sized> HasNoLocation for MayRelocate<'_, T> {}
