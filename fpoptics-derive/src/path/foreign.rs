//! Reads the steps for types that the user does not own: `.as(..)`, `.get(..)` and `.via(..)`.

use super::arguments;
use super::step::{Accessor, Pattern, Step};
use super::tokens::{self, find_pair, is_mark, is_word};
use crate::base::fragments::regrouped;
use crate::base::lists::stream;
use crate::base::tokens::ours;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{AngleBracketedGenericArguments, Error, Result, Token};

pub(super) fn variant(name: &Ident, inside: TokenStream) -> Result<Step> {
    let forms = "write `.as(Enum::Variant)` for a tuple variant with one field, or a pattern and the \
                 binding to focus on, as in `.as(Shape::Rect { width, .. } => width)`";
    let mut tokens: Vec<TokenTree> = inside.clone().into_iter().collect();
    let Some(arrow) = find_pair(&tokens, '=', '>') else {
        let span = tokens.last().map_or(name.span(), TokenTree::span);
        let is_unfinished = tokens.last().is_some_and(|last| is_mark(last, ':'));
        let mut path = regrouped(inside);
        if is_unfinished {
            // An editor completes after the `::` only if it is kept. rustc then finds no such variant.
            path.extend(quote_spanned!(ours(span)=> NameAVariantHere));
        }
        return syn::parse2(path)
            .map(Step::Variant)
            .map_err(|_| Error::new(span, forms));
    };
    let bindings = bindings(name, stream(&tokens[arrow + 2..]))?;
    tokens.truncate(arrow);
    let capture = tokens
        .first()
        .is_some_and(|first| is_word(first, "move"))
        .then(|| tokens.remove(0));
    let end = tokens
        .iter()
        .position(|token| is_word(token, "if"))
        .unwrap_or(tokens.len());
    let guard = regrouped(stream(&tokens[end..]));
    if end == 0 {
        return Err(Error::new(name.span(), forms));
    }
    Ok(Step::Pattern(Pattern {
        capture,
        pattern: regrouped(stream(&tokens[..end])),
        guard,
        bindings,
    }))
}

fn bindings(step: &Ident, names: TokenStream) -> Result<Vec<Ident>> {
    let span = names
        .clone()
        .into_iter()
        .next()
        .map_or(step.span(), |token| token.span());
    let all: Vec<Ident> = Punctuated::<Ident, Token![,]>::parse_terminated
        .parse2(names)
        .map_or(Vec::new(), |names| names.into_iter().collect());
    if all.is_empty() {
        let message = "after `=>`, name a binding of the pattern, or several between commas; further steps go after the `)`";
        return Err(Error::new(span, message));
    }
    match (1..all.len()).find(|&at| all[..at].contains(&all[at])) {
        Some(at) => Err(Error::new(
            all[at].span(),
            "this binding is named twice; remove one",
        )),
        None => Ok(all),
    }
}

pub(super) fn get(name: Ident, turbofish: TokenStream, inside: TokenStream) -> Result<Step> {
    let arguments = split(&name, inside)?;
    let open = format!(".get{}(", tokens::text(turbofish.clone()));
    Ok(Step::Accessors(vec![Accessor {
        name,
        turbofish,
        arguments,
        optional: true,
        label: [open, ")".to_owned()],
    }]))
}

pub(super) fn via(step: &Ident, inside: TokenStream) -> Result<Step> {
    let call = |input: ParseStream<'_>| {
        let name: Ident = input.parse()?;
        let mut turbofish = TokenStream::new();
        if input.peek(Token![::]) {
            input
                .parse::<AngleBracketedGenericArguments>()?
                .to_tokens(&mut turbofish);
        }
        match input.parse()? {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                let optional = input.parse::<Option<Token![?]>>()?.is_some();
                Ok((name, turbofish, group.stream(), optional))
            }
            _ => Err(input.error("no arguments")),
        }
    };
    let (name, turbofish, inside, optional) = call.parse2(inside).map_err(|_| {
        let message = "write one call of the method that reads, as in `.via(uri())`, or \
                       `.via(as_table()?)` if it returns an `Option`";
        Error::new(step.span(), message)
    })?;
    let arguments = split(&name, inside)?;
    let open = format!(".via({name}{}(", tokens::text(turbofish.clone()));
    let close = if optional { ")?)" } else { "))" }.to_owned();
    Ok(Step::Accessors(vec![Accessor {
        name,
        turbofish,
        arguments,
        optional,
        label: [open, close],
    }]))
}

fn split(name: &Ident, inside: TokenStream) -> Result<Vec<TokenStream>> {
    let arguments = arguments::split(regrouped(inside));
    if arguments.iter().any(TokenStream::is_empty) {
        return Err(Error::new(name.span(), "this call has a comma too many"));
    }
    Ok(arguments)
}
