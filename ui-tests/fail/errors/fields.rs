use fpoptics::ErrorHierarchy;
use std::{backtrace::Backtrace, error::Error, fmt, io, num, panic::Location};

#[derive(Debug, ErrorHierarchy)]
#[error("failure")]
enum Failure<'a> {
    TwoSources(#[source] io::Error, #[source] io::Error), //~
    FromAndSource(#[from] num::ParseIntError, #[source] io::Error), //~
    TwoTraces(#[backtrace] Backtrace, #[backtrace] Backtrace), //~
    Extra { #[from] source: io::Error, path: String, mode: u8 }, //~
    SameType(#[from] io::Error), //~
    SameByAlso(#[from(also(io::Error))] Box<dyn Error>), //~
    Borrowed(#[source] Box<dyn Error + 'a>), //~
    Lifetime(#[source] std::borrow::Cow<'a, fmt::Error>), //~
    Reference(#[from] &'a fmt::Error), //~
    Unfilled(#[location] &'static Location<'static>), //~
    Shared(#[from] #[location] num::TryFromIntError), //~
    NotABox(#[from(boxed)] fmt::Error), //~
    Object(#[from(boxed)] Box<dyn Error + Send>), //~
    Itself(#[from(boxed)] Box<Self>), //~
    NotAnArc(#[from(shared)] Box<num::ParseFloatError>), //~
    BothPointers(#[from(boxed, shared)] Box<std::str::Utf8Error>), //~
    #[error(transparent)] //~
    TwoFields(io::Error, u8),
    #[error(transparent)]
    Both(#[source] io::Error), //~
}

#[derive(Debug, ErrorHierarchy)]
#[error(fmt = show)] //~
struct Function;

#[derive(ErrorHierarchy)]
#[error("bits")]
union Bits { word: u32 } //~

impl fmt::Debug for Bits {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result {
        Ok(())
    }
}

fn uses() -> Result<(), Failure<'static>> {
    Err(io::Error::other(Function))?
}

fn main() {}
