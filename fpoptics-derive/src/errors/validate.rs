//! The rules that span several attributes, one function each.

use super::attrs::{Attrs, Message};
use super::model::{Model, SourceType, Variant, is_backtrace};
use super::shorthand;
use crate::base::mistakes::Mistakes;
use crate::base::{item, types};
use syn::{Attribute, Data, GenericArgument, Lifetime, Type};

type Rule = fn(&Model<'_>, &Variant<'_>, &mut Mistakes);

/// The rules about a variant's fields. If one fails, the variant's code would not compile, so the
/// variant is marked as broken.
const FIELD_RULES: [Rule; 9] = [
    not_a_union,
    one_field_for_each_role,
    transparent_has_one_plain_field,
    from_can_fill_every_field,
    location_is_filled,
    auto_is_filled,
    auto_uses_no_field,
    pointer_option_fits,
    source_is_static,
];

pub(super) fn validate(model: &mut Model<'_>, mistakes: &mut Mistakes) {
    function_is_on_an_enum(model, mistakes);
    let needs_messages = model.has_display();
    for index in 0..model.variants.len() {
        let variant = &model.variants[index];
        if needs_messages && model.message(variant).is_none() {
            missing_message(model, variant, mistakes);
        }
        let before = mistakes.count();
        for rule in FIELD_RULES {
            rule(model, variant, mistakes);
        }
        model.variants[index].broken = mistakes.count() > before;
    }
}

fn function_is_on_an_enum(model: &Model<'_>, mistakes: &mut Mistakes) {
    if matches!(model.attrs.message, Some(Message::Function(_))) && !item::is_enum(model.input) {
        let message =
            "`fmt = ..` is for enums; on a struct, remove `#[error]` and implement `Display`";
        mistakes.on(model.attrs.error, message);
    }
}

fn missing_message(model: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    let name = variant.case.ident;
    let doc = if model.attrs.options.flag("doc").is_some() {
        "a doc comment or "
    } else {
        ""
    };
    mistakes.at(
        name.span(),
        format!("`{name}` has no message; add {doc}`#[error(\"..\")]` above it"),
    );
}

fn not_a_union(model: &Model<'_>, _: &Variant<'_>, mistakes: &mut Mistakes) {
    if let Data::Union(data) = &model.input.data {
        mistakes.at(
            data.union_token.span,
            "a union cannot derive `ErrorHierarchy`; use an enum or a struct",
        );
    }
}

fn one_field_for_each_role(_: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    type AttributeOf = for<'a> fn(&Attrs<'a>) -> Option<&'a Attribute>;
    const ROLES: [(&str, AttributeOf); 3] = [
        ("source (`#[from]` marks one too)", |attrs| {
            attrs.from.or(attrs.source)
        }),
        ("`#[backtrace]`", |attrs| attrs.backtrace),
        ("`#[location]`", |attrs| attrs.location),
    ];
    for (name, role) in ROLES {
        for again in variant.field_attrs.iter().filter_map(role).skip(1) {
            mistakes.on(
                again,
                format!("an earlier field is already the {name}; remove this attribute"),
            );
        }
    }
}

fn transparent_has_one_plain_field(
    model: &Model<'_>,
    variant: &Variant<'_>,
    mistakes: &mut Mistakes,
) {
    if !model.is_transparent(variant) {
        return;
    }
    let mut others = Vec::new();
    for attrs in &variant.field_attrs {
        if !attrs.fills_itself() {
            others.push(attrs);
        }
    }
    let (name, count) = (variant.case.ident, others.len());
    if count != 1 {
        let message = format!(
            "`transparent` forwards to exactly one field, `#[location]` and `auto` fields aside, but `{name}` has {count}; give it `#[error(\"..\")]` instead"
        );
        match variant.attrs.error {
            Some(attr) => mistakes.on(attr, message),
            None => mistakes.at(name.span(), message),
        }
    } else if let Some(source) = others[0].source {
        let message = "`transparent` gives the field's own source, so the field is not one; remove `#[source]`";
        mistakes.on(source, message);
    }
}

fn from_can_fill_every_field(model: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    if variant.converted_field().is_none() || model.is_transparent(variant) {
        return;
    }
    let mut others = variant.fields().filter(|(field, attrs)| {
        attrs.from.or(attrs.source).is_none()
            && !attrs.fills_itself()
            && !is_backtrace(field, attrs)
    });
    if let Some((field, _)) = others.next() {
        let message = format!(
            "`From` has no value for the field `{}`; write `#[source]` in place of `#[from]`, and \
             `#[hierarchy(context)]` on the type then gives a function for `map_err` that takes it",
            field.name()
        );
        mistakes.at(field.span(), message);
    }
}

fn location_is_filled(model: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    for attrs in variant
        .field_attrs
        .iter()
        .filter(|attrs| attrs.location.is_some())
    {
        if attrs.from.or(attrs.source).or(attrs.backtrace).is_some() {
            mistakes.on(
                attrs.location,
                "a location needs a field of its own, a `&'static Location<'static>`",
            );
        } else if variant.converted_field().is_none() && !model.has_context(variant) {
            let message = "only `From` or a context function fills a `#[location]`; add `#[from]` to the source \
                           field or `#[hierarchy(context)]` to the type, or remove this attribute";
            mistakes.on(attrs.location, message);
        }
    }
}

fn auto_is_filled(model: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    let source = variant.source_field().map(|(field, _)| field.index);
    for (field, attrs) in variant.fields() {
        let Some(auto) = &attrs.expressions.auto else {
            continue;
        };
        let message = if source == Some(field.index) || attrs.location.is_some() {
            "a source or a location has its value already; put `auto` on a field of its own"
        } else if variant.converted_field().is_none() && !model.has_context(variant) {
            "only `From` or a context function fills an `auto` field; add `#[from]` to the source \
             field or `#[hierarchy(context)]` to the type, or remove `auto`"
        } else {
            continue;
        };
        mistakes.at(auto.name.span(), message);
    }
}

fn auto_uses_no_field(_: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    for attrs in &variant.field_attrs {
        let auto = attrs.expressions.auto.as_ref();
        if let Some(field) = auto.and_then(|auto| shorthand::find(&auto.value)) {
            let message = "an `auto` value cannot use the other fields; remove `auto` and give the \
                           value yourself, or compute it in a property";
            mistakes.on(field, message);
        }
    }
}

fn pointer_option_fits(model: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    for (field, attrs) in variant.fields() {
        let (option, pointers) = match (attrs.options.flag("boxed"), attrs.options.flag("shared")) {
            (None, None) => continue,
            (Some(boxed), None) => (boxed, "`Box<E>`"),
            (None, Some(shared)) => (shared, "`Arc<E>` or `Rc<E>`"),
            (Some(_), Some(shared)) => {
                let message = "keep `boxed` for a `Box`, or `shared` for an `Arc` or `Rc`, and remove the other";
                mistakes.at(shared.span(), message);
                continue;
            }
        };
        let message = match SourceType::of(field, attrs).inner.map(types::bare) {
            None => format!(
                "`{option}` needs a field written {pointers}; change the field, or remove `{option}`"
            ),
            Some(Type::TraitObject(_)) => {
                format!("`{option}` needs a sized error, and `dyn` is not one; remove `{option}`")
            }
            Some(ty) if is_self(model, ty) => {
                format!("every type already converts into itself; remove `{option}`")
            }
            Some(_) => continue,
        };
        mistakes.at(option.span(), message);
    }
}

/// Whether `ty` is written as `Self` or as the bare name of the error type.
pub(super) fn is_self(model: &Model<'_>, ty: &Type) -> bool {
    let Type::Path(path) = types::bare(ty) else {
        return false;
    };
    let name = path.path.get_ident().filter(|_| path.qself.is_none());
    name.is_some_and(|name| name == "Self" || *name == model.input.ident)
}

fn source_is_static(model: &Model<'_>, variant: &Variant<'_>, mistakes: &mut Mistakes) {
    if model.is_transparent(variant) {
        return;
    }
    for (field, attrs) in variant.fields() {
        if attrs.from.or(attrs.source).is_none() {
            continue;
        }
        if let Some(lifetime) = borrowed_for(field.ty) {
            let message = format!(
                "`Error::source` needs a source that borrows nothing, but this one holds `{lifetime}`; \
                 own the data, or remove the attribute"
            );
            mistakes.on(lifetime, message);
        }
    }
}

/// The first lifetime other than `'static` that is written in `ty`.
fn borrowed_for(ty: &Type) -> Option<&Lifetime> {
    fn short(lifetime: &Lifetime) -> Option<&Lifetime> {
        Some(lifetime).filter(|lifetime| lifetime.ident != "static")
    }
    match types::bare(ty) {
        Type::Reference(reference) => return short(reference.lifetime.as_ref()?),
        Type::TraitObject(object) => {
            return object.bounds.iter().find_map(|bound| match bound {
                syn::TypeParamBound::Lifetime(lifetime) => short(lifetime),
                _ => None,
            });
        }
        _ => {}
    }
    for argument in types::arguments(types::last_segment(ty)?) {
        let found = match argument {
            GenericArgument::Lifetime(lifetime) => short(lifetime),
            GenericArgument::Type(ty) => borrowed_for(ty),
            _ => None,
        };
        if found.is_some() {
            return found;
        }
    }
    None
}
