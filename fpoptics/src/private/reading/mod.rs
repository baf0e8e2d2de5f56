//! What `preview!`, `require!` and `each!` call.
//!
//! They use the container traits and the labels of the optics, but no optic. Each step's functions are
//! always inlined, so that a debug build costs about what hand-written code does.

mod found;
mod index;
mod items;
mod iterators;
mod optional;
mod pointers;

pub use found::Expected;
pub use items::lent_item;
pub use iterators::{ForEachItem, hits, inner_items, items_if_any};
pub use optional::take_option;
pub use pointers::{ANY_ITERATOR, built_by, matched_by, route};

/// The traits whose methods the steps call. They have no names here, so that they hide none of the user's.
pub mod steps {
    pub use super::index::{Container as _, NoContainer as _};
    pub use super::items::{Items as _, ItemsMut as _, NoItems as _, NoItemsMut as _};
    pub use super::optional::{NoOption as _, OptionPlace as _, Reborrow as _};
}

use crate::Missing;
use crate::optics::place::Label;
use core::fmt::{self, Debug, Formatter};

/// The error of `require!`, at the end of the steps that have these `labels`.
#[cold]
#[inline(never)]
pub fn missing(labels: &[Label<'_>]) -> Missing {
    Missing::at_label(Label::Run(labels))
}

/// A key that the macro has already formatted.
pub struct Formatted(pub &'static str);

impl Debug for Formatted {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}
