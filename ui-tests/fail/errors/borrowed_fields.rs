//! A message shows a field without `Display`, whose type has a lifetime.

use fpoptics::prelude::*;

trait Payload: std::fmt::Debug {}

#[derive(Debug, ErrorHierarchy)]
enum SendError<'a> {
    #[error("{0}")] //~
    Refused(Box<dyn Payload>),
    #[error("{0:>8}")] //~
    Short(&'a [u8]),
}

fn main() {}
