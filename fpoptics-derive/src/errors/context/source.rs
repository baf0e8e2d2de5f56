//! What the closure of a context function takes.

use crate::base::item;
use crate::base::types;
use crate::errors::model::Model;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Type, TypeParamBound};

pub(super) struct ClosureParameter {
    /// The type parameter for what the closure is given.
    pub(super) given: syn::Ident,
    /// The function's type parameters, with their bounds.
    pub(super) params: TokenStream,
    pub(super) bounds: TokenStream,
    /// The runtime's type that converts what is given into the source, such as `Optional<AnySource>`.
    pub(super) shape: TokenStream,
}

pub(super) fn of(model: &Model<'_>, ty: &Type) -> ClosureParameter {
    let private = model.private();
    let shapes = quote!(#private::context);
    let given = item::fresh_param(model.input, "__Source");
    let how = item::fresh_param(model.input, "__How");
    let inside = types::inside(ty, "Option");
    let is_dyn_pointer = is_dyn_pointer(inside.unwrap_or(ty));
    let mut shape = match is_dyn_pointer {
        true => quote!(#shapes::DynPointer),
        false => quote!(#shapes::AnySource),
    };
    if inside.is_some() {
        shape = quote!(#shapes::Optional<#shape>);
    }
    // Where it is enough, `Into` reads better in the function's documentation.
    let (params, bounds) = match is_dyn_pointer || inside.is_some() {
        true => (
            quote!(#given, #how),
            quote!(#shape: #shapes::ConvertsSource<#given, #ty, #how>),
        ),
        false => (quote!(#given: ::core::convert::Into<#ty>), quote!()),
    };
    ClosureParameter {
        given,
        params,
        bounds,
        shape,
    }
}

/// Whether `ty` is one of the pointers to a `dyn Error` that the runtime's `DynPointer` serves.
fn is_dyn_pointer(ty: &Type) -> bool {
    let shared = types::inside(ty, "Arc").or(types::inside(ty, "Rc"));
    let Some(Type::TraitObject(object)) = shared.or(types::inside(ty, "Box")).map(types::bare)
    else {
        return false;
    };
    let (mut is_send, mut is_sync) = (false, false);
    for bound in &object.bounds {
        let TypeParamBound::Trait(bound) = bound else {
            continue;
        };
        match bound
            .path
            .segments
            .last()
            .map(|last| last.ident.to_string())
            .as_deref()
        {
            Some("Error" | "StdError") => {}
            Some("Send") => is_send = true,
            Some("Sync") => is_sync = true,
            _ => return false,
        }
    }
    match shared {
        Some(_) => is_send == is_sync,
        None => is_send && !is_sync,
    }
}
