//! Uses the error derive without the other macros.

use fpoptics::{message, prelude::*};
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
    let field = FieldError::context(message!("port {}", 1));
    let error = port.map_err(field).unwrap_err();
    assert_eq!(
        format!("{:#}", error.trace()),
        "bad port 1: not a number: invalid digit found in string"
    );
}
