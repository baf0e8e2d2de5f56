//! What `bail!` and `ensure!` call.

use core::ops::Not;
use core::task::Poll;

/// What a function may return for `bail!` to leave it with an `Error`. `?` would do the same, but
/// loses the caller's place in a function that returns `Poll`.
#[diagnostic::on_unimplemented(
    message = "`bail!` and `ensure!` need a function that returns a `Result`, and this one returns `{Self}`"
)]
pub trait BailTarget<Error> {
    /// Converts the error with `From`.
    #[track_caller]
    fn bail(error: Error) -> Self;
}

impl<T, E: From<Error>, Error> BailTarget<Error> for Result<T, E> {
    #[inline]
    fn bail(error: Error) -> Self {
        Err(E::from(error))
    }
}

impl<T, E: From<Error>, Error> BailTarget<Error> for Poll<Result<T, E>> {
    #[inline]
    fn bail(error: Error) -> Self {
        Self::Ready(Err(E::from(error)))
    }
}

impl<T, E: From<Error>, Error> BailTarget<Error> for Poll<Option<Result<T, E>>> {
    #[inline]
    fn bail(error: Error) -> Self {
        Self::Ready(Some(Err(E::from(error))))
    }
}

/// The condition of `ensure!`. A plain `!` could not infer the `bool` in `ensure!(text.parse()?, ..)`.
#[derive(Debug)]
pub struct Condition<T>(pub T);

impl Condition<bool> {
    /// Method lookup tries this first, and so makes a `bool` of a type that is still unknown.
    #[inline]
    pub fn __is_false(self) -> bool {
        !self.0
    }
}

/// What [`Condition`] falls back to, for the other types that `assert!` takes, such as `&bool`.
pub trait Negatable<T> {
    /// Applies `!`.
    fn __is_false(self) -> bool
    where
        T: IsCondition;
}

impl<T> Negatable<T> for Condition<T> {
    #[inline]
    fn __is_false(self) -> bool
    where
        T: IsCondition,
    {
        self.0.negated()
    }
}

/// `Not<Output = bool>`, with our own words for its absence.
#[diagnostic::on_unimplemented(
    message = "the condition of `ensure!` must be a `bool`, and this is a `{Self}`",
    label = "needs a test, such as `== ..`, `.is_some()` or `.is_ok()`"
)]
pub trait IsCondition {
    fn negated(self) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T: Not<Output = bool>> IsCondition for T {
    #[inline]
    fn negated(self) -> bool {
        !self
    }
}
