//! The keys and indices in a place, read back from how its steps print.
//!
//! A step keeps a key only as `Debug`, since it may be borrowed, unsized or of any type.

use super::{Detail, Form, Label, Place, Spot};
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::{Any, TypeId};

/// One step down into the data.
#[derive(Debug, PartialEq)]
pub(crate) enum Segment {
    /// A key that prints as this string.
    Text(String),
    /// Any other key, as it prints.
    Key(String),
    /// A field or a position.
    Member(String),
    /// A whole JSON pointer.
    Pointer(String),
}

impl Place<'_> {
    /// Each segment from the source to here, whatever names hide them.
    pub(crate) fn segments(&self) -> Vec<Segment> {
        let mut steps = Vec::new();
        let mut next = Some(self);
        while let Some(place) = next {
            next = match place.detail {
                Detail::Hidden(hidden, _) => Some(hidden),
                _ => {
                    steps.push(place);
                    place.parent
                }
            };
        }
        let mut segments = Vec::new();
        for place in steps.into_iter().rev() {
            match place.label {
                Label::Index(index) | Label::Found(_, index) => {
                    segments.push(Segment::Member(index.to_string()))
                }
                label => read_steps(&label.to_string(), &mut segments),
            }
            if let Detail::Spot(Spot { index, form }) = place.detail {
                segments.extend(match form {
                    Form::Index if !is_binding(place.label) => {
                        Some(Segment::Member(index.to_string()))
                    }
                    Form::Index | Form::Silent => None,
                    Form::Nth => Some(Segment::Member(format!("#{index}"))),
                    Form::Key(key) | Form::Entry(key, _) | Form::Unsaid(key) => {
                        Some(key_from(&format!("{key:?}")))
                    }
                });
            }
        }
        segments
    }

    /// The innermost key, if it is a `K` that can be read from its text.
    pub(super) fn printed_key<K: Any>(&self) -> Option<Box<dyn Any>> {
        let is_key = |segment: &Segment| matches!(segment, Segment::Text(_) | Segment::Key(_));
        macro_rules! parsed {
            ($text:ident as $($ty:ty),*) => {
                match TypeId::of::<K>() {
                    $(id if id == TypeId::of::<$ty>() => Some(Box::new($text.parse::<$ty>().ok()?)),)*
                    _ => None,
                }
            };
        }
        match self.segments().into_iter().rfind(is_key)? {
            Segment::Text(text) => parsed!(text as String),
            Segment::Key(text) => {
                parsed!(
                    text as u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool
                )
            }
            _ => None,
        }
    }
}

/// Whether the spots after this label count a pattern's bindings, which are no part of the data.
fn is_binding(label: Label<'_>) -> bool {
    matches!(label, Label::Text(text) if text.starts_with(".as("))
}

/// Reads steps in `optic!` notation.
fn read_steps(mut text: &str, segments: &mut Vec<Segment>) {
    if text.starts_with('/') {
        return segments.push(Segment::Pointer(text.into()));
    }
    while let Some(first) = text.chars().next() {
        let rest = &text[first.len_utf8()..];
        text = match first {
            '[' => {
                let (key, rest) = until_closed(rest);
                segments.push(key_from(key));
                rest
            }
            '.' => {
                let end = rest
                    .find(['.', '[', '(', '{', ':', '?', '+'])
                    .unwrap_or(rest.len());
                let (name, rest) = rest.split_at(end);
                match rest
                    .find(['(', '{'])
                    .filter(|_| rest.starts_with(['(', '{', ':']))
                {
                    Some(open) => {
                        let (arguments, rest) = until_closed(&rest[open + 1..]);
                        if name == "get" || name == "assoc" {
                            segments.push(key_from(arguments));
                        }
                        rest
                    }
                    None => {
                        segments.push(Segment::Member(name.trim_start_matches("r#").into()));
                        rest
                    }
                }
            }
            _ => rest,
        };
    }
}

/// Splits at the bracket that closes one which was opened just before `text`.
fn until_closed(text: &str) -> (&str, &str) {
    let (mut depth, mut quote, mut chars) = (0_usize, None, text.char_indices());
    while let Some((at, ch)) = chars.next() {
        match (ch, quote) {
            ('\\', Some(_)) => _ = chars.next(),
            (_, Some(open)) => quote = quote.filter(|_| ch != open),
            ('"' | '\'', None) => quote = Some(ch),
            ('(' | '[' | '{', None) => depth += 1,
            (')' | ']' | '}', None) if depth == 0 => return (&text[..at], &text[at + 1..]),
            (')' | ']' | '}', None) => depth -= 1,
            _ => {}
        }
    }
    (text, "")
}

fn key_from(printed: &str) -> Segment {
    let quoted = |quote: char| unescaped(printed.strip_prefix(quote)?.strip_suffix(quote)?);
    match (quoted('"'), quoted('\'')) {
        (Some(text), _) => Segment::Text(text),
        (_, other) => Segment::Key(other.unwrap_or_else(|| printed.into())),
    }
}

/// Undoes what `Debug` does to a string.
fn unescaped(mut escaped: &str) -> Option<String> {
    let mut text = String::new();
    while let Some((plain, rest)) = escaped.split_once('\\') {
        let mut chars = rest.chars();
        let (ch, rest) = match chars.next()? {
            'u' => {
                let (digits, rest) = chars.as_str().strip_prefix('{')?.split_once('}')?;
                (char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest)
            }
            '0' => ('\0', chars.as_str()),
            'n' => ('\n', chars.as_str()),
            'r' => ('\r', chars.as_str()),
            't' => ('\t', chars.as_str()),
            other => (other, chars.as_str()),
        };
        text.push_str(plain);
        text.push(ch);
        escaped = rest;
    }
    Some(text + escaped)
}
