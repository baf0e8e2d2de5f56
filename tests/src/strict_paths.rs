//! `derive(Children)` and the steps for foreign types under the strictest lints. Each edition compiles it.

#![no_implicit_prelude]
#![forbid(
    dead_code,
    irrefutable_let_patterns,
    trivial_casts,
    unreachable_code,
    unreachable_patterns,
    unused_imports,
    unused_mut,
    unused_parens,
    unused_results,
    unused_variables
)]
#![deny(
    warnings,
    unused_qualifications,
    clippy::all,
    clippy::pedantic,
    clippy::nursery
)]

use ::fpoptics::optic;
use ::fpoptics::{Optic, Optics};

/// One variant, so a wildcard arm is unreachable, and too large for an `Err`.
#[derive(Optics)]
#[non_exhaustive]
pub enum Single {
    /// The one.
    Only([u64; 64]),
}

/// Generic, and it borrows.
pub enum Lending<'a, T> {
    /// The one.
    Only(&'a mut [T]),
}

/// Every variant has children, so a wildcard arm is unreachable.
#[derive(::fpoptics::Children)]
pub enum Tree<T> {
    /// The one.
    Fork(
        T,
        ::std::vec::Vec<(Self, ::core::option::Option<::std::boxed::Box<Self>>)>,
    ),
}

/// Each step of `preview!` and `require!`.
#[must_use]
pub fn reads(rows: &mut [::core::option::Option<Single>], index: usize) -> [bool; 4] {
    [
        ::fpoptics::preview!(rows[index]?.as(Single::Only)[0]).is_some(),
        ::fpoptics::require!(&mut rows[0]?.as(Single::Only(row) => row).first()?).is_ok(),
        ::fpoptics::preview!(rows.first()??.as(Single::Only).as_slice()[1]).is_some(),
        ::fpoptics::require!((rows).len()).is_ok(),
    ]
}

/// Each step of `optic!`.
#[must_use]
pub fn paths<T>(single: &Single, lending: &Lending<'_, T>) -> [bool; 4] {
    [
        Optic::exists(&optic!(Single.as(Single::Only).get(0)), single),
        Optic::exists(&optic!(Single.as(Single::Only(row) => row).items()), single),
        Optic::exists(
            &optic!(Single.as(Single::Only([n, ..]) if *n > 0 => n)),
            single,
        ),
        Optic::exists(
            &optic!(Lending<'_, T>.as(Lending::Only).deref().via(first()?)),
            lending,
        ),
    ]
}
