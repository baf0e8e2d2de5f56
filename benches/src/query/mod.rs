//! One pass over a query's syntax tree, written both ways. The build benchmark compiles the same files.

mod by_hand;
mod by_paths;
pub mod cases;
pub mod sample;
pub mod syntax;
