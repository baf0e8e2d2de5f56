//! Runs paths made from a seed against a small interpreter.
//!
//! The build script writes each path twice: as an optic on the types in [`data`], and as a list of
//! [`Step`]s. [`Case`] makes every call that the optic has on random data, and compares the foci,
//! places, misses, results and data with those of the interpreter, which shares no code with the library.
//!
//! `MODEL_SEED` and `MODEL_PATHS` choose another run.

mod case;
pub mod data;
#[path = "../../tests/thiserror_differential/dice.rs"]
mod dice;
mod edits;
mod plain;
mod positions;
mod removal;
pub mod step;
mod store;
mod walk;

pub use case::Case;
pub use step::Step;
