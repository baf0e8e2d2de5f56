//! One list of definitions, expanded under both derives, and compared on every output. The tests in
//! `scopes.rs` state the right value, and run under both.

use std::error::Error;

/// An address that both expansions can print.
static TARGET: u8 = 0;

/// Everything that an error shows, down its chain of sources.
fn observe(error: &dyn Error) -> String {
    let mut text = format!("[{error}] [{error:#}] [{error:*>+30.9}] [{error:?}]");
    if let Some(source) = error.source() {
        // Which pointers are seen through decides what a source downcasts to.
        let types = [
            source.is::<std::fmt::Error>(),
            source.is::<&std::fmt::Error>(),
            source.is::<Box<std::fmt::Error>>(),
        ];
        text += &format!(" <- {types:?} {}", observe(source));
    }
    text
}

macro_rules! expand {
    ($module:ident, $derive:path) => {
        #[allow(
            dead_code,
            non_snake_case,
            non_upper_case_globals,
            unused_parens,
            unused_braces,
            clippy::all
        )]
        mod $module {
            use $derive as Error;
            include!("messages.rs");
            include!("arguments.rs");
            include!("scopes.rs");
            include!("sources.rs");
            include!("types.rs");
        }
    };
}

macro_rules! observe {
    ($($error:expr),* $(,)?) => {
        vec![$(crate::thiserror_parity::observe(&$error)),*]
    };
}

expand!(ours, fpoptics::ErrorHierarchy);
expand!(theirs, thiserror::Error);

#[track_caller]
fn assert_same(ours: Vec<String>, theirs: Vec<String>) {
    assert!(!ours.is_empty() && ours.len() == theirs.len());
    for (ours, theirs) in ours.iter().zip(&theirs) {
        assert_eq!(ours, theirs);
    }
}

#[test]
fn messages() {
    assert_same(ours::messages(), theirs::messages());
}

#[test]
fn arguments() {
    assert_same(ours::arguments(), theirs::arguments());
}

#[test]
fn sources_and_conversions() {
    assert_same(ours::sources(), theirs::sources());
}

#[test]
fn generic_and_unusual_types() {
    assert_same(ours::types(), theirs::types());
}
