//! A place as an end user knows it, such as `lines[2].price`.

use super::Place;
use super::label::{Segment, write_number};
use core::fmt::{self, Display, Formatter, Write};

/// Writes what `segment` adds to a field path. A field has a dot before it, unless it `is_first`.
pub(crate) fn write_segment(
    out: &mut impl Write,
    segment: Segment<'_>,
    is_first: bool,
) -> fmt::Result {
    match segment {
        Segment::Field(name) if is_first => out.write_str(name),
        Segment::Field(name) => out.write_str(".").and_then(|()| out.write_str(name)),
        Segment::Index(index) => write_number(out, "[", index, "]"),
        Segment::Position(position) => write_number(out, "[#", position, "]"),
        Segment::Text(key) => write!(out, "[{key:?}]"),
        Segment::Key(key) => write!(out, "[{key:?}]"),
        Segment::Variant(_) | Segment::Unnamed => Ok(()),
    }
}

pub(super) struct FieldPath<'f>(pub(super) &'f Place<'f>);

impl Display for FieldPath<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (mut result, mut is_first) = (Ok(()), true);
        self.0.segments(&mut |segment| {
            result = result.and_then(|()| write_segment(f, segment, is_first));
            is_first &= matches!(segment, Segment::Variant(_) | Segment::Unnamed);
        });
        result
    }
}
