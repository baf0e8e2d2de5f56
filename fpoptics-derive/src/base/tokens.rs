//! Spans and names for generated code.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Path;

/// A span that points at the user's code but belongs to the macro.
///
/// An error there lands on the user's line, while lints, `deprecated` among them, stay quiet.
pub(crate) fn ours(span: Span) -> Span {
    span.resolved_at(Span::call_site())
}

/// One of the user's names, with a span from [`ours`], for use in generated code.
pub(crate) fn generated(ident: &Ident) -> Ident {
    let span = ours(ident.span());
    // A span of ours has our edition, in which `gen` is a keyword. In the user's edition it may be a
    // plain name.
    if ident == "gen" {
        return Ident::new_raw("gen", span);
    }
    let mut ident = ident.clone();
    ident.set_span(span);
    ident
}

/// One of the user's visibilities, for a generated item.
///
/// An item's span starts at its `pub`. If a `macro_rules!` wrote that word, rustc would take the item for
/// that macro's, and report it as dead code.
pub(crate) fn visibility(vis: &impl ToTokens) -> TokenStream {
    let mut tokens: Vec<_> = vis.to_token_stream().into_iter().collect();
    if let Some(word) = tokens.first_mut() {
        word.set_span(ours(word.span()));
    }
    tokens.into_iter().collect()
}

/// The path of the runtime crate.
pub(crate) fn runtime(chosen: Option<&Path>) -> TokenStream {
    chosen.map_or_else(|| quote!(::fpoptics), ToTokens::to_token_stream)
}

/// `path`, meaning the same, but pointing at `span`. An error in a call that starts with it then
/// underlines that place alone.
pub(crate) fn moved(path: &TokenStream, span: Span) -> TokenStream {
    let mut tokens: Vec<_> = path.clone().into_iter().collect();
    for token in &mut tokens {
        token.set_span(token.span().located_at(span));
    }
    tokens.into_iter().collect()
}

/// `token`, meaning the same, but pointing at `span`.
pub(crate) fn located_at(token: &TokenTree, span: Span) -> TokenTree {
    let mut token = token.clone();
    token.set_span(token.span().located_at(span));
    token
}

/// Whether `text` can be one identifier. `Ident::new` panics on anything else.
pub(crate) fn is_identifier(text: &str) -> bool {
    let lexed = || text.parse::<TokenStream>().ok()?.into_iter().next();
    !text.contains('#') && matches!(lexed(), Some(TokenTree::Ident(ident)) if ident == text)
}

/// Whether `tokens` have an identifier that is `wanted`, at any depth.
pub(crate) fn has_ident(tokens: TokenStream, wanted: &dyn Fn(&Ident) -> bool) -> bool {
    for token in tokens {
        match token {
            TokenTree::Ident(name) if wanted(&name) => return true,
            TokenTree::Group(group) if has_ident(group.stream(), wanted) => return true,
            _ => {}
        }
    }
    false
}

pub(crate) fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub(crate) fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}
