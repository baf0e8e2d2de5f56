//! What most code needs: `use fpoptics::prelude::*;`.

#[doc(hidden)]
pub use crate::optics::plumbing::misuse::Misuse as _;
#[doc(no_inline)]
pub use crate::{
    Affine, AffineFold, AffineSetter, ErrorExt, Fold, Getter, Insert, Iso, Lens, Optic, Prism,
    Remove, ResultExt, Setter, Traversal, id,
};
#[cfg(feature = "derive")]
#[doc(no_inline)]
pub use crate::{ErrorHierarchy, Optics, optic};
