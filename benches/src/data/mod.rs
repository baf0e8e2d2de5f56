//! The parts of the [`World`](crate::World). They import no case, so the cases can import them.

pub mod config;
pub mod editing;
pub mod foreign;
pub mod looping;
pub mod many;
pub mod ordered;
pub mod requiring;
