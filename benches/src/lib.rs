//! The work that is measured at run time, written once for each contender.

mod case;
mod cloning;
mod data;
mod editing;
mod errors;
mod foreign;
mod hand;
mod looping;
mod many;
#[cfg(feature = "preserve_order")]
mod ordered;
mod ours;
mod peers;
mod query;
mod reading;
mod requiring;
mod world;

use case::cases;
pub use case::{CHAIN, Case, HAND, OURS};
pub use world::World;

/// Every case of this build. The first does nothing, and measures the call itself.
pub fn all() -> Vec<Case> {
    #[cfg(feature = "preserve_order")]
    let work = ordered::cases();
    #[cfg(not(feature = "preserve_order"))]
    let work = with_sorted_json();
    [cases!(HAND; "nothing" => |_| 0,), work].concat()
}

/// The cases that run with serde_json's default features.
pub fn with_sorted_json() -> Vec<Case> {
    [
        hand::cases(),
        ours::cases(),
        reading::cases(),
        looping::cases(),
        requiring::cases(),
        foreign::cases(),
        many::cases(),
        editing::cases(),
        query::cases::cases(),
        ours::boxed_cases(),
        peers::cases(),
        cloning::cases(),
        errors::cases(),
    ]
    .concat()
}

/// The cases whose data grows with the scale of the [`World`].
pub fn growing() -> Vec<Case> {
    many::cases()
}
