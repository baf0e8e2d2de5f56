//! What the closure of a context function takes.

use crate::base::item;
use crate::base::types;
use crate::errors::model::Model;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Type, TypeParamBound};

pub(super) struct Source {
    /// The type parameter for what the closure is given.
    pub(super) given: syn::Ident,
    /// The function's type parameters, with their bounds.
    pub(super) params: TokenStream,
    pub(super) bounds: TokenStream,
    /// The runtime's type that converts.
    pub(super) shape: TokenStream,
}

pub(super) fn of(model: &Model<'_>, ty: &Type) -> Source {
    let private = model.private();
    let takes = quote!(#private::takes);
    let [given, how] = ["__Source", "__How"].map(|name| item::fresh_param(model.input, name));
    let inside = types::inside(ty, "Option");
    let is_erased = is_erased(inside.unwrap_or(ty));
    let mut shape = match is_erased {
        true => quote!(#takes::Erased),
        false => quote!(#takes::Plain),
    };
    if inside.is_some() {
        shape = quote!(#takes::Optional<#shape>);
    }
    // Where it is enough, `Into` reads better in the function's documentation.
    let (params, bounds) = match is_erased || inside.is_some() {
        true => (
            quote!(#given, #how),
            quote!(#shape: #takes::Takes<#given, #ty, #how>),
        ),
        false => (quote!(#given: ::core::convert::Into<#ty>), quote!()),
    };
    Source {
        given,
        params,
        bounds,
        shape,
    }
}

/// Whether `ty` is one of the pointers to a `dyn Error` that the runtime's `Erased` serves.
fn is_erased(ty: &Type) -> bool {
    let traits = |pointer: &str| -> Option<Vec<String>> {
        let Type::TraitObject(object) = types::bare(types::inside(ty, pointer)?) else {
            return None;
        };
        let names = object.bounds.iter().filter_map(|bound| match bound {
            TypeParamBound::Trait(bound) => Some(bound.path.segments.last()?.ident.to_string()),
            _ => None,
        });
        let mut names: Vec<_> = names
            .map(|name| name.replace("StdError", "Error"))
            .collect();
        names.sort();
        Some(names)
    };
    traits("Box").is_some_and(|names| names == ["Error", "Send"])
        || (traits("Arc").or(traits("Rc")))
            .is_some_and(|names| names == ["Error"] || names == ["Error", "Send", "Sync"])
}
