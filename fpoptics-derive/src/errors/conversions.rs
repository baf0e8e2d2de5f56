//! Lists the types that the error converts from.

use super::model::{Model, SourceType, Variant};
use super::validate::is_self;
use crate::base::item::Field;
use crate::base::mistakes::Mistakes;
use crate::base::tokens::ours;
use crate::base::types;
use proc_macro2::{Ident, Span};
use syn::Type;

/// One `From` impl of the error. `#[from(boxed, also(A))] Box<E>` makes three: from `Box<E>`, from `E`
/// and from `A`.
#[derive(Clone, Copy)]
pub(super) struct Conversion<'m> {
    pub(super) variant: &'m Variant<'m>,
    /// The `#[from]` field.
    pub(super) field: &'m Field<'m>,
    /// The type that is converted.
    pub(super) ty: &'m Type,
    /// Whether the field is an `Option`.
    pub(super) optional: bool,
    pub(super) destination: Destination<'m>,
    pub(super) span: Span,
}

/// Where in its field a converted value ends up.
#[derive(Clone, Copy)]
pub(super) enum Destination<'m> {
    Field,
    /// Inside the field's `Box`.
    Boxed,
    /// Inside the field's `Arc` or `Rc`.
    Shared,
    /// Somewhere below the given type, which is the field's type or what that points to.
    Also(&'m Type),
}

pub(super) fn list<'m>(model: &'m Model<'_>, mistakes: &mut Mistakes) -> Vec<Conversion<'m>> {
    let mut conversions: Vec<Conversion<'m>> = Vec::new();
    let mut written = Vec::new();
    for variant in &model.variants {
        add_variant(variant, &mut written);
    }
    for conversion in written {
        let ty = conversion.ty;
        if is_self(model, ty) {
            let message = "every type already converts into itself; remove this conversion";
            mistakes.on(ty, message);
        } else if let Some(earlier) = conversions.iter().find(|it| is_same(it.ty, ty)) {
            let message = format!(
                "`{}` already converts from this type, and `?` can pick only one; \
                 remove one conversion, and use `#[source]` and `map_err` there",
                earlier.variant.case.ident
            );
            mistakes.on(ty, message);
        } else {
            conversions.push(conversion);
        }
    }
    conversions
}

fn add_variant<'m>(variant: &'m Variant<'m>, all: &mut Vec<Conversion<'m>>) {
    let Some((field, attrs)) = variant.converted_field() else {
        return;
    };
    let source_type = SourceType::of(field, attrs);
    let name = attrs.from.and_then(|attr| attr.path().get_ident());
    let whole = Conversion {
        variant,
        field,
        ty: source_type.present,
        optional: source_type.optional,
        destination: Destination::Field,
        span: ours(name.map_or_else(|| field.span(), Ident::span)),
    };
    all.push(whole);
    if let Some(ty) = source_type.inner.filter(|_| !variant.broken) {
        let destination = attrs
            .options
            .flag("shared")
            .map_or(Destination::Boxed, |_| Destination::Shared);
        all.push(Conversion {
            ty,
            destination,
            ..whole
        });
    }
    for ty in attrs.options.types("also") {
        let destination = Destination::Also(source_type.inner.unwrap_or(source_type.present));
        all.push(Conversion {
            ty,
            destination,
            span: ours(types::span(ty)),
            ..whole
        });
    }
}

/// Whether two types are written alike. It compares their last names first, because spelling a type out
/// is slow.
fn is_same(a: &Type, b: &Type) -> bool {
    let name = |ty| types::last_segment(ty).map(|last| &last.ident);
    name(a) == name(b) && types::spelling(a) == types::spelling(b)
}
