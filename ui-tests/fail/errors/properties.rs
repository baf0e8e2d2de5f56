use fixture_storage::StoreError;
use fpoptics::ErrorHierarchy;
use std::{fmt, io};

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16 = 500))]
#[hierarchy(property(source: u8 = 0))] //~
#[hierarchy(property(skip: bool = false))] //~
#[hierarchy(property(status: u32 = 500))] //~
#[hierarchy(property(shown: impl fmt::Display = 1))] //~
#[hierarchy(status = 404)] //~
#[error("names")]
enum Names {
    #[hierarchy(stauts = 404)] //~
    Misspelt,
    #[hierarchy(status = 404, status = 410)] //~
    Twice,
    #[hierarchy(status = *.cod)] //~
    NoField { code: u16 },
    #[hierarchy(property(late: u8 = 0))] //~
    Misplaced,
}

#[derive(Debug, ErrorHierarchy)]
#[error("undeclared")]
enum Undeclared {
    #[hierarchy(status = 404)] //~
    Absent,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status = 500))] //~
#[error("untyped")]
enum Untyped {
    #[hierarchy(status = 404)]
    Absent,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16 = "500"))] //~
#[error("values")]
enum Values {
    Plain,
    Io(#[from] io::Error),
    #[hierarchy(status = "404")] //~
    Text,
    #[hierarchy(status = .0)] //~
    Borrowed(u16),
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16))]
#[error("unanswered")]
enum Unanswered {
    Store(#[from] StoreError),
    Plain, //~
    Foreign(#[from] io::Error), //~
    Boxed(#[source] Box<Undeclared>), //~
    Optional(#[source] Option<StoreError>), //~
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16))]
#[error("alone")]
struct Alone; //~

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u32 = 500))]
#[error("with a default")]
struct TwoTypes(#[from] StoreError); //~

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(retryable: u8))]
#[error("without one")]
struct TwoTypesAgain(#[from] Box<StoreError>); //~

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context, property(timeout: bool = false))]
#[error("clash")]
enum Clash {
    Timeout, //~
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16))]
#[error("generic")]
struct Generic<E>(#[source] E);

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16 = .0))] //~
#[error("syntax")]
enum Syntax {
    #[hierarchy(status = 400 4)] //~
    Garbled(u16),
}

fn main() {
    let _ = Unanswered::Plain.status() + Names::Twice.status();
    let _ = Generic(fmt::Error).status(); //~
}
