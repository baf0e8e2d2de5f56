//! Which variants get a function, and under what name.

use crate::base::item;
use crate::base::mistakes::Mistakes;
use crate::base::names::snake_case;
use crate::base::tokens::{is_identifier, ours};
use crate::errors::model::{Model, Variant};
use proc_macro2::Ident;
use syn::ext::IdentExt;

const RENAME: &str = "add `#[hierarchy(rename = \"..\")]` or `#[hierarchy(skip)]`";

pub(super) fn functions<'m, 'a>(
    model: &'m Model<'a>,
    mistakes: &mut Mistakes,
) -> Vec<(&'m Variant<'a>, Ident)> {
    let mut functions = Vec::new();
    // What has each name: a variant itself, a property, or a variant's function.
    let mut taken: Vec<(String, String)> = Vec::new();
    if model.variants.iter().any(|it| model.has_context(it)) {
        for variant in model.variants.iter().filter(|_| item::is_enum(model.input)) {
            taken.push((
                variant.case.ident.unraw().to_string(),
                "a variant".to_owned(),
            ));
        }
        for property in &model.attrs.expressions.properties {
            if property.of_trait.is_none() {
                taken.push((property.name.unraw().to_string(), "a property".to_owned()));
            }
        }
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
        } else if let Some((_, owner)) = taken.iter().find(|(it, _)| it == name) {
            let fix = options.flag("rename").map_or(RENAME, |_| "choose another");
            mistakes.at(
                span,
                format!("`{name}` is already the name of {owner}; {fix}"),
            );
        } else {
            taken.push((name.to_owned(), format!("the function of `{ident}`")));
            // A raw name may be a keyword, in any edition.
            functions.push((variant, Ident::new_raw(name, ours(span))));
        }
    }
    functions
}

/// Reports the options of a variant without a function, where they can have no effect.
fn idle_options(model: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    let flag = |name| variant.attrs.options.flag(name);
    let (skip, rename, context) = (flag("skip"), flag("rename"), flag("context"));
    let Some(option) = context.or(rename).or(skip) else {
        return;
    };
    let cause = skip.map_or("#[from]", |_| "skip");
    let message = if !model.has_context_option(variant) {
        format!(
            "`{option}` is about a variant's function; add `#[hierarchy(context)]` to the type, or remove it"
        )
    } else if context.is_some() {
        format!("a variant with `{cause}` has no context function; remove one of the two")
    } else if rename.is_some() {
        format!("a variant with `{cause}` has no function to rename; remove one of the two")
    } else {
        return;
    };
    mistakes.at(option.span(), message);
}
