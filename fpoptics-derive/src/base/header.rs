//! What every impl for the user's type starts with.

use super::tokens::{generated, ours};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{DeriveInput, GenericParam};

pub(crate) struct Header {
    pub(crate) attrs: TokenStream,
    /// The type's generic parameters, without their defaults. Each ends in a comma.
    pub(crate) params: TokenStream,
    pub(crate) ty: TokenStream,
    /// The predicates of the type's `where` clause. Each ends in a comma.
    pub(crate) bounds: TokenStream,
}

impl Header {
    pub(crate) fn new(input: &DeriveInput, attrs: TokenStream) -> Self {
        let (name, generics) = (generated(&input.ident), &input.generics);
        let params = generics.params.iter().map(without_default);
        let arguments = generics.params.iter().map(argument);
        let mut bounds = TokenStream::new();
        if let Some(clause) = &generics.where_clause {
            for predicate in &clause.predicates {
                bounds.extend(quote!(#predicate,));
            }
        }
        Self {
            attrs,
            params: quote!(#(#params,)*),
            ty: if generics.params.is_empty() {
                quote!(#name)
            } else {
                quote!(#name<#(#arguments),*>)
            },
            bounds,
        }
    }

    /// The header of an impl of the trait `name`, with more bounds, each ending in a comma.
    pub(crate) fn of(&self, span: Span, name: &TokenStream, more: &TokenStream) -> TokenStream {
        let Self {
            attrs,
            params,
            ty,
            bounds,
        } = self;
        if params.is_empty() && bounds.is_empty() && more.is_empty() {
            return quote_spanned!(span=> #attrs impl #name for #ty);
        }
        quote_spanned!(span=> #attrs impl<#params> #name for #ty where #bounds #more)
    }
}

fn without_default(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(syn::LifetimeParam {
            attrs,
            lifetime,
            bounds,
            ..
        }) => {
            // With the user's span, `single_use_lifetimes` would fire on an impl that they cannot edit.
            let lifetime = syn::Lifetime {
                apostrophe: ours(lifetime.apostrophe),
                ident: generated(&lifetime.ident),
            };
            quote!(#(#attrs)* #lifetime: #bounds)
        }
        GenericParam::Type(syn::TypeParam {
            attrs,
            ident,
            bounds,
            ..
        }) => quote!(#(#attrs)* #ident: #bounds),
        GenericParam::Const(syn::ConstParam {
            attrs, ident, ty, ..
        }) => quote!(#(#attrs)* const #ident: #ty),
    }
}

fn argument(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => quote!(#lifetime),
        GenericParam::Type(syn::TypeParam { ident, .. }) => quote!(#ident),
        // Without braces, `N` would mean a type of that name, if there is one in scope.
        GenericParam::Const(syn::ConstParam { ident, .. }) => quote!({ #ident }),
    }
}
