//! Finds the placeholders, widths and precisions that mean a field.

use super::arguments::Arguments;
use super::template::{Argument, Piece};
use crate::errors::bounds::Bounds;
use crate::errors::fields::{field_named, no_field};
use crate::errors::model::{SourceType, Variant};
use quote::quote;

/// Marks the fields among `pieces`, and returns the mistakes.
pub(super) fn resolve(
    pieces: &mut [Piece<'_>],
    variant: &Variant<'_>,
    given: &Arguments,
    bounds: &mut Bounds<'_>,
) -> Vec<String> {
    let mut mistakes = Vec::new();
    let mut implicit = 0;
    for piece in pieces {
        let (argument, shown_by) = match piece {
            Piece::Value(argument, shown_by) => (argument, Some(*shown_by)),
            Piece::Count(argument) => (argument, None),
            Piece::Text(_) | Piece::Verbatim(_) => continue,
        };
        match *argument {
            Argument::Written("") => implicit += 1,
            Argument::Written("self") if shown_by == Some("Debug") => {
                bounds.of_self(quote!(::core::fmt::Debug));
            }
            Argument::Written(name) => match meaning(name, shown_by.is_none(), variant, given) {
                Ok(Some(index))
                    if shown_by == Some("Display") && is_optional_source(variant, index) =>
                {
                    mistakes.push(format!(
                        "`{{{name}}}` cannot show a source that may be `None`; leave it out, since a \
                         report prints the source, or write `{{{name}:?}}`"
                    ));
                }
                Ok(Some(index)) => *argument = Argument::Field(index),
                Ok(None) => {}
                Err(message) => mistakes.push(message),
            },
            Argument::Field(_) => {}
        }
    }
    if implicit > given.count() {
        mistakes.push(format!(
            "`{{}}` takes the next argument, and this message is {} short; name a field, as in \
             `{{0}}` or `{{name}}`, or add an argument after the string",
            implicit - given.count()
        ));
    }
    mistakes
}

fn is_optional_source(variant: &Variant<'_>, index: usize) -> bool {
    let source = variant.source_field();
    source
        .is_some_and(|(field, attrs)| field.index == index && SourceType::of(field, attrs).optional)
}

/// The index of the field that `name` means, or `None` for an argument or a name in scope.
fn meaning(
    name: &str,
    is_count: bool,
    variant: &Variant<'_>,
    given: &Arguments,
) -> Result<Option<usize>, String> {
    let fields = &variant.case.fields;
    let field = field_named(fields, name).map(|field| field.index);
    if !name.as_bytes()[0].is_ascii_digit() {
        return Ok(field.filter(|_| given.named.iter().all(|named| named != name)));
    }
    let is_argument = name.parse().is_ok_and(|index: usize| index < given.count());
    let is_tuple = fields.first().is_some_and(|field| field.ident.is_none());
    match field {
        // As with thiserror, `1$` is an argument wherever there is such a one.
        _ if is_count && is_argument => Ok(None),
        _ if !is_count && is_tuple && given.positional > 0 => Err(format!(
            "`{{{name}}}` could be a field or an argument; give the arguments names, as in `\"{{0}} {{max}}\", max = ..`"
        )),
        Some(_) if given.positional == 0 => Ok(field),
        _ if is_argument => Ok(None),
        Some(_) => Err(format!(
            "`{name}$` counts the arguments, and there are only {}; write `_{name}$` for the field",
            given.count()
        )),
        None => Err(no_field(variant, name)),
    }
}
