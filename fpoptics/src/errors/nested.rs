//! `nested`, the prism from an error down to a leaf.

mod prism;

use super::nests::Down;
use crate::Nests;
pub use prism::Nested;

/// The [`Prism`](trait@crate::Prism) from an error down the one chain of `#[from]` fields that leads to a `Leaf`.
///
/// It sees through `transparent` and `boxed`, where downcasting cannot. Like any derived optic, it
/// passes a struct's private field only where that field is visible; elsewhere rustc says "type
/// `__PrivateField` is private".
///
/// Write `_` for `Route`. The chain may have up to 32 levels. With no chain or several,
/// [`find_nested`](crate::HierarchyExt::find_nested) can still read the leaf. You can also name the branch, as
/// in `nested::<AppError, AuthError, _>().then(nested::<AuthError, io::Error, _>())`.
///
/// ```
/// use fpoptics::{nested, prelude::*};
///
/// #[derive(Debug, PartialEq, ErrorHierarchy)]
/// #[error("timed out")]
/// struct Timeout;
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error(transparent)]
/// struct DbError(#[from] Timeout);
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error("request failed")]
/// struct AppError(#[from] DbError);
///
/// let timeout = nested::<AppError, Timeout, _>();
/// let error = timeout.review(Timeout);
/// assert_eq!(timeout.preview(&error), Some(&Timeout));
/// assert_eq!(error.find_cause::<Timeout>(), None);
/// ```
#[inline]
pub const fn nested<Root, Leaf, Route>() -> Nested<Root, Leaf, Route>
where
    Root: Nests<Leaf, Route, Down>, // exactly one chain; for any number, use `error.find_nested()`
{
    prism::along()
}
