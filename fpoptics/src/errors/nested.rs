mod prism;

use super::fork::{Later, Step};
use super::nests::{Down, Held, Here};
use crate::Nests;
pub use prism::Nested;

/// The [`Prism`](trait@crate::Prism) from an error down the one chain of `#[from]` fields that leads to a `Leaf`.
///
/// It sees through `transparent` and `boxed`, where downcasting cannot. Like any derived optic, it
/// passes a struct's private field only where that field is visible. Write `_` for `Route`. With no such
/// chain or several, [`find_nested`](crate::HierarchyExt::find_nested) can still read the leaf.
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

/// [`Nests`], seen from the route.
pub trait Leads<Root, Leaf> {
    /// Wraps a leaf in each level.
    #[track_caller]
    fn wrap(leaf: Leaf) -> Root;

    /// Steps down to the leaf.
    fn open<const MOVE: bool>(held: Held<'_, Root>) -> Held<'_, Leaf>;

    /// The leaf, if it is there.
    #[inline]
    fn get(root: &Root) -> Option<&Leaf> {
        match Self::open::<false>(Held::Ref(root)) {
            Held::Ref(leaf) => Some(leaf),
            _ => None,
        }
    }

    /// The leaf, if it is there, for writing.
    #[inline]
    fn get_mut(root: &mut Root) -> Option<&mut Leaf> {
        match Self::open::<false>(Held::Mut(root)) {
            Held::Mut(leaf) => Some(leaf),
            _ => None,
        }
    }

    /// Takes the leaf out, or gives `root` back untouched.
    #[inline]
    fn take(root: Root) -> Result<Leaf, Root> {
        if Self::get(&root).is_none() {
            return Err(root);
        }
        match Self::open::<true>(Held::Own(root)) {
            Held::Own(leaf) => Ok(leaf),
            _ => unreachable!("the leaf was just seen there"),
        }
    }
}

macro_rules! leads {
    ($([$($generics:tt)*] $route:ty),*) => {$(
        impl<Root: Nests<Leaf, Self, Down>, Leaf, $($generics)*> Leads<Root, Leaf> for $route {
            #[inline]
            fn wrap(leaf: Leaf) -> Root {
                Root::raw_wrap(leaf)
            }

            #[inline]
            fn open<const MOVE: bool>(held: Held<'_, Root>) -> Held<'_, Leaf> {
                Root::raw_open::<MOVE>(held)
            }
        }
    )*};
}

leads!([] Here, [const N: usize, Rest, Key] Step<N, Rest, Key>, [const N: usize, Rest] Later<N, Rest>);
