//! Slips in a property's value, in an `auto` field and in a message.

use fpoptics::ErrorHierarchy;
use std::{error::Error, fmt};

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(retry: bool, status: u16 = 500))]
#[error("flags")]
enum Flags {
    #[hierarchy(retry)] //~
    Bare,
    #[hierarchy(retry = true, status(404))] //~
    Called,
    #[hierarchy(retry = true, retyr)] //~
    Misspelt,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(code: Option<u16> = Some(*.code)))] //~
#[error("no fields")]
enum NoFields {
    Upstream { code: u16 },
    Filled(#[from] fmt::Error, #[hierarchy(auto = .0.to_string())] String), //~
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(hash: String))]
#[error("moves")]
enum Moves {
    #[hierarchy(hash = *.hash)] //~
    Whole { hash: String },
    #[hierarchy(hash = .0.1)] //~
    Part((u8, String)),
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(hash: String))]
#[error("borrows")]
enum Borrows {
    #[hierarchy(hash = .hash)] //~
    Plain { hash: String },
    #[hierarchy(hash = if true { .hash } else { String::new() })] //~
    InABlock { hash: String },
}

#[derive(Debug, ErrorHierarchy)]
enum Optional {
    #[error("{source}")] //~
    Source { source: Option<Box<dyn Error + Send + Sync>> },
    #[error("{0}")] //~
    Other(Option<u8>),
}

fn main() {}
