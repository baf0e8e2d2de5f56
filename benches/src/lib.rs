//! The work that is measured at run time, written once for each contender.

mod cloning;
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

pub use world::World;

/// The contender that the others are compared with.
pub const HAND: &str = "by hand";
pub const OURS: &str = "fpoptics";

/// One contender's way of doing one piece of work. It returns what it read, or 0.
#[derive(Clone, Copy)]
pub struct Case {
    pub work: &'static str,
    pub contender: &'static str,
    pub run: fn(&mut World) -> u64,
}

impl std::fmt::Display for Case {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} / {}", self.work, self.contender)
    }
}

macro_rules! cases {
    ($contender:expr; $($work:literal => |$world:pat_param| $body:expr,)*) => {
        [$($crate::Case {
            work: $work,
            contender: $contender,
            run: |$world| {
                let outcome = $body;
                $crate::Outcome::number(outcome)
            },
        }),*].to_vec()
    };
}
use cases;

/// Each piece of work, by hand and then with fpoptics.
macro_rules! pairs {
    ($($work:literal => |$world:ident| $hand:expr, $ours:expr;)*) => {
        [
            $crate::cases!($crate::HAND; $($work => |$world| $hand,)*),
            $crate::cases!($crate::OURS; $($work => |$world| $ours,)*),
        ]
        .concat()
    };
}
use pairs;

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
        query::cases(),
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

/// What a case returns. A write counts as 0.
trait Outcome {
    fn number(self) -> u64;
}

impl Outcome for u64 {
    fn number(self) -> u64 {
        self
    }
}

impl Outcome for () {
    fn number(self) -> u64 {
        0
    }
}
