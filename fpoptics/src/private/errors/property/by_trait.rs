//! Asks a source for a property that is a method of the user's trait.
//!
//! `KEY` is a hash of `Trait::name`. It tells one error's properties apart.

use super::signature::{Signature, Value};
use core::marker::PhantomData;
use core::ops::Deref;

/// The error can ask a `Source` for its property `KEY`.
///
/// This crate cannot name the user's trait. So the derive implements this one for every `Source` that
/// implements the user's, and a bound on it stands for a bound on the user's.
pub trait AsksThroughTrait<const KEY: u64, S: for<'a> Signature<'a>, Source: ?Sized> {
    /// Calls the trait's method.
    fn raw_ask(source: &Source) -> Value<'_, S>;
}

/// A generic error that declares the property `KEY`, or a pointer to one. It implements the user's
/// trait only where its type parameters meet some bounds, and this one whatever they are.
pub trait BoundedProperty<const KEY: u64> {}

impl<const KEY: u64, E: BoundedProperty<KEY> + ?Sized> BoundedProperty<KEY> for &E {}
#[cfg(feature = "alloc")]
impl<const KEY: u64, E: BoundedProperty<KEY> + ?Sized> BoundedProperty<KEY>
    for alloc::boxed::Box<E>
{
}
#[cfg(feature = "alloc")]
impl<const KEY: u64, E: BoundedProperty<KEY> + ?Sized> BoundedProperty<KEY> for alloc::rc::Rc<E> {}
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<const KEY: u64, E: BoundedProperty<KEY> + ?Sized> BoundedProperty<KEY>
    for alloc::sync::Arc<E>
{
}

/// The search in a `Field` for what implements the trait of `Error`'s property.
///
/// Each `STEP` dereferences to the next, so method lookup tries them in order. Steps 0 to 4 look behind
/// that many pointers. Step 5 refuses to pass over a [`BoundedProperty`], and step 6 gives up.
#[derive(Debug)]
pub struct Lookup<Error: ?Sized, const KEY: u64, S, Field: ?Sized, const STEP: u8>(
    PhantomData<fn(&Error, &Field) -> S>,
);

impl<Error: ?Sized, const KEY: u64, S, Field: ?Sized> Lookup<Error, KEY, S, Field, 0> {
    /// The first step.
    #[inline(always)]
    pub fn of(_: &Field) -> Self {
        Self(PhantomData)
    }
}

macro_rules! next_steps {
    ($($step:literal)*) => {$(
        impl<Error: ?Sized, const KEY: u64, S, Field: ?Sized> Deref for Lookup<Error, KEY, S, Field, $step> {
            type Target = Lookup<Error, KEY, S, Field, { $step + 1 }>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &Lookup(PhantomData)
            }
        }
    )*};
}

next_steps!(0 1 2 3 4 5);

macro_rules! asking_steps {
    ($($step:literal: $source:ident $(where $($pointer:ident -> $pointee:ident),*)?;)*) => {$(
        impl<Error: ?Sized, const KEY: u64, S, Field: ?Sized, $($($pointee: ?Sized),*)?>
            Lookup<Error, KEY, S, Field, $step>
        where
            S: for<'a> Signature<'a>,
            $($($pointer: Deref<Target = $pointee>,)*)?
            Error: AsksThroughTrait<KEY, S, $source>,
        {
            /// The source's value.
            #[inline(always)]
            pub fn __or<'a>(&self, field: &'a Field, _default: impl Sized) -> Value<'a, S>
            where
                $($($pointee: 'a,)*)?
            {
                Error::raw_ask(field)
            }

            /// The source's value, where the property has no default.
            #[inline(always)]
            pub fn __required<'a>(&self, field: &'a Field) -> Value<'a, S>
            where
                $($($pointee: 'a,)*)?
            {
                Error::raw_ask(field)
            }
        }
    )*};
}

asking_steps! {
    0: Field;
    1: A where Field -> A;
    2: B where Field -> A, A -> B;
    3: C where Field -> A, A -> B, B -> C;
    4: D where Field -> A, A -> B, B -> C, C -> D;
}

/// Has no impl, so a call that needs it fails in these words.
#[diagnostic::on_unimplemented(
    message = "`{Self}` declares this property, but is not known to implement its trait here",
    label = "the default would hide this error's answer",
    note = "bound the type parameters on the type, as in `enum MyError<E: Trait + 'static>`, or give this variant its own value"
)]
pub trait MeetsItsBounds {}

impl<Error: ?Sized, const KEY: u64, S, Field> Lookup<Error, KEY, S, Field, 5>
where
    Field: BoundedProperty<KEY> + ?Sized,
{
    /// Cannot be called.
    pub fn __or<T>(&self, _: &Field, default: impl FnOnce() -> T) -> T
    where
        Field: MeetsItsBounds,
    {
        default()
    }
}

/// Has no impl, so a call that needs it fails in these words.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement the trait of a property that has no default",
    label = "cannot answer",
    note = "give the variant its own value, as in `#[hierarchy(name = ..)]`, or give the property a default, or implement the trait for `{Self}`"
)]
pub trait ImplementsTheTrait {}

impl<Error: ?Sized, const KEY: u64, S, Field: ?Sized> Lookup<Error, KEY, S, Field, 6> {
    /// The default.
    #[inline(always)]
    pub fn __or<T>(&self, _: &Field, default: impl FnOnce() -> T) -> T {
        default()
    }

    /// Cannot be called.
    pub fn __required<T>(&self, _: &Field) -> T
    where
        Field: ImplementsTheTrait,
    {
        unreachable!()
    }
}

/// A call of a trait's method on a source, which should give a `T`.
///
/// If the property does not match the method, rustc says so at the derived impl of the trait. A plain
/// call would make it say so again.
#[derive(Debug)]
pub struct MethodCall<'a, Method, Source: ?Sized, T>(
    pub Method,
    pub &'a Source,
    pub PhantomData<T>,
);

impl<'a, Method: FnOnce(&'a Source) -> T, Source: ?Sized, T> MethodCall<'a, Method, Source, T> {
    /// Makes the call.
    #[inline(always)]
    pub fn __call(self) -> T {
        self.0(self.1)
    }
}

/// What [`MethodCall`] falls back to, since rustc prefers an inherent method to a trait's.
pub trait Misdeclared<T>: Sized {
    /// Fails the build, if rustc has accepted the impl, as it does for a method that returns `impl Trait`.
    fn __call(self) -> T {
        const { panic!("a property must have exactly the type that its trait's method returns") }
    }
}

impl<Method, Source: ?Sized, T> Misdeclared<T> for MethodCall<'_, Method, Source, T> {}
