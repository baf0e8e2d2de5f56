//! The work that is measured at run time, written once for each contender.

mod case;
mod cloning;
mod data;
mod editing;
mod errors;
mod foreign;
mod hand;
mod many;
mod ours;
mod peers;
mod query;
mod reading;
mod requiring;
mod world;

use case::cases;
pub use case::{Case, HAND, OURS};
pub use world::World;

/// Every case. The first does nothing, and measures the call itself.
pub fn all() -> Vec<Case> {
    [
        cases!(HAND; "nothing" => |_| 0,),
        hand::cases(),
        ours::cases(),
        reading::cases(),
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
