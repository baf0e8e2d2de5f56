//! What the optics macros call.

mod derives;
mod field;
mod path;

pub use crate::optics::custom::closures::{named_affine, named_iso, named_lens, named_prism};
pub use crate::optics::plumbing::single::{
    previewing, previewing_mut, probing, viewing, viewing_mut, wastes,
};
pub use crate::optics::plumbing::stream::Stream;
pub use crate::optics::plumbing::walk::{Probe, Sink, Visit};
pub use crate::optics::plumbing::{Live, LiveFor};
pub use derives::*;
pub use field::{Field, HasField, field_at, field_item};
#[cfg(feature = "derive")]
pub use fpoptics_derive::optic_path;
pub use path::*;

/// Calls `f`, which learns its argument's type from `value`.
#[inline(always)]
pub fn apply<A, B>(value: A, f: impl FnOnce(A) -> B) -> B {
    f(value)
}
