//! Implements [`Nests`] from what a derive says of its `#[from]` fields.
//!
//! A fork is a group of up to four of one error's `#[from]` fields. An enum with six has the fork 0,
//! with four, and the fork 1, with two. The derive says only what each fork holds, and the generic
//! impls here do the rest. rustc checks those once, where it would check a derived impl in every user's
//! build.

use super::nests::{AnyForm, CanGoDeeper, MayPass, Nests};
use core::marker::PhantomData;

/// The error has a fork with the number `FORK`.
pub trait HasFork<const FORK: usize> {
    /// The [`ForkTypes`] of that fork.
    type Types;
}

/// The types of a fork's fields. `Lock` is `BothWays` or `OnlyUp`, and says whether `nested` may enter
/// them.
#[derive(Debug)]
pub struct ForkTypes<Lock, A, B = NoField, C = NoField, D = NoField>(
    PhantomData<(Lock, A, B, C, D)>,
);

/// Names each part of a [`ForkTypes`]. As projections from the error's type, the parts are known to
/// live as long as the error. As parameters of an impl, they would not be.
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

/// The type in each unused slot of a fork that has fewer than four fields.
#[derive(Debug)]
pub enum NoField {}

/// Lets an impl name a type in its `where` clause. A `#[from]` field's type may be private, and rustc
/// refuses a private type that is written as an associated type (E0446).
pub trait SameType {
    /// `Self`.
    type Type;
}

impl<T> SameType for T {
    type Type = T;
}

/// The derive's one `match` that borrows or takes a field of the fork `FORK`.
pub trait OpensFork<const FORK: usize, A, B = NoField, C = NoField, D = NoField>: Sized {
    /// Gives the field that the error holds. `MOVE` says whether the error may be [`AnyForm::Own`].
    fn open<const MOVE: bool>(value: AnyForm<'_, Self>) -> ForkField<'_, A, B, C, D>;
}

/// A field of the fork `FORK` leads to `Leaf`, along `Route`.
///
/// This is a trait apart from [`Nests`] because rustc works out all of an impl's associated types
/// before it tests any bound, and it tries the impls of `Nests` on every foreign error that the search
/// meets.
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

/// [`ForkLeadsTo`], for a fork after the first.
///
/// A derive implements it for each such fork. A generic impl that tried the next number would never end
/// on a type that rustc could not resolve, since such a type matches every impl.
pub trait LaterForkLeadsTo<Leaf, Route, Way, const FORK: usize>:
    ForkLeadsTo<Leaf, Route, Way, FORK>
{
}

/// A route that enters the `N`th field of a fork, and goes on along `Rest`. `Key` is as private as that
/// field.
#[derive(Debug)]
pub struct Step<const N: usize, Rest, Key>(PhantomData<(Rest, Key)>);

/// A route whose first step, in `Rest`, starts from the fork `N` and not from the fork 0.
#[derive(Debug)]
pub struct InLaterFork<const N: usize, Rest>(PhantomData<Rest>);

macro_rules! branches {
    ($($number:literal $field:ident $borrowed:ident $mutable:ident $owned:ident)*) => {
        /// The field of a fork that an error turned out to hold. It is borrowed or owned as the error
        /// was.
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
            /// The error is a variant outside this fork.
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
