//! Views any error as a `dyn Error`. A plain coercion cannot, where the error may be a `dyn Error`
//! already.

use crate::diagnostics::never::{Never, Unmet};
use core::error::Error;
use core::panic::UnwindSafe;

/// An error, sized or not.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an error, so it cannot be a source",
    label = "needs to implement `core::error::Error`",
    note = "wrap it in an error type, or remove `#[source]` or `#[from]`; a field that is only named `source` can be written `r#source`"
)]
pub trait AsError<'e> {
    #[doc(hidden)]
    fn raw_as_error(&self) -> &(dyn Error + 'e);
}

#[diagnostic::do_not_recommend]
impl<'e, E: Error + 'e> AsError<'e> for E {
    #[inline]
    fn raw_as_error(&self) -> &(dyn Error + 'e) {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<'e, E> AsError<'e> for E
where
    Never<E>: Unmet,
{
    fn raw_as_error(&self) -> &(dyn Error + 'e) {
        unreachable!()
    }
}

/// Implements the trait for `dyn Error` with each set of auto traits. The impl for any `E` needs a
/// size.
macro_rules! trait_objects {
    ($([$($auto:ident)*])*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'e> AsError<'e> for dyn Error $(+ $auto)* + 'e {
            #[inline]
            fn raw_as_error(&self) -> &(dyn Error + 'e) {
                self
            }
        }
    )*};
}

trait_objects!([] [Send] [Sync] [Send Sync] [Send Sync UnwindSafe]);
