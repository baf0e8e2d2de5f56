//! Lists the `#[from]` fields, along which `lift` and `nested` travel.

use super::code::{Code, code};
use super::head::Head;
use super::model::{Model, Variant};
use crate::base::item::{self, Field};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Visibility;

/// For each place in the runtime's fork, its variants of `Opened`.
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
    pub(super) ty: Code,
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

pub(super) fn expand(model: &Model<'_>, edges: &[Edge<'_, '_>]) -> Code {
    let (mut code, mut number) = (Code::default(), 0);
    // A pointer and its inside match the same pattern, so they cannot share a fork's `match`.
    for reach in [Reach::Field, Reach::Boxed, Reach::Shared] {
        let edges: Vec<_> = edges.iter().filter(|edge| edge.reach == reach).collect();
        for edges in edges.chunks(PLACES.len()) {
            code.add(fork(model, number, edges));
            code.add((number > 0).then(|| onward(model, number)));
            number += 1;
        }
    }
    code
}

fn fork(model: &Model<'_>, number: usize, edges: &[&Edge<'_, '_>]) -> Code {
    // Only a struct's field can be private, and a struct has one field with `#[from]`.
    let (runtime, parts, vis) = (&model.runtime, &model.head.parts, edges[0].field.vis);
    let is_shared = edges[0].reach == Reach::Shared;
    let is_private = !is_shared && !is_as_visible_as_type(vis, model);
    let lock = match (is_shared, is_private) {
        (true, _) => code!(OnlyUp),
        (_, true) => code!(BothWays<__PrivateField>),
        _ => code!(BothWays),
    };
    let fields = item::fresh_param(model.input, "__Fields");
    let mut branches = Code::default();
    for (edge, names) in edges.iter().zip(PLACES) {
        branches.add(branch(edge, names));
    }
    let fork = code!(#runtime::__fork! { #parts #fields #number #lock __v #branches });
    if !is_private {
        return fork;
    }
    let vis = Code::of(vis);
    code!(const _: () = { #vis enum __PrivateField {} #fork };)
}

/// Lets the search try a fork after the first.
fn onward(model: &Model<'_>, number: usize) -> TokenStream {
    let Head {
        allowed,
        params,
        ty,
        bounds,
        ..
    } = &model.head;
    let (runtime, number) = (&model.runtime, Literal::usize_unsuffixed(number));
    let [leaf, route, way] = ["__L", "__R", "__W"].map(|name| item::fresh_param(model.input, name));
    quote! {
        #allowed
        impl<#params #leaf, #route, #way> #runtime::__private::Onward<#leaf, #route, #way, #number> for #ty
        where #bounds Self: #runtime::__private::Chooses<#leaf, #route, #way, #number> {}
    }
}

fn is_as_visible_as_type(vis: &Visibility, model: &Model<'_>) -> bool {
    let text = |vis: &Visibility| vis.to_token_stream().to_string();
    matches!(vis, Visibility::Public(_))
        || matches!(model.input.vis, Visibility::Inherited)
        || text(vis) == text(&model.input.vis)
}

/// How to step from the error to the edge's own.
fn branch(edge: &Edge<'_, '_>, names: [&str; 3]) -> Code {
    let (path, field, ty) = (&edge.variant.path, edge.field, &edge.ty);
    if edge.reach == Reach::Shared || edge.variant.broken {
        return code!([#ty]);
    }
    let value = if edge.optional {
        code!(::core::option::Option::Some(__v))
    } else {
        code!(__v)
    };
    let [borrowed, mutable, owned] = names.map(|name| Ident::new(name, Span::call_site()));
    let unbox = (edge.reach == Reach::Boxed).then(|| code!(*));
    code!([#ty, #path { #field: #value, .. }, #borrowed #mutable #owned #unbox])
}
