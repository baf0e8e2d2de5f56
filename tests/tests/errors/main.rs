//! The behaviour tests of errors, with one module for each topic.
//!
//! They share one process. A test that needs its own, as `resources.rs` does for its global allocator,
//! goes in a file beside this folder.

// `thiserror_parity` writes such messages on purpose, and rustc takes this `allow` only for a whole crate.
#![allow(named_arguments_used_positionally)]

mod context;
mod derive;
mod filling;
mod hierarchy;
mod message;
mod moving;
mod neighbours;
mod pointers;
mod properties;
mod report;
mod snafu;
mod thiserror_parity;
mod trace;
mod trait_properties;
mod walks;
