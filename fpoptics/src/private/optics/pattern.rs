//! The steps of a field and of `.as(pattern => ..)`.

#![expect(clippy::type_complexity, reason = "nobody writes these types")]

use crate::diagnostics::check::same_type;
use crate::optics::custom::bindings::Bindings;
use crate::optics::custom::macro_step::{Access, AccessFn, Guarded, MacroStep, macro_step};
use crate::optics::run::Marker;
use crate::optics::shapes::{Many, Single};
use crate::{Optic, Then};
use core::marker::PhantomData;

/// Appends a field or a pattern. The closure learns its argument's type from `optic`.
#[inline]
pub fn append_step<K, O: Optic<Focus = S>, S: ?Sized, F: ?Sized, G>(
    optic: O,
    access: G,
) -> Then<O, Single<S, MacroStep<K, F, G>>>
where
    G: Fn() -> AccessFn<S, F>,
{
    Then {
        first: optic,
        second: macro_step(access),
    }
}

/// Appends a pattern with a guard.
#[inline]
pub fn append_guarded<K, O: Optic<Focus = S>, S: ?Sized, F: ?Sized, G>(
    optic: O,
    access: G,
) -> Then<O, Single<S, MacroStep<K, F, Guarded<G>>>>
where
    G: for<'a> Fn(Access<'a, S>) -> Access<'a, F>,
{
    Then::new(optic, Single::new(MacroStep::new(Guarded(access))))
}

/// Appends a pattern with several bindings.
#[inline]
pub fn append_bindings<O: Optic<Focus = S>, S: ?Sized, F: ?Sized, G, const N: usize>(
    optic: O,
    access: G,
) -> Then<O, Many<S, MacroStep<Bindings<N>, F, G>>>
where
    G: Fn() -> AccessFn<S, F, N>,
{
    Then::new(optic, Many::new(MacroStep::new(access)))
}

/// Appends a pattern with several bindings and a guard.
#[inline]
pub fn append_guarded_bindings<O: Optic<Focus = S>, S: ?Sized, F: ?Sized, G, const N: usize>(
    optic: O,
    access: G,
) -> Then<O, Many<S, MacroStep<Bindings<N>, F, Guarded<G>>>>
where
    G: for<'a> Fn(Access<'a, S>) -> Access<'a, F, N>,
{
    Then::new(optic, Many::new(MacroStep::new(Guarded(access))))
}

/// What a `?` in a run of fields follows.
#[diagnostic::on_unimplemented(
    message = "`some()`, or `?` in `optic!`, needs an `Option`, but the focus is `{Self}`",
    label = "not an `Option`",
    note = "remove the step, or use `.ok()` for a `Result`"
)]
pub trait BeforeQuestion {
    /// `Self`, which stays unknown if it is no `Option`.
    type Option;

    /// Returns `field`.
    fn same(field: &Self) -> &Self::Option;

    /// Returns `field`.
    fn same_mut(field: &mut Self) -> &mut Self::Option;
}

#[diagnostic::do_not_recommend]
impl<T> BeforeQuestion for Option<T> {
    type Option = Self;

    #[inline(always)]
    fn same(field: &Self) -> &Self {
        field
    }

    #[inline(always)]
    fn same_mut(field: &mut Self) -> &mut Self {
        field
    }
}

/// Checks a field before a `?`. With `T::Option` in the result, rustc would report a misfit twice.
#[inline(always)]
pub fn option<T: BeforeQuestion<Option = O> + ?Sized, O>(field: &T) -> &O {
    T::same(field)
}

/// [`option`], for writing.
#[inline(always)]
pub fn option_mut<T: BeforeQuestion<Option = O> + ?Sized, O>(field: &mut T) -> &mut O {
    T::same_mut(field)
}

same_type! {
    /// A later binding has the type of the first.
    #[diagnostic::on_unimplemented(
        message = "the bindings of one `.as` must have one type, but the first is a `{First}` and this is a `{Self}`",
        label = "not a `{First}`",
        note = "give each its own `.as` in braces, with the steps that lead to one type: `.{{as(.. => a).deref(), as(.. => b)}}`"
    )]
    pub trait Binding<First>;
}

/// The type of the first binding, and a later one. As a receiver, both types are known before rustc
/// compares them.
#[derive(Debug)]
pub struct Later<F: ?Sized, R>(pub Marker<F>, pub R);

/// Learns the type of the first binding.
#[inline]
pub fn first_binding<F: ?Sized>(_: &F) -> Marker<F> {
    PhantomData
}

impl<'a, F: ?Sized, B: ?Sized> Later<F, &'a B> {
    /// Returns the later binding.
    #[inline]
    pub fn same(self) -> &'a F
    where
        B: Binding<F>,
    {
        B::same(self.1)
    }
}

impl<'a, F: ?Sized, B: ?Sized> Later<F, &'a mut B> {
    /// Returns the later binding.
    #[inline]
    pub fn same(self) -> &'a mut F
    where
        B: Binding<F>,
    {
        B::same_mut(self.1)
    }
}

/// A binding that a guard names. A write binds a `&mut`, which the guard sees as a `&`. For any other type,
/// method lookup goes on to [`Unchanged`].
#[derive(Debug)]
pub struct InGuard<'g, T>(pub Unchanged<'g, T>);

impl<'g, T: ?Sized> InGuard<'g, &mut T> {
    /// The binding, for reading.
    #[inline(always)]
    pub fn shared(&self) -> &'g T {
        self.0.0
    }
}

impl<'g, T> core::ops::Deref for InGuard<'g, T> {
    type Target = Unchanged<'g, T>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// A binding that is the same in a read and in a write.
#[derive(Debug)]
pub struct Unchanged<'g, T>(pub &'g T);

impl<T: Copy> Unchanged<'_, T> {
    /// The binding.
    #[inline(always)]
    pub fn shared(&self) -> T {
        *self.0
    }
}
