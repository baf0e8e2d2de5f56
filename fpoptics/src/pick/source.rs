//! Turns a source field into a `dyn Error`, looking behind pointers that are not errors
//! themselves, such as `Box<dyn Error>` and `anyhow::Error`.

use super::{Pick, Target};
use crate::errors::as_error::AsError;
use core::error::Error;
use core::ops::Deref;

macro_rules! behind {
    ($($level:literal: [$($pointer:ty),*] => $error:ty;)*) => {$(
        impl<'e, T: ?Sized> Pick<T, $level> where $($pointer: Deref,)* $error: AsError<'e> {
            /// The error, behind so many pointers.
            #[inline]
            pub fn error<'a>(&self, value: &'a T) -> &'a (dyn Error + 'e) {
                $(let value = <$pointer>::deref(value);)*
                <$error>::raw_as_error(value)
            }
        }
    )*};
}

behind! {
    0: [] => T;
    1: [T] => Target<T>;
    2: [T, Target<T>] => Target<Target<T>>;
    3: [T, Target<T>, Target<Target<T>>] => Target<Target<Target<T>>>;
}

impl<T: ?Sized> Pick<T, 4> {
    /// Never compiles.
    pub fn error<'a, 'e>(&self, value: &'a T) -> &'a (dyn Error + 'e)
    where
        T: AsError<'e>,
    {
        value.raw_as_error()
    }
}
