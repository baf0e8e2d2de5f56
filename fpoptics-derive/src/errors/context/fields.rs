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

/// The trait of the parameters. A function of one parameter fits `map_err` without being called, and
/// the runtime's trait then says so.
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

/// A closure has no caller to ask for, so the function has asked already.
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

/// Its hygiene keeps it from shadowing a name in an `auto` expression.
fn parameter(field: &Field<'_>) -> Ident {
    let numbered = || Ident::new(&format!("field_{}", field.index), Span::call_site());
    let mut name = field.ident.map_or_else(numbered, generated);
    name.set_span(name.span().resolved_at(Span::mixed_site()));
    name
}

/// Under `Into`, a number literal would be an `i32`, and a reference would not be coerced. A type
/// parameter, or an associated type, may be a number too.
fn accepts_into(model: &Model<'_>, ty: &Type) -> bool {
    let (Type::Path(path), Some(last)) = (types::bare(ty), types::last_segment(ty)) else {
        return false;
    };
    let mut parameters = model.input.generics.type_params();
    !NUMBERS.iter().any(|number| last.ident == number)
        && !parameters.any(|parameter| parameter.ident == path.path.segments[0].ident)
}
