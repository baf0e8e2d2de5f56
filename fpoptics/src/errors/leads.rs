//! Following a route, as `nested` does.

use super::fork::{Later, Step};
use super::nests::{Down, Held, Here, Nests};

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
