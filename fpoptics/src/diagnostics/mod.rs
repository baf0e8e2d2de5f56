//! Devices that only word compile errors. None of them changes what a program does.
//!
//! They name the optics' traits and steps, and the optics' signatures name them.

pub(crate) mod check;
mod faults;
pub(crate) mod fit;
pub(crate) mod misuse;
pub(crate) mod never;
