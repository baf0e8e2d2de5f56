//! The names that the prelude takes from this module.

#[cfg(feature = "error-derive")]
#[doc(no_inline)]
pub use crate::ErrorHierarchy;
#[doc(no_inline)]
pub use crate::{ErrorExt, ResultExt};
// These stay in scope where another trait has the same name.
#[doc(no_inline)]
pub use crate::{ErrorExt as _, HierarchyExt as _, ResultExt as _};
