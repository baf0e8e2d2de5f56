//! What the signatures of the optics ask of a path or its focus.
//!
//! These traits are sealed, and these pages exist only in the documentation: a program can neither import
//! nor implement them. Where one does not hold, the compile error says what to write instead.
//!
//! The other names in signatures have no page, and no program needs to write them.
//!
//! | Name | Stands for |
//! |---|---|
//! | `Single<S, T>`, `Many<S, T>` | the optic of a step `T` from an `S`, with at most one focus or with any number |
//! | `Scoped<S, T>` | the optic of a step whose focus lives only during a call, so that it has no `iter` or `preview` |
//! | `Pick`, `Lookup`, `Forward` and the like | such a step. The alias in [`steps`](crate::steps) says which |
//! | `InsertStep` | a step that can create its focus: `some`, a map key or `assoc`. With `AlwaysRoom`, in every source |
//! | `RawShape = AtMostOne` | a path with at most one focus |
//! | `AsError`, `IntoBoxedError` | an error, or a pointer to one |
//! | `Hierarchy` | a type with `derive(ErrorHierarchy)` |
//! | `RouteBetween`, `Down`, `Descend` | the chain of `#[from]` fields between two errors, which rustc infers |

pub use crate::diagnostics::fit::{
    Beside, DefaultMaker, Follows, HasDefault, Known, OnOption, OnPointer, OnResult, OrDefault,
    Recurs, Zipped, Zips,
};
pub use crate::optics::combinators::branches::Alongside;
pub use crate::optics::combinators::created::{Create, MakeFocus};
pub use crate::optics::combinators::then::After;
pub use crate::optics::containers::Entries;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use crate::optics::custom::text_field::Textual;
pub use crate::optics::kinds::can_fill::CanFill;
pub use crate::optics::kinds::can_move::CanMove;
pub use crate::optics::kinds::getter::ExactlyOne;
pub use crate::optics::kinds::lens::NeverMissesAWrite;
pub use crate::optics::shapes::editing::EndsWithoutPosition;
pub use crate::optics::steps::each_where::Selects;
pub use crate::optics::steps::items::Iterable;
pub use crate::optics::steps::locked::Lock;
pub use crate::optics::steps::range::Ranged;
pub use crate::optics::steps::text::StringLike;
#[cfg(feature = "alloc")]
pub use crate::optics::steps::{assoc::PairKey, shared::SharedPointer};
