//! What `.{a, b}` and `.{a | b}` share: their bound, and how they print.

use crate::Optic;
use core::fmt::{self, Formatter, Write};

/// An optic with the source and focus of `A`.
// rustc remembers that a trait holds, where it would
// work two bounds on associated types out again at each level of a path.
pub trait Alongside<A: Optic>: Optic<Source = A::Source, Focus = A::Focus> {}

impl<A: Optic, B: Optic<Source = A::Source, Focus = A::Focus>> Alongside<A> for B {}

/// Prints the branches of `optic` in braces.
pub(super) fn write_braces(
    optic: &impl Optic,
    separator: char,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    f.write_str(".{")?;
    optic.raw_branches(separator, f)?;
    f.write_str("}")
}

/// Prints two branches with the separator `own`. In a list with another separator, `outer`, they get
/// braces of their own.
pub(super) fn write_branches(
    first: &impl Optic,
    own: char,
    second: &impl Optic,
    outer: char,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (open, close) = if own == outer { ("", "") } else { ("{", "}") };
    f.write_str(open)?;
    first.raw_branches(own, f)?;
    f.write_str(if own == ',' { ", " } else { " | " })?;
    second.raw_branches(own, f)?;
    f.write_str(close)
}

/// Prints a path as one branch, which leaves out its first `.`.
pub(crate) fn write_branch<O: Optic + ?Sized>(optic: &O, f: &mut Formatter<'_>) -> fmt::Result {
    write!(WithoutDot { f, started: false }, "{}", optic.path())
}

struct WithoutDot<'w, 'f> {
    f: &'w mut Formatter<'f>,
    started: bool,
}

impl Write for WithoutDot<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let rest = text.strip_prefix('.').filter(|_| !self.started);
        self.started |= !text.is_empty();
        self.f.write_str(rest.unwrap_or(text))
    }
}
