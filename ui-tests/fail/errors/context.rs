use fpoptics::ErrorHierarchy;
use std::{fmt, io, panic::Location};

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context)]
#[error("failure")]
#[allow(non_camel_case_types)]
enum Failure {
    HttpError,
    HTTPError, //~
    #[hierarchy(rename = "http_error")] //~
    Renamed,
    #[hierarchy(rename = "two words")] //~
    NotAName,
    Super, //~
    lower, //~
    #[hierarchy(rename = "io")] //~
    Converted(#[from] io::Error),
    #[hierarchy(skip, rename = "both")] //~
    Both,
    #[hierarchy(skip)]
    Unfilled(#[location] &'static Location<'static>), //~
    Broken(#[source] fmt::Error, #[source] fmt::Error), //~
}

#[derive(Debug, ErrorHierarchy)]
#[error("plain")]
enum Plain {
    #[hierarchy(skip)] //~
    Skipped,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context, rename = "new")] //~
#[error("whole")]
struct Whole;

fn uses() -> [Failure; 1] {
    [Failure::http_error()]
}

fn main() {}
