//! What most code needs: `use fpoptics::prelude::*;`.

#[doc(hidden)]
pub use crate::diagnostics::misuse::Misuse as _;
#[doc(no_inline)]
pub use crate::errors::prelude::*;
#[doc(no_inline)]
pub use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Iso, Lens, Optic, Prism, Remove,
    Setter, Traversal, id,
};
#[cfg(feature = "derive")]
#[doc(no_inline)]
pub use crate::{Optics, optic};
#[doc(no_inline)]
pub use crate::{RemoveAll as _, TryInsert as _};
