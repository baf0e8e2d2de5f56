//! The names of properties: which are allowed, and how one is known across crates.

use crate::base::mistakes::{Mistakes, list};
use crate::base::types;
use crate::errors::hierarchy::{Assignment, GRAMMAR, Property, TYPE, VARIANT};
use crate::errors::model::Model;
use proc_macro2::Ident;
use syn::Type;
use syn::ext::IdentExt;

/// Methods that every derived error has, and that a property would hide.
const METHODS: [&str; 14] = [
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
pub(super) fn sound<'m>(model: &'m Model<'_>, mistakes: &mut Mistakes) -> Vec<&'m Property> {
    let mut sound: Vec<&Property> = Vec::new();
    for property in &model.attrs.extras.properties {
        let name = property.name.unraw().to_string();
        let problem = if GRAMMAR.has(&name) {
            "is an option of `#[hierarchy]`, so a property cannot have that name; choose another"
        } else if METHODS.contains(&&*name) {
            "is a method of every error, which a property would hide; choose another name"
        } else if sound.iter().any(|earlier| earlier.name.unraw() == name) {
            "is declared twice; remove one"
        } else if matches!(
            types::bare(&property.ty),
            Type::ImplTrait(_) | Type::Infer(_)
        ) {
            "needs a type that every variant shares; name one, such as `&dyn Trait`"
        } else {
            sound.push(property);
            continue;
        };
        mistakes.at(property.name.span(), format!("`{name}` {problem}"));
    }
    check_answers(model, &model.attrs.extras.answers, TYPE, mistakes);
    for variant in &model.variants {
        check_answers(model, &variant.attrs.extras.answers, VARIANT, mistakes);
    }
    sound
}

fn check_answers(model: &Model<'_>, answers: &[Assignment], place: &str, mistakes: &mut Mistakes) {
    let extras = &model.attrs.extras;
    let declared = || extras.properties.iter().map(|it| it.name.unraw());
    for (index, Assignment { name, .. }) in answers.iter().enumerate() {
        let message = if !declared().any(|it| it == name.unraw()) {
            let known = match list(declared(), "and") {
                _ if extras.has_unread_properties => continue,
                none if none.is_empty() => GRAMMAR.valid_on(place),
                some => format!("the type declares {some}"),
            };
            format!(
                "unknown option or property `{name}`; {known}. To declare a property, put \
                 `#[hierarchy(property({name}: Type))]` on the type"
            )
        } else if place == TYPE {
            format!(
                "a value for the whole type is the default; write `property({name}: Type = ..)`"
            )
        } else if answers[..index]
            .iter()
            .any(|it| it.name.unraw() == name.unraw())
        {
            format!("`{name}` is given twice; remove one")
        } else {
            continue;
        };
        mistakes.at(name.span(), message);
    }
}

/// The name as a number, by the FNV-1a hash, since a string cannot be a generic argument.
pub(super) fn key(name: &Ident) -> u64 {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    name.unraw()
        .to_string()
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325, mix)
}
