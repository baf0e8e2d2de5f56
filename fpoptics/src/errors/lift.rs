//! `lift`, which converts an error up several levels at once.

use crate::Nests;
use core::error::Error;
use core::fmt::{Debug, Display};

/// Adds [`lift`](Self::lift) to `Result`. This trait is sealed.
pub trait ResultExt<T, E>: sealed::Sealed {
    /// Carries the error up the one chain of `#[from]` fields that leads to it. Follow it with `?`.
    ///
    /// No chain is a compile error. So are two: rustc then says "type annotations needed", and
    /// `#[from(also(..))]` with a bare `?` settles which one you mean. A dependency that adds a
    /// `#[from]` to its error can make a second chain. Errors that hold each other have endless chains to
    /// the leaves below them, and the fix is the same.
    ///
    /// It passes a private field, as `From` and `also` do. The function must return the derived error, or a
    /// `Box` of one that has `#[hierarchy(boxed)]`.
    ///
    /// The route is chosen by type, and not by meaning. If a database error is the only one that holds a
    /// `ParseIntError`, then a bad id in a URL is lifted into a database error too.
    ///
    /// # Errors
    ///
    /// The same error, wrapped in each level above it.
    ///
    /// # Example
    ///
    /// ```
    /// use fpoptics::prelude::*;
    ///
    /// #[derive(Debug, ErrorHierarchy)]
    /// #[error("bad port")]
    /// struct ConfigError(#[from] std::num::ParseIntError);
    ///
    /// #[derive(Debug, ErrorHierarchy)]
    /// #[error("cannot start")]
    /// struct AppError(#[from] ConfigError);
    ///
    /// fn port(text: &str) -> Result<u16, AppError> {
    ///     Ok(text.parse().lift()?)
    /// }
    /// assert_eq!(port("http").unwrap_err().causes().count(), 3);
    /// ```
    #[track_caller]
    fn lift<Root, Route>(self) -> Result<T, Lifted<Root>>
    where
        Root: Nests<E, Route>; // exactly one chain; `#[from(also(..))]` chooses between two
}

mod sealed {
    pub trait Sealed {}

    impl<T, E> Sealed for Result<T, E> {}
}

impl<T, E> ResultExt<T, E> for Result<T, E> {
    #[inline]
    fn lift<Root: Nests<E, Route>, Route>(self) -> Result<T, Lifted<Root>> {
        // Not `map_err`, which would lose the caller's location.
        match self {
            Ok(value) => Ok(value),
            Err(leaf) => Err(Lifted(Root::raw_wrap(leaf))),
        }
    }
}

/// The error of [`lift`](ResultExt::lift), which `?` unwraps.
///
/// It is how `?` tells `lift` the function's error type: only `E` converts from a `Lifted<E>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lifted<E>(E);

impl<E> Lifted<E> {
    /// The error, for use without `?`, as in the example of [`Nests`].
    #[inline]
    pub fn into_inner(self) -> E {
        self.0
    }
}

/// A trait with no impl, for the sake of its message. In `result.lift()?`, a function that returns
/// `anyhow::Error` or `Box<dyn Error>` needs `Lifted<_>: Error`, and rustc then reports this trait.
#[diagnostic::on_unimplemented(
    message = "`lift` leads only into a type that derives `ErrorHierarchy`",
    label = "drop `.lift()`: this error type takes any error as it is"
)]
pub trait DropTheLift: Debug + Display {}

#[doc(hidden)]
impl<E> Error for Lifted<E> where Self: DropTheLift {}
