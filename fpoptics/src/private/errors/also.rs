//! The conversion behind `#[from(also(..))]`: the field's own `From` if it has one, or else the
//! chain of `#[from]` fields below it. rustc prefers an inherent function to a trait's.

use crate::Nests;
use core::marker::PhantomData;

/// Converts an `A` into the `Field`, and that into the `Root`.
#[derive(Debug)]
pub struct Also<Root, Field, A>(PhantomData<(Root, Field, A)>);

impl<Root: From<Field>, Field: From<A>, A> Also<Root, Field, A> {
    /// Converts with `From`.
    #[inline]
    #[track_caller]
    pub fn convert(error: A) -> Root {
        Root::from(Field::from(error))
    }
}

/// What [`Also`] falls back to, where the field has no `From<A>`.
pub trait AlongChain<Root: From<Field>, Field, A> {
    /// Converts along the chain of `#[from]` fields from `Field` down to `A`.
    #[inline]
    #[track_caller]
    fn convert<Route>(error: A) -> Root
    where
        Field: Nests<A, Route>,
    {
        Root::from(Field::raw_wrap(error))
    }
}

impl<Root: From<Field>, Field, A> AlongChain<Root, Field, A> for Also<Root, Field, A> {}
