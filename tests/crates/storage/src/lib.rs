use fpoptics::{ErrorHierarchy, Optics};
use std::{io, num::ParseIntError, panic::Location};

#[path = "../../../src/strict.rs"]
pub mod strict;
#[path = "../../../src/strict_paths.rs"]
pub mod strict_paths;

#[derive(Debug, PartialEq, ErrorHierarchy)]
#[error("no row {0}")]
pub struct NoRow(pub u32);

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum DriverError {
    #[error("bad encoding")]
    Encoding(#[from] std::str::Utf8Error),
}

#[derive(Debug, ErrorHierarchy)]
pub enum QueryError {
    #[error(transparent)]
    NoRow(#[from] NoRow),
    #[error("bad column")]
    Column(
        #[from] ParseIntError,
        #[location] &'static Location<'static>,
    ),
    #[error("driver failed")]
    Driver(#[from(also(std::str::Utf8Error))] DriverError),
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(prefix = "[DB] ")]
pub enum DbError {
    #[error("query failed")]
    Query(#[from(boxed)] Box<QueryError>),
    #[error("connection lost")]
    Io(#[from] io::Error),
}

/// Public, with its representation hidden.
#[derive(Debug, ErrorHierarchy)]
#[error(transparent)]
pub struct Opaque(#[from] Repr);

#[derive(Debug, ErrorHierarchy)]
enum Repr {
    #[error("cannot format")]
    Format(#[from] std::fmt::Error),
}

/// `gen` is a keyword in the macros' own edition, but not in this one.
#[derive(Debug, Optics, ErrorHierarchy)]
#[error("generation {gen}, then {}", .gen + 1)]
pub struct Generation {
    pub gen: u8,
}

pub fn generation(of: &Generation) -> u8 {
    *fpoptics::Getter::view(&fpoptics::optic!(Generation.gen), of)
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context)]
pub enum TableError<'a> {
    #[error("cannot open {table}")]
    Open {
        table: &'a str,
        source: DbError,
        #[location]
        at: &'static Location<'static>,
    },
    #[non_exhaustive]
    #[error("{table} is locked")]
    Locked { table: String },
}

/// The lowest level of a service whose errors have properties.
#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16 = 500, retryable: bool = false, table: Option<&str> = None))]
pub enum StoreError {
    #[error("connection lost")]
    #[hierarchy(status = 503, retryable = true)]
    Io(#[from] io::Error),
    #[error("no row in {table}")]
    #[hierarchy(status = 404, table = Some(.table))]
    NoRow { table: String },
    #[error("corrupt")]
    Corrupt,
}

/// A trait of the user's own, which errors of three crates implement.
pub trait ErrorCode: std::error::Error {
    fn code(&self) -> Code;
    fn retryable(&self) -> bool {
        false
    }
    fn subject(&self) -> Option<&str> {
        None
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Code {
    Busy,
    Internal,
    Invalid,
    NotFound,
}

/// Implements the trait by hand, and is not derived.
#[derive(Debug, thiserror::Error)]
#[error("{0} is locked")]
pub struct LockError(pub String);

impl ErrorCode for LockError {
    fn code(&self) -> Code {
        Code::Busy
    }
    fn retryable(&self) -> bool {
        true
    }
    fn subject(&self) -> Option<&str> {
        Some(&self.0)
    }
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(
    ErrorCode::code: Code = Code::Internal,
    ErrorCode::retryable: bool = false,
    ErrorCode::subject: Option<&str> = None,
))]
pub enum PageError {
    #[error("cannot read the page")]
    Io(#[from] io::Error),
    #[error(transparent)]
    Lock(#[from] LockError),
    #[error("no page {0}")]
    #[hierarchy(code = Code::NotFound, subject = Some(.0))]
    Absent(String),
}
