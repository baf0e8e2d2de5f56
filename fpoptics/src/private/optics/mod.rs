//! What the optics macros call.

mod accessor;
mod children;
mod derives;
mod field;
mod fixed;
mod path;
mod pattern;
mod variant;

pub use crate::optics::custom::closures::{named_affine, named_iso, named_lens};
pub use crate::optics::kinds::lens::Certain;
pub use crate::optics::kinds::remove::remove_if;
pub use crate::optics::place::Trail;
pub use crate::optics::run::adapters::Either;
pub use crate::optics::run::miss::Miss;
pub use crate::optics::run::stream::Stream;
pub use crate::optics::run::walk::{Probe, Sink, Visit};
pub use crate::optics::run::{Live, LiveFor};
pub use accessor::{Argument, via, via_optional, write_call};
pub use children::{Child, HasChildren, Within, children};
pub use derives::*;
pub use field::{Field, HasField, field_at, field_item};
pub use fixed::{Fixed, FixedAffine, FixedLens, FixedName};
#[cfg(feature = "derive")]
pub use fpoptics_derive::optic_path;
pub use path::*;
pub use pattern::{Lent, pattern};
pub use variant::{Moving, constructor, variant, variant_prism};

/// Calls `f`, which learns its argument's type from `value`.
#[inline(always)]
pub fn apply<A, B>(value: A, f: impl FnOnce(A) -> B) -> B {
    f(value)
}
