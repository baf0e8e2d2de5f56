//! Rejects what the optics derives cannot work with.

use super::Derive;
use super::plan::{Function, Target};
use crate::base::item;
use crate::base::mistakes::Mistakes;
use proc_macro2::TokenTree;
use std::collections::BTreeSet;
use syn::{Data, DeriveInput, Meta};

pub(super) fn fields_can_be_borrowed(input: &DeriveInput, mistakes: &mut Mistakes) -> bool {
    if let Data::Union(data) = &input.data {
        let message = "optics cannot borrow a union's fields, which needs `unsafe`; use an enum";
        mistakes.at(data.union_token.span, message);
        return false;
    }
    let packed = input.attrs.iter().find_map(|attr| match &attr.meta {
        Meta::List(list) if list.path.is_ident("repr") => {
            let is_packed = |token: &TokenTree| token.to_string() == "packed";
            list.tokens.clone().into_iter().find(is_packed)
        }
        _ => None,
    });
    if let Some(packed) = &packed {
        let message = "optics cannot borrow a packed struct's fields, which may be unaligned; \
                       remove `packed`, or copy them in and out with the step `computed`";
        mistakes.at(packed.span(), message);
    }
    packed.is_none()
}

/// Says what a derive that would generate nothing looked for.
pub(super) fn explain_empty(derive: Derive, input: &DeriveInput, mistakes: &mut Mistakes) {
    let reason = match (derive, item::is_enum(input)) {
        (Derive::Optics, _) => return,
        (Derive::Lens, false) => "found no field that is not skipped; remove the derive",
        (Derive::Lens, true) => {
            "found no named field that every variant has, with one type; \
             derive `Affine` for the fields of single variants"
        }
        (Derive::Affine, false) => {
            "found no `Option`, map or sequence field; mark an alias or another container with \
             `#[optic(some)]` or `#[optic(at)]`, or derive `Lens` for plain fields"
        }
        (Derive::Affine, true) => {
            "found no variant with a field; derive `Prism` for variants without fields"
        }
        (Derive::Prism, false) => "needs an enum; on a struct, derive `Lens` or `Iso`",
        (Derive::Prism, true) => {
            "found no variant with one field or none; derive `Affine` for variants with more"
        }
        (Derive::Iso, false) => {
            "needs exactly one field, sized and not skipped; for other structs, derive `Lens`"
        }
        (Derive::Iso, true) => "needs a struct with one field; on an enum, derive `Prism`",
    };
    mistakes.at(input.ident.span(), format!("`derive({derive:?})` {reason}"));
}

pub(super) fn drop_name_clashes(plan: &mut Vec<Function<'_>>, mistakes: &mut Mistakes) {
    let mut names = BTreeSet::new();
    let mut reported = Vec::new();
    plan.retain(|function| {
        let name = &function.name;
        let is_new = names.insert(name.clone());
        // A field's lens and affine clash together, and so do a variant's prism and affines.
        let stem = name.rsplit_once('_').map_or("", |(stem, _)| stem);
        let follows =
            |earlier: &String| stem == earlier || stem.starts_with(&format!("{earlier}_"));
        if !is_new && !reported.iter().any(follows) {
            reported.push(stem.to_owned());
            let message = format!(
                "this and an earlier item would both get the function `{name}`; \
                 add `#[optic(rename = \"..\")]` or `#[optic(skip)]` to one"
            );
            mistakes.at(function.span, message);
        }
        is_new
    });
    if !reported.is_empty() {
        // The lens of that name may now be another field's.
        for function in plan {
            if let Target::Optional(_, _, lens) = &mut function.target {
                *lens = None;
            }
        }
    }
}
