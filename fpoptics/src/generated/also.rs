//! The conversion behind `#[from(also(..))]`: the field's own `From` if it has one, or else the
//! chain of `#[from]` fields below it. rustc prefers an inherent function to a trait's.

use crate::Nests;
use core::marker::PhantomData;

/// Converts an `A` into the `Field`.
#[derive(Debug)]
pub struct Also<Field, A>(PhantomData<(Field, A)>);

impl<Field: From<A>, A> Also<Field, A> {
    /// Converts with `From`.
    #[inline]
    #[track_caller]
    pub fn convert(error: A) -> Field {
        Field::from(error)
    }
}

/// What [`Also`] falls back to.
pub trait AlongChain<Field, A> {
    /// Converts along the chain.
    #[inline]
    #[track_caller]
    fn convert<Route>(error: A) -> Field
    where
        Field: Nests<A, Route>,
    {
        Field::raw_wrap(error)
    }
}

impl<Field, A> AlongChain<Field, A> for Also<Field, A> {}
