//! What `bail!` calls. `?` itself would lose the caller's place in a function that returns `Poll`.

use core::task::Poll;

/// What a function may return for `?` to leave it with an `Error`.
#[diagnostic::on_unimplemented(
    message = "`bail!` and `ensure!` need a function that returns a `Result`, and this one returns `{Self}`"
)]
pub trait Bails<Error> {
    /// Converts the error with `From`.
    #[track_caller]
    fn bail(error: Error) -> Self;
}

impl<T, E: From<Error>, Error> Bails<Error> for Result<T, E> {
    #[inline]
    fn bail(error: Error) -> Self {
        Err(E::from(error))
    }
}

impl<T, E: From<Error>, Error> Bails<Error> for Poll<Result<T, E>> {
    #[inline]
    fn bail(error: Error) -> Self {
        Self::Ready(Err(E::from(error)))
    }
}

impl<T, E: From<Error>, Error> Bails<Error> for Poll<Option<Result<T, E>>> {
    #[inline]
    fn bail(error: Error) -> Self {
        Self::Ready(Some(Err(E::from(error))))
    }
}
