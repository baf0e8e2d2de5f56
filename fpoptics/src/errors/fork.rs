//! The choice among the `#[from]` fields of one error.
//!
//! A derive writes one impl of [`Nests`] for up to four fields, and the impls here pick the field.
//! rustc checks these once, where it would check an impl a field in every user's build.

use super::nests::{Fuel, Held, Nests};
use core::marker::PhantomData;

/// One of the fields `A` to `D` of `Self` leads to `Leaf`.
pub trait Fork<Leaf, Route, Way, A, B = NoField, C = NoField, D = NoField>: Sized {
    /// Wraps a leaf in the field, and that in `Self`.
    #[track_caller]
    fn wrap(leaf: Leaf) -> Self;

    /// Steps on to the leaf, if the opened field is the one on the route.
    fn open<const MOVE: bool>(opened: Opened<'_, A, B, C, D>) -> Held<'_, Leaf>;
}

/// Fills the places of an error with fewer than four fields.
#[derive(Debug)]
pub enum NoField {}

/// The `N`th field of a fork, then `Rest`.
#[derive(Debug)]
pub struct Branch<const N: usize, Rest>(PhantomData<Rest>);

macro_rules! branches {
    ($($number:literal $field:ident $borrowed:ident $mutable:ident $owned:ident)*) => {
        /// The field that an error turned out to hold, in the form in which the error was [`Held`].
        #[derive(Debug)]
        pub enum Opened<'a, A, B, C, D> {
            $(
                /// Borrowed.
                $borrowed(&'a $field),
                /// Borrowed for writing.
                $mutable(&'a mut $field),
                /// Owned.
                $owned($field),
            )*
            /// None of them.
            Other,
        }

        $(
            impl<E, Leaf, Rest, Way: Fuel, A, B, C, D>
                Fork<Leaf, Branch<$number, Rest>, Way, A, B, C, D> for E
            where
                $field: Nests<Leaf, Rest, Way::Less>,
                E: From<$field>,
            {
                #[inline]
                fn wrap(leaf: Leaf) -> E {
                    E::from($field::raw_wrap(leaf))
                }

                #[inline]
                fn open<const MOVE: bool>(opened: Opened<'_, A, B, C, D>) -> Held<'_, Leaf> {
                    $field::raw_open::<MOVE>(match opened {
                        Opened::$borrowed(field) => Held::Ref(field),
                        Opened::$mutable(field) => Held::Mut(field),
                        Opened::$owned(field) => Held::Own(field),
                        _ => Held::Absent,
                    })
                }
            }
        )*
    };
}

branches! {
    0 A RefA MutA OwnA
    1 B RefB MutB OwnB
    2 C RefC MutC OwnC
    3 D RefD MutD OwnD
}
