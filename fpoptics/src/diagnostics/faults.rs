//! Names the last step, where that is why a path cannot remove or insert.
//!
//! rustc cannot follow a `Then` down to it, since two impls could apply. These methods are found after
//! the real ones and before those of `Misuse`, and only on a path that is known to have the fault.
//! rustc quotes them in the error, so they are written out rather than made by a macro.

#![expect(missing_debug_implementations, reason = "nothing here can be called")]

use crate::steps::{And, BottomUp, Filtered, Id, Named, OrElse};
use crate::{Missing, Optic, Then};
use core::marker::PhantomData;

/// A path whose last step rules out the call `C`, which is [`Removal`] or [`Insertion`].
pub trait Fault<C> {
    /// A type that lacks the trait which words the error.
    type Why;
}

/// Chooses between the two messages of a removal. Each impl needs the trait that has one of them.
pub trait Reason {}

pub enum Removal {}
pub enum Insertion {}

pub struct StartsAnew<T>(PhantomData<T>);

impl<T: LastStepThatRemoves> Reason for StartsAnew<T> {}

#[diagnostic::on_unimplemented(
    message = "`remove_all` cannot take the foci of `id()`, which has no container to remove them from",
    label = "this path ends in `id()`, or in `filtered` after it",
    note = "put `filtered` right after the step that lists the items: `[..].filtered(p)` in place of `[..].then(id().filtered(p))`"
)]
pub trait LastStepThatRemoves {}

pub struct WholeTree<T>(PhantomData<T>);

impl<T: LastStepBelowTheRoot> Reason for WholeTree<T> {}

#[diagnostic::on_unimplemented(
    message = "`remove_all` cannot take the nodes of `recursive` or `bottom_up`, since the root is among them",
    label = "this path ends in the nodes of a tree",
    note = "go on to each node's children, and filter those: `.recursive()[..].filtered(p)`, or `.recursive().kids[..].filtered(p)`"
)]
pub trait LastStepBelowTheRoot {}

#[diagnostic::on_unimplemented(
    message = "`try_insert` cannot end in braces, since they do not say which branch to create",
    label = "this path ends in `.{{a | b}}` or `.{{a, b}}`",
    note = "insert through one branch; or mark the one to create with `+`, and use `set`: `.{{a?+ | b?}}`"
)]
pub trait OneLastStep {}

/// Marks each [`Fault`]. Without a parameter, it lets rustc see that a filter is none.
pub trait NoFilter {}

macro_rules! faults {
    ($([$($generics:tt)*] $step:ty: $call:ident => $why:ty;)*) => {$(
        impl<$($generics)*> Fault<$call> for $step {
            type Why = $why;
        }

        impl<$($generics)*> NoFilter for $step {}
    )*};
}

faults! {
    [S: ?Sized] Id<S>: Removal => StartsAnew<()>;
    [O] BottomUp<O>: Removal => WholeTree<()>;
    [A, B] OrElse<A, B>: Insertion => ();
    [A, B] And<A, B>: Insertion => ();
}
#[cfg(feature = "alloc")]
faults!([O] crate::steps::Recursive<O>: Removal => WholeTree<()>;);

impl<A, B: Fault<C> + NoFilter, C> Fault<C> for Then<A, B> {
    type Why = B::Why;
}

impl<A: Fault<Removal>, S: ?Sized, G> Fault<Removal> for Then<A, Filtered<S, G>> {
    type Why = A::Why;
}

impl<O: Fault<C>, T, C> Fault<C> for Named<O, T> {
    type Why = O::Why;
}

impl<A, B> NoFilter for Then<A, B> {}
impl<O, T> NoFilter for Named<O, T> {}

#[doc(hidden)]
impl<A, B> Then<A, B>
where
    Self: Optic + Fault<Removal>,
{
    pub fn remove_all(&mut self, _: &mut <Self as Optic>::Source) -> usize
    where
        <Self as Fault<Removal>>::Why: Reason,
    {
        unreachable!()
    }
}

#[doc(hidden)]
impl<A, B> Then<A, B>
where
    Self: Optic + Fault<Insertion>,
{
    pub fn try_insert<F>(
        &mut self,
        _: &mut <Self as Optic>::Source,
        _: F,
    ) -> Result<Option<F>, Missing>
    where
        <Self as Fault<Insertion>>::Why: OneLastStep,
    {
        unreachable!()
    }
}
