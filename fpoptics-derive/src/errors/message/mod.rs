//! Turns a variant's format string and arguments into the code that writes them.
//!
//! `template` splits the string, `shorthand` replaces each `.field` in the arguments, and
//! `arguments` counts and names those. `resolve` finds the placeholders that mean a field, and
//! `write` emits the code. Every other name is left to `format_args!`, and so to Rust's scopes.

mod arguments;
mod resolve;
mod shorthand;
mod template;
mod write;

use super::bounds::Bounds;
use super::code::Code;
use super::model::Variant;
use crate::base::item::Field;
use crate::base::mistakes::{Mistakes, list};
use crate::base::tokens::ours;
use proc_macro2::TokenStream;
use syn::LitStr;

/// What the messages of one type share.
pub(super) struct Writer<'w, 'a> {
    pub(super) prefix: &'w str,
    pub(super) is_enum: bool,
    pub(super) bounds: Bounds<'a>,
    /// Whether any message calls the runtime's `message` module.
    pub(super) imports: bool,
    pub(super) mistakes: &'w mut Mistakes,
}

impl Writer<'_, '_> {
    /// The body of the variant's match arm, or `None` after a mistake.
    pub(super) fn message(
        &mut self,
        variant: &Variant<'_>,
        literal: &LitStr,
        arguments: &TokenStream,
    ) -> Option<Code> {
        let (text, span) = (literal.value(), literal.span());
        let before = self.mistakes.count();
        let rewritten = shorthand::rewrite(arguments, variant, self.is_enum, self.mistakes);
        let given = arguments::Given::read(&rewritten.tokens);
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

/// The field called `name`. A tuple's fields also answer to `_0`, `_1` and so on.
fn field_named<'f, 'a>(fields: &'f [Field<'a>], name: &str) -> Option<&'f Field<'a>> {
    match name.parse::<usize>() {
        Ok(index) => fields.get(index).filter(|field| field.ident.is_none()),
        Err(_) => fields.iter().find(|field| local_name(field) == name),
    }
}

/// The variable by which a message's arguments reach the field, without `r#`.
fn local_name(field: &Field<'_>) -> String {
    match field.ident {
        Some(_) => field.name(),
        None => format!("_{}", field.index),
    }
}

fn no_field(variant: &Variant<'_>, name: &str) -> String {
    let (owner, fields) = (variant.case.ident, &variant.case.fields);
    let existing = match list(fields.iter().map(Field::name), "and") {
        _ if fields.is_empty() => "it has no fields".to_owned(),
        one if fields.len() == 1 => format!("its only field is {one}"),
        all => format!("its fields are {all}"),
    };
    format!("`{owner}` has no field `{name}`; {existing}")
}
