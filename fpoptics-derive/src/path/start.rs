//! Reads the argument of `preview!`, `require!` and `each!`: the value that it starts from, and its steps.

use super::parse::step;
use super::refusals::{Special, check_each};
use super::step::{Macro, Read, Step};
use super::tokens::{is_mark, is_word};
use crate::base::fragments::regrouped;
use crate::base::tokens::ours;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{Error, ExprPath, Result, Token, token};

pub(super) fn read(input: TokenStream, within: Macro) -> Result<Read> {
    let parser = |input: ParseStream<'_>| argument(input, within);
    parser.parse2(with_fragment_opened(input))
}

fn argument(input: ParseStream<'_>, within: Macro) -> Result<Read> {
    let runtime = input.parse()?;
    // syn would look for the `&` inside a macro's `$expr`, which must stay one operand.
    let is_borrowed = input
        .cursor()
        .token_tree()
        .is_some_and(|(first, _)| is_mark(&first, '&'));
    let mut is_mutable = false;
    if is_borrowed {
        input.parse::<TokenTree>()?;
        is_mutable = input.parse::<Option<Token![mut]>>()?.is_some();
    }
    if within == Macro::Each && input.peek(Token![move]) {
        let message = "`each!` only borrows variables; to move one, take the step that names it after the macro, \
                       as in `each!(pod.ports[..]).filter_map(move |port| preview!(port.hosts[index]))`";
        return Err(input.error(message));
    }
    let (span, start) = (input.span(), start(input)?);
    let mut steps = Vec::new();
    while !input.is_empty() {
        step(input, within, &mut steps)?;
        if let Some(Step::Pattern(pattern)) = steps.last() {
            if let Some(second) = pattern.bindings.get(1) {
                within.allow(Special::Bindings, second.span())?;
            }
        }
    }
    if within == Macro::Each {
        check_each(span, &steps)?;
    }
    Ok(Read {
        runtime,
        within,
        is_mutable,
        starts_at_a_place: is_place(start.clone()),
        start,
        steps,
    })
}

/// Opens a macro's `$expr` that is the whole argument, as in `preview!($e)` or `preview!(&mut $e)`, so that
/// its steps are read as ours. As one operand it would be plain Rust, where `v[5]` panics and `?` returns.
/// It also drops a trailing comma.
fn with_fragment_opened(input: TokenStream) -> TokenStream {
    let mut tokens = Vec::from_iter(input);
    loop {
        if tokens.last().is_some_and(|last| is_mark(last, ',')) {
            tokens.pop();
        }
        let [_runtime, before @ .., TokenTree::Group(fragment)] = &tokens[..] else {
            break;
        };
        let is_borrow = |token: &TokenTree| is_mark(token, '&') || is_word(token, "mut");
        if fragment.delimiter() != Delimiter::None || !before.iter().all(is_borrow) {
            break;
        }
        let inside = fragment.stream();
        tokens.pop();
        tokens.extend(inside);
    }
    TokenStream::from_iter(tokens)
}

/// A variable, a path, a literal, a macro or something in parentheses, and any calls of it.
fn start(input: ParseStream<'_>) -> Result<TokenStream> {
    let span = input.span();
    let wrong = || {
        let message = "start with a variable, a path, a call or something in parentheses, as in \
                       `order.buyer?.name` or `(*guard)[0]`";
        Error::new(span, message)
    };
    let mut start = match input.cursor().token_tree().map(|(first, _)| first) {
        Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::Brace => {
            input.parse::<TokenTree>()?;
            let is_fragment = group.delimiter() == Delimiter::None;
            let delimiter = if is_fragment {
                Delimiter::Parenthesis
            } else {
                group.delimiter()
            };
            let mut operand = Group::new(delimiter, regrouped(group.stream()));
            // In the macro's own span, parentheses that only the macro needs raise no lint.
            operand.set_span(ours(group.span()));
            operand.into_token_stream()
        }
        Some(TokenTree::Literal(_)) => input.parse::<TokenTree>()?.into(),
        _ => path_or_macro(input).map_err(|_| wrong())?,
    };
    while input.peek(token::Paren) {
        start.extend(regrouped(input.parse::<TokenTree>()?.into()));
    }
    Ok(start)
}

fn path_or_macro(input: ParseStream<'_>) -> Result<TokenStream> {
    if input.fork().parse::<syn::Macro>().is_ok() {
        return Ok(input.parse::<syn::Macro>()?.into_token_stream());
    }
    Ok(input.parse::<ExprPath>()?.into_token_stream())
}

/// Whether an expression is a place, as `a`, `*a`, `a.b` and `a[0]` are and `a.b()`, `a?` and `&a` are not.
fn is_place(expression: TokenStream) -> bool {
    let tokens: Vec<TokenTree> = expression.into_iter().collect();
    match &tokens[..] {
        [TokenTree::Group(group)] => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
                && is_place(group.stream())
        }
        [first, ..] if is_mark(first, '*') => true,
        [first, ..] if is_mark(first, '&') => false,
        [.., before, TokenTree::Group(group)] => {
            group.delimiter() == Delimiter::Bracket && !is_mark(before, '!')
        }
        [.., last] => !is_word(last, "await") && !is_mark(last, '?'),
        [] => false,
    }
}
