//! Gives the place of a context function's call to a source that its closure converts.
//!
//! A closure cannot pass its maker's location on, so the conversion sees a place in this file. With
//! std, a thread-local tells every derived `From` what to record instead, however deep it runs.
//! [`Relocate`] then corrects what a hand-written `From` has recorded, and is all there is without std.

use super::takes::Takes;
use core::panic::Location;

/// What a `#[location]` holds.
pub type At = &'static Location<'static>;

#[cfg(feature = "std")]
std::thread_local! {
    /// The place that the running conversion sees, and the place that it stands for.
    static STAND_IN: core::cell::Cell<Option<(At, At)>> = const { core::cell::Cell::new(None) };
}

/// The place to record in a `#[location]`.
#[inline]
#[track_caller]
pub fn caller() -> At {
    corrected(Location::caller())
}

/// `seen`, or the context function's call if `seen` is the place in this file that stands for it.
#[inline]
fn corrected(seen: At) -> At {
    #[cfg(feature = "std")]
    if seen.line() == CONVERSION_LINE {
        let known = STAND_IN
            .get()
            .filter(|(wrong, _)| core::ptr::eq(*wrong, seen));
        return known.map_or(seen, |(_, right)| right);
    }
    seen
}

/// The result of a call `Path::caller()` in an `auto` expression. The derive cannot tell whether `Path`
/// is std's `Location`, so it appends `.__reported().__corrected()`, and the type decides.
#[derive(Debug)]
pub struct Reported<T>(T);

impl Reported<At> {
    /// The place that a `#[location]` would get.
    #[inline]
    pub fn __corrected(self) -> At {
        corrected(self.0)
    }
}

/// Makes a [`Reported`] with a method, which can follow a call wherever that stands.
pub trait IntoReported: Sized {
    /// Wraps the value.
    #[inline]
    fn __reported(self) -> Reported<Self> {
        Reported(self)
    }
}

impl<T> IntoReported for T {}

/// What [`Reported`] falls back to, for a `caller()` that gives anything but a location.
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

/// Everything that a macro writes has the line of the macro's call, so the two cannot drift apart.
macro_rules! conversion {
    () => {
        /// The line that a conversion sees. Testing it first lets the optimiser drop the thread-local
        /// from every other caller.
        #[cfg(feature = "std")]
        const CONVERSION_LINE: u32 = line!();

        /// Converts on behalf of the call at `right`, and hands `wrap` the source with the place that
        /// the conversion saw.
        ///
        /// Returning the two would raise `unreachable_code` on Rust 1.85, for a source with no values.
        #[inline]
        pub fn convert_at<Shape: Takes<Given, Source, How>, Given, Source, How, R>(
            given: Given,
            right: At,
            wrap: impl FnOnce(Source, At) -> R,
        ) -> R {
            convert_here::<Shape, _, _, _, _>(given, right, wrap)
        }
    };
}

conversion!();

#[inline]
#[track_caller]
#[cfg_attr(not(feature = "std"), expect(unused_variables))]
fn convert_here<Shape: Takes<Given, Source, How>, Given, Source, How, R>(
    given: Given,
    right: At,
    wrap: impl FnOnce(Source, At) -> R,
) -> R {
    let wrong = Location::caller();
    #[cfg(feature = "std")]
    let outer = STAND_IN.replace(Some((wrong, right)));
    let source = Shape::convert(given);
    #[cfg(feature = "std")]
    STAND_IN.set(outer);
    wrap(source, wrong)
}

/// A location, or what may hold one that a `From` has just filled.
pub trait Relocate {
    /// Replaces the location `wrong`.
    fn relocate(&mut self, wrong: At, right: At);
}

impl Relocate for &Location<'_> {
    #[inline]
    fn relocate(&mut self, wrong: At, right: At) {
        if *self == wrong {
            *self = right;
        }
    }
}

/// A shared pointer that a conversion has just made has no other owner yet.
macro_rules! holders {
    ($($holder:ty => $inside:expr),*) => {$(
        impl<T: Relocate> Relocate for $holder {
            #[inline]
            fn relocate(&mut self, wrong: At, right: At) {
                if let Some(value) = $inside(self) {
                    value.relocate(wrong, right);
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

/// Has one `__relocate` or the other, since rustc prefers an inherent method to a trait's.
#[derive(Debug)]
pub struct Relocated<'a, T: ?Sized>(pub &'a mut T);

impl<T: Relocate> Relocated<'_, T> {
    /// Replaces the location `wrong`.
    #[inline]
    pub fn __relocate(self, wrong: At, right: At) {
        self.0.relocate(wrong, right);
    }
}

/// What [`Relocated`] falls back to.
pub trait Stays: Sized {
    /// Does nothing.
    #[inline]
    fn __relocate(self, _: At, _: At) {}
}

impl<T: ?Sized> Stays for Relocated<'_, T> {}
