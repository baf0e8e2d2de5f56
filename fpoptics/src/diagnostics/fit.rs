//! Checks that a step fits the focus before it.
//!
//! Each check gives the step's type back as an associated type. Where the check fails that type
//! stays unknown, so rustc reports the misfit and nothing about the rest of the expression.

use super::check::check;
use super::never::{Never, Unmet};
use crate::optics::combinators::created::{ByDefault, Create};
use crate::optics::shapes::Single;
use crate::steps::pointee::Target;
use crate::steps::variants::{IsErr, IsOk, IsSome};
use crate::steps::{InErr, InOk, InSome, Pointee, Zip};
use crate::{AffineSetter, Optic, Then};

/// [`Then<A, B>`](Then), written so that a step which does not fit gives only one compile error.
pub type Append<A, B> = Then<A, <<B as Optic>::Focus as Known<B>>::Step>;

/// Holds for every type, once rustc knows which type that is.
///
/// After a step that does not fit, the focus is unknown, so [`Append`] is too and later steps give
/// no errors.
pub trait Known<B> {
    /// `B`, once `Self` is known.
    type Step;
}

#[doc(hidden)]
impl<T: ?Sized, B> Known<B> for T {
    type Step = B;
}

check! {
    /// An optic on `Source` can follow one that ends at `Focus`.
    ///
    /// It holds where the two are the same type.
    #[diagnostic::on_unimplemented(
        message = "these steps do not fit together: the first ends at `{Focus}`, but the next starts at `{Source}`",
        label = "starts at `{Source}`",
        note = "add the step between them, such as `.some()` for an `Option`, `.each()` or `.at(..)` for a container, or `.deref()` for a `Box`"
    )]
    pub trait Follows[Focus: ?Sized, Source: ?Sized];
    impl[B, T: ?Sized] for B as [T, T];
}

/// A path whose `Focus` is an `Option`.
///
/// The step [`some`](Optic::some) needs one.
#[diagnostic::on_unimplemented(
    message = "`some()`, or `?` in `optic!`, needs an `Option`, but the focus is `{Focus}`",
    label = "not an `Option`",
    note = "remove the step, or use `.ok()` for a `Result`"
)]
pub trait OnOption<Focus: ?Sized> {
    /// The step [`InSome`], which stays unknown if the focus is no `Option`.
    type InSome;

    /// The step into `Some`.
    #[doc(hidden)]
    const SOME: Self::InSome;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: ?Sized, T> OnOption<Option<T>> for A {
    type InSome = InSome<T>;

    const SOME: InSome<T> = Single::new(IsSome);
}

/// A path whose `Focus` is a `Result`.
///
/// The steps [`ok`](Optic::ok) and [`err`](Optic::err) need one.
#[diagnostic::on_unimplemented(
    message = "`ok()` and `err()` need a `Result`, but the focus is `{Focus}`",
    label = "not a `Result`",
    note = "remove the step, or use `.some()` for an `Option`"
)]
pub trait OnResult<Focus: ?Sized> {
    /// The step [`InOk`], which stays unknown if the focus is no `Result`.
    type InOk;
    /// The step [`InErr`], which stays unknown if the focus is no `Result`.
    type InErr;

    /// The step into `Ok`.
    #[doc(hidden)]
    const OK: Self::InOk;
    /// The step into `Err`.
    #[doc(hidden)]
    const ERR: Self::InErr;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: ?Sized, T, E> OnResult<Result<T, E>> for A {
    type InOk = InOk<T, E>;
    type InErr = InErr<T, E>;

    const OK: InOk<T, E> = Single::new(IsOk);
    const ERR: InErr<T, E> = Single::new(IsErr);
}

/// A path whose `Focus` implements `Deref`.
///
/// The step [`deref`](Optic::deref) needs one.
#[diagnostic::on_unimplemented(
    message = "`deref` needs a pointer, but the focus is `{Focus}`",
    label = "does not implement `Deref`",
    note = "remove the step, or use `.some()` for an `Option`"
)]
pub trait OnPointer<Focus: ?Sized> {
    /// The step [`Pointee`], which stays unknown if the focus is no pointer.
    type Pointee;

    /// The step through the pointer.
    #[doc(hidden)]
    const DEREF: Self::Pointee;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: ?Sized, P: core::ops::Deref + ?Sized> OnPointer<P> for A {
    type Pointee = Pointee<P>;

    const DEREF: Pointee<P> = Single::new(Target);
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: ?Sized, P: ?Sized> OnPointer<P> for A
where
    Never<P>: Unmet,
{
    type Pointee = ();

    const DEREF: () = ();
}

/// A type that implements `Default`.
///
/// [`or_default`](Optic::or_default) asks for this, so that the error can name
/// [`or_with`](Optic::or_with).
#[diagnostic::on_unimplemented(
    message = "`+`, or `or_default()`, needs a focus with `Default`, but `{Self}` has none",
    label = "cannot make a `{Self}`",
    note = "write `.or_with(|| ..)` to say how to make one"
)]
pub trait HasDefault {
    /// What makes the default, which stays unknown if there is none.
    type Maker;

    /// The value of that type.
    #[doc(hidden)]
    const MAKER: Self::Maker;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Default> HasDefault for T {
    type Maker = ByDefault;

    const MAKER: ByDefault = ByDefault;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T> HasDefault for T
where
    Never<T>: Unmet,
{
    type Maker = ();

    const MAKER: () = ();
}

check! {
    /// A path from a node of a tree to its children.
    ///
    /// It holds where `Focus` and `Source` are the same type.
    #[diagnostic::on_unimplemented(
        message = "this step needs a path from a type to its children of that type, but this one leads from `{Source}` to `{Focus}`",
        label = "the path before this must end at `{Source}`",
        note = "add `.deref()` for a `Box`, `.shared()` for an `Rc` or `Arc`, `?` for an `Option`, or `[..]` for a container",
        note = "it repeats the whole path before it; for a tree inside something else, write `.field.then(optic!(Tree.children[..].recursive()))`"
    )]
    pub trait Recurs[Focus: ?Sized, Source: ?Sized];
    impl[O, T: ?Sized] for O as [T, T];
}

check! {
    /// What stands before the `=>` of `optic!`.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not an optic, so a path cannot go on from it",
        label = "needs an optic",
        note = "a path into a value starts with its type, as in `optic!(Type.field).view(&value)`"
    )]
    pub trait Start[];
    impl[O: Optic] for O as [];
    or else impl[O] for O as [];
}

check! {
    /// A path that can be a branch beside one from `Source` to `Focus`.
    ///
    /// It holds where `OwnSource` and `OwnFocus` are those same types.
    #[diagnostic::on_unimplemented(
        message = "these branches do not match: the first leads from `{Source}` to `{Focus}`, but this one from `{OwnSource}` to `{OwnFocus}`",
        label = "leads to `{OwnFocus}`",
        note = "branches start at one type and end at one type; add steps to one of them, or use `zip` for two foci of any types"
    )]
    pub trait Beside[Source: ?Sized, Focus: ?Sized, OwnSource: ?Sized, OwnFocus: ?Sized];
    impl[B, S: ?Sized, F: ?Sized] for B as [S, F, S, F];
}

/// A path that can be zipped with the path `B`.
///
/// Each must be an [`AffineSetter`] whose focus is `Clone`.
#[diagnostic::on_unimplemented(
    message = "`zip` needs two paths that each write to at most one focus, which is `Clone`",
    label = "cannot be zipped",
    note = "for many foci, zip below the `[..]`, as in `items.then(a.zip(b))`; for foci of one type, use `and`"
)]
pub trait Zips<B> {
    /// The [`Zip`] of the two, which stays unknown if they cannot be zipped.
    type Zip;

    /// Makes that optic.
    #[doc(hidden)]
    fn into_zip(self, other: B) -> Self::Zip;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: AffineSetter<Focus: Clone>, B: AffineSetter<Focus: Clone>> Zips<B> for A {
    type Zip = Zip<A, B>;

    #[inline]
    fn into_zip(self, other: B) -> Zip<A, B> {
        Zip(self, other)
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A, B> Zips<B> for A
where
    Never<A>: Unmet,
{
    type Zip = ();

    fn into_zip(self, _: B) {}
}

/// A [`Zip`] of two paths, written so that two which cannot be zipped give only one compile error.
pub type Zipped<Z> = Z;

/// The path `O`, whose last step is now a [`Created`](crate::steps::Created) that uses `Default`.
pub type OrDefault<O> = <O as Create<DefaultMaker<O>>>::Created;

/// What makes the default of the focus of `O`.
pub type DefaultMaker<O> = <<O as Optic>::Focus as HasDefault>::Maker;
