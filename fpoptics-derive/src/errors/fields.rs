//! Finds the field that a message or an expression names.

use super::model::Variant;
use crate::base::item::Field;
use crate::base::mistakes::list;

/// The field called `name`. A tuple's fields also answer to `_0`, `_1` and so on.
pub(super) fn field_named<'f, 'a>(fields: &'f [Field<'a>], name: &str) -> Option<&'f Field<'a>> {
    match name.parse::<usize>() {
        Ok(index) => fields.get(index).filter(|field| field.ident.is_none()),
        Err(_) => fields.iter().find(|field| local_name(field) == name),
    }
}

/// The variable by which a message's arguments reach the field, without `r#`.
pub(super) fn local_name(field: &Field<'_>) -> String {
    match field.ident {
        Some(_) => field.name(),
        None => format!("_{}", field.index),
    }
}

pub(super) fn no_field(variant: &Variant<'_>, name: &str) -> String {
    let (owner, fields) = (variant.case.ident, &variant.case.fields);
    let existing = match list(fields.iter().map(Field::name), "and") {
        _ if fields.is_empty() => "it has no fields".to_owned(),
        one if fields.len() == 1 => format!("its only field is {one}"),
        all => format!("its fields are {all}"),
    };
    format!("`{owner}` has no field `{name}`; {existing}")
}
