//! What `derive(ErrorHierarchy)` calls.

mod also;
mod before;
mod boxed;
mod context;
mod level;
pub mod message;
mod nests;
mod shown;
mod source;

pub use crate::errors::fork::{Chooses, Fields, Forks, Onward, Opened, Opened::*, Opens, Same};
pub use crate::errors::level::{Derived, Level};
pub use crate::errors::nests::Held::{self, Mut, Own, Ref};
pub use crate::errors::nests::{BothWays, OnlyUp};
pub use also::{AlongChain, Also};
#[cfg(feature = "alloc")]
pub use boxed::{Box, boxed};
pub use context::{Relocate, Relocated, Stays, into_here};
pub use level::peek;
pub use source::{AsSource, Source, source};
#[cfg(feature = "std")]
pub use std::backtrace::Backtrace;
