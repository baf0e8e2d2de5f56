//! Writes `impl HasLevel`, which `find_nested` and `trace` walk.

use super::model::{Model, Variant, binding};
use super::source;
use crate::base::header::Header;
use crate::base::item::{Field, is_enum};
use crate::base::types;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Generics, Type};

/// Which of the error's parameters a field's type may mention. `find_nested` can return the field only
/// if it has no lifetime of the error's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Parameters {
    Nothing,
    Types,
    Lifetimes,
}

pub(super) fn expand(model: &Model<'_>) -> TokenStream {
    let (private, generics) = (model.private(), &model.input.generics);
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &model.header;
    let types = generics.type_params().map(|param| &param.ident);
    let lasting = quote!(#(#types: '__lasting,)*);
    let mut arms = Vec::new();
    for variant in &model.variants {
        if !variant.broken {
            arms.extend(arm(model, variant));
        }
    }
    let itself = match (generics.lifetimes().next(), is_enum(model.input)) {
        (Some(_), _) => None,
        (None, true) => Some(quote!(__level.itself(self);)),
        // A struct may be unsized, and then cannot be downcast. `Inspect` leaves such a one out.
        (None, false) => Some(quote!(#private::Inspect(self).__itself(__level);)),
    };
    // rustc checks a bound under `for<'__any>` only where it is used, so a missing `Debug` is not
    // reported a second time here.
    quote! {
        #attrs
        impl<'__lasting, #params> #private::Hierarchy<'__lasting> for #ty
        where #bounds #lasting for<'__any> Self: ::core::error::Error {}

        #attrs
        impl<'__lasting, #params> #private::HasLevel<'__lasting> for #ty
        where #bounds #lasting
        {
            fn raw_level<'__lent>(
                &'__lent self,
                __level: &mut #private::Level<'__lent, '__lasting>,
            ) {
                use #private::Uninspectable as _;
                #itself
                match self {
                    #(#arms)*
                    _ => {}
                }
            }
        }
    }
}

/// The variant's arm, or nothing if it has no field to note.
fn arm(model: &Model<'_>, variant: &Variant<'_>) -> Option<TokenStream> {
    let (mut fields, mut calls) = (Vec::new(), Vec::new());
    if let Some((field, _)) = model.field_below(variant) {
        calls.push(descend(model, variant, field));
        fields.push(field);
    }
    // A packed field may be unaligned, and then cannot be borrowed.
    if !model.is_packed {
        for field in model.origin_fields(variant) {
            calls.push(inspect(model, field, "__origin"));
            fields.push(field);
        }
    }
    if fields.is_empty() {
        return None;
    }
    let pattern = variant.pattern(&fields);
    Some(quote!(#pattern => { #(#calls)* }))
}

/// The statements that note a source or a transparent field in the level.
fn descend(model: &Model<'_>, variant: &Variant<'_>, field: &Field<'_>) -> TokenStream {
    let parameters = parameters(&model.input.generics, field);
    let below = match parameters {
        Parameters::Nothing | Parameters::Types => inspect(model, field, "__below"),
        Parameters::Lifetimes => inspect(model, field, "__below_borrowing"),
    };
    if !model.is_transparent(variant) {
        return below;
    }
    let (private, span) = (model.private(), field.type_span());
    let forwarded = match parameters {
        Parameters::Nothing => {
            let error = source::transparent_error(model, field);
            let error = quote_spanned!(span=> #error.__as_source());
            Some(quote!(use #private::AsSource as _; __level.forwarded = #error;))
        }
        Parameters::Types => Some(inspect(model, field, "__forwarded")),
        Parameters::Lifetimes => None,
    };
    quote!(__level.is_transparent = true; #forwarded #below)
}

/// Calls a method of the runtime's `Inspect` on a field.
fn inspect(model: &Model<'_>, field: &Field<'_>, method: &str) -> TokenStream {
    let (private, value) = (model.private(), binding(field, Span::call_site()));
    let method = Ident::new(method, Span::call_site());
    match types::bare(field.ty) {
        Type::Reference(_) => quote!(#private::Inspect(&**#value).#method(__level);),
        _ => quote!(#private::Inspect(#value).#method(__level);),
    }
}

fn parameters(generics: &Generics, field: &Field<'_>) -> Parameters {
    if generics.params.is_empty() {
        return Parameters::Nothing;
    }
    parameters_in(generics, field.ty.to_token_stream())
}

fn parameters_in(generics: &Generics, tokens: TokenStream) -> Parameters {
    let has_lifetimes = generics.lifetimes().next().is_some();
    let everything = match generics.type_params().next() {
        _ if has_lifetimes => Parameters::Lifetimes,
        Some(_) => Parameters::Types,
        None => Parameters::Nothing,
    };
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_punct = |at: usize, mark: char| matches!(tokens.get(at), Some(TokenTree::Punct(it)) if it.as_char() == mark);
    let mut most = Parameters::Nothing;
    for (at, token) in tokens.iter().enumerate() {
        most = most.max(match token {
            TokenTree::Group(group) => parameters_in(generics, group.stream()),
            TokenTree::Ident(name) if at > 0 && is_punct(at - 1, '\'') => {
                let mut own = generics.lifetimes();
                match own.any(|param| param.lifetime.ident == *name) {
                    true => Parameters::Lifetimes,
                    false => Parameters::Nothing,
                }
            }
            // `Self`, a macro, and the trait behind `T::Item` may each bring any parameter.
            TokenTree::Ident(name) if name == "Self" || is_punct(at + 1, '!') => everything,
            TokenTree::Ident(name) if generics.type_params().any(|param| param.ident == *name) => {
                if is_punct(at + 1, ':') {
                    everything
                } else {
                    Parameters::Types
                }
            }
            _ => Parameters::Nothing,
        });
    }
    most
}
