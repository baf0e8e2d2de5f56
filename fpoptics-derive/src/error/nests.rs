//! Writes the `Nests` impls, along which `lift` and `nested` travel.

use super::model::{Model, Variant};
use crate::base::item::{self, Field};
use proc_macro2::{Literal, Span, TokenStream};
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
    let (runtime, vis, ty) = (&model.runtime, edge.field.vis, edge.ty);
    let [leaf, rest, way] = ["__L", "__R", "__W"].map(|name| item::fresh_param(model.input, name));
    let number = Literal::usize_unsuffixed(edge.number);
    let implement = |params: TokenStream, key: TokenStream, way: TokenStream, opens: bool| {
        let below = quote!(#runtime::Nests<#leaf, #rest, #way>);
        let name =
            quote!(#runtime::Nests<#leaf, #runtime::__private::Step<#number, #rest #key>, #way>);
        let header = model.header(
            Span::call_site(),
            &quote!(#leaf, #rest, #params),
            &name,
            &quote!(#ty: #below,),
        );
        let open = (opens && !edge.variant.broken).then(|| {
            let (held, step) = (quote!(#runtime::__private::Held), step(model, edge));
            quote! {
                #[inline]
                fn raw_open<const __MOVE: ::core::primitive::bool>(__h: #held<'_, Self>) -> #held<'_, #leaf> {
                    <#ty as #below>::raw_open::<__MOVE>(#step)
                }
            }
        });
        quote! {
            #[diagnostic::do_not_recommend]
            #header {
                #[inline]
                fn raw_wrap(__e: #leaf) -> Self {
                    ::core::convert::From::from(<#ty as #below>::raw_wrap(__e))
                }
                #open
            }
        }
    };
    if is_as_visible_as_type(vis, model) {
        return implement(quote!(#way,), TokenStream::new(), quote!(#way), true);
    }
    // Rust refuses an inferred type that is private, so the route down is as private as the field.
    let up = implement(
        TokenStream::new(),
        TokenStream::new(),
        quote!(#runtime::__private::Up),
        false,
    );
    let down = implement(
        TokenStream::new(),
        quote!(, __PrivateField),
        quote!(#runtime::__private::Down),
        true,
    );
    quote!(#up const _: () = { #vis enum __PrivateField {} #down };)
}

fn is_as_visible_as_type(vis: &Visibility, model: &Model<'_>) -> bool {
    let text = |vis: &Visibility| vis.to_token_stream().to_string();
    matches!(vis, Visibility::Public(_))
        || matches!(model.input.vis, Visibility::Inherited)
        || text(vis) == text(&model.input.vis)
}

/// Steps from `__h` to the edge's error, in whichever form it is held.
fn step(model: &Model<'_>, edge: &Edge<'_, '_>) -> TokenStream {
    let (runtime, path, field) = (&model.runtime, &edge.variant.case.path, edge.field);
    let value = if edge.optional {
        quote!(::core::option::Option::Some(__v))
    } else {
        quote!(__v)
    };
    let (held, pattern) = (
        quote!(#runtime::__private::Held),
        quote!(#path { #field: #value, .. }),
    );
    let [shared, mutable, owned] = if edge.is_unboxed {
        [quote!(&**__v), quote!(&mut **__v), quote!(*__v)]
    } else {
        [quote!(__v), quote!(__v), quote!(__v)]
    };
    quote! {
        match __h {
            #held::Ref(#pattern) => #held::Ref(#shared),
            #held::Mut(#pattern) => #held::Mut(#mutable),
            #held::Own(__s) => {
                #runtime::__private::Pick::<Self>::TYPE.movable::<__MOVE>();
                match __s { #pattern => #held::Own(#owned), _ => #held::Absent }
            }
            _ => #held::Absent,
        }
    }
}
