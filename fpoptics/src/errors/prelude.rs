//! The names that the prelude takes from this module.

#[cfg(feature = "derive")]
#[doc(no_inline)]
pub use crate::ErrorHierarchy;
#[doc(no_inline)]
pub use crate::{ErrorExt, ResultExt};
