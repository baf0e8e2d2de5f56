//! A place as an end user knows it, such as `lines[2].price`.

use super::label::{Segment, write_number};
use super::{Detail, Form, Label, Place, Spot};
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

/// The writers of a path and of its field path. What is written to this goes to both.
pub(crate) struct Both<'b, W>(pub(crate) &'b mut W, pub(crate) &'b mut W);

impl<W: Write> Write for Both<'_, W> {
    #[inline(always)]
    fn write_char(&mut self, ch: char) -> fmt::Result {
        self.write_str(ch.encode_utf8(&mut [0; 4]))
    }

    #[inline(always)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // Without a heap, one may be full while the other has room.
        self.0.write_str(text).or(self.1.write_str(text))
    }
}

impl<W: Write> Both<'_, W> {
    #[inline(always)]
    fn label(&mut self, label: &Label<'_>) {
        _ = match *label {
            Label::Text(text) => self.0.write_str(text),
            Label::Field(name) if !name.starts_with("r#") => {
                self.write_str(".").or(self.write_str(name))
            }
            Label::Index(index) => write_number(self, "[", index, "]"),
            _ => return self.any_label(label),
        };
    }

    #[inline(never)]
    fn any_label(&mut self, label: &Label<'_>) {
        _ = label.write(self.0);
        label.segments(&mut |segment| _ = write_segment(self.1, segment, false));
    }
}

impl Place<'_> {
    /// Prints the place and its field path, whose first field keeps its dot. Fields and indices read
    /// alike in both, so this formats them only once.
    pub(crate) fn write_both(&self, out: &mut Both<'_, impl Write>, as_written: bool) {
        if let Detail::Hidden(..) = self.detail {
            _ = self.write(out.0, as_written);
            return self.segments(&mut |segment| _ = write_segment(out.1, segment, false));
        }
        if let Some(parent) = self.parent.filter(|parent| parent.parent.is_some()) {
            parent.write_both(out, as_written);
        }
        match &self.label {
            Label::Text("") => {}
            Label::Filter(_) if !as_written => {}
            Label::Run(labels) => labels.iter().for_each(|label| out.label(label)),
            label => out.label(label),
        }
        match self.detail {
            Detail::Spot(Spot {
                index,
                form: Form::Index,
            }) => out.label(&Label::Index(index)),
            Detail::Spot(spot) => {
                _ = spot.write(out.0);
                _ = spot
                    .segment()
                    .map(|segment| write_segment(out.1, segment, false));
            }
            _ => {}
        }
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
