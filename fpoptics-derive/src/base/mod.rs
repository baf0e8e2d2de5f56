//! What every macro shares: reading an item and its options, collecting mistakes, and choosing spans.
//!
//! This folder uses no other of this crate's.

pub(crate) mod fragments;
pub(crate) mod header;
pub(crate) mod input;
pub(crate) mod item;
pub(crate) mod lists;
pub(crate) mod mistakes;
pub(crate) mod names;
pub(crate) mod options;
pub(crate) mod tokens;
pub(crate) mod types;
