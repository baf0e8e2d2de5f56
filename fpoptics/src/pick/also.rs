//! The conversion behind `#[from(also(..))]`: the field's own `From` if it has one, or else the
//! chain of `#[from]` fields below it.

use super::Pick;
use crate::Nests;

impl<Field: From<A>, A> Pick<(Field, A)> {
    /// Converts with `From`.
    #[inline]
    #[track_caller]
    pub fn convert(&self, error: A) -> Field {
        Field::from(error)
    }
}

impl<Field, A> Pick<(Field, A), 1> {
    /// Converts along the chain.
    #[inline]
    #[track_caller]
    pub fn convert<Route>(&self, error: A) -> Field
    where
        Field: Nests<A, Route>,
    {
        Field::raw_wrap(error)
    }
}
