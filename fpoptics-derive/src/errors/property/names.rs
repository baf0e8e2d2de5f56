//! The names of properties: which are allowed, and how one is known across crates.

use crate::base::item::is_enum;
use crate::base::mistakes::{Mistakes, list};
use crate::base::types;
use crate::errors::declaration::Property;
use crate::errors::hierarchy::{Assignment, GRAMMAR, TYPE, VARIANT};
use crate::errors::model::Model;
use syn::ext::IdentExt;
use syn::{Path, Type};

/// Methods that every derived error has, and that a property would hide.
pub(super) const METHODS: [&str; 14] = [
    "cause",
    "causes",
    "description",
    "find_cause",
    "find_nested",
    "fmt",
    "from",
    "into",
    "provide",
    "report",
    "root_cause",
    "source",
    "to_string",
    "trace",
];

/// The properties that can have a method. Reports the others, and each value that is for none.
pub(super) fn valid<'m>(model: &'m Model<'_>, mistakes: &mut Mistakes) -> Vec<&'m Property> {
    let mut valid: Vec<&Property> = Vec::new();
    for property in &model.attrs.expressions.properties {
        let name = property.name.unraw().to_string();
        let is_inherent = property.of_trait.is_none();
        if !is_inherent {
            check_trait_method(property, mistakes);
        }
        let problem = if is_inherent && GRAMMAR.has(&name) {
            "is an option of `#[hierarchy]`, so a property cannot have that name; choose another"
        } else if is_inherent && METHODS.contains(&&*name) {
            "is a method of every error, which a property would hide; choose another name"
        } else if valid.iter().any(|earlier| earlier.name.unraw() == name) {
            "is declared twice; remove one"
        } else if matches!(
            types::bare(&property.ty),
            Type::ImplTrait(_) | Type::Infer(_)
        ) {
            "needs a type that every variant shares; name one, such as `&dyn Trait`"
        } else {
            valid.push(property);
            continue;
        };
        mistakes.at(property.name.span(), format!("`{name}` {problem}"));
    }
    check_answers(model, &model.attrs.expressions.answers, TYPE, mistakes);
    for variant in &model.variants {
        check_answers(model, &variant.attrs.expressions.answers, VARIANT, mistakes);
    }
    valid
}

/// The method is still written after each of these mistakes, so that its trait lacks nothing.
fn check_trait_method(property: &Property, mistakes: &mut Mistakes) {
    let name = &property.name;
    if let Some(constness) = &property.constness {
        let message = "a trait's method cannot be `const`; remove `const`, or the trait's path";
        mistakes.on(constness, message);
    }
    if let Some(visibility) = &property.visibility {
        let message = "a trait's method is as visible as its trait; remove the visibility, or the trait's path";
        mistakes.on(visibility, message);
    }
    if GRAMMAR.has(&name.to_string()) {
        let message = format!(
            "`{name}` is an option of `#[hierarchy]`; write `r#{name}`, here and in each variant's value"
        );
        mistakes.at(name.span(), message);
    }
}

fn check_answers(model: &Model<'_>, answers: &[Assignment], place: &str, mistakes: &mut Mistakes) {
    let expressions = &model.attrs.expressions;
    let mut declared = Vec::new();
    for property in &expressions.properties {
        declared.push(property.name.unraw());
    }
    for (index, Assignment { name, value }) in answers.iter().enumerate() {
        let position = declared.iter().position(|it| *it == name.unraw());
        let message = if position.is_none() {
            let options = GRAMMAR.valid_on(place);
            let properties = match list(&declared, "and") {
                _ if expressions.has_unread_properties => continue,
                none if none.is_empty() => none,
                some => format!(", and the type declares {some}"),
            };
            match value.is_empty() {
                true => format!("unknown option `{name}`; {options}{properties}"),
                false => format!(
                    "unknown option or property `{name}`; {options}{properties}. To declare a \
                     property, put `#[hierarchy(property({name}: Type))]` on the type"
                ),
            }
        } else if place == TYPE && is_enum(model.input) {
            format!(
                "a value for the whole enum is the default; write `property({name}: Type = ..)`"
            )
        } else if answers[..index]
            .iter()
            .any(|it| it.name.unraw() == name.unraw())
        {
            format!("`{name}` is given twice; remove one")
        } else if let Some(position) = position.filter(|_| value.is_empty()) {
            let is_bool = types::spelling(&expressions.properties[position].ty) == "bool";
            let example = if is_bool { "true" } else { ".." };
            format!("`{name}` is a property, so it needs a value; write `{name} = {example}`")
        } else {
            continue;
        };
        mistakes.at(name.span(), message);
    }
}

/// The property's name as a number, since a string cannot be a generic argument.
pub(super) fn name_key(property: &Property) -> u64 {
    fnv_1a(&property.name.unraw().to_string())
}

/// `Trait::name` as a number. Each crate may reach the trait by its own path, so that is left out.
pub(super) fn trait_key(property: &Property, of_trait: &Path) -> u64 {
    let name = property.name.unraw();
    match of_trait.segments.last() {
        Some(last) => fnv_1a(&format!("{}::{name}", last.ident.unraw())),
        None => name_key(property),
    }
}

fn fnv_1a(text: &str) -> u64 {
    let mut hash = 0xcbf2_9ce4_8422_2325;
    for byte in text.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    }
    hash
}
