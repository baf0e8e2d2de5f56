//! Implements [`Nests`] from what a derive says of its `#[from]` fields.
//!
//! rustc checks these generic impls once, where it would check a derived one in every user's build.
//! A derive lists its fields in numbered forks of up to four.

use super::nests::{AnyForm, CanGoDeeper, MayPass, Nests};
use core::marker::PhantomData;

/// The error has the fork `FORK`.
pub trait HasFork<const FORK: usize> {
    /// Its [`ForkTypes`].
    type Types;
}

/// The types that a fork's fields lead to. `Lock` says which ways may pass.
#[derive(Debug)]
pub struct ForkTypes<Lock, A, B = NoField, C = NoField, D = NoField>(
    PhantomData<(Lock, A, B, C, D)>,
);

/// Takes [`ForkTypes`] apart. As projections from an error, its parts are known to outlive what the
/// error does, which parameters of an impl would not be.
pub trait ForkParts {
    type Lock;
    type A;
    type B;
    type C;
    type D;
}

impl<Lock, A, B, C, D> ForkParts for ForkTypes<Lock, A, B, C, D> {
    type Lock = Lock;
    type A = A;
    type B = B;
    type C = C;
    type D = D;
}

macro_rules! part {
    ($name:ident) => {
        <E::Types as ForkParts>::$name
    };
}

/// Fills up a fork of fewer than four fields.
#[derive(Debug)]
pub enum NoField {}

/// Names a type by way of a `where` clause. An associated type may not be written as a private type,
/// and a field's may be one.
pub trait SameType {
    /// `Self`.
    type Type;
}

impl<T> SameType for T {
    type Type = T;
}

/// Steps from the error into the fields of its fork `FORK`.
pub trait OpensFork<const FORK: usize, A, B = NoField, C = NoField, D = NoField>: Sized {
    /// `MOVE` says whether the error may be [`AnyForm::Own`].
    fn open<const MOVE: bool>(value: AnyForm<'_, Self>) -> ForkField<'_, A, B, C, D>;
}

/// A field of the fork `FORK` leads to `Leaf`.
///
/// rustc works out all of an impl's associated types before it tests any bound. They are kept out of
/// the impls of [`Nests`], which it tries on every foreign error that the search meets.
pub trait ForkLeadsTo<Leaf, Route, Way, const FORK: usize>: Sized {
    /// Wraps a leaf in each level.
    #[track_caller]
    fn wrap(leaf: Leaf) -> Self;

    /// Steps down to the leaf.
    fn descend<const MOVE: bool>(value: AnyForm<'_, Self>) -> AnyForm<'_, Leaf>;
}

/// The methods of [`Nests`], from those of [`ForkLeadsTo`].
macro_rules! nests_methods {
    () => {
        #[inline]
        fn raw_wrap(leaf: Leaf) -> E {
            E::wrap(leaf)
        }

        #[inline]
        fn raw_open<const MOVE: bool>(value: AnyForm<'_, E>) -> AnyForm<'_, Leaf> {
            E::descend::<MOVE>(value)
        }
    };
}

/// The fork `FORK`, which is not the first, leads to `Leaf`.
///
/// A derive implements it for each such fork. An impl here that tried the next number would never
/// end on a type that rustc could not resolve, which matches every impl.
pub trait LaterForkLeadsTo<Leaf, Route, Way, const FORK: usize>:
    ForkLeadsTo<Leaf, Route, Way, FORK>
{
}

/// A route: the `N`th field of a fork, then `Rest`. `Key` is as private as the field.
#[derive(Debug)]
pub struct Step<const N: usize, Rest, Key>(PhantomData<(Rest, Key)>);

/// A route: `Rest`, from the fork `N`.
#[derive(Debug)]
pub struct InLaterFork<const N: usize, Rest>(PhantomData<Rest>);

macro_rules! branches {
    ($($number:literal $field:ident $borrowed:ident $mutable:ident $owned:ident)*) => {
        /// The field that an error turned out to hold, in the form in which the error was [`AnyForm`].
        #[derive(Debug)]
        pub enum ForkField<'a, A, B = NoField, C = NoField, D = NoField> {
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
                E: HasFork<0> + ForkLeadsTo<Leaf, Step<$number, Rest, Key>, Way, 0>,
            {
                nests_methods!();
            }

            impl<E, Leaf, Rest, Key, Way, const FORK: usize>
                ForkLeadsTo<Leaf, Step<$number, Rest, Key>, Way, FORK> for E
            where
                E: HasFork<FORK, Types: ForkParts>,
                Way: CanGoDeeper,
                part!($field): Nests<Leaf, Rest, Way::Deeper>,
                Way: MayPass<part!(Lock), Key = Key>,
                E: OpensFork<FORK, part!(A), part!(B), part!(C), part!(D)> + From<part!($field)>,
            {
                #[inline]
                fn wrap(leaf: Leaf) -> E {
                    E::from(<part!($field)>::raw_wrap(leaf))
                }

                #[inline]
                fn descend<const MOVE: bool>(value: AnyForm<'_, E>) -> AnyForm<'_, Leaf> {
                    <part!($field)>::raw_open::<MOVE>(match E::open::<MOVE>(value) {
                        ForkField::$borrowed(field) => AnyForm::Ref(field),
                        ForkField::$mutable(field) => AnyForm::Mut(field),
                        ForkField::$owned(field) => AnyForm::Own(field),
                        _ => AnyForm::Absent,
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
impl<E, Leaf, Rest, Way, const FORK: usize> Nests<Leaf, InLaterFork<FORK, Rest>, Way> for E
where
    E: LaterForkLeadsTo<Leaf, Rest, Way, FORK>,
{
    nests_methods!();
}
