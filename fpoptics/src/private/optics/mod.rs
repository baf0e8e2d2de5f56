//! What the optics macros call.

mod accessor;
mod children;
mod derives;
mod field;
mod fixed;
pub(super) mod keys;
mod path;
mod pattern;
mod variant;

pub use crate::optics::custom::lending::{
    Lender, Lent, OptionalFields, SlicePattern, converting, lending,
};
pub use crate::optics::kinds::lens::Certain;
pub use crate::optics::kinds::remove::remove_if;
pub use crate::optics::place::{Label, Segment, Trail};
pub use crate::optics::run::Live;
pub use crate::optics::run::doomed::Doomed;
pub use crate::optics::run::either::Either;
pub use crate::optics::run::facts::Facts;
pub use crate::optics::run::miss::Miss;
pub use crate::optics::run::probe::Rest;
pub use crate::optics::run::rounds::Removal;
pub use crate::optics::run::route::Route;
pub use crate::optics::run::shape::{AtMostOne, One};
pub use crate::optics::run::walk::{Reading, Sink, Visit};
pub use accessor::{Argument, MethodCall, Reaches, via, via_optional};
pub use children::{Child, Children, HasChildren, Within, children};
pub use derives::*;
pub use field::{Field, HasField, field_at, field_item};
pub use fixed::{Fixed, UnitStruct};
#[cfg(feature = "derive")]
pub use fpoptics_derive::{optic_path, preview_path, require_path};
pub use keys::given;
pub use path::*;
pub use pattern::*;
pub use variant::{Moving, constructor, variant};

/// Calls `f`, which learns its argument's type from `value`.
#[inline]
pub fn apply<A, B>(value: A, f: impl FnOnce(A) -> B) -> B {
    f(value)
}
