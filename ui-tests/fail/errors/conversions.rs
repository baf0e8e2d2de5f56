//! Values that do not convert.

use fpoptics::{ErrorHierarchy, Report, Trace, message};
use std::{error::Error, fmt, io, sync::Arc};

trait Coded: Error {}
impl Coded for fmt::Error {}

#[derive(Debug, ErrorHierarchy)]
#[error("pointers")]
enum Pointers {
    NotCoded(#[from(also(fmt::Error, io::Error))] Arc<dyn Coded>), //~
    NotDyn(#[from(also(u8))] Box<io::Error>), //~
}

fn traced(result: Result<u8, Box<dyn Error + Send + Sync>>) -> Result<u8, Trace> {
    Ok(result?) //~
}

fn reported(result: Result<u8, Box<dyn Error + Send + Sync>>) -> Result<u8, Report> {
    Ok(result?) //~
}

fn main() {
    let _ = String::from(message!("cannot open {nmae}")); //~
    let _ = String::from(message!("row {} of {}", 1)); //~
}
