//! Optics made of other optics. Each implements its kinds itself.

pub(crate) mod bottom_up;
pub(crate) mod created;
mod last_step;
pub(crate) mod named;
pub(crate) mod or;
#[cfg(feature = "alloc")]
pub(crate) mod recursive;
mod reference;
pub(crate) mod then;
