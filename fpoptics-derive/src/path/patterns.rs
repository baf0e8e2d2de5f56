//! Writes the parts of `.as(..)` that depend on what is inside its path or pattern.

use super::step::Pattern;
use super::tokens::{is_joint, is_mark, is_word};
use crate::base::lists::stream;
use crate::base::tokens::has_ident;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::ExprPath;
use syn::parse::{ParseStream, Parser};

/// The function that builds the variant `path`, once that is checked to have one field.
pub(super) fn constructor(runtime: &TokenTree, path: &ExprPath, span: Span) -> TokenStream {
    let unit = unit_if_matched(&quote_spanned!(span=> __s), path, span);
    let private = quote_spanned!(span=> #runtime::__private);
    quote_spanned!(span=> #private::constructor(#private::pattern_check(&|__s| #unit), #path))
}

/// An expression of the type `()` that matches `reference` against the variant `path`. If rustc refuses that
/// pattern, as it does a unit variant's, the type is an error, and rustc says nothing more of what has it.
pub(super) fn unit_if_matched(reference: &TokenStream, path: &ExprPath, span: Span) -> TokenStream {
    quote_spanned!(span=> match #reference { #path(__v, ..) => (__v, ()).1, _ => () })
}

/// The variant or struct that `pattern` starts with, if any, as a pattern. Of `Shape::Pair(a, _) | _` that is
/// `Shape::Pair(..)`. The brackets are the user's, so that rustc reports a wrong name only once.
pub(super) fn outline(pattern: TokenStream) -> Option<TokenStream> {
    let tokens = Vec::from_iter(pattern.clone());
    match &tokens[..] {
        [bar, rest @ ..] if is_mark(bar, '|') => return outline(stream(rest)),
        [TokenTree::Group(group), rest @ ..]
            if rest.first().is_none_or(|bar| is_mark(bar, '|')) =>
        {
            let is_one = group.delimiter() != Delimiter::Bracket
                && !group.stream().into_iter().any(|token| is_mark(&token, ','));
            return outline(group.stream()).filter(|_| is_one);
        }
        _ => {}
    }
    let start = |input: ParseStream<'_>| {
        let parts = (input.parse::<ExprPath>()?, input.parse::<TokenTree>()?);
        input.parse::<TokenStream>().map(|_| parts)
    };
    let (path, TokenTree::Group(fields)) = start.parse2(pattern).ok()? else {
        return None;
    };
    match fields.delimiter() {
        Delimiter::Parenthesis => Some(quote_spanned!(fields.span()=> #path(..))),
        Delimiter::Brace => Some(quote_spanned!(fields.span()=> #path { .. })),
        _ => None,
    }
}

/// The guard for a write through `optic!` or `each!`, in which the bindings are shared references, as in a read.
pub(super) fn shared_guard(
    runtime: &TokenTree,
    Pattern { pattern, guard, .. }: &Pattern,
    span: Span,
) -> TokenStream {
    let mut names = Vec::new();
    possible_bindings(pattern.clone(), &mut names);
    names.retain(|name| has_ident(guard.clone(), &|used| used == name));
    // An `if let` cannot stand inside an expression.
    if names.is_empty()
        || guard
            .clone()
            .into_iter()
            .any(|token| is_word(&token, "let"))
    {
        return guard.clone();
    }
    let condition = stream(Vec::from_iter(guard.clone()).get(1..).unwrap_or_default());
    let private = quote_spanned!(span=> #runtime::__private);
    // Should a name be a constant's, it matches its own value here. Should the guard have it only as a
    // field's, the `let` keeps it from being unused.
    quote_spanned! {span=>
        if match (#(#private::InGuard(#private::Unchanged(&#names)).shared(),)*) {
            (#(#names,)*) => { #(let _ = &#names;)* #condition }
            _ => false,
        }
    }
}

/// Adds each name that stands alone in `pattern`, and is not written as a variant is.
fn possible_bindings(pattern: TokenStream, names: &mut Vec<Ident>) {
    let (tokens, mut angles) = (Vec::from_iter(pattern), 0_usize);
    for (at, token) in tokens.iter().enumerate() {
        let (before, after) = (&tokens[..at], tokens.get(at + 1));
        let is_in_a_path = matches!(before, [.., colon, _] if is_joint(colon, ':'));
        let is_in_a_macro = before.last().is_some_and(|mark| is_mark(mark, '!'));
        let is_last =
            after.is_none_or(|mark| [',', '|', '@'].iter().any(|&end| is_mark(mark, end)));
        match token {
            _ if is_mark(token, '<') => angles += 1,
            _ if is_mark(token, '>') => angles = angles.saturating_sub(1),
            _ if angles > 0 || is_in_a_macro => {}
            TokenTree::Group(group) => possible_bindings(group.stream(), names),
            TokenTree::Ident(name) if is_last && !is_in_a_path && !names.contains(name) => {
                let is_name = syn::parse2::<Ident>(name.to_token_stream()).is_ok();
                if is_name && !name.to_string().starts_with(char::is_uppercase) {
                    names.push(name.clone());
                }
            }
            _ => {}
        }
    }
}
