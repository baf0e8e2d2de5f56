//! The keys and indices in a place.
//!
//! Most steps keep a key only as `Debug`, since it may be borrowed, unsized or of any type. Such a key
//! is read back from how the step prints.

use super::{Detail, Form, Label, Place, Spot};
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::any::{Any, TypeId};

/// One step down into the data.
#[cfg_attr(
    not(feature = "serde_json"),
    expect(dead_code, reason = "only a pointer needs all")
)]
pub(crate) enum Segment<'s> {
    /// A key that is a string.
    Text(&'s str),
    /// Any other key, as it prints.
    Key(&'s str),
    /// A field, or the position of a key that is not known.
    Member(&'s str),
    Index(usize),
    /// A whole JSON pointer.
    Pointer(&'s str),
}

impl Place<'_> {
    /// Calls `f` with each segment from the source to here, whatever names hide them.
    pub(crate) fn each_segment(&self, f: &mut impl FnMut(Segment<'_>)) {
        if let Detail::Hidden(steps, _) = self.detail {
            return steps.each_segment(f);
        }
        if let Some(parent) = self.parent {
            parent.each_segment(f);
        }
        match self.label {
            Label::Text("") | Label::Filter(_) => {}
            Label::Index(index) | Label::Found(_, index) => f(Segment::Index(index)),
            Label::Key(_, text) => f(Segment::Text(text)),
            Label::Text(text) => read_steps(text, f),
            label => read_steps(&label.to_string(), f),
        }
        let Detail::Spot(Spot { index, form }) = self.detail else {
            return;
        };
        match form {
            Form::Index if !is_binding(self.label) => f(Segment::Index(index)),
            Form::Index | Form::Silent => {}
            Form::Nth => f(Segment::Member(&format!("#{index}"))),
            Form::Text(text, _) => f(Segment::Text(text)),
            Form::Key(key) | Form::Entry(key, _) => read_key(&format!("{key:?}"), f),
        }
    }

    /// The innermost key, if it is a `K` that can be read from its text.
    pub(super) fn printed_key<K: Any>(&self) -> Option<Box<dyn Any>> {
        macro_rules! parsed {
            ($text:ident as $($ty:ty),*) => {
                match TypeId::of::<K>() {
                    $(id if id == TypeId::of::<$ty>() => $text.parse::<$ty>().ok().map(|key| Box::new(key) as _),)*
                    _ => None,
                }
            };
        }
        let mut key = None;
        self.each_segment(&mut |segment| match segment {
            Segment::Text(text) => key = parsed!(text as String),
            Segment::Key(text) => {
                key = parsed!(
                    text as u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool
                );
            }
            _ => {}
        });
        key
    }
}

/// Whether the spots after this label count a pattern's bindings, which are no part of the data.
fn is_binding(label: Label<'_>) -> bool {
    matches!(label, Label::Text(text) if text.starts_with(".as("))
}

/// Reads steps in `optic!` notation.
fn read_steps(mut text: &str, f: &mut dyn FnMut(Segment<'_>)) {
    if text.starts_with('/') {
        return f(Segment::Pointer(text));
    }
    while let Some(first) = text.chars().next() {
        let rest = &text[first.len_utf8()..];
        text = match first {
            '[' => {
                let (key, rest) = until_closed(rest);
                read_key(key, f);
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
                            read_key(arguments, f);
                        }
                        rest
                    }
                    None => {
                        f(Segment::Member(name.trim_start_matches("r#")));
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

fn read_key(printed: &str, f: &mut dyn FnMut(Segment<'_>)) {
    let quoted = |quote: char| unescaped(printed.strip_prefix(quote)?.strip_suffix(quote)?);
    match (quoted('"'), quoted('\'')) {
        (Some(text), _) => f(Segment::Text(&text)),
        (_, other) => f(Segment::Key(other.as_deref().unwrap_or(printed))),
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
