//! Which variants get a function, and under what name.

use crate::base::item;
use crate::base::mistakes::Mistakes;
use crate::base::names::snake_case;
use crate::base::tokens::{is_identifier, ours};
use crate::errors::model::{Model, Variant};
use proc_macro2::Ident;
use std::collections::HashMap;
use syn::ext::IdentExt;

const RENAME: &str = "add `#[hierarchy(rename = \"..\")]` or `#[hierarchy(skip)]`";

pub(super) fn functions<'m, 'a>(
    model: &'m Model<'a>,
    mistakes: &mut Mistakes,
) -> Vec<(&'m Variant<'a>, Ident)> {
    let mut functions = Vec::new();
    // What has each name: a variant itself, or its function.
    let mut taken: HashMap<String, String> = HashMap::new();
    if model.attrs.options.flag("context").is_some() && item::is_enum(model.input) {
        let names = model.variants.iter().map(|it| it.case.ident.unraw());
        taken.extend(names.map(|name| (name.to_string(), "a variant".to_owned())));
    }
    for variant in &model.variants {
        let (options, ident) = (&variant.attrs.options, variant.case.ident);
        if !model.has_context(variant) {
            idle_options(model, variant, mistakes);
            continue;
        }
        let (name, span) = match options.text("rename") {
            Some(literal) => (literal.value(), literal.span()),
            None if item::is_enum(model.input) => {
                (snake_case(&ident.unraw().to_string()), ident.span())
            }
            None => ("context".to_owned(), ident.span()),
        };
        let name = name.strip_prefix("r#").unwrap_or(&name);
        if !is_identifier(name) || ["_", "crate", "self", "Self", "super"].contains(&name) {
            let fix = match options.flag("rename") {
                Some(_) => "use letters, digits and `_`, and no digit first",
                None => RENAME,
            };
            mistakes.at(span, format!("a function cannot be named `{name}`; {fix}"));
        } else if let Some(owner) = taken.get(name) {
            let fix = options.flag("rename").map_or(RENAME, |_| "choose another");
            mistakes.at(
                span,
                format!("`{name}` is already the name of {owner}; {fix}"),
            );
        } else {
            taken.insert(name.to_owned(), format!("the function of `{ident}`"));
            // A raw name may be a keyword, in any edition.
            functions.push((variant, Ident::new_raw(name, ours(span))));
        }
    }
    functions
}

/// Reports `skip` and `rename` where they can have no effect.
fn idle_options(model: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    let [skip, rename] = ["skip", "rename"].map(|name| variant.attrs.options.flag(name));
    let Some(option) = rename.or(skip) else {
        return;
    };
    let message = if model.attrs.options.flag("context").is_none() {
        format!(
            "`{option}` is about a variant's function; add `#[hierarchy(context)]` to the type, or remove it"
        )
    } else if rename.is_some() {
        let cause = skip.map_or("#[from]", |_| "skip");
        format!("a variant with `{cause}` has no function to rename; remove one of the two")
    } else {
        return;
    };
    mistakes.at(option.span(), message);
}
