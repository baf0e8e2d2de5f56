use fixture_storage::{Code, DbError, Opaque, PageError, StoreError};
use fpoptics::ErrorHierarchy;
use std::io;

#[path = "../../../src/strict.rs"]
pub mod strict;
#[path = "../../../src/strict_paths.rs"]
pub mod strict_paths;

#[derive(Debug, ErrorHierarchy)]
pub enum AuthError {
    #[error("cannot read the key")]
    Key(#[from] io::Error),
}

/// `io::Error` is under both `Db` and `Auth`.
#[derive(Debug, ErrorHierarchy)]
pub enum ServiceError<Id> {
    #[error("storage failed")]
    Db(#[from(also(io::Error))] DbError),
    #[error(transparent)]
    Auth(#[from] AuthError),
    #[error(transparent)]
    Other(#[from] Opaque),
    #[error("no user {0}")]
    NoUser(Id),
}

/// The middle level of a service whose errors have properties.
#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16, retryable: bool = false, table: Option<&str> = None))]
pub enum OrderError {
    #[error("cannot load the order")]
    Store(#[from(boxed)] Box<StoreError>),
    #[error("the payment failed with {code}")]
    #[hierarchy(status = 402, retryable = *.code >= 500)]
    Payment { code: u16 },
}

/// Derived, but it implements the trait by hand, between two levels that derive it.
#[derive(Debug, ErrorHierarchy)]
#[error("gave up")]
pub struct GaveUp(#[from] pub PageError);

impl fixture_storage::ErrorCode for GaveUp {
    fn code(&self) -> Code {
        self.0.code()
    }
}

/// Names the trait by a path.
#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(fixture_storage::ErrorCode::code: Code))]
#[hierarchy(property(fixture_storage::ErrorCode::retryable: bool))]
#[hierarchy(property(fixture_storage::ErrorCode::subject: Option<&str> = None))]
pub enum IndexError {
    #[error("cannot load the index")]
    Page(#[from(boxed)] Box<PageError>),
    #[error(transparent)]
    GaveUp(#[from] GaveUp),
}
