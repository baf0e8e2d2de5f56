//! What `.{a, b}` and `.{a | b}` share: their bound, and how they print.

use crate::Optic;
use core::fmt::{self, Formatter, Write};

/// An optic with the source and focus of `A`. It is a trait for the reason that `After` is.
pub trait Alongside<A: Optic>: Optic<Source = A::Source, Focus = A::Focus> {}

impl<A: Optic, B: Optic<Source = A::Source, Focus = A::Focus>> Alongside<A> for B {}

/// The branches of `optic`, in braces.
pub(super) fn write_braces(
    optic: &impl Optic,
    separator: char,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    f.write_str(".{")?;
    optic.raw_branches(separator, f)?;
    f.write_str("}")
}

/// Two branches that `own` separates, inside a list that `outer` does.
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

/// A path as one branch: without its first `.`.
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
