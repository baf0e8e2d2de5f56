//! First attempts. The manual lists each under the words of its error.

use fpoptics::prelude::*;
use std::{io, num::ParseIntError, path::PathBuf};

#[derive(Debug, ErrorHierarchy)]
#[error("db")]
struct DbError(#[from] ParseIntError);

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context)]
#[error("app")]
enum AppError {
    Db(#[from] DbError),
    Read { path: PathBuf, source: io::Error },
    Write { source: io::Error },
    Line { line: usize, source: io::Error },
    Closed, //~
    Parse { source: Option<DbError> },
}

impl AppError {
    fn closed(&self) -> bool {
        matches!(self, Self::Closed)
    }
}

fn forgotten(text: &str) -> Result<u8, AppError> {
    Ok(text.parse::<u8>()?) //~
}

fn on_the_error(leaf: ParseIntError) -> Result<u8, AppError> {
    Err(leaf.lift()) //~
}

fn collected(rows: &[&str]) -> Result<Vec<u8>, AppError> {
    rows.iter().map(|row| row.parse::<u8>().lift()).collect() //~
}

fn without_a_path(read: io::Result<u8>) {
    let _ = read.map_err(AppError::read); //~
}

fn without_parentheses(read: io::Result<u8>) {
    let _ = read.map_err(AppError::write); //~
}

fn without_a_number(read: io::Result<u8>) {
    let _ = read.map_err(AppError::line); //~
}

fn wrong_source(read: io::Result<u8>) {
    let _ = read.map_err(AppError::parse()); //~
}

/// Points to a `dyn Error`, as `anyhow::Error` does.
struct Any(Box<dyn std::error::Error + Send + Sync>);

impl std::ops::Deref for Any {
    type Target = dyn std::error::Error + Send + Sync;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

fn erased(error: Any) {
    let _ = error.trace(); //~
}

fn main() {}
