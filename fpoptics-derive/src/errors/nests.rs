//! Writes the `Nests` impls, along which `lift` and `nested` travel.

use super::model::{Model, Variant};
use crate::base::header::Header;
use crate::base::item::{self, Field};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Type, Visibility};

/// For each place in the runtime's `Fork`, its variants of `Opened`.
const PLACES: [[&str; 3]; 4] = [
    ["RefA", "MutA", "OwnA"],
    ["RefB", "MutB", "OwnB"],
    ["RefC", "MutC", "OwnC"],
    ["RefD", "MutD", "OwnD"],
];

/// One way into the error: a `#[from]` field, or the inside of its pointer.
pub(super) struct Edge<'e, 'a> {
    pub(super) variant: &'e Variant<'a>,
    pub(super) field: &'e Field<'a>,
    /// The type that it leads to.
    pub(super) ty: &'a Type,
    pub(super) optional: bool,
    pub(super) reach: Reach,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    Field,
    /// The inside of the field's `Box`.
    Boxed,
    /// The inside of its `Arc` or `Rc`. A prism could neither change nor take that, so it only leads up.
    Shared,
}

pub(super) fn expand(model: &Model<'_>, edges: &[Edge<'_, '_>]) -> TokenStream {
    let (mut code, mut number) = (TokenStream::new(), 0);
    // A pointer and its inside match the same pattern, so they cannot share a fork's `match`.
    for reach in [Reach::Field, Reach::Boxed, Reach::Shared] {
        let edges: Vec<_> = edges.iter().filter(|edge| edge.reach == reach).collect();
        for edges in edges.chunks(PLACES.len()) {
            code.extend(fork(model, number, edges));
            number += 1;
        }
    }
    code
}

fn fork(model: &Model<'_>, number: usize, edges: &[&Edge<'_, '_>]) -> TokenStream {
    let Header {
        attrs,
        params,
        ty: error,
        bounds,
    } = &model.header;
    // Only a struct's field can be private, and a struct has one field with `#[from]`.
    let (runtime, vis) = (&model.runtime, edges[0].field.vis);
    let [leaf, rest, way] = ["__L", "__R", "__W"].map(|name| item::fresh_param(model.input, name));
    let number = Literal::usize_unsuffixed(number);
    let implement = |way_param: TokenStream, way_and_key: TokenStream, opening: TokenStream| {
        let inner = edges.iter().map(|edge| edge.ty);
        quote! {
            #runtime::__nests! {
                [#attrs] [#params #way_param] [#error] [#bounds]
                #leaf #rest #way_and_key #number [#(#inner),*] #opening
            }
        }
    };
    let is_shared = edges[0].reach == Reach::Shared;
    if !is_shared && is_as_visible_as_type(vis, model) {
        return implement(quote!(#way,), quote!([#way] []), opening(edges));
    }
    let fuel = || quote!(const #way: ::core::primitive::u8,);
    let up = quote!([#runtime::__private::Up<#way>] []);
    let up = implement(fuel(), up, TokenStream::new());
    if is_shared {
        return up;
    }
    // Rust refuses an inferred type that is private, so the route down is as private as the field.
    let down = quote!([#runtime::__private::Down<#way>] [__PrivateField]);
    let down = implement(fuel(), down, opening(edges));
    quote!(#up const _: () = { #vis enum __PrivateField {} #down };)
}

fn is_as_visible_as_type(vis: &Visibility, model: &Model<'_>) -> bool {
    let text = |vis: &Visibility| vis.to_token_stream().to_string();
    matches!(vis, Visibility::Public(_))
        || matches!(model.input.vis, Visibility::Inherited)
        || text(vis) == text(&model.input.vis)
}

/// How to step from the error to each edge's own.
fn opening(edges: &[&Edge<'_, '_>]) -> TokenStream {
    if edges.iter().any(|edge| edge.variant.broken) {
        return TokenStream::new();
    }
    let mut code = quote!(__v);
    for (edge, place) in edges.iter().zip(PLACES) {
        let (path, field) = (&edge.variant.case.path, edge.field);
        let value = if edge.optional {
            quote!(::core::option::Option::Some(__v))
        } else {
            quote!(__v)
        };
        let place = place.map(|name| Ident::new(name, Span::call_site()));
        let unbox = (edge.reach == Reach::Boxed).then(|| quote!(*));
        code.extend(quote!([#path { #field: #value, .. }, #(#place)* #unbox]));
    }
    code
}
