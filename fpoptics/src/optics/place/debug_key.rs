//! Reads a key back from its `Debug` text.
//!
//! A key may be borrowed, unsized or of any type, so most steps can show it only as a `dyn Debug`.

use super::{Place, Segment};
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::any::{Any, TypeId};
use core::fmt::Debug;

/// What the `Debug` text of a key says.
pub(crate) enum DebugKey {
    /// It is a string, here without its quotes and escapes.
    String(String),
    /// It is anything else, here as it prints. A `char` has lost its quotes.
    Other(String),
}

impl DebugKey {
    #[inline]
    pub(crate) fn read(key: &dyn Debug) -> Self {
        let printed = format!("{key:?}");
        let quoted = |quote: char| unescaped(printed.strip_prefix(quote)?.strip_suffix(quote)?);
        match quoted('"') {
            Some(text) => Self::String(text),
            None => Self::Other(quoted('\'').unwrap_or(printed)),
        }
    }
}

impl Place<'_> {
    /// The innermost key, if `K` is its type and is a `String`, an integer or a `bool`.
    pub(super) fn parsed_key<K: Any>(&self) -> Option<Box<dyn Any>> {
        let mut innermost = None;
        self.segments(&mut |segment| match segment {
            Segment::Text(text) => innermost = Some(DebugKey::String(text.into())),
            Segment::Key(key) => innermost = Some(DebugKey::read(key)),
            _ => {}
        });
        macro_rules! parsed {
            ($text:ident as $($ty:ty),*) => {
                match TypeId::of::<K>() {
                    $(id if id == TypeId::of::<$ty>() => $text.parse::<$ty>().ok().map(|key| Box::new(key) as _),)*
                    _ => None,
                }
            };
        }
        match innermost? {
            DebugKey::String(text) => parsed!(text as String),
            DebugKey::Other(text) => parsed!(
                text as u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool
            ),
        }
    }
}

/// Undoes what `Debug` does to a string.
#[inline]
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
