//! Support for the tests in `tests/`, and the manual's examples as doctests.

pub mod strict;
pub mod strict_paths;

use proptest::test_runner::{Config, RngSeed};

/// Seeded and quick.
pub fn seeded() -> Config {
    Config {
        cases: 128,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..Config::default()
    }
}

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
