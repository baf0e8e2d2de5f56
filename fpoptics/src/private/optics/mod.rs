//! What the output of `optic!` and the optics derives calls. It may use all of `optics` and
//! `diagnostics`.

mod accessor;
mod child_fields;
mod children;
mod derives;
mod field;
pub(super) mod keys;
mod path;
mod pattern;
mod unit_struct;
mod variant;

pub use crate::optics::custom::macro_step::{
    Access, AccessFn, OptionalFields, SlicePattern, macro_prism, macro_step,
};
pub use crate::optics::kinds::lens::NeverMissesAWrite;
pub use crate::optics::kinds::remove::remove_if;
pub use crate::optics::place::{Label, Segment, Trail};
pub use crate::optics::run::Live;
pub use crate::optics::run::choices::Choices;
pub use crate::optics::run::either::Either;
pub use crate::optics::run::facts::Facts;
pub use crate::optics::run::miss::Miss;
pub use crate::optics::run::probe::Rest;
pub use crate::optics::run::selection::Selection;
pub use crate::optics::run::shape::{AtMostOne, One};
pub use crate::optics::run::walk::{Reading, Sink, Visit};
pub use crate::optics::run::way::Way;
pub use accessor::{Argument, MethodCall, MethodKind, via, via_optional};
pub use child_fields::{ChildPlace, FieldWalk, children_in, padded};
pub use children::{Child, Children, HasChildren, children};
pub use derives::*;
pub use field::{Field, HasField, field_at, field_item};
#[cfg(feature = "derive")]
pub use fpoptics_derive::{each_path, optic_path, preview_path, require_path};
pub use keys::given;
pub use path::*;
pub use pattern::*;
pub use unit_struct::{UnitStruct, UnitStructStep};
pub use variant::{Moving, constructor, pattern_check, variant};

/// Calls `f`, which learns its argument's type from `value`.
#[inline]
pub fn apply<A, B>(value: A, f: impl FnOnce(A) -> B) -> B {
    f(value)
}
