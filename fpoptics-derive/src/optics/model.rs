//! The type, with its `#[optic(..)]` attributes read.

use crate::base::item::{self, Case, Field};
use crate::base::lists::mapped;
use crate::base::mistakes::Mistakes;
use crate::base::names::snake_case;
use crate::base::options::{Grammar, Options};
use crate::base::tokens::{is_identifier, runtime};
use crate::base::types;
use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::{DeriveInput, Type};

const TYPE: &str = "the type";
const VARIANT: &str = "a variant";
const STRUCT_FIELD: &str = "a struct's field";
const VARIANT_FIELD: &str = "a variant's field";

const OPTIC: Grammar = Grammar {
    attribute: "optic",
    options: &[
        ("skip", &[STRUCT_FIELD, VARIANT, VARIANT_FIELD]),
        ("rename = \"stem\"", &[STRUCT_FIELD, VARIANT, VARIANT_FIELD]),
        ("some", &[STRUCT_FIELD]),
        ("at", &[STRUCT_FIELD]),
        ("crate = path", &[TYPE]),
    ],
};

const SEQUENCES: [&str; 3] = ["Vec", "VecDeque", "Vector"];
const MAPS: [&str; 4] = ["HashMap", "BTreeMap", "IndexMap", "OrdMap"];

pub(super) struct Model<'a> {
    pub(super) input: &'a DeriveInput,
    pub(super) runtime: TokenStream,
    pub(super) variants: Vec<Variant<'a>>,
}

/// A variant, or the whole of a struct.
pub(super) struct Variant<'a> {
    pub(super) case: Case<'a>,
    pub(super) skip: bool,
    pub(super) stem: String,
    /// The marks of each of `case.fields`, in the same order.
    pub(super) marks: Vec<Marks<'a>>,
}

/// What is known about a field beyond its declaration.
pub(super) struct Marks<'a> {
    pub(super) skip: bool,
    pub(super) rename: Option<String>,
    pub(super) holds: Option<Holds<'a>>,
}

/// How `derive(Affine)` steps into a struct's field.
#[derive(Clone, Copy)]
pub(super) enum Holds<'a> {
    /// An `Option`, and its `T` unless it is an alias.
    Optional(Option<&'a Type>),
    /// A sequence, so its index is a `usize`.
    Items,
    /// A map, or whatever is marked `at`.
    Container,
}

impl<'a> Model<'a> {
    pub(super) fn read(input: &'a DeriveInput, mistakes: &mut Mistakes) -> Self {
        let options = OPTIC.parse(&input.attrs, TYPE, mistakes);
        let place = if item::is_enum(input) {
            VARIANT_FIELD
        } else {
            STRUCT_FIELD
        };
        let mut variants = Vec::new();
        for case in item::cases(input) {
            let options = OPTIC.parse(case.attrs, VARIANT, mistakes);
            let stem = rename(&options, mistakes);
            variants.push(Variant {
                skip: skip(&options, mistakes),
                stem: stem.unwrap_or_else(|| snake_case(&case.ident.unraw().to_string())),
                marks: mapped(&case.fields, |field| marks(field, place, mistakes)),
                case,
            });
        }
        Self {
            input,
            runtime: runtime(options.path("crate")),
            variants,
        }
    }
}

impl<'a> Variant<'a> {
    /// The fields that are not skipped.
    pub(super) fn fields(&self) -> impl Iterator<Item = (&Field<'a>, &Marks<'a>)> {
        let fields = self.case.fields.iter().zip(&self.marks);
        fields.filter(|(_, marks)| !self.skip && !marks.skip)
    }
}

fn marks<'a>(field: &Field<'a>, place: &str, mistakes: &mut Mistakes) -> Marks<'a> {
    let options = OPTIC.parse(field.attrs, place, mistakes);
    let item = types::inside(field.ty, "Option");
    let holds = match (options.flag("some"), options.flag("at")) {
        (Some(_), Some(at)) => {
            let message = "a field is either an `Option` or a container; remove `some` or `at`";
            mistakes.at(at.span(), message);
            None
        }
        (Some(_), None) => Some(Holds::Optional(None)),
        (None, Some(_)) => Some(Holds::Container),
        (None, None) if item.is_some() => Some(Holds::Optional(item)),
        (None, None) => container(field.ty),
    };
    Marks {
        skip: skip(&options, mistakes),
        rename: rename(&options, mistakes),
        holds,
    }
}

fn container(ty: &Type) -> Option<Holds<'_>> {
    if matches!(types::bare(ty), Type::Array(_) | Type::Slice(_)) {
        return Some(Holds::Items);
    }
    let name = types::last_segment(ty)?.ident.to_string();
    if SEQUENCES.contains(&&*name) {
        return Some(Holds::Items);
    }
    MAPS.contains(&&*name).then_some(Holds::Container)
}

fn skip(options: &Options, mistakes: &mut Mistakes) -> bool {
    let skip = options.flag("skip").is_some();
    let other = || {
        ["rename", "some", "at"]
            .into_iter()
            .find_map(|name| options.flag(name))
    };
    if let Some(other) = skip.then(other).flatten() {
        mistakes.at(
            other.span(),
            format!("`{other}` has no effect beside `skip`; remove one"),
        );
    }
    skip
}

fn rename(options: &Options, mistakes: &mut Mistakes) -> Option<String> {
    let literal = options.text("rename")?;
    let value = literal.value();
    let stem = value.strip_prefix("r#").unwrap_or(&value);
    if is_identifier(stem) {
        return Some(stem.to_owned());
    }
    let message =
        "this cannot start a function's name; use letters, digits and `_`, and no digit first";
    mistakes.at(literal.span(), message);
    None
}
