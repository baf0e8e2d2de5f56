//! Reads the steps of a path, and the `Type` or `optic =>` before those of `optic!`.

use super::methods::{self, METHODS};
use super::refusals::Special;
use super::step::{Branches, Call, Field, Macro, Path, Root, Step, size};
use super::tokens::{find_pair, is_joint, is_mark};
use super::{fields, foreign};
use crate::base::fragments::regrouped;
use crate::base::lists::stream;
use crate::base::mistakes::list;
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{AngleBracketedGenericArguments, Error, Result, Token, token};

/// The time to compile a path grows much faster than its length.
const MAX_STEPS: usize = 32;

/// What plain Rust calls to get into an `Option`. rustc itself suggests the first two.
const UNWRAPPING: [&str; 6] = [
    "unwrap",
    "expect",
    "as_ref",
    "as_mut",
    "as_deref",
    "as_deref_mut",
];

/// The steps that only the macro has.
const FOREIGN: [&str; 3] = ["as", "get", "via"];

impl Parse for Path {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let runtime = input.parse()?;
        let root = root(input)?;
        let mut steps = Vec::new();
        while !input.is_empty() {
            step(input, Macro::Optic, &mut steps)?;
            if let (Some(excess), true) = (steps.last(), size(&steps) > MAX_STEPS) {
                let message = format!(
                    "a path may have {MAX_STEPS} steps, and this is one more; split it, and use the second part \
                     on what the first one reaches, as in `first.modify(&mut source, |part| second.set(part, value))`"
                );
                return Err(Error::new(excess.span(), message));
            }
        }
        Ok(Self {
            runtime,
            root,
            steps: fields::joined(steps),
        })
    }
}

fn root(input: ParseStream<'_>) -> Result<Root> {
    let start = input.span();
    let wrong = || {
        let message = "a path starts with a type, as in `optic!(Config.servers[0].port)`, or with an \
                       optic and `=>`, as in `optic!(server => .port)`";
        Error::new(start, message)
    };
    let tokens: Vec<TokenTree> = input.fork().parse::<TokenStream>()?.into_iter().collect();
    match find_pair(&tokens, '=', '>') {
        Some(0) => Err(wrong()),
        Some(arrow) => {
            for _ in 0..arrow + 2 {
                input.parse::<TokenTree>()?;
            }
            Ok(Root::Optic(regrouped(stream(&tokens[..arrow]))))
        }
        None if input.peek(Token![self]) && !input.peek2(Token![::]) => Err(wrong()),
        None => input.parse().map(Root::Type).map_err(|_| wrong()),
    }
}

/// Reads one step, or the two of `.0.1`.
pub(super) fn step(input: ParseStream<'_>, within: Macro, steps: &mut Vec<Step>) -> Result<()> {
    let token: TokenTree = input.parse()?;
    match &token {
        TokenTree::Punct(mark) if mark.as_char() == '?' => steps.push(Step::Question(mark.span())),
        TokenTree::Punct(mark) if mark.as_char() == '+' && !is_addition(input, within) => {
            within.allow(Special::Plus, mark.span())?;
            steps.push(Step::shorthand(
                "or_default",
                mark.span(),
                TokenStream::new(),
            ));
        }
        TokenTree::Punct(dot) if dot.as_char() == '.' => {
            after_dot(input, within, dot.span(), steps)?;
        }
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
            steps.push(index(group, within)?);
        }
        _ => return Err(within.no_step(&token, is_assignment(&token, input))),
    }
    Ok(())
}

/// Whether the `+` before `input` is Rust's operator, as in `a? + 1` and `a? += 1`, rather than the step.
fn is_addition(input: ParseStream<'_>, within: Macro) -> bool {
    let is_step = input.is_empty()
        || input.peek(Token![.])
        || input.peek(Token![?])
        || input.peek(token::Bracket);
    input.peek(Token![=]) || within != Macro::Optic && !is_step
}

/// Whether `first` starts `=`, or an operator such as `+=`, and `rest` follows it.
fn is_assignment(first: &TokenTree, rest: ParseStream<'_>) -> bool {
    let is_compound = "+-*/%^&|".chars().any(|mark| is_joint(first, mark));
    match rest.peek(Token![=]) {
        true => is_compound,
        false => is_mark(first, '='),
    }
}

fn index(group: &Group, within: Macro) -> Result<Step> {
    let (key, span) = (regrouped(group.stream()), group.span());
    if key.is_empty() {
        let or_each = if within != Macro::One {
            ", or `[..]` for every item"
        } else {
            ""
        };
        return Err(Error::new(
            span,
            format!("write an index or key here{or_each}"),
        ));
    }
    if !is_range(&key) {
        return Ok(Step::Index(span, key));
    }
    if key.to_string() != ".." {
        within.allow(Special::Range, span)?;
        return Ok(Step::shorthand("range", span, key));
    }
    within.allow(Special::Each, span)?;
    Ok(Step::shorthand("each", span, TokenStream::new()))
}

fn is_range(key: &TokenStream) -> bool {
    let tokens: Vec<TokenTree> = key.clone().into_iter().collect();
    match &tokens[..] {
        [TokenTree::Group(fragment)] if fragment.delimiter() == Delimiter::None => {
            is_range(&fragment.stream())
        }
        tokens => find_pair(tokens, '.', '.').is_some(),
    }
}

fn after_dot(
    input: ParseStream<'_>,
    within: Macro,
    dot: Span,
    steps: &mut Vec<Step>,
) -> Result<()> {
    if input.peek(token::Brace) {
        within.allow(Special::Braces, input.span())?;
        steps.push(Step::Branches(branches(input)?));
        return Ok(());
    }
    if input.peek(Ident::peek_any) {
        match (named(input, within, dot)?, steps.last_mut()) {
            (Step::Accessors(more), Some(Step::Accessors(calls))) => calls.extend(more),
            (step, _) => steps.push(step),
        }
        return Ok(());
    }
    if !input.peek(syn::Lit) {
        steps.push(Step::Field(Field { dot, member: None }));
        return Ok(());
    }
    let wrong = |span| {
        Error::new(
            span,
            format!(
                "expected a field or method after `.`; {}",
                within.step_forms()
            ),
        )
    };
    let literal: Literal = input.parse().map_err(|_| wrong(dot))?;
    // `.0.1` arrives as one float, and so does the `0.` of `.0. field`.
    let text = literal.to_string();
    for part in text.strip_suffix('.').unwrap_or(&text).split('.') {
        let mut index = Literal::u32_unsuffixed(part.parse().map_err(|_| wrong(literal.span()))?);
        index.set_span(literal.span());
        steps.push(Step::Field(Field {
            dot,
            member: Some(index.into()),
        }));
    }
    if text.ends_with('.') {
        return after_dot(input, within, literal.span(), steps);
    }
    Ok(())
}

fn branches(input: ParseStream<'_>) -> Result<Branches> {
    let content;
    let span = syn::braced!(content in input).span.join();
    let (mut branches, mut separator) = (Vec::new(), None);
    loop {
        let mut steps = Vec::new();
        if content.peek(Ident::peek_any) || content.peek(syn::Lit) || content.peek(token::Brace) {
            after_dot(&content, Macro::Optic, content.span(), &mut steps)?;
        }
        while !(content.is_empty() || content.peek(Token![,]) || content.peek(Token![|])) {
            step(&content, Macro::Optic, &mut steps)?;
        }
        if steps.is_empty() {
            let message = "a branch needs a step; for the focus itself, write `then(id())`";
            return Err(Error::new(
                if content.is_empty() {
                    span
                } else {
                    content.span()
                },
                message,
            ));
        }
        branches.push(steps);
        let Some(mark) = content.parse::<Option<Punct>>()? else {
            break;
        };
        if *separator.get_or_insert(mark.as_char()) != mark.as_char() {
            let message = "one pair of braces takes `,` or `|`; nest them, as in `.{a, {b | c}}`";
            return Err(Error::new(mark.span(), message));
        }
        if content.is_empty() && mark.as_char() == ',' {
            break;
        }
    }
    let join = Ident::new(
        if separator == Some('|') {
            "or_else"
        } else {
            "and"
        },
        span,
    );
    Ok(Branches { join, branches })
}

fn named(input: ParseStream<'_>, within: Macro, dot: Span) -> Result<Step> {
    let is_keyword = !input.peek(syn::Ident);
    let name = Ident::parse_any(input)?;
    if !input.peek(token::Paren) && !input.peek(Token![::]) {
        if name == "await" && within != Macro::Optic {
            return Ok(Step::Call(Call {
                dot,
                name,
                turbofish: TokenStream::new(),
                arguments: None,
            }));
        }
        // `gen` is a keyword only from the 2024 edition on, so it is left to rustc.
        if is_keyword && name != "gen" {
            let message =
                format!("`{name}` is a keyword; a field of that name is written `r#{name}`");
            return Err(Error::new(name.span(), message));
        }
        return Ok(Step::Field(Field {
            dot,
            member: Some(name.into()),
        }));
    }
    let text = name.to_string();
    // The words that are keywords only in some editions are left to rustc.
    if within != Macro::Optic
        && is_keyword
        && !["as", "async", "await", "dyn", "gen", "try"].contains(&&*text)
    {
        let message = format!("`{name}` is a keyword; a method of that name is written `r#{name}`");
        return Err(Error::new(name.span(), message));
    }
    if within == Macro::Optic && methods::find(&name).is_none() && !FOREIGN.contains(&&*text) {
        if UNWRAPPING.contains(&&*text) {
            let message = format!(
                "`{name}` is not a step; to step into an `Option`, write `?` in its place, as in `.tls?.days`. For a `Result` write `.ok()`, and for a pointer `.deref()`"
            );
            return Err(Error::new(name.span(), message));
        }
        let message = format!(
            "`{name}` is not a step; the steps are {}. Call other methods after the macro, as in `optic!(..).set(..)`",
            list(METHODS.iter().map(|row| row.0).chain(FOREIGN), "and")
        );
        return Err(Error::new(name.span(), message));
    }
    let mut turbofish = TokenStream::new();
    if input.peek(Token![::]) {
        input
            .parse::<AngleBracketedGenericArguments>()?
            .to_tokens(&mut turbofish);
    }
    if !input.peek(token::Paren) {
        return Err(Error::new(
            name.span(),
            format!("this step needs parentheses: `{name}(..)`"),
        ));
    }
    let group: Group = input.parse()?;
    let arguments = group.stream();
    match text.as_str() {
        _ if within != Macro::Optic && text != "as" => {
            let mut regrouped = Group::new(Delimiter::Parenthesis, regrouped(arguments));
            regrouped.set_span(group.span());
            Ok(Step::Call(Call {
                dot,
                name,
                turbofish,
                arguments: Some(regrouped),
            }))
        }
        "as" | "via" if !turbofish.is_empty() => Err(Error::new_spanned(
            turbofish,
            "generic arguments go inside this step's parentheses",
        )),
        "as" => foreign::variant(&name, arguments),
        "get" => foreign::get(name, turbofish, arguments),
        "via" => foreign::via(&name, arguments),
        _ => Ok(Step::Method {
            name,
            turbofish,
            arguments: regrouped(arguments),
        }),
    }
}
