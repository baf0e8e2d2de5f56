#![doc = include_str!("overview.md")]
#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod diagnostics;
mod errors;
#[cfg(feature = "derive")]
mod macros;
// The tests crate runs the manual's examples. A checkout on Windows may lack the symbolic link to its pages.
#[cfg(all(doc, not(doctest), not(windows)))]
pub mod manual;
mod optics;
pub mod prelude;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;

#[doc(hidden)]
pub use diagnostics::misuse::Misuse as _;
pub use errors::exports::*;
#[cfg(feature = "derive")]
pub use macros::*;
#[cfg(doc)]
pub use optics::bounds;
pub use optics::combinators::then::Then;
#[cfg(feature = "serde_json")]
pub use optics::containers::json;
pub use optics::containers::{
    Each, EachMut, EachRev, EachRevMut, Keyed, KeyedInsert, KeyedRemove, Keys, Sequence,
    SequenceRemove,
};
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use optics::custom::boxed::{
    BoxedAffine, BoxedAffineSetter, BoxedLens, BoxedPrism, BoxedSetter, BoxedTraversal,
};
pub use optics::custom::closures::{affine, iso, lens, prism};
pub use optics::custom::setter::setter;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use optics::custom::text_field::{TextField, TextFieldError};
#[cfg(feature = "alloc")]
pub use optics::custom::traversal::traversal;
pub use optics::kinds::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Iso, Lens, Optic, Prism, Remove,
    RemoveAll, Setter, Traversal, TryInsert,
};
#[cfg(feature = "alloc")]
pub use optics::laws;
pub use optics::missing::Missing;
pub use optics::place::Place;
pub use optics::steps;
pub use optics::steps::id::id;
pub use optics::steps::key::Key;
pub use optics::steps::map_key::Owned;
