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

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    optics: "docs/optics.md",
    foreign: "docs/foreign.md",
    many: "docs/many.md",
    run_time_paths: "docs/run-time-paths.md",
    derives: "docs/derives.md",
    errors: "docs/errors.md",
    from_thiserror: "docs/from-thiserror.md",
    cookbook: "docs/cookbook.md",
    architecture: "docs/architecture.md",
    performance: "docs/performance.md",
    comparison: "docs/comparison.md",
}
