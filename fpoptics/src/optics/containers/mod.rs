//! The traits through which containers join `at`, `each` and `keys`, and their impls by crate.
//!
//! The method names keep clear of the containers' own, so that importing a trait shadows nothing.
//! The traits use only `place`. `imbl` and `json` also implement steps, and may use all of the
//! optics.

#[macro_use]
mod impls;

#[cfg(feature = "alloc")]
mod alloc;
mod core;
#[cfg(feature = "imbl")]
mod imbl;
#[cfg(feature = "indexmap")]
mod indexmap;
#[cfg(feature = "serde_json")]
pub mod json;
#[cfg(feature = "std")]
mod std;

mod each;
mod entries;
mod keyed;
mod retain;
mod sequence;

pub use self::each::{Each, EachMut, EachRev, EachRevMut, Keys};
pub use self::entries::{Entries, EntriesMut};
pub use self::keyed::{Keyed, KeyedInsert, KeyedRemove};
pub use self::retain::{Retain, RetainEntries};
pub use self::sequence::{Sequence, SequenceInsert, SequenceRemove};
