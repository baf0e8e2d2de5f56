//! Turns a field into the result of `Error::source`.

use crate::errors::as_error::AsError;
use core::error::Error;

/// What `Error::source` returns.
pub type SourceRef<'a> = Option<&'a (dyn Error + 'static)>;

/// An error, sized or not. Generated code calls it as a method, so that lookup also sees through
/// pointers that are not errors themselves, such as `Box<dyn Error>` and `anyhow::Error`.
pub trait AsSource<'e> {
    /// The error, as the source of another.
    fn __as_source(&self) -> Option<&(dyn Error + 'e)>;

    /// The error's own source.
    fn __own_source<'a>(&'a self) -> SourceRef<'a>
    where
        'e: 'a;
}

impl<'e, E: AsError<'e> + ?Sized> AsSource<'e> for E {
    #[inline]
    fn __as_source(&self) -> Option<&(dyn Error + 'e)> {
        Some(self.raw_as_error())
    }

    #[inline]
    fn __own_source<'a>(&'a self) -> SourceRef<'a>
    where
        'e: 'a,
    {
        self.raw_as_error().source()
    }
}
