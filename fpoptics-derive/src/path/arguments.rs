//! Splits a call's arguments, without syn's `full` feature.

use super::tokens::{expects_operand, is_joint, is_mark, is_word};
use crate::base::lists::{mapped, stream};
use proc_macro2::{TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{BoundLifetimes, ExprPath, Result, Type};

/// Splits at the commas that are not in generics or a closure's parameters.
pub(super) fn split(tokens: TokenStream) -> Vec<TokenStream> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let (mut all, mut start, mut at, mut wants_operand) = (Vec::new(), 0, 0, true);
    while let Some(token) = tokens.get(at) {
        if is_mark(token, ',') {
            all.push(stream(&tokens[start..at]));
            start = at + 1;
        }
        let length;
        (length, wants_operand) = piece(&tokens[at..], wants_operand);
        at += length;
    }
    if start < tokens.len() {
        all.push(stream(&tokens[start..]));
    }
    all
}

/// How many tokens belong together at the start, and whether an operand comes after them.
fn piece(tokens: &[TokenTree], wants_operand: bool) -> (usize, bool) {
    let typed = |skip: usize| skip + length(&tokens[skip..], Type::without_plus).unwrap_or(0);
    match tokens {
        [first, ..] if is_word(first, "as") => (typed(1), false),
        [minus, arrow, ..] if is_joint(minus, '-') && is_mark(arrow, '>') => (typed(2), true),
        [bar, rest @ ..] if wants_operand && is_mark(bar, '|') => {
            let parameters = rest.iter().position(|token| is_mark(token, '|'));
            (parameters.map_or(1, |count| count + 2), true)
        }
        // The second half of `||` or `<<` starts no closure and no path.
        [a, b, ..]
            if !wants_operand
                && ['|', '<']
                    .iter()
                    .any(|&mark| is_joint(a, mark) && is_mark(b, mark)) =>
        {
            (2, true)
        }
        [first, ..] if is_word(first, "for") => (
            length(tokens, |input| input.parse::<BoundLifetimes>()).unwrap_or(1),
            true,
        ),
        [first, ..] => {
            let path = length(tokens, |input| input.parse::<ExprPath>());
            match path.filter(|_| wants_operand || !is_mark(first, '<')) {
                Some(length) => (length, false),
                None => (1, is_mark(first, '>') || expects_operand(Some(first))),
            }
        }
        [] => (1, true),
    }
}

/// How many of the first tokens `parse` takes.
fn length<T>(tokens: &[TokenTree], parse: fn(ParseStream<'_>) -> Result<T>) -> Option<usize> {
    // syn would look into a fragment, and could stop in the middle of one.
    let whole = |token: &TokenTree| match token {
        TokenTree::Group(group) if group.delimiter() == proc_macro2::Delimiter::None => {
            proc_macro2::Ident::new("fragment", group.span()).into()
        }
        _ => token.clone(),
    };
    let rest = |input: ParseStream<'_>| parse(input).and_then(|_| input.parse::<TokenStream>());
    let rest = rest.parse2(stream(&mapped(tokens, whole))).ok()?;
    Some(tokens.len() - Vec::from_iter(rest).len()).filter(|length| *length > 0)
}

#[cfg(test)]
mod tests {
    use super::split;

    #[test]
    fn arguments_split_only_at_their_own_commas() {
        let all = [
            "f::<A, B<C, D>>(1, 2)",
            "|a, b| a | b",
            "a < b",
            "c > d",
            "a || b",
            "|| 1",
            "1 << 2",
            "x as &dyn T<A, B>",
            "<A<B, C>>::new()",
            "g::<fn() -> A, B>",
            "lo as u16 | hi << 8",
            "n as u8 & m < 3",
            "p as *const Pair<A, B>",
            "x? < y",
            "v.get::<A, B>() | w",
            "size::<A> | b",
            "move |a: Map<K, V>, b| -> Pair<A, B> { a }",
            "for<'a, 'b> |a: &'a A, b: &'b B| a",
            "a < <B<C, D>>::MAX",
            "return |a, b| a",
            "f(x) > ::y",
        ];
        let text = |tokens: proc_macro2::TokenStream| tokens.to_string().replace(' ', "");
        for first in all {
            for second in all {
                let split = split(format!("{first}, {second},").parse().unwrap());
                let expected = [first, second].map(|one| one.replace(' ', ""));
                assert_eq!(split.into_iter().map(text).collect::<Vec<_>>(), expected);
            }
        }
    }
}
