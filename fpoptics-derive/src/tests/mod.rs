//! No macro panics: each must give errors, or code that parses.
//!
//! These tests are inside the crate because a proc-macro crate can export only its macros.

mod children;
mod derives;
mod paths;

use proc_macro2::{Group, TokenStream, TokenTree};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const TYPES: &[&str] = &[
    "u8",
    "Option<T>",
    "Vec<Self>",
    "Box<E>",
    "Box<dyn Error + 'a>",
    "&'a str",
    "[u8; N]",
    "[u8; if A { 1 } else { 2 }]",
    "()",
    "Option<Box<T>>",
    "Backtrace",
    "<T as A>::B",
    "fn(u8) -> u8",
    "HashMap<K, V>",
    "m!()",
    "Option",
];
const JUNK: &[&str] = &[
    ",",
    ".",
    "..",
    "=",
    "?",
    "<",
    ">",
    "::",
    "#",
    "()",
    "[]",
    "{}",
    "0",
    "1.",
    "1e3",
    "0u8",
    "\"\"",
    "b\"x\"",
    "'a'",
    "type",
    "crate",
    "_",
    "4294967296",
    "also",
    "skip",
    "transparent",
];

fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 512,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

type Edit = (Index, Option<&'static str>);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    vec((any::<Index>(), proptest::option::of(select(JUNK))), 0..3)
}

/// Replaces or deletes tokens, at any depth.
fn mangle(text: &str, edits: &[Edit]) -> TokenStream {
    fn count(tokens: TokenStream) -> usize {
        let size = |token| {
            if let TokenTree::Group(group) = token {
                1 + count(group.stream())
            } else {
                1
            }
        };
        tokens.into_iter().map(size).sum()
    }
    fn edit(tokens: TokenStream, countdown: &mut isize, junk: &str) -> TokenStream {
        let one = |token| {
            *countdown -= 1;
            match token {
                _ if *countdown == -1 => junk.parse().unwrap(),
                TokenTree::Group(group) => TokenTree::from(Group::new(
                    group.delimiter(),
                    edit(group.stream(), countdown, junk),
                ))
                .into(),
                other => TokenStream::from(other),
            }
        };
        tokens.into_iter().map(one).collect()
    }
    edits
        .iter()
        .fold(text.parse().unwrap(), |tokens: TokenStream, (at, junk)| {
            let at = at.index(count(tokens.clone()).max(1));
            edit(tokens, &mut (at as isize), junk.unwrap_or(""))
        })
}
