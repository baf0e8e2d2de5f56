//! What every macro shares.

pub(crate) mod header;
pub(crate) mod input;
pub(crate) mod item;
pub(crate) mod mistakes;
pub(crate) mod names;
pub(crate) mod options;
pub(crate) mod tokens;
pub(crate) mod types;
