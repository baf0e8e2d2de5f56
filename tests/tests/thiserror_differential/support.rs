// What the generated definitions use. `build.rs` appends this text to each program.

use std::fmt::{self, Debug, Display, Formatter};
use std::{error::Error, ops::Deref};

/// Everything that an error shows, down its chain of sources.
fn observe(error: &dyn Error) -> String {
    let mut text = format!("[{error}] [{error:#}] [{error:*>+12.3}]");
    if let Some(source) = error.source() {
        let types = [source.is::<Leaf>(), source.is::<&Leaf>(), source.is::<Box<Leaf>>()];
        text += &format!(" <- {types:?} {}", observe(source));
    }
    text
}

static TARGET: u8 = 7;

/// An error with a source, which shows the options that it is given.
#[derive(Debug)]
struct Leaf;

impl Display for Leaf {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.pad(if f.alternate() { "LEAF" } else { "leaf" })
    }
}

impl Error for Leaf {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&fmt::Error)
    }
}

#[derive(Debug)]
struct OnlyDebug;

/// A reference to it shows one text, and its `Deref` target another.
#[derive(Debug)]
struct Lent;

impl Display for &Lent {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.pad("lent")
    }
}

impl Deref for Lent {
    type Target = str;

    fn deref(&self) -> &str {
        "target"
    }
}

/// Displays anything that has `Debug`.
#[derive(Debug)]
struct Listed<X>(Vec<X>);

impl<X: Debug> Display for Listed<X> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{:?}", self.0)
    }
}

trait Tagged<A>: Display {
    type Tag;
}

impl Tagged<u8> for u8 {
    type Tag = u8;
}

type Second<A, B> = <(A, B) as Pair>::Second;

trait Pair {
    type Second;
}

impl<A, B> Pair for (A, B) {
    type Second = B;
}

fn second<A, B>(value: B) -> B {
    value
}

fn one(value: &impl Debug, f: &mut Formatter) -> fmt::Result {
    write!(f, "one {value:?}")
}

fn none(f: &mut Formatter) -> fmt::Result {
    f.pad("none")
}

#[deprecated]
fn old() -> u8 {
    1
}
