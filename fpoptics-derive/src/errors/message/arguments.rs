//! Counts and names the arguments after a format string.
//!
//! A comma ends an argument, unless it is in a type or among a closure's parameters. syn reads the
//! types. It cannot read whole expressions without its `full` feature.

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{AngleBracketedGenericArguments, Token, Type, TypePath};

#[derive(Default)]
pub(super) struct Given {
    pub(super) positional: usize,
    /// Without `r#`.
    pub(super) named: Vec<String>,
}

impl Given {
    pub(super) fn read(tokens: &TokenStream) -> Self {
        let mut given = Self::default();
        if !tokens.is_empty() {
            // What is malformed is passed on, for `format_args!` to report.
            let _ = (|input: ParseStream<'_>| given.parse(input)).parse2(tokens.clone());
        }
        given
    }

    pub(super) fn count(&self) -> usize {
        self.positional + self.named.len()
    }

    fn parse(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        while !input.is_empty() {
            if input.peek(Ident::peek_any) && input.peek2(Token![=]) && !input.peek2(Token![==]) {
                self.named
                    .push(Ident::parse_any(input)?.unraw().to_string());
                input.parse::<Token![=]>()?;
            } else {
                self.positional += 1;
            }
            skip_expression(input)?;
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    }
}

fn skip_expression(input: ParseStream<'_>) -> syn::Result<()> {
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
                TokenTree::Ident(word) => !super::shorthand::starts_expression(&word),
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
