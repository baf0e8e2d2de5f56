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
            let literal = Literal::usize_unsuffixed(number);
            code.extend(fork(model, &literal, edges));
            if number > 0 {
                code.extend(onward(model, &literal));
            }
            number += 1;
        }
    }
    code
}

fn fork(model: &Model<'_>, number: &Literal, edges: &[&Edge<'_, '_>]) -> TokenStream {
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &model.header;
    // Only a struct's field can be private, and a struct has one field with `#[from]`.
    let (runtime, vis) = (&model.runtime, edges[0].field.vis);
    let (lock, key) = match edges[0].reach {
        Reach::Shared => (quote!(OnlyUp), None),
        _ if is_as_visible_as_type(vis, model) => (quote!(BothWays), None),
        _ => (quote!(BothWays), Some(quote!(__PrivateField))),
    };
    let fields = item::fresh_param(model.input, "__Fields");
    let branches = edges
        .iter()
        .zip(PLACES)
        .map(|(edge, names)| branch(edge, names));
    let fork = quote! {
        #runtime::__fork! {
            [#attrs] [#params] [#ty] [#bounds] #fields #number #lock [#key] __v #(#branches)*
        }
    };
    match key {
        Some(key) => quote!(const _: () = { #vis enum #key {} #fork };),
        None => fork,
    }
}

/// Lets the search try a fork after the first.
fn onward(model: &Model<'_>, number: &Literal) -> TokenStream {
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &model.header;
    let runtime = &model.runtime;
    let [leaf, route, way] = ["__L", "__R", "__W"].map(|name| item::fresh_param(model.input, name));
    quote! {
        #attrs
        impl<#params #leaf, #route, #way> #runtime::__private::Onward<#leaf, #route, #way, #number> for #ty
        where #bounds Self: #runtime::Nests<#leaf, #route, #way, #number> {}
    }
}

fn is_as_visible_as_type(vis: &Visibility, model: &Model<'_>) -> bool {
    let text = |vis: &Visibility| vis.to_token_stream().to_string();
    matches!(vis, Visibility::Public(_))
        || matches!(model.input.vis, Visibility::Inherited)
        || text(vis) == text(&model.input.vis)
}

/// How to step from the error to the edge's own.
fn branch(edge: &Edge<'_, '_>, names: [&str; 3]) -> TokenStream {
    let (path, field, ty) = (&edge.variant.case.path, edge.field, edge.ty);
    if edge.reach == Reach::Shared || edge.variant.broken {
        return quote!([#ty]);
    }
    let value = if edge.optional {
        quote!(::core::option::Option::Some(__v))
    } else {
        quote!(__v)
    };
    let names = names.map(|name| Ident::new(name, Span::call_site()));
    let unbox = (edge.reach == Reach::Boxed).then(|| quote!(*));
    quote!([#ty, #path { #field: #value, .. }, #(#names)* #unbox])
}
