//! Counts and names the arguments after a format string.

use crate::errors::expression::skip_expression;
use proc_macro2::{Ident, TokenStream};
use syn::Token;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};

#[derive(Default)]
pub(super) struct Arguments {
    pub(super) positional: usize,
    /// The names of the named arguments, without `r#`.
    pub(super) named: Vec<String>,
}

impl Arguments {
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
