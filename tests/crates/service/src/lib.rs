use fixture_storage::{DbError, Opaque};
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
