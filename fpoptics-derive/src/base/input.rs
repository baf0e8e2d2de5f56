//! Parses a derive's input.

use super::mistakes::Mistakes;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::DeriveInput;

/// The name of the macro call that is put around an array's length while syn parses the item.
const HIDDEN: &str = "__fpoptics_length";

/// Runs a derive, and adds its mistakes to its code.
pub(crate) fn derive(
    tokens: TokenStream,
    expand: impl FnOnce(&DeriveInput, &mut Mistakes) -> TokenStream,
) -> TokenStream {
    // Without its `full` feature, which would slow every user's build, syn cannot parse a length
    // with `if`, `match` or a block. It does pass over a macro call.
    let (input, has_hidden) = match syn::parse2(tokens.clone()) {
        Ok(input) => (input, false),
        Err(error) => match syn::parse2(rewrite_brackets(tokens, hide_length)) {
            Ok(input) => (input, true),
            Err(_) => return error.into_compile_error(),
        },
    };
    let mut mistakes = Mistakes::default();
    let code = expand(&input, &mut mistakes);
    mistakes.with(if has_hidden {
        rewrite_brackets(code, show_length)
    } else {
        code
    })
}

/// Passes what follows the `;` of each `[..; ..]` through `rewrite`.
fn rewrite_brackets(
    tokens: TokenStream,
    rewrite: fn(Vec<TokenTree>) -> TokenStream,
) -> TokenStream {
    let mut output = Vec::new();
    for token in tokens {
        let TokenTree::Group(group) = token else {
            output.push(token);
            continue;
        };
        let mut inside = Vec::from_iter(rewrite_brackets(group.stream(), rewrite));
        let semicolon = inside
            .iter()
            .position(|token| matches!(token, TokenTree::Punct(p) if p.as_char() == ';'));
        if let (Some(at), Delimiter::Bracket) = (semicolon, group.delimiter()) {
            let length = inside.split_off(at + 1);
            inside.extend(rewrite(length));
        }
        let mut rewritten = Group::new(group.delimiter(), TokenStream::from_iter(inside));
        rewritten.set_span(group.span());
        output.push(rewritten.into());
    }
    TokenStream::from_iter(output)
}

fn hide_length(length: Vec<TokenTree>) -> TokenStream {
    let hidden = Ident::new(HIDDEN, Span::call_site());
    quote!(#hidden!(#(#length)*))
}

fn show_length(length: Vec<TokenTree>) -> TokenStream {
    match &length[..] {
        [TokenTree::Ident(name), _, TokenTree::Group(group)] if name == HIDDEN => group.stream(),
        _ => length.into_iter().collect(),
    }
}
