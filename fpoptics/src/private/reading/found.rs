//! The result of `preview!` and `require!`, where the expression ends in a place.
//!
//! With a plain `Some(&place)` where an `Option<u16>` is expected, rustc advises a `.clone()` that does not
//! help. So the macro first learns the expected type from an arm that never runs, and then looks a method up
//! on it. A reference is passed on, which lets a `&String` coerce to a `&str`. For any other type, lookup
//! goes on to [`NoReference`].

#![expect(missing_debug_implementations, reason = "nobody holds these types")]

use crate::Missing;
use crate::optics::run::Marker;
use core::marker::PhantomData;
use core::ops::Deref;

/// Stands for the `T` that is expected inside the `Option` or `Result`.
pub struct Expected<T>(NoReference<T>);

impl<T> Expected<T> {
    /// The only value.
    pub const NEW: Self = Self(NoReference(PhantomData));

    /// Has the type of `preview!`, and is never called.
    #[inline(always)]
    pub const fn as_option(&self) -> Option<T> {
        None
    }

    /// Has the type of `require!`, and is never called.
    #[inline(always)]
    pub const fn as_result(&self) -> Result<T, Missing> {
        unreachable!()
    }
}

/// What a reference can coerce to.
pub trait Reference {}

impl<T: ?Sized> Reference for &T {}
impl<T: ?Sized> Reference for &mut T {}
impl<T: ?Sized> Reference for *const T {}
impl<T: ?Sized> Reference for *mut T {}

impl<T: Reference> Expected<T> {
    /// Returns `reference`.
    #[inline(always)]
    pub const fn found(&self, reference: T) -> T {
        reference
    }
}

/// A `T` that is expected, and is no reference.
pub struct NoReference<T>(Marker<T>);

impl<T> NoReference<T> {
    /// Fails to compile, in the words of [`IsExpected`].
    pub fn found(&self, _: impl IsExpected<T>) -> T {
        unreachable!()
    }
}

/// A trait that nothing implements.
#[diagnostic::on_unimplemented(
    message = "this ends in a place, so it finds a `{Self}`, but a `{T}` is expected",
    label = "finds a reference",
    note = "write `.copied()` or `.cloned()` after the macro"
)]
pub trait IsExpected<T> {}

impl<T> Deref for Expected<T> {
    type Target = NoReference<T>;

    fn deref(&self) -> &NoReference<T> {
        &self.0
    }
}
