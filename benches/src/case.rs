//! One row of a table, and the macros that write a list of rows.

use crate::world::World;

/// The contender that the others are compared with.
pub const HAND: &str = "by hand";
pub const OURS: &str = "fpoptics";
/// The standard library's iterator adapters.
pub const CHAIN: &str = "a chain of `flat_map`s";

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
        [$($crate::case::Case {
            work: $work,
            contender: $contender,
            run: |$world| {
                let outcome = $body;
                $crate::case::Outcome::number(outcome)
            },
        }),*].to_vec()
    };
}
pub(crate) use cases;

/// Each piece of work, by hand and then with fpoptics.
macro_rules! pairs {
    ($($work:literal => |$world:ident| $hand:expr, $ours:expr;)*) => {
        [
            $crate::case::cases!($crate::case::HAND; $($work => |$world| $hand,)*),
            $crate::case::cases!($crate::case::OURS; $($work => |$world| $ours,)*),
        ]
        .concat()
    };
}
pub(crate) use pairs;

/// What a case returns. A write counts as 0.
pub trait Outcome {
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
