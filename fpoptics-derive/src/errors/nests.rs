//! Lists the `#[from]` fields in forks, which are groups of up to four. `lift` and `nested` travel
//! along those; see the runtime's `errors/fork.rs`.

use super::conversions::{Conversion, Destination};
use super::model::Model;
use crate::base::header::Header;
use crate::base::item;
use crate::base::lists::mapped;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Visibility;

/// The names that the runtime gives to a fork's four slots.
const SLOTS: [&str; 4] = ["A", "B", "C", "D"];

pub(super) fn expand(model: &Model<'_>, conversions: &[Conversion<'_>]) -> TokenStream {
    // `#[from(boxed)] Box<E>` leads to both `Box<E>` and `E` under one pattern, so the two cannot share
    // a fork's `match`.
    let mut groups = [Vec::new(), Vec::new(), Vec::new()];
    for conversion in conversions {
        match conversion.destination {
            Destination::Field => groups[0].push(conversion),
            Destination::Boxed => groups[1].push(conversion),
            Destination::Shared => groups[2].push(conversion),
            Destination::Also(_) => {}
        }
    }
    let mut impls = Vec::new();
    let mut number = 0;
    for group in &groups {
        for edges in group.chunks(SLOTS.len()) {
            impls.push(has_fork_impl(model, number, edges));
            impls.push(opens_fork_impl(model, number, edges));
            if number > 0 {
                impls.push(later_fork_impl(model, number));
            }
            number += 1;
        }
    }
    quote!(#(#impls)*)
}

/// The impl that names the types of a fork, and says whether `nested` may enter them.
fn has_fork_impl(model: &Model<'_>, number: usize, edges: &[&Conversion<'_>]) -> TokenStream {
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &model.header;
    // Only a struct's field can be private, and a struct has one field with `#[from]`.
    let (private, vis) = (model.private(), edges[0].field.vis);
    let is_private = !is_as_visible_as_type(vis, model);
    let lock = match edges[0].destination {
        // A prism could neither change nor take what an `Arc` or `Rc` holds.
        Destination::Shared => quote!(OnlyUp),
        _ if is_private => quote!(BothWays<__PrivateField>),
        _ => quote!(BothWays),
    };
    let fields = item::fresh_param(model.input, "__Fields");
    let inner = edges.iter().map(|edge| edge.ty);
    let code = quote! {
        #attrs
        impl<#params #fields> #private::HasFork<#number> for #ty
        where #bounds #private::ForkTypes<#private::#lock, #(#inner),*>: #private::SameType<Type = #fields>
        {
            type Types = #fields;
        }
    };
    match is_private {
        true => quote!(const _: () = { #vis enum __PrivateField {} #code };),
        false => code,
    }
}

/// The `match` that borrows or takes a field of the fork.
fn opens_fork_impl(model: &Model<'_>, number: usize, edges: &[&Conversion<'_>]) -> TokenStream {
    let private = model.private();
    let (mut borrows, mut moves) = (Vec::new(), Vec::new());
    for (edge, slot) in edges.iter().zip(SLOTS) {
        let (path, field) = (&edge.variant.case.path, edge.field);
        let pattern = match edge.optional {
            true => quote!(#path { #field: ::core::option::Option::Some(__v), .. }),
            false => quote!(#path { #field: __v, .. }),
        };
        let name = |form: &str| Ident::new(&format!("{form}{slot}"), Span::call_site());
        let (borrowed, mutable, owned) = (name("Ref"), name("Mut"), name("Own"));
        let unbox = match edge.destination {
            _ if edge.variant.broken => continue,
            Destination::Field => None,
            Destination::Boxed => Some(quote!(*)),
            _ => continue,
        };
        borrows.push(quote! {
            #private::Ref(#pattern) => #private::#borrowed(__v),
            #private::Mut(#pattern) => #private::#mutable(__v),
        });
        moves.push(quote!(#pattern => #private::#owned(#unbox __v),));
    }
    let inner = mapped(edges, |edge| edge.ty);
    let name = quote!(#private::OpensFork<#number, #(#inner),*>);
    let header = model
        .header
        .of(Span::call_site(), &name, &TokenStream::new());
    let runtime = model.runtime();
    quote! {
        #header {
            fn open<const __MOVE: ::core::primitive::bool>(
                __given: #private::AnyForm<'_, Self>,
            ) -> #private::ForkField<'_, #(#inner),*> {
                match __given {
                    #(#borrows)*
                    #private::Own(__error) => {
                        #runtime::__movable!(__MOVE);
                        match __error {
                            #(#moves)*
                            _ => #private::Other,
                        }
                    }
                    _ => #private::Other,
                }
            }
        }
    }
}

/// The impl that lets the search for a route try a fork after the first.
fn later_fork_impl(model: &Model<'_>, number: usize) -> TokenStream {
    let (
        private,
        Header {
            attrs,
            params,
            ty,
            bounds,
        },
    ) = (model.private(), &model.header);
    let fresh = |name| item::fresh_param(model.input, name);
    let (leaf, route, way) = (fresh("__L"), fresh("__R"), fresh("__W"));
    quote! {
        #attrs
        impl<#params #leaf, #route, #way> #private::LaterForkLeadsTo<#leaf, #route, #way, #number> for #ty
        where #bounds Self: #private::ForkLeadsTo<#leaf, #route, #way, #number> {}
    }
}

fn is_as_visible_as_type(vis: &Visibility, model: &Model<'_>) -> bool {
    let text = |vis: &Visibility| vis.to_token_stream().to_string();
    matches!(vis, Visibility::Public(_))
        || matches!(model.input.vis, Visibility::Inherited)
        || text(vis) == text(&model.input.vis)
}
