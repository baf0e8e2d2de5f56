//! Uses the error derive without the other macros.

use fpoptics::prelude::*;
use std::num::ParseIntError;

#[derive(Debug, fpoptics::Error)]
#[error("not a number")]
struct ValueError(#[from] ParseIntError);

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context)]
#[error("bad {field}")]
struct FieldError {
    field: String,
    source: ValueError,
}

fn main() {
    let port = "x".parse::<u16>().lift();
    let error = port.map_err(FieldError::context("port")).unwrap_err();
    assert_eq!(
        format!("{:#}", error.trace()),
        "bad port: not a number: invalid digit found in string"
    );
}
