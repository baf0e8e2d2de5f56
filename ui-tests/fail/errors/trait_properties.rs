use fixture_storage::{Code, ErrorCode, LockError, StoreError};
use fpoptics::ErrorHierarchy;
use std::io;

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ErrorCode::code: Code))]
#[hierarchy(property(ErrorCode::fatal: bool = false))] //~
#[error("the trait lacks the method")]
enum Lacking {
    Lock(#[from] LockError),
    Again(#[source] Box<Self>),
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ErrorCode::retryable: bool = false))] //~
#[error("a required method is left out")]
struct LeftOut(#[from] LockError);

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(const ErrorCode::code: Code))] //~
#[hierarchy(property(pub(crate) ErrorCode::retryable: bool))] //~
#[error("modifiers")]
struct Modifiers(#[from] LockError);

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ErrorCode::code: u16 = 500))] //~
#[error("another type")]
struct AnotherType(#[from] LockError);

trait Translated {
    fn text(&self, language: &str) -> u8;
    fn doc(&self) -> u8;
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(Translated::text: u8 = 0))] //~
#[hierarchy(property(Translated::doc: u8 = 0))] //~
#[error("a parameter, and an option's name")]
struct Parameter(#[from] LockError);

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ErrorCode::code: Code, ErrorCode::retryable: bool))]
#[error("unanswered")]
enum Unanswered {
    Foreign(#[from] io::Error), //~
    #[hierarchy(retryable = true)]
    Plain, //~
    #[hierarchy(code = 404, retryable = true)] //~
    Number,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ErrorCode::code: Code))]
#[error("generic")]
struct Generic<E>(#[source] E);

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ErrorCode::code: Code = Code::Internal))]
#[error("unbounded")]
struct Unbounded<E>(#[source] Generic<E>); //~

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(const status: u16 = 500, const code: u8))]
#[error("const")]
enum Constant {
    #[hierarchy(code = 1)]
    Store(#[from] StoreError), //~
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(const code: u8))]
#[error("const, without a default")]
struct Required(#[from] io::Error); //~

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16))]
#[error("a mistake in a generic error")]
enum Twice<E> {
    Inner(#[source] E),
    #[hierarchy(status = "429")] //~
    Busy,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(const status: u16 = 500))]
#[error("const, above a generic error that cannot be asked")]
struct NotPassedOver<E>(#[source] Twice<E>); //~

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ErrorCode::code: Code))]
#[error("a value with its trait's name")]
enum Qualified {
    #[hierarchy(ErrorCode::code = Code::Internal)] //~
    Plain,
}

trait NotAnError: std::fmt::Debug {}

#[derive(Debug, ErrorHierarchy)]
#[error("object")]
struct Object(#[source] Box<dyn NotAnError>); //~

fn main() {
    let _ = [Modifiers(LockError(String::new())).code(), Unanswered::Plain.code()];
}
