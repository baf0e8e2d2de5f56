//! Keeps a `macro_rules!` fragment one operand.
//!
//! A fragment arrives in a group without delimiters, which rustc ignores when it gets it back from a
//! procedural macro. `!$keep` would then negate only the start of `*x > 2`.

use super::tokens::{is_mark, is_word, ours};
use crate::base::lists::stream;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{PathArguments, TypePath};

/// The words that start a statement, an item or a visibility, which take no parentheses.
const DECLARING: [&str; 13] = [
    "let",
    "pub",
    "fn",
    "struct",
    "enum",
    "impl",
    "trait",
    "type",
    "use",
    "mod",
    "static",
    "const",
    "macro_rules",
];

/// The same code, with parentheses around each fragment that needs them.
pub(crate) fn regrouped(code: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    let mut output = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let (before, after) = (tokens[..at].last(), &tokens[at + 1..]);
        output.push(match token {
            TokenTree::Group(_) if before.is_some_and(|mark| is_mark(mark, '#')) => token.clone(),
            TokenTree::Group(group) => regrouped_group(group, before, after).into(),
            _ => token.clone(),
        });
    }
    stream(&output)
}

fn regrouped_group(group: &Group, before: Option<&TokenTree>, after: &[TokenTree]) -> Group {
    let (mut delimiter, mut span) = (group.delimiter(), group.span());
    let mut inside = regrouped(group.stream());
    if delimiter == Delimiter::None {
        if let Ok(path) = syn::parse2(inside.clone()) {
            inside = with_turbofish(path);
        } else if !stands_alone(before, after.first()) && may_split(&inside, after) {
            // In the macro's own span, the parentheses raise no lint.
            (delimiter, span) = (Delimiter::Parenthesis, ours(span));
        }
    }
    let mut regrouped = Group::new(delimiter, inside);
    regrouped.set_span(span);
    regrouped
}

/// `E<u8>::A` as `E::<u8>::A`, which is right in a type, an expression and a pattern.
fn with_turbofish(mut path: TypePath) -> TokenStream {
    for segment in &mut path.path.segments {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.colon2_token.get_or_insert_default();
        }
    }
    path.into_token_stream()
}

/// Whether it is a whole argument, statement, pattern or guard.
fn stands_alone(before: Option<&TokenTree>, after: Option<&TokenTree>) -> bool {
    let parts =
        |token: &TokenTree| is_mark(token, ',') || is_mark(token, ';') || is_word(token, "if");
    before.is_none_or(parts) && after.is_none_or(parts)
}

/// Whether its neighbours could take a part of it.
fn may_split(fragment: &TokenStream, after: &[TokenTree]) -> bool {
    let tokens: Vec<TokenTree> = fragment.clone().into_iter().collect();
    let is_group = |token: &TokenTree| matches!(token, TokenTree::Group(_));
    match &tokens[..] {
        [] | [_] => false,
        [first, ..] if DECLARING.iter().any(|word| is_word(first, word)) => false,
        [quote, _] if is_mark(quote, '\'') => false,
        // A bound of a range pattern takes none, so `-1` gets them only before a method.
        [minus, TokenTree::Literal(_)] if is_mark(minus, '-') => {
            matches!(after, [dot, TokenTree::Ident(_), ..] if is_mark(dot, '.'))
        }
        // The rest of a slice, as `..` or `tail @ ..`.
        [start @ .., a, b] if is_mark(a, '.') && is_mark(b, '.') => {
            start.last().is_some_and(|last| !is_mark(last, '@'))
        }
        // A call, or a variant's pattern.
        [path @ .., last] => !is_group(last) || syn::parse2::<TypePath>(stream(path)).is_err(),
    }
}
