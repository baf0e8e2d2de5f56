//! What the optics macros call.

mod derives;
mod field;
mod fixed;
mod path;

pub use crate::optics::custom::closures::{named_affine, named_iso, named_lens, named_prism};
pub use crate::optics::place::Trail;
pub use crate::optics::run::miss::Miss;
pub use crate::optics::run::stream::Stream;
pub use crate::optics::run::walk::{Probe, Sink, Visit};
pub use crate::optics::run::{Live, LiveFor};
pub use derives::*;
pub use field::{Field, HasField, field_at, field_item};
pub use fixed::{Fixed, FixedAffine, FixedLens, FixedName};
#[cfg(feature = "derive")]
pub use fpoptics_derive::optic_path;
pub use path::*;

/// Calls `f`, which learns its argument's type from `value`.
#[inline(always)]
pub fn apply<A, B>(value: A, f: impl FnOnce(A) -> B) -> B {
    f(value)
}
