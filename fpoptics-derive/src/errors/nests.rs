//! Writes the `Nests` impls, along which `lift` and `nested` travel.

use super::model::{Model, Variant};
use crate::base::header::Header;
use crate::base::item::{self, Field};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::{Type, Visibility};

/// One way into the error: a `#[from]` field, or the inside of its box.
pub(super) struct Edge<'e, 'a> {
    /// Unique within the type.
    pub(super) number: usize,
    pub(super) variant: &'e Variant<'a>,
    pub(super) field: &'e Field<'e>,
    /// The type that it leads to.
    pub(super) ty: &'e Type,
    pub(super) optional: bool,
    pub(super) is_unboxed: bool,
}

pub(super) fn expand(model: &Model<'_>, edge: &Edge<'_, '_>) -> TokenStream {
    let Header {
        attrs,
        params,
        ty: error,
        bounds,
    } = &model.header;
    let (runtime, vis, inner) = (&model.runtime, edge.field.vis, edge.ty);
    let [leaf, rest, way] = ["__L", "__R", "__W"].map(|name| item::fresh_param(model.input, name));
    let number = Literal::usize_unsuffixed(edge.number);
    let implement =
        |way_param: TokenStream, way_and_key: TokenStream, opening: Option<TokenStream>| {
            quote! {
                #runtime::__nests! {
                    [#attrs] [#params #way_param] [#error] [#bounds]
                    #leaf #rest #way_and_key #number [#inner] #opening
                }
            }
        };
    if is_as_visible_as_type(vis, model) {
        return implement(quote!(#way,), quote!([#way] []), opening(edge));
    }
    // Rust refuses an inferred type that is private, so the route down is as private as the field.
    let fuel = || quote!(const #way: ::core::primitive::u8,);
    let up = implement(fuel(), quote!([#runtime::__private::Up<#way>] []), None);
    let down = implement(
        fuel(),
        quote!([#runtime::__private::Down<#way>] [__PrivateField]),
        opening(edge),
    );
    quote!(#up const _: () = { #vis enum __PrivateField {} #down };)
}

fn is_as_visible_as_type(vis: &Visibility, model: &Model<'_>) -> bool {
    let text = |vis: &Visibility| vis.to_token_stream().to_string();
    matches!(vis, Visibility::Public(_))
        || matches!(model.input.vis, Visibility::Inherited)
        || text(vis) == text(&model.input.vis)
}

/// How to step from the error to the edge's own.
fn opening(edge: &Edge<'_, '_>) -> Option<TokenStream> {
    let (path, field) = (&edge.variant.case.path, edge.field);
    let value = if edge.optional {
        quote!(::core::option::Option::Some(__v))
    } else {
        quote!(__v)
    };
    let unbox = edge.is_unboxed.then(|| quote!(*));
    (!edge.variant.broken).then(|| quote!([#path { #field: #value, .. }] __v #unbox))
}
