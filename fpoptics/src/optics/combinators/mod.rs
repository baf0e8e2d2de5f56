//! Optics that are made of other optics, such as `Then`, `+` and `.{a, b}`.
//!
//! Each implements the `raw_` methods and its kinds itself, from those of its parts. This folder may
//! use `kinds`, `run`, `place` and `shapes`, and of the steps only `filtered`.

pub(crate) mod and;
pub(crate) mod bottom_up;
pub(crate) mod branches;
pub(crate) mod created;
mod filling;
mod fork_cursor;
mod last_step;
pub(crate) mod named;
pub(crate) mod or;
pub(crate) mod or_else;
#[cfg(feature = "alloc")]
pub(crate) mod recursive;
mod reference;
mod removing;
pub(crate) mod then;
mod then_cursor;
pub(crate) mod zip;
