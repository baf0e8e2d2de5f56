//! Writes `impl Error`.

use super::bounds::Bounds;
use super::code::{Code, code};
use super::model::{Held, Model, Variant, binding};
use crate::base::tokens::ours;
use crate::base::{item, types};
use quote::quote;
use syn::{Ident, Type};

pub(super) fn expand(model: &Model<'_>) -> Code {
    let mut bounds = Bounds::new(model.input);
    if !model.input.generics.params.is_empty() {
        bounds.of_self(quote!(::core::fmt::Debug + ::core::fmt::Display));
    }
    let sound = model.variants.iter().filter(|variant| !variant.broken);
    let (mut arms, mut count) = (Code::default(), 0);
    for arm in sound.filter_map(|variant| arm(model, variant, &mut bounds)) {
        arms.add(arm);
        count += 1;
    }
    let span = ours(model.input.ident.span());
    let header = model
        .head
        .of(span, code!(::core::error::Error), bounds.tokens);
    if arms.is_empty() {
        return code!(#header {});
    }
    let runtime = &model.runtime;
    let rest = (count < model.variants.len()).then(|| code!(_ => ::core::option::Option::None));
    code! {
        #header {
            fn source(&self) -> #runtime::__private::Source<'_> {
                use #runtime::__private::AsSource as _;
                match self { #arms #rest }
            }
        }
    }
}

fn arm(model: &Model<'_>, variant: &Variant<'_>, bounds: &mut Bounds<'_>) -> Option<Code> {
    let transparent = model.is_transparent(variant);
    let (field, attrs) = model.field_below(variant)?;
    let (pattern, span) = (variant.pattern([field]), field.type_span());
    let value = binding(field, span);
    // As with thiserror, a struct's `&E` gives the `E`, and a variant's gives the `&E`.
    let keeps_reference =
        item::is_enum(model.input) && matches!(types::bare(field.ty), Type::Reference(_));
    let place = |value: Ident| {
        if keeps_reference {
            code!(#value)
        } else {
            code!(span=> (*#value))
        }
    };
    if transparent {
        if !bounds.is_recursive(field.ty) {
            bounds.require(field.ty, quote!(::core::error::Error));
        }
        let place = place(value);
        return Some(code!(span=> #pattern => #place.__own_source(),));
    }
    let held = Held::of(field, attrs);
    if bounds.is_recursive(held.present) {
        bounds.of_self(quote!('static));
    } else {
        let error = held.inner.unwrap_or(held.present);
        bounds.require(error, quote!(::core::error::Error + 'static));
    }
    let error = match (held.optional, held.inner.is_some()) {
        (false, false) => place(value),
        (false, true) => code!(span=> (**#value)),
        (true, false) => code!(span=> #value.as_ref()?),
        (true, true) => code!(span=> (**#value.as_ref()?)),
    };
    Some(code!(span=> #pattern => #error.__as_source(),))
}
