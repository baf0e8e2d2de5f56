//! Turns a variant's format string and arguments into the code that writes them.
//!
//! `template` splits the string, and `arguments` counts and names what follows it. `resolve` finds the
//! placeholders that mean a field, and `write` emits the code. Every other name is left to
//! `format_args!`, and so to Rust's scopes. They may use the parent's `model`, `bounds`, `fields`,
//! `expression` and `shorthand`.

mod arguments;
mod resolve;
mod template;
mod write;

use super::model::Variant;
use super::shorthand;
use crate::base::fragments::regrouped;
use crate::base::tokens::ours;
use proc_macro2::TokenStream;
use syn::LitStr;
pub(super) use write::MessageWriter;

impl MessageWriter<'_, '_> {
    /// The body of the variant's match arm, or `None` after a mistake.
    pub(super) fn message(
        &mut self,
        variant: &Variant<'_>,
        literal: &LitStr,
        arguments: &TokenStream,
    ) -> Option<TokenStream> {
        let (text, span) = (literal.value(), literal.span());
        let before = self.mistakes.count();
        let rewritten = shorthand::rewrite(
            &regrouped(arguments.clone()),
            variant,
            self.usage,
            self.mistakes,
        );
        let given = arguments::Arguments::read(&rewritten.tokens);
        let mut pieces = template::parse(&text)
            .map_err(|message| self.mistakes.at(span, message))
            .ok()?;
        for message in resolve::resolve(&mut pieces, variant, &given, &mut self.bounds) {
            self.mistakes.at(span, message);
        }
        (self.mistakes.count() == before)
            .then(|| write::write(self, variant, &pieces, rewritten, ours(span)))
    }
}
