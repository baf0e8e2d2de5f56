//! Messages from doc comments.

use super::attrs::Message;
use crate::base::lists::joined;
use crate::base::mistakes::Mistakes;
use proc_macro2::TokenStream;
use syn::{Attribute, Expr, ExprLit, Lit, LitStr, Meta};

/// The first paragraph of the doc comment among `attrs`, its lines joined by spaces.
pub(super) fn message(attrs: &[Attribute], mistakes: &mut Mistakes) -> Option<Message> {
    let mut lines: Vec<String> = Vec::new();
    let mut span = None;
    'paragraph: for attr in attrs.iter().filter(|attr| attr.path().is_ident("doc")) {
        let Meta::NameValue(doc) = &attr.meta else {
            continue;
        };
        let Some(text) = literal(&doc.value) else {
            mistakes.on(
                attr,
                "a derive cannot read a doc that a macro makes; add `#[error(\"..\")]`",
            );
            return Some(Message::Broken);
        };
        span = span.or(Some(text.span()));
        for line in lines_of(&text.value()) {
            match line {
                "" if lines.is_empty() => {}
                "" => break 'paragraph,
                _ => lines.push(line.to_owned()),
            }
        }
    }
    let text = LitStr::new(&joined(&lines, " "), span?);
    (!lines.is_empty()).then(|| Message::Format(text, TokenStream::new()))
}

fn literal(value: &Expr) -> Option<&LitStr> {
    match value {
        Expr::Lit(ExprLit {
            lit: Lit::Str(text),
            ..
        }) => Some(text),
        Expr::Group(group) => literal(&group.expr),
        _ => None,
    }
}

/// The trimmed lines, without the column of stars that a `/** */` comment may have.
fn lines_of(text: &str) -> impl Iterator<Item = &str> {
    let lines = || text.split('\n').map(str::trim);
    let starred = lines()
        .skip(1)
        .all(|line| line.is_empty() || line.starts_with('*'));
    lines()
        .enumerate()
        .map(move |(index, line)| match line.strip_prefix('*') {
            Some(rest) if starred && index > 0 => rest.trim_start(),
            _ => line,
        })
}
