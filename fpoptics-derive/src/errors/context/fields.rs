//! Where a context function gets each field: from a parameter, the closure's source, or by itself.

use crate::base::item::Field;
use crate::base::tokens::generated;
use crate::base::types;
use crate::errors::model::{Model, Variant, binding, is_backtrace};
use crate::errors::self_filled;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;

const NUMBERS: [&str; 14] = [
    "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
    "usize",
];

#[derive(Default)]
pub(super) struct FieldCode {
    pub(super) parameters: Vec<TokenStream>,
    /// Whether any parameter is an `impl Into`.
    pub(super) converts: bool,
    /// Statements that run at the call, and not in the closure.
    pub(super) early: TokenStream,
    /// The inside of the variant's braces.
    pub(super) values: TokenStream,
}

pub(super) fn of(model: &Model<'_>, variant: &Variant<'_>) -> FieldCode {
    let source = variant.source_field().map(|(field, _)| field.index);
    let below = model.field_below(variant).map(|(field, _)| field.index);
    let (into, mut fields) = (conversion(model, variant), FieldCode::default());
    for (field, attrs) in variant.fields() {
        let ty = field.ty;
        // `#[backtrace]` on a transparent field only says that it has one.
        let filled =
            self_filled::value(model, field, attrs, caller).filter(|_| below != Some(field.index));
        let is_auto = attrs.expressions.auto.is_some();
        let value = match filled {
            _ if source == Some(field.index) => quote!(__source),
            Some(filled) if is_auto && needs_place(field, &filled) => {
                let name = binding(field, Span::call_site());
                fields.early.extend(quote!(let #name: #ty = #filled;));
                quote!(#name)
            }
            Some(filled) => filled,
            None if accepts_into(model, ty) => {
                let name = parameter(field);
                fields.parameters.push(quote!(#name: impl #into<#ty>));
                fields.converts = true;
                quote!(::core::convert::Into::into(#name))
            }
            None => {
                let name = parameter(field);
                fields.parameters.push(quote!(#name: #ty));
                quote!(#name)
            }
        };
        fields.values.extend(quote!(#field: #value,));
    }
    fields
}

/// The trait through which the parameters convert. A function with one parameter also fits `map_err`
/// uncalled, as in `.map_err(MyError::read)`. Such a one gets the runtime's `IntoField`, whose message
/// names that mistake.
fn conversion(model: &Model<'_>, variant: &Variant<'_>) -> TokenStream {
    let given = variant
        .fields()
        .filter(|(field, attrs)| !attrs.fills_itself() && !is_backtrace(field, attrs));
    let private = model.private();
    match variant.source_field().is_some() && given.count() == 2 {
        true => quote!(#private::context::IntoField),
        false => quote!(::core::convert::Into),
    }
}

/// The value of a `#[location]`. A closure cannot learn its maker's caller, so the function has stored
/// that in `__caller`.
fn caller(field: &Field<'_>) -> TokenStream {
    quote_spanned!(field.type_span()=> __caller)
}

/// Whether an `auto` value is about the caller's place, and so cannot wait for the closure.
fn needs_place(field: &Field<'_>, value: &TokenStream) -> bool {
    let ty = field.ty;
    quote!(#ty #value)
        .to_string()
        .split(|ch: char| !ch.is_alphanumeric())
        .any(|word| word == "Location")
}

/// The name of the parameter for `field`. It has the macro's hygiene, so that it cannot shadow a name
/// in an `auto` expression.
fn parameter(field: &Field<'_>) -> Ident {
    let numbered = || Ident::new(&format!("field_{}", field.index), Span::call_site());
    let mut name = field.ident.map_or_else(numbered, generated);
    name.set_span(name.span().resolved_at(Span::mixed_site()));
    name
}

/// Whether a parameter of type `ty` should be an `impl Into`. Not a number, since the literal in `f(1)`
/// would then be an `i32`, nor a type parameter, which may be one. And only a path, since `Into` would
/// not coerce a reference.
fn accepts_into(model: &Model<'_>, ty: &Type) -> bool {
    let (Type::Path(path), Some(last)) = (types::bare(ty), types::last_segment(ty)) else {
        return false;
    };
    let mut parameters = model.input.generics.type_params();
    !NUMBERS.iter().any(|number| last.ident == number)
        && !parameters.any(|parameter| parameter.ident == path.path.segments[0].ident)
}
