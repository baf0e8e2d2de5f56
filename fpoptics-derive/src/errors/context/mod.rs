//! Writes the functions of `#[hierarchy(context)]`.

mod names;
mod source;
mod visibility;

use super::fill;
use super::model::{Model, Variant, binding, is_backtrace};
use crate::base::header::Header;
use crate::base::item::{self, Field};
use crate::base::mistakes::Mistakes;
use crate::base::tokens::{generated, moved, ours};
use crate::base::types;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Attribute, Type};

const NUMBERS: [&str; 14] = [
    "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
    "usize",
];

pub(super) fn expand(model: &Model<'_>, mistakes: &mut Mistakes) -> TokenStream {
    let mut functions = TokenStream::new();
    for (variant, name) in names::functions(model, mistakes) {
        functions.extend(function(model, variant, &name));
    }
    if functions.is_empty() {
        return functions;
    }
    let (
        allowed,
        Header {
            params, ty, bounds, ..
        },
    ) = (&model.allowed, &model.header);
    quote!(#allowed impl<#params> #ty where #bounds { #functions })
}

fn function(model: &Model<'_>, variant: &Variant<'_>, name: &Ident) -> TokenStream {
    let (private, path) = (model.private(), &variant.case.path);
    let source = variant.source_field().map(|(field, _)| field);
    let below = model.field_below(variant).map(|(field, _)| field.index);
    let (mut parameters, mut values) = (TokenStream::new(), TokenStream::new());
    let (mut count, mut early) = (0, TokenStream::new());
    // With one parameter, the function itself fits `map_err`, and rustc would blame the conversion.
    let given = variant
        .fields()
        .filter(|(field, attrs)| !attrs.fills_itself() && !is_backtrace(field, attrs));
    let into = match source.is_some() && given.count() == 2 {
        true => quote!(#private::takes::IntoField),
        false => quote!(::core::convert::Into),
    };
    for (field, attrs) in variant.fields() {
        // `#[backtrace]` on a transparent field only says that it has one.
        let filled =
            fill::value(model, field, attrs, caller).filter(|_| below != Some(field.index));
        let value = if source.is_some_and(|source| source.index == field.index) {
            quote!(__source)
        } else if let Some(filled) = filled {
            if source.is_some() && attrs.extras.auto.is_some() && needs_place(field, &filled) {
                let (name, ty) = (binding(field, Span::call_site()), field.ty);
                early.extend(quote!(let #name: #ty = #filled;));
                quote!(#name)
            } else {
                filled
            }
        } else {
            let (name, ty) = (parameter(field), field.ty);
            count += 1;
            if takes_into(model, ty) {
                parameters.extend(quote!(#name: impl #into<#ty>,));
                quote!(::core::convert::Into::into(#name))
            } else {
                parameters.extend(quote!(#name: #ty,));
                quote!(#name)
            }
        };
        values.extend(quote!(#field: #value,));
    }
    let error = if variant.broken {
        quote!(loop {})
    } else {
        quote!(#path { #values })
    };
    let (what, signature, body) = match source {
        None => ("Makes a", quote!((#parameters) -> Self), error),
        Some(Field { ty, .. }) => {
            let source::Source {
                given,
                params,
                bounds,
                shape,
            } = source::of(model, ty);
            (
                "For `map_err`: wraps a source in a",
                quote!(<#params>(#parameters) -> impl ::core::ops::FnOnce(#given) -> Self where #bounds),
                quote! {
                    move |__error| #private::convert_at::<#shape, _, #ty, _, _>(
                        __error,
                        __caller,
                        move |mut __source, __wrong| {
                            use #private::Stays as _;
                            #private::Relocated(&mut __source).__relocate(__wrong, __caller);
                            #error
                        },
                    )
                },
            )
        }
    };
    let doc = match variant.case.ident.unraw() {
        ident if item::is_enum(model.input) => format!("{what} [`Self::{ident}`]."),
        ident => format!("{what} `{ident}`."),
    };
    let must_use = source.is_none().then(|| quote!(#[must_use]));
    let allow = clippy_allowances(model, name, count);
    let inherited = variant.case.attrs.iter().filter(|attr| is_inherited(attr));
    // An error about the function, such as a clash with the user's own, then points at the variant.
    let span = ours(variant.case.ident.span());
    let [vis, signature] = [visibility::of(model, variant), signature].map(|it| moved(&it, span));
    quote_spanned! {span=>
        #[doc = #doc] #[inline] #[track_caller] #must_use #allow #(#inherited)*
        #vis fn #name #signature {
            let __caller = #private::caller();
            #early
            #body
        }
    }
}

/// Two of clippy's lints look into macros. Each is allowed only where it would fire, since an `allow`
/// is an error under `forbid`.
fn clippy_allowances(model: &Model<'_>, name: &Ident, parameters: usize) -> TokenStream {
    let letters = |name: &Ident| name.unraw().to_string().to_lowercase().replace('_', "");
    let many = (parameters > 7).then(|| quote!(#[allow(clippy::too_many_arguments)]));
    let same = (letters(name) == letters(&model.input.ident))
        .then(|| quote!(#[allow(clippy::self_named_constructors)]));
    quote!(#many #same)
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
fn takes_into(model: &Model<'_>, ty: &Type) -> bool {
    let (Type::Path(path), Some(last)) = (types::bare(ty), types::last_segment(ty)) else {
        return false;
    };
    let mut parameters = model.input.generics.type_params();
    !NUMBERS.iter().any(|number| last.ident == number)
        && !parameters.any(|parameter| parameter.ident == path.path.segments[0].ident)
}

/// Whether a variant's attribute goes on its function too.
fn is_inherited(attr: &Attribute) -> bool {
    let is_hidden = |list: &syn::MetaList| list.tokens.to_string() == "hidden";
    attr.path().is_ident("deprecated")
        || attr.path().is_ident("doc") && attr.meta.require_list().is_ok_and(is_hidden)
}
