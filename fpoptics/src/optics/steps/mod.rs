//! The types that the steps of [`Optic`](crate::Optic) and the closure constructors return.
//!
//! You need them only to write down an optic's exact type. `impl Lens<Source = S, Focus = F>` and
//! the like are usually shorter.

#![expect(
    missing_debug_implementations,
    reason = "a step is seen only inside its wrapper"
)]

#[cfg(feature = "alloc")]
pub(crate) mod assoc;
pub(crate) mod at;
pub(crate) mod computed;
pub(crate) mod each;
pub(crate) mod each_where;
pub(crate) mod entries;
pub(crate) mod filtered;
pub(crate) mod id;
pub(crate) mod item;
pub(crate) mod items;
pub(crate) mod key;
pub(crate) mod keys;
pub(crate) mod locked;
pub(crate) mod map_key;
pub(crate) mod pointee;
pub(crate) mod range;
#[cfg(feature = "alloc")]
pub(crate) mod shared;
pub(crate) mod text;
pub(crate) mod to;
pub(crate) mod variants;

#[cfg(feature = "alloc")]
pub use self::{assoc::Assoc, shared::Shared};
pub use self::{
    at::At,
    computed::Computed,
    each::{Items, ItemsRev},
    entries::MapEntries,
    filtered::Filtered,
    id::Id,
    item::{First, Item, Last, Matching},
    items::Iterated,
    keys::MapKeys,
    locked::Locked,
    pointee::Pointee,
    range::ItemRange,
    text::{Split, Words},
    to::To,
    variants::{InErr, InOk, InSome},
};
pub use super::combinators::or::Or;
#[cfg(feature = "alloc")]
pub use super::combinators::recursive::Recursive;
pub use super::combinators::{
    and::And, bottom_up::BottomUp, created::Created, named::Named, or_else::OrElse, zip::Zip,
};
pub use super::custom::closures::{FnAffine, FnIso, FnLens, FnPrism};
#[cfg(feature = "alloc")]
pub use super::custom::traversal::FnTraversal;
#[doc(hidden)]
pub use super::shapes::{Many, Single};
pub use crate::diagnostics::fit::Append;
