use fpoptics::{ErrorHierarchy, bail, ensure};
use std::{fmt, io};

#[derive(Debug, ErrorHierarchy)]
#[error("auto")]
enum Auto {
    Unfilled(#[hierarchy(auto = 1)] u8), //~
    OnTheSource(#[from] #[hierarchy(auto = fmt::Error)] fmt::Error), //~
    WrongType(#[from(boxed)] Box<io::Error>, #[hierarchy(auto = "1")] u8), //~
    #[hierarchy(auto = 1)] //~
    Misplaced,
    #[hierarchy(context)]
    Empty(#[hierarchy(auto)] u8), //~
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context(public))] //~
#[error("visibility")]
enum Visibility {
    #[hierarchy(context(pub))] //~
    Converted(#[from] fmt::Error),
    #[hierarchy(context, skip)] //~
    Skipped,
}

fn text(row: u8) -> Result<(), fpoptics::Trace> {
    ensure!(row > 0); //~
    ensure!(row, "no row"); //~
    bail!("no row {}", row); //~
}

fn unconverted() -> Result<(), fmt::Error> {
    bail!(io::Error::other("gone")); //~
}

fn main() {
    bail!(fmt::Error); //~
}
