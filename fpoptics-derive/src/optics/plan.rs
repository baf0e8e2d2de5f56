//! Decides which functions a derive generates, and their names.

use super::Derive;
use super::model::{Holds, Marks, Model, Variant};
use crate::base::item::{self, Case, Field};
use crate::base::types;
use proc_macro2::Span;
use syn::Type;

pub(super) struct Function<'a> {
    pub(super) name: String,
    /// The span of the field or variant that the function is named after.
    pub(super) span: Span,
    pub(super) target: Target<'a>,
}

pub(super) enum Target<'a> {
    /// A struct's field.
    Field(&'a Field<'a>),
    /// What a struct's `Option` holds, its type unless it is an alias, and the name of the field's
    /// lens if that is planned too.
    Optional(&'a Field<'a>, Option<&'a Type>, Option<String>),
    /// What a struct's container holds, and whether it is known to be a sequence.
    Container(&'a Field<'a>, bool),
    /// The only field of a struct.
    Newtype(&'a Case<'a>, &'a Field<'a>),
    /// A field in every variant. There is at least one.
    Common(Vec<(&'a Case<'a>, &'a Field<'a>)>),
    /// A field of one variant.
    VariantField(&'a Case<'a>, &'a Field<'a>),
    /// A variant with one field, or none.
    Variant(&'a Case<'a>, Option<&'a Field<'a>>),
}

pub(super) fn plan<'a>(derive: Derive, model: &'a Model<'a>) -> Vec<Function<'a>> {
    let is_enum = item::is_enum(model.input);
    let wanted = |kind: Derive| derive == kind || derive == Derive::Optics;
    let mut plan = Vec::new();
    if is_enum && wanted(Derive::Lens) {
        if let Some(first) = model.variants.first() {
            for (field, _) in first.fields() {
                plan.extend(common_field(field, &model.variants));
            }
        }
    }
    for variant in &model.variants {
        if is_enum && wanted(Derive::Prism) {
            plan.extend(prism(variant));
        }
        for (field, marks) in variant.fields() {
            let mut add = |name: String, target: Target<'a>| {
                plan.push(Function {
                    name,
                    span: field.span(),
                    target,
                });
            };
            if is_enum {
                if wanted(Derive::Affine) {
                    let part = marks.rename.clone().unwrap_or_else(|| field.name());
                    let name = format!("{}_{part}_affine", variant.stem);
                    add(name, Target::VariantField(&variant.case, field));
                }
                continue;
            }
            let stem = stem(field, marks);
            if wanted(Derive::Lens) {
                add(format!("{stem}_lens"), Target::Field(field));
            }
            if let Some(holds) = marks.holds.filter(|_| wanted(Derive::Affine)) {
                let lens = wanted(Derive::Lens).then(|| format!("{stem}_lens"));
                let target = match holds {
                    Holds::Optional(item) => Target::Optional(field, item, lens),
                    Holds::Items => Target::Container(field, true),
                    Holds::Container => Target::Container(field, false),
                };
                add(format!("{stem}_affine"), target);
            }
            if wanted(Derive::Iso) && variant.marks.len() == 1 && !is_unsized(field.ty) {
                add("iso".to_owned(), Target::Newtype(&variant.case, field));
            }
        }
    }
    plan
}

fn stem(field: &Field<'_>, marks: &Marks<'_>) -> String {
    match (&marks.rename, field.ident) {
        (Some(stem), _) => stem.clone(),
        (None, Some(_)) => field.name(),
        (None, None) => format!("field_{}", field.index),
    }
}

fn is_unsized(ty: &Type) -> bool {
    matches!(types::bare(ty), Type::Slice(_) | Type::TraitObject(_))
        || types::last_segment(ty).is_some_and(|segment| segment.ident == "str")
}

fn prism<'a>(variant: &'a Variant<'a>) -> Option<Function<'a>> {
    let field = match variant.marks.len() {
        0 if !variant.skip => None,
        1 => Some(variant.fields().next()?.0),
        _ => return None,
    };
    Some(Function {
        name: format!("{}_prism", variant.stem),
        span: variant.case.ident.span(),
        target: Target::Variant(&variant.case, field),
    })
}

/// The lens for a named field, if every variant has it with one type. The first `rename` names it.
fn common_field<'a>(first: &Field<'a>, variants: &'a [Variant<'a>]) -> Option<Function<'a>> {
    let (name, ty) = (
        first.ident.map(|_| first.name())?,
        types::spelling(first.ty),
    );
    let (mut rename, mut places) = (None, Vec::new());
    for variant in variants {
        let (field, marks) = variant.fields().find(|(field, _)| field.name() == name)?;
        if types::spelling(field.ty) != ty {
            return None;
        }
        rename = rename.or(marks.rename.as_ref());
        places.push((&variant.case, field));
    }
    Some(Function {
        name: format!("{}_lens", rename.unwrap_or(&name)),
        span: first.span(),
        target: Target::Common(places),
    })
}
