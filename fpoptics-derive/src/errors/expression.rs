//! Finds where an expression ends, without parsing it, which would need syn's `full` feature.
//!
//! A comma ends it, unless that is in a type, as in `f::<A, B>()`, or among a closure's parameters, as
//! in `|a, b| a`.

use proc_macro2::{Ident, TokenTree};
use syn::parse::ParseStream;
use syn::{AngleBracketedGenericArguments, Token, Type, TypePath};

/// Whether an operand follows this keyword. So the `.0` in `if .0` is a field of the error, and the one
/// in `pair.0` is not.
pub(super) fn starts_expression(word: &Ident) -> bool {
    let keywords = [
        "break", "else", "if", "in", "match", "move", "mut", "return", "while",
    ];
    keywords.iter().any(|keyword| word == keyword)
}

/// Consumes an expression up to its comma, and returns its tokens.
pub(super) fn expression_tokens(input: ParseStream<'_>) -> syn::Result<Vec<TokenTree>> {
    let (mut tokens, mut cursor) = (Vec::new(), input.cursor());
    skip_expression(input)?;
    while let Some((token, next)) = cursor.token_tree().filter(|_| cursor < input.cursor()) {
        tokens.push(token);
        cursor = next;
    }
    Ok(tokens)
}

/// Passes over an expression, up to its comma.
pub(super) fn skip_expression(input: ParseStream<'_>) -> syn::Result<()> {
    let mut after_operand = false;
    while !input.is_empty() && !input.peek(Token![,]) {
        after_operand = if input.parse::<Option<Token![as]>>()?.is_some()
            || input.parse::<Option<Token![->]>>()?.is_some()
        {
            skip(input, Type::without_plus)
        } else if input.peek(Token![::]) && input.peek3(Token![<]) {
            input.parse::<Token![::]>()?;
            skip(input, |input| {
                input.parse::<AngleBracketedGenericArguments>()
            })
        } else if after_operand && input.parse::<Option<Token![<<]>>()?.is_some()
            || input.parse::<Option<Token![||]>>()?.is_some()
        {
            false
        } else if !after_operand && input.peek(Token![<]) && skip(input, qualified_start) {
            true
        } else if !after_operand && input.parse::<Option<Token![|]>>()?.is_some() {
            while input.parse::<Option<Token![|]>>()?.is_none() {
                input.parse::<TokenTree>()?;
            }
            false
        } else {
            match input.parse()? {
                TokenTree::Punct(punct) => punct.as_char() == '?',
                TokenTree::Ident(word) => !starts_expression(&word),
                _ => true,
            }
        };
    }
    Ok(())
}

/// The `<Type as Trait>` of a qualified path.
fn qualified_start(input: ParseStream<'_>) -> syn::Result<Token![>]> {
    input.parse::<Token![<]>()?;
    input.parse::<Type>()?;
    if input.parse::<Option<Token![as]>>()?.is_some() {
        input.parse::<TypePath>()?;
    }
    input.parse()
}

/// Passes over what `parse` reads, if it can, and says whether it did.
fn skip<T>(input: ParseStream<'_>, parse: fn(ParseStream<'_>) -> syn::Result<T>) -> bool {
    parse(&input.fork()).is_ok() && parse(input).is_ok()
}
