//! The types that the steps of [`Optic`](crate::Optic) and the closure constructors return.
//!
//! You need them only to write down an optic's exact type. `impl Lens<Source = S, Focus = F>` and
//! the like are usually shorter.

#[cfg(feature = "alloc")]
pub(crate) mod assoc;
pub(crate) mod at;
mod computed;
mod each;
mod filtered;
pub(crate) mod id;
mod item;
pub(crate) mod locked;
mod or;
mod pointee;
#[cfg(feature = "alloc")]
mod recursive;
#[cfg(feature = "alloc")]
pub(crate) mod shared;
pub(crate) mod text;
pub(crate) mod then;
mod to;
mod variants;

#[cfg(feature = "alloc")]
pub use self::{assoc::Assoc, recursive::Recursive, shared::Shared};
pub use self::{
    at::At,
    computed::Computed,
    each::{Items, ItemsRev, MapKeys},
    filtered::Filtered,
    id::Id,
    item::{First, Item, Last, Matching},
    locked::Locked,
    or::Or,
    pointee::Pointee,
    text::{Split, Words},
    to::To,
    variants::{InErr, InOk, InSome},
};
pub use super::custom::closures::{FnAffine, FnIso, FnLens, FnPrism};
#[cfg(feature = "alloc")]
pub use super::custom::traversal::FnTraversal;
pub use crate::diagnostics::fit::Append;
