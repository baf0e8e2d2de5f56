//! Lists the `#[from]` fields in forks, along which `lift` and `nested` travel.

use super::conversions::{Conversion, Reach};
use super::model::Model;
use crate::base::header::Header;
use crate::base::item;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Visibility;

/// The places of the runtime's fork.
const PLACES: [&str; 4] = ["A", "B", "C", "D"];

pub(super) fn expand(model: &Model<'_>, conversions: &[Conversion<'_>]) -> TokenStream {
    // A pointer and its inside match the same pattern, so they cannot share a fork's `match`.
    let mut groups = [Vec::new(), Vec::new(), Vec::new()];
    for conversion in conversions {
        match conversion.reach {
            Reach::Field => groups[0].push(conversion),
            Reach::Boxed => groups[1].push(conversion),
            Reach::Shared => groups[2].push(conversion),
            Reach::Also(_) => {}
        }
    }
    let mut impls = Vec::new();
    let mut number = 0;
    for group in &groups {
        for edges in group.chunks(PLACES.len()) {
            impls.push(forks_impl(model, number, edges));
            impls.push(opens(model, number, edges));
            if number > 0 {
                impls.push(onward(model, number));
            }
            number += 1;
        }
    }
    quote!(#(#impls)*)
}

/// Names the types that the fork leads to, and says which ways may pass.
fn forks_impl(model: &Model<'_>, number: usize, edges: &[&Conversion<'_>]) -> TokenStream {
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &model.header;
    // Only a struct's field can be private, and a struct has one field with `#[from]`.
    let (private, vis) = (model.private(), edges[0].field.vis);
    let is_private = !is_as_visible_as_type(vis, model);
    let lock = match edges[0].reach {
        // A prism could neither change nor take what an `Arc` or `Rc` holds.
        Reach::Shared => quote!(OnlyUp),
        _ if is_private => quote!(BothWays<__PrivateField>),
        _ => quote!(BothWays),
    };
    let fields = item::fresh_param(model.input, "__Fields");
    let inner = edges.iter().map(|edge| edge.ty);
    let code = quote! {
        #attrs
        impl<#params #fields> #private::Forks<#number> for #ty
        where #bounds #private::Fields<#private::#lock, #(#inner),*>: #private::Same<Type = #fields>
        {
            type Fields = #fields;
        }
    };
    match is_private {
        true => quote!(const _: () = { #vis enum __PrivateField {} #code };),
        false => code,
    }
}

/// The `match` that borrows or takes a field of the fork.
fn opens(model: &Model<'_>, number: usize, edges: &[&Conversion<'_>]) -> TokenStream {
    let private = model.private();
    let (mut borrows, mut moves) = (Vec::new(), Vec::new());
    for (edge, place) in edges.iter().zip(PLACES) {
        let (path, field) = (&edge.variant.case.path, edge.field);
        let pattern = match edge.optional {
            true => quote!(#path { #field: ::core::option::Option::Some(__v), .. }),
            false => quote!(#path { #field: __v, .. }),
        };
        let name = |form: &str| Ident::new(&format!("{form}{place}"), Span::call_site());
        let (borrowed, mutable, owned) = (name("Ref"), name("Mut"), name("Own"));
        let unbox = match edge.reach {
            _ if edge.variant.broken => continue,
            Reach::Field => None,
            Reach::Boxed => Some(quote!(*)),
            _ => continue,
        };
        borrows.push(quote! {
            #private::Ref(#pattern) => #private::#borrowed(__v),
            #private::Mut(#pattern) => #private::#mutable(__v),
        });
        moves.push(quote!(#pattern => #private::#owned(#unbox __v),));
    }
    let inner: Vec<_> = edges.iter().map(|edge| edge.ty).collect();
    let name = quote!(#private::Opens<#number, #(#inner),*>);
    let header = model
        .header
        .of(Span::call_site(), &name, &TokenStream::new());
    let runtime = model.runtime();
    quote! {
        #header {
            fn open<const __MOVE: ::core::primitive::bool>(
                __held: #private::Held<'_, Self>,
            ) -> #private::Opened<'_, #(#inner),*> {
                match __held {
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

/// Lets the search try a fork after the first.
fn onward(model: &Model<'_>, number: usize) -> TokenStream {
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
        impl<#params #leaf, #route, #way> #private::Onward<#leaf, #route, #way, #number> for #ty
        where #bounds Self: #private::Chooses<#leaf, #route, #way, #number> {}
    }
}

fn is_as_visible_as_type(vis: &Visibility, model: &Model<'_>) -> bool {
    let text = |vis: &Visibility| vis.to_token_stream().to_string();
    matches!(vis, Visibility::Public(_))
        || matches!(model.input.vis, Visibility::Inherited)
        || text(vis) == text(&model.input.vis)
}
