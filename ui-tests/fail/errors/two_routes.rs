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

fn is_io(error: &AppError) -> bool {
    fpoptics::nested::<AppError, io::Error, _>().exists(error) //~
}

#[derive(Debug, ErrorHierarchy)]
#[error("parse")]
enum Parse {
    Include(#[from(boxed)] Box<Load>),
    Format(#[from] std::fmt::Error),
}

#[derive(Debug, ErrorHierarchy)]
#[error("load")]
struct Load(#[from] Parse);

fn endless() -> Result<(), Load> {
    Err(std::fmt::Error).lift()? //~
}

fn main() {}
