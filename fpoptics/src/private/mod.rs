//! What generated code calls. It is not public API, and changes in step with the macros.
//!
//! It may use the rest of the crate, and only the crate's own macros use it.

mod errors;
mod movable;
mod optics;
#[cfg(feature = "derive")]
mod reading;

pub use errors::*;
pub use movable::{Movable, WithoutDrop};
pub use optics::*;
#[cfg(feature = "derive")]
pub use reading::*;
