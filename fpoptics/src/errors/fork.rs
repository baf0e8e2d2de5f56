//! Implements [`Nests`] from what a derive says of its `#[from]` fields.
//!
//! rustc checks these generic impls once, where it would check a derived one in every user's build.
//! A derive lists its fields in numbered forks of up to four.

use super::nests::{Fuel, Held, Nests, Passes};
use core::marker::PhantomData;

/// The error has the fork `FORK`.
pub trait Forks<const FORK: usize> {
    /// Its [`Fields`].
    type Fields;
}

/// The types that a fork's fields lead to. `Lock` says which ways may pass.
#[derive(Debug)]
pub struct Fields<Lock, A, B = NoField, C = NoField, D = NoField>(PhantomData<(Lock, A, B, C, D)>);

/// Takes [`Fields`] apart. As projections from an error, its parts are known to outlive what the
/// error does, which parameters of an impl would not be.
pub trait Parts {
    type Lock;
    type A;
    type B;
    type C;
    type D;
}

impl<Lock, A, B, C, D> Parts for Fields<Lock, A, B, C, D> {
    type Lock = Lock;
    type A = A;
    type B = B;
    type C = C;
    type D = D;
}

macro_rules! part {
    ($name:ident) => {
        <E::Fields as Parts>::$name
    };
}

/// Fills up a fork of fewer than four fields.
#[derive(Debug)]
pub enum NoField {}

/// Names a type by way of a `where` clause. An associated type may not be written as a private type,
/// and a field's may be one.
pub trait Same {
    /// `Self`.
    type Type;
}

impl<T> Same for T {
    type Type = T;
}

/// Steps from the error into the fields of its fork `FORK`.
pub trait Opens<const FORK: usize, A, B = NoField, C = NoField, D = NoField>: Sized {
    /// `MOVE` says whether the error may be [`Held::Own`].
    fn open<const MOVE: bool>(held: Held<'_, Self>) -> Opened<'_, A, B, C, D>;
}

/// A field of the fork `FORK` leads to `Leaf`.
///
/// rustc works out all of an impl's associated types before it tests any bound. They are kept out of
/// the impls of [`Nests`], which it tries on every foreign error that the search meets.
pub trait Chooses<Leaf, Route, Way, const FORK: usize>: Sized {
    /// Wraps a leaf in each level.
    #[track_caller]
    fn wrap(leaf: Leaf) -> Self;

    /// Steps down to the leaf.
    fn descend<const MOVE: bool>(held: Held<'_, Self>) -> Held<'_, Leaf>;
}

/// The methods of [`Nests`], from those of [`Chooses`].
macro_rules! chosen {
    () => {
        #[inline]
        fn raw_wrap(leaf: Leaf) -> E {
            E::wrap(leaf)
        }

        #[inline]
        fn raw_open<const MOVE: bool>(held: Held<'_, E>) -> Held<'_, Leaf> {
            E::descend::<MOVE>(held)
        }
    };
}

/// The fork `FORK`, which is not the first, leads to `Leaf`.
///
/// A derive implements it for each such fork. An impl here that tried the next number would never
/// end on a type that rustc could not resolve, which matches every impl.
pub trait Onward<Leaf, Route, Way, const FORK: usize>: Chooses<Leaf, Route, Way, FORK> {}

/// A route: the `N`th field of a fork, then `Rest`. `Key` is as private as the field.
#[derive(Debug)]
pub struct Step<const N: usize, Rest, Key>(PhantomData<(Rest, Key)>);

/// A route: `Rest`, from the fork `N`.
#[derive(Debug)]
pub struct Later<const N: usize, Rest>(PhantomData<Rest>);

macro_rules! branches {
    ($($number:literal $field:ident $borrowed:ident $mutable:ident $owned:ident)*) => {
        /// The field that an error turned out to hold, in the form in which the error was [`Held`].
        #[derive(Debug)]
        pub enum Opened<'a, A, B = NoField, C = NoField, D = NoField> {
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
            #[doc(hidden)]
            #[diagnostic::do_not_recommend]
            impl<E, Leaf, Rest, Key, Way> Nests<Leaf, Step<$number, Rest, Key>, Way> for E
            where
                E: Forks<0> + Chooses<Leaf, Step<$number, Rest, Key>, Way, 0>,
            {
                chosen!();
            }

            impl<E, Leaf, Rest, Key, Way, const FORK: usize>
                Chooses<Leaf, Step<$number, Rest, Key>, Way, FORK> for E
            where
                E: Forks<FORK, Fields: Parts>,
                Way: Fuel,
                part!($field): Nests<Leaf, Rest, Way::Less>,
                Way: Passes<part!(Lock), Key = Key>,
                E: Opens<FORK, part!(A), part!(B), part!(C), part!(D)> + From<part!($field)>,
            {
                #[inline]
                fn wrap(leaf: Leaf) -> E {
                    E::from(<part!($field)>::raw_wrap(leaf))
                }

                #[inline]
                fn descend<const MOVE: bool>(held: Held<'_, E>) -> Held<'_, Leaf> {
                    <part!($field)>::raw_open::<MOVE>(match E::open::<MOVE>(held) {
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

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<E, Leaf, Rest, Way, const FORK: usize> Nests<Leaf, Later<FORK, Rest>, Way> for E
where
    E: Onward<Leaf, Rest, Way, FORK>,
{
    chosen!();
}
