//! A type that rustc cannot resolve matches every impl. The search for a route must still end.

use fpoptics::prelude::*;

#[derive(Debug, ErrorHierarchy)]
#[error("inner")]
enum Inner {
    Absent(#[from] typo::Error), //~
    Boxed(#[from(boxed)] Box<std::io::Error>),
}

#[derive(Debug, ErrorHierarchy)]
#[error("outer")]
struct Outer(#[from] Inner);

fn through(text: &str) -> Result<u8, Outer> {
    Ok(text.parse::<u8>().lift()?) //~
}

fn into(text: &str) -> Result<u8, Misspelt> { //~
    Ok(text.parse::<u8>().lift()?)
}

fn main() {}
