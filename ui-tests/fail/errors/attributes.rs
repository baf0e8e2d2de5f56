use fpoptics::ErrorHierarchy;
use std::{fmt, io, num::ParseIntError};

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(prefx = "db: ")] //~
#[source] //~
enum Failure {
    #[error("a")]
    #[error("b")] //~
    Twice,
    #[error = "text"] //~
    NameValue,
    #[error(concat!("version ", env!("VERSION")))] //~
    NotALiteral,
    #[error(stringify!(text))] //~
    NotConcat,
    #[error("a")]
    #[from] //~
    OnVariant(u8),
    #[error("a")]
    #[hierarchy(doc)] //~
    OptionOnVariant,
    #[error("a")]
    OnField(#[error("b")] u8), //~
    #[error("a")]
    Unknown(#[from(box)] io::Error), //~
    #[error("a")]
    EmptyAlso(#[from(also())] fmt::Error), //~
    #[error("a")]
    Arguments(#[source(x)] ParseIntError), //~
    #[error("a")]
    Repeated(#[from] #[from] ParseIntError), //~
    Silent, //~
}

fn uses() -> Result<(), Box<dyn std::error::Error>> {
    Err(Failure::from(fmt::Error))?
}

fn main() {}
