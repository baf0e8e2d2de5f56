//! Following a route, as `nested` does.

use super::fork::{InLaterFork, Step};
use super::nests::{AnyForm, Down, Here, Nests};

/// A route from `Root` down to `Leaf`. It says what [`Nests`] says, as a bound on the route and not on
/// the error, which `nested/prism.rs` needs for its compile errors.
pub trait RouteBetween<Root, Leaf> {
    /// Wraps a leaf in each level.
    #[track_caller]
    fn wrap(leaf: Leaf) -> Root;

    /// Steps down to the leaf.
    fn open<const MOVE: bool>(value: AnyForm<'_, Root>) -> AnyForm<'_, Leaf>;

    /// The leaf, if it is there.
    #[inline]
    fn get(root: &Root) -> Option<&Leaf> {
        match Self::open::<false>(AnyForm::Ref(root)) {
            AnyForm::Ref(leaf) => Some(leaf),
            _ => None,
        }
    }

    /// The leaf, if it is there, for writing.
    #[inline]
    fn get_mut(root: &mut Root) -> Option<&mut Leaf> {
        match Self::open::<false>(AnyForm::Mut(root)) {
            AnyForm::Mut(leaf) => Some(leaf),
            _ => None,
        }
    }

    /// Takes the leaf out, or gives `root` back untouched.
    #[inline]
    fn extract(root: Root) -> Result<Leaf, Root> {
        if Self::get(&root).is_none() {
            return Err(root);
        }
        match Self::open::<true>(AnyForm::Own(root)) {
            AnyForm::Own(leaf) => Ok(leaf),
            _ => unreachable!("the leaf was just seen there"),
        }
    }
}

macro_rules! routes {
    ($([$($generics:tt)*] $route:ty),*) => {$(
        impl<Root: Nests<Leaf, Self, Down>, Leaf, $($generics)*> RouteBetween<Root, Leaf> for $route {
            #[inline]
            fn wrap(leaf: Leaf) -> Root {
                Root::raw_wrap(leaf)
            }

            #[inline]
            fn open<const MOVE: bool>(value: AnyForm<'_, Root>) -> AnyForm<'_, Leaf> {
                Root::raw_open::<MOVE>(value)
            }
        }
    )*};
}

routes!([] Here, [const N: usize, Rest, Key] Step<N, Rest, Key>, [const N: usize, Rest] InLaterFork<N, Rest>);
