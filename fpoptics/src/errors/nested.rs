use super::nests::{Down, Held};
use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Affine, AffineFold, Nests, Optic, Prism};
use core::any::type_name;
use core::fmt::{self, Formatter};

step! {
    /// The prism from [`nested`].
    Nested<Root, Leaf, Route;> {}
}

/// The [`Prism`] from an error down the one chain of `#[from]` fields that leads to a `Leaf`.
///
/// It sees through `transparent` and `boxed`, where downcasting cannot. Like any derived optic, it
/// passes a struct's private field only where that field is visible. Write `_` for `Route`.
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
    Root: Nests<Leaf, Route, Down>,
{
    Nested::new()
}

// The bound is on `Route`, which stays unknown when `nested` finds none. rustc then has nothing
// more to say about the methods called on the result.
impl<Root, Leaf, Route: Leads<Root, Leaf>> Optic for Nested<Root, Leaf, Route> {
    type Source = Root;
    type Focus = Leaf;
    type Via = ();

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, ".then(nested::<_, {}, _>())", type_name::<Leaf>())
    }
}

/// [`Nests`], seen from the route.
pub trait Leads<Root, Leaf> {
    /// Wraps a leaf in each level.
    #[track_caller]
    fn wrap(leaf: Leaf) -> Root;

    /// Steps down to the leaf.
    fn open<const MOVE: bool>(held: Held<'_, Root>) -> Held<'_, Leaf>;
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

leads!([] super::nests::Here, [const N: usize, Rest, Key] super::nests::Step<N, Rest, Key>);

impl<Root, Leaf, Route: Leads<Root, Leaf>> AffineFold for Nested<Root, Leaf, Route> {
    #[inline]
    fn raw_preview<'a>(&self, root: &'a Root, _: Live<'a, Self>) -> Option<&'a Leaf> {
        match Route::open::<false>(Held::Ref(root)) {
            Held::Ref(leaf) => Some(leaf),
            _ => None,
        }
    }
}

impl<Root, Leaf, Route: Leads<Root, Leaf>> Affine for Nested<Root, Leaf, Route> {
    #[inline]
    fn raw_preview_mut<'a>(&self, root: &'a mut Root, _: Live<'a, Self>) -> Option<&'a mut Leaf> {
        match Route::open::<false>(Held::Mut(root)) {
            Held::Mut(leaf) => Some(leaf),
            _ => None,
        }
    }
}

impl<Root, Leaf, Route: Leads<Root, Leaf>> Prism for Nested<Root, Leaf, Route> {
    #[inline]
    #[track_caller]
    fn review(&self, leaf: Leaf) -> Root {
        Route::wrap(leaf)
    }

    #[inline]
    fn extract(&self, root: Root) -> Result<Leaf, Root> {
        if !self.exists(&root) {
            return Err(root);
        }
        match Route::open::<true>(Held::Own(root)) {
            Held::Own(leaf) => Ok(leaf),
            _ => unreachable!("the leaf was just seen there"),
        }
    }
}

implied!(AffineFold [Root, Leaf, Route: Leads<Root, Leaf>] Nested<Root, Leaf, Route>);
implied!(Affine [Root, Leaf, Route: Leads<Root, Leaf>] Nested<Root, Leaf, Route>);
