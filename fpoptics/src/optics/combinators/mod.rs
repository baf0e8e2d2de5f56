//! Optics made of other optics. Each implements its kinds itself.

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
