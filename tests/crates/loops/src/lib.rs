//! `each!` where no name is in scope, and under the strictest lints.

#![no_std]
#![no_implicit_prelude]
#![forbid(
    warnings,
    unused,
    unused_qualifications,
    unused_results,
    unreachable_patterns
)]
#![forbid(clippy::pedantic)]

use ::core::iter::Iterator;
use ::core::option::Option;

/// Hides the names that generated code might take for granted.
pub struct Some;
pub struct None;
pub mod core {}

pub enum Pin {
    Level(u8),
    Pair { low: u8, high: u8 },
}

pub type Ports = Option<[[Option<Pin>; 2]; 2]>;

pub fn levels(ports: &Ports) -> impl Iterator<Item = &u8> {
    ::fpoptics::each!(ports?[..][..]?.as(Pin::Level))
}

pub fn highs(ports: &mut Ports) -> impl Iterator<Item = &mut u8> {
    ::fpoptics::each!(&mut ports.as_mut()?[..].iter_mut()[..]?.as(Pin::Pair { low, high } if *low < *high => high))
}

/// `gen` is a keyword only in a later edition.
pub struct Row {
    pub gen: u8,
}

pub fn generations(rows: &[Row]) -> impl Iterator<Item = u8> + '_ {
    ::fpoptics::each!(rows.iter()[..].gen.pow(2))
}
