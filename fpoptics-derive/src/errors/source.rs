//! Writes `impl Error`.

use super::attrs::Attrs;
use super::bounds::Bounds;
use super::model::{Model, SourceType, Variant, binding, pointee};
use crate::base::item::Field;
use crate::base::tokens::ours;
use crate::base::{item, types};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Type, TypeParamBound};

pub(super) fn expand(model: &Model<'_>) -> TokenStream {
    let mut bounds = Bounds::new(model.input);
    bounds.of_self(quote!(::core::fmt::Debug + ::core::fmt::Display));
    let mut arms = Vec::new();
    for variant in model.variants.iter().filter(|variant| !variant.broken) {
        if let Some((field, attrs)) = model.field_below(variant) {
            require(&mut bounds, model.is_transparent(variant), field, attrs);
            let (pattern, source) = (
                variant.pattern(&[field]),
                value(model, variant, field, attrs),
            );
            arms.push(quote!(#pattern => #source,));
        }
    }
    let span = ours(model.input.ident.span());
    let header = model
        .header
        .of(span, &quote!(::core::error::Error), &bounds.tokens);
    if arms.is_empty() {
        return quote!(#header {});
    }
    let private = model.private();
    quote! {
        #header {
            fn source(&self) -> #private::SourceRef<'_> {
                use #private::AsSource as _;
                match self {
                    #(#arms)*
                    _ => ::core::option::Option::None,
                }
            }
        }
    }
}

/// Adds the bound under which a generic `field` is an error. A field that holds the error itself, such
/// as a `Box<Self>`, gets none, since that bound would depend on this very impl.
fn require(bounds: &mut Bounds<'_>, is_transparent: bool, field: &Field<'_>, attrs: &Attrs<'_>) {
    let source_type = SourceType::of(field, attrs);
    match (is_transparent, bounds.is_recursive(field.ty)) {
        (true, true) => {}
        (true, false) => _ = bounds.require(field.ty, quote!(::core::error::Error)),
        (false, true) => bounds.of_self(quote!('static)),
        (false, false) => {
            let error = source_type.inner.unwrap_or(source_type.present);
            bounds.require(error, quote!(::core::error::Error + 'static));
        }
    }
}

/// What `source()` returns, in an arm that has bound `field`.
fn value(
    model: &Model<'_>,
    variant: &Variant<'_>,
    field: &Field<'_>,
    attrs: &Attrs<'_>,
) -> TokenStream {
    let span = field.type_span();
    let (value, source_type) = (binding(field, span), SourceType::of(field, attrs));
    let is_transparent = model.is_transparent(variant);
    // As with thiserror, a struct's `&E` gives the `E`, and a variant's gives the `&E`.
    let keeps_reference =
        item::is_enum(model.input) && matches!(types::bare(field.ty), Type::Reference(_));
    let error = match (source_type.optional, source_type.inner.is_some()) {
        _ if keeps_reference => quote!(#value),
        _ if is_transparent => transparent_error(model, field),
        (false, _) if may_need_upcast(source_type.present) => upcast(model, field, &quote!(#value)),
        (true, _) if may_need_upcast(source_type.present) => {
            upcast(model, field, &quote_spanned!(span=> #value.as_ref()?))
        }
        (false, false) => quote_spanned!(span=> (*#value)),
        (false, true) => quote_spanned!(span=> (**#value)),
        (true, false) => quote_spanned!(span=> #value.as_ref()?),
        (true, true) => quote_spanned!(span=> (**#value.as_ref()?)),
    };
    if is_transparent {
        quote_spanned!(span=> #error.__own_source())
    } else {
        quote_spanned!(span=> #error.__as_source())
    }
}

/// The receiver of the runtime's `AsSource` for a transparent `field`, where that is bound.
pub(super) fn transparent_error(model: &Model<'_>, field: &Field<'_>) -> TokenStream {
    let span = field.type_span();
    let value = binding(field, span);
    match may_need_upcast(field.ty) {
        true => upcast(model, field, &quote!(#value)),
        false => quote_spanned!(span=> (*#value)),
    }
}

/// The error behind `pointer`, which is a reference to the `Box`, `Arc` or `Rc` in `field`.
fn upcast(model: &Model<'_>, field: &Field<'_>, pointer: &TokenStream) -> TokenStream {
    let span = field.type_span();
    let private = model.private().at(span);
    quote_spanned! {span=> (*{
        use #private::{PointsToError as _, PointsToOther as _};
        let __pointer = #pointer;
        let __way = #private::ObjectPointer(__pointer).__way();
        __way.coerce(__way.select(__pointer))
    })}
}

/// Whether `ty` is written as a pointer to a trait object other than `dyn Error`. That one is common
/// and needs no upcast, so it is spared the longer code.
fn may_need_upcast(ty: &Type) -> bool {
    let Some(Type::TraitObject(object)) = pointee(ty).map(types::bare) else {
        return false;
    };
    for bound in &object.bounds {
        let TypeParamBound::Trait(bound) = bound else {
            continue;
        };
        let mut path = String::new();
        for segment in &bound.path.segments {
            path = format!("{path}::{}", segment.ident);
        }
        if let "::Error"
        | "::StdError"
        | "::error::Error"
        | "::std::error::Error"
        | "::core::error::Error" = &*path
        {
            return false;
        }
    }
    true
}
