//! What generated code calls. It is not public API, and changes in step with the macros.

mod errors;
mod movable;
mod optics;

pub use errors::*;
pub use movable::{Movable, WithoutDrop};
pub use optics::*;
