use fpoptics::prelude::*;
use std::io;

#[derive(Debug, ErrorHierarchy)]
#[error("db")]
struct DbError(#[from] io::Error);

#[derive(Debug, ErrorHierarchy)]
#[error("app")]
enum AppError {
    Db(#[from] DbError),
    Io(#[from] io::Error),
}

fn read() -> Result<String, AppError> {
    Ok(std::fs::read_to_string("file").lift()?) //~
}

fn main() {}
