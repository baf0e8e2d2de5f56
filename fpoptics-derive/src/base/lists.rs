//! Plain loops in place of `collect`, `join` and `replace`. Every user compiles this crate, and those take
//! hundreds of lines of std with them for each type that they are used on.

use proc_macro2::{TokenStream, TokenTree};

/// The same as `items.map(f).collect()`.
pub(crate) fn mapped<'a, T, U>(items: &'a [T], mut f: impl FnMut(&'a T) -> U) -> Vec<U> {
    let mut all = Vec::new();
    for item in items {
        all.push(f(item));
    }
    all
}

/// The same as `tokens.collect()`.
pub(crate) fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

/// The same as `parts.join(separator)`.
pub(crate) fn joined(parts: &[impl AsRef<str>], separator: &str) -> String {
    let (mut text, mut before) = (String::new(), "");
    for part in parts {
        text = text + before + part.as_ref();
        before = separator;
    }
    text
}

/// The same as `text.replace(unwanted, "")`.
pub(crate) fn without(text: &str, unwanted: fn(char) -> bool) -> String {
    let mut kept = String::new();
    for ch in text.chars() {
        if !unwanted(ch) {
            kept.push(ch);
        }
    }
    kept
}
