//! What the signatures of the optics ask of a path or its focus.
//!
//! These traits are sealed, and these pages exist only in the documentation: a program can neither import
//! nor implement them. Where one does not hold, the compile error says what to write instead.

pub use crate::diagnostics::fit::{
    Beside, DefaultMaker, Follows, HasDefault, Known, OnOption, OnPointer, OnResult, OrDefault,
    Recurs, Zipped, Zips,
};
pub use crate::optics::combinators::created::Create;
pub use crate::optics::containers::Entries;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use crate::optics::custom::text_field::Textual;
pub use crate::optics::kinds::can_fill::CanFill;
pub use crate::optics::kinds::can_move::CanMove;
pub use crate::optics::kinds::getter::ExactlyOne;
pub use crate::optics::kinds::lens::NeverMissesAWrite;
pub use crate::optics::steps::each_where::Selects;
pub use crate::optics::steps::items::Iterable;
pub use crate::optics::steps::locked::Lock;
pub use crate::optics::steps::range::Ranged;
pub use crate::optics::steps::text::StringLike;
#[cfg(feature = "alloc")]
pub use crate::optics::steps::{assoc::PairKey, shared::SharedPointer};
