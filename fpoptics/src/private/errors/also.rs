//! The conversion behind `#[from(also(..))]`.
//!
//! The derive writes `Also::<Root, Field, A>::NEW.__convert(error, |it| it)`. Method lookup takes the
//! first of these that applies, since it tries an inherent method before a trait's, and a value before
//! a reference to it.
//!
//! 1. The field's own `From`.
//! 2. [`ThroughBox`], for the pointers to a `dyn Error` that a context function also fills.
//! 3. [`IntoPointer`], for any other pointer to a `dyn`.
//! 4. [`AlongChain`], which follows `#[from]` fields, or says that there is no such chain.
//!
//! Only the third uses the closure. Generic code cannot turn a `Box<A>` into a `Box<dyn Trait>`, but the
//! closure's result is coerced where both types are known.

use super::context::{Converted, ConvertsSource, DynPointer};
use crate::Nests;
use core::marker::PhantomData;
use core::ops::Deref;

/// Converts an `A` into the `Field`, and that into the `Root`.
#[derive(Debug)]
pub struct Also<Root, Field, A>(PhantomData<(Root, Field, A)>);

impl<Root, Field, A> Also<Root, Field, A> {
    /// The only value.
    pub const NEW: Self = Self(PhantomData);
}

impl<Root: From<Field>, Field: From<A>, A> Also<Root, Field, A> {
    /// Converts with `From`.
    #[inline]
    #[track_caller]
    pub fn __convert(self, error: A, _: fn(())) -> Root {
        Root::from(Field::from(error))
    }
}

/// Takes whatever converts into a `Box<dyn Error>`, such as a string, which is no error itself.
pub trait ThroughBox<Root: From<Field>, Field, A>: Sized
where
    DynPointer: ConvertsSource<A, Field, Converted>,
{
    /// Converts as a context function does.
    #[inline]
    #[track_caller]
    fn __convert(self, error: A, _: fn(())) -> Root {
        Root::from(DynPointer::convert(error))
    }
}

impl<Root: From<Field>, Field, A> ThroughBox<Root, Field, A> for Also<Root, Field, A> where
    DynPointer: ConvertsSource<A, Field, Converted>
{
}

/// Takes anything that implements the trait of the field's `dyn`.
pub trait IntoPointer<Root: From<Field>, Field, A> {
    /// The field's kind of pointer, to an `A`.
    type Pointer;

    /// Puts the error behind that pointer.
    fn point_to(error: A) -> Self::Pointer;

    /// Converts with `unsize`.
    #[inline]
    #[track_caller]
    fn __convert(&self, error: A, unsize: fn(Self::Pointer) -> Field) -> Root {
        Root::from(unsize(Self::point_to(error)))
    }
}

impl<'a, Root: From<&'a T>, T: ?Sized, A> IntoPointer<Root, &'a T, A> for Also<Root, &'a T, A> {
    type Pointer = A;

    #[inline]
    fn point_to(error: A) -> A {
        error
    }
}

#[cfg(feature = "alloc")]
mod owning {
    use super::{Also, IntoPointer};
    use alloc::{boxed::Box, rc::Rc};
    use core::pin::Pin;

    macro_rules! pointer {
        ($field:ty, from $pointer:ty: $new:path) => {
            impl<Root: From<$field>, T: ?Sized, A> IntoPointer<Root, $field, A>
                for Also<Root, $field, A>
            {
                type Pointer = $pointer;

                #[inline]
                fn point_to(error: A) -> $pointer {
                    $new(error)
                }
            }
        };
    }

    pointer!(Box<T>, from Box<A>: Box::new);
    pointer!(Pin<Box<T>>, from Pin<Box<A>>: Box::pin);
    pointer!(Rc<T>, from Rc<A>: Rc::new);
    #[cfg(target_has_atomic = "ptr")]
    pointer!(alloc::sync::Arc<T>, from alloc::sync::Arc<A>: alloc::sync::Arc::new);
}

/// Takes an error that is nested below the field.
pub trait AlongChain<Root: From<Field>, Field, A>: Sized {
    /// Converts along the chain of `#[from]` fields from `Field` down to `A`.
    #[inline]
    #[track_caller]
    fn __convert<Route>(self, error: A, _: fn(())) -> Root
    where
        Field: Nests<A, Route>,
    {
        Root::from(Field::raw_wrap(error))
    }
}

impl<Root: From<Field>, Field, A> AlongChain<Root, Field, A> for &mut Also<Root, Field, A> {}

// A pointer to a sized type has no `dyn` to coerce to, so it must not get as far as `IntoPointer`.
impl<Root: From<Field>, Field: Deref<Target: Sized>, A> AlongChain<Root, Field, A>
    for Also<Root, Field, A>
{
}
