//! Writes `impl Error`.

use super::attrs::Attrs;
use super::bounds::Bounds;
use super::code::{Code, code};
use super::model::{Held, Model, Variant, binding};
use crate::base::item::Field;
use crate::base::tokens::ours;
use crate::base::{item, types};
use quote::quote;
use syn::Type;

pub(super) fn expand(model: &Model<'_>) -> Code {
    let (runtime, span) = (&model.runtime, ours(model.input.ident.span()));
    let mut bounds = Bounds::new(model.input);
    let sound = model.variants.iter().filter(|variant| !variant.broken);
    let mut sources = sound
        .filter_map(|variant| Some((variant, model.field_below(variant)?)))
        .peekable();
    if !model.level_gives_source() {
        bounds.of_self(quote!(::core::fmt::Debug + ::core::fmt::Display));
    }
    let body = if sources.peek().is_none() {
        None
    } else if model.level_gives_source() {
        Some(code!(#runtime::__private::source(self)))
    } else {
        let (mut arms, mut count) = (Code::default(), 0);
        for (variant, (field, attrs)) in sources {
            require(&mut bounds, model.is_transparent(variant), field, attrs);
            let (pattern, source) = (
                variant.pattern([field]),
                value(model, variant, field, attrs),
            );
            arms.add(code!(#pattern => #source,));
            count += 1;
        }
        let rest = (count < model.variants.len()).then(|| code!(_ => ::core::option::Option::None));
        Some(code!(use #runtime::__private::AsSource as _; match self { #arms #rest }))
    };
    let source =
        body.map(|body| code!(fn source(&self) -> #runtime::__private::Source<'_> { #body }));
    let head = model
        .head
        .of(span, code!(::core::error::Error), bounds.tokens);
    code!(#head { #source })
}

fn require(bounds: &mut Bounds<'_>, is_transparent: bool, field: &Field<'_>, attrs: &Attrs<'_>) {
    let held = Held::of(field, attrs);
    match (is_transparent, bounds.is_recursive(field.ty)) {
        (true, true) => {}
        (true, false) => _ = bounds.require(field.ty, quote!(::core::error::Error)),
        (false, true) => bounds.of_self(quote!('static)),
        (false, false) => {
            let error = held.inner.unwrap_or(held.present);
            bounds.require(error, quote!(::core::error::Error + 'static));
        }
    }
}

/// What `source()` returns, where `field` is bound.
pub(super) fn value(
    model: &Model<'_>,
    variant: &Variant<'_>,
    field: &Field<'_>,
    attrs: &Attrs<'_>,
) -> Code {
    let span = field.type_span();
    let (value, held) = (binding(field, span), Held::of(field, attrs));
    let is_transparent = model.is_transparent(variant);
    // As with thiserror, a struct's `&E` gives the `E`, and a variant's gives the `&E`.
    let keeps_reference =
        item::is_enum(model.input) && matches!(types::bare(field.ty), Type::Reference(_));
    let error = match (held.optional, held.inner.is_some()) {
        _ if keeps_reference => code!(#value),
        _ if is_transparent => code!(span=> (*#value)),
        (false, false) => code!(span=> (*#value)),
        (false, true) => code!(span=> (**#value)),
        (true, false) => code!(span=> #value.as_ref()?),
        (true, true) => code!(span=> (**#value.as_ref()?)),
    };
    if is_transparent {
        code!(span=> #error.__own_source())
    } else {
        code!(span=> #error.__as_source())
    }
}
