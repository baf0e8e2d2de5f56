//! What every impl for the error type starts with.

use crate::base::tokens::generated;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{DeriveInput, GenericParam};

pub(super) struct Header {
    pub(super) attrs: TokenStream,
    /// Each ends in a comma.
    pub(super) params: TokenStream,
    pub(super) ty: TokenStream,
    /// Each ends in a comma.
    pub(super) bounds: TokenStream,
}

impl Header {
    pub(super) fn new(input: &DeriveInput, allowed_lints: TokenStream) -> Self {
        let (name, generics) = (generated(&input.ident), &input.generics);
        let params = generics.params.iter().map(without_default);
        let (_, arguments, _) = generics.split_for_impl();
        let bounds = generics
            .where_clause
            .iter()
            .flat_map(|clause| &clause.predicates);
        Self {
            attrs: quote!(#allowed_lints #[automatically_derived]),
            params: quote!(#(#params,)*),
            ty: quote!(#name #arguments),
            bounds: quote!(#(#bounds,)*),
        }
    }

    /// The header of an impl of the trait `name`, with more bounds, each ending in a comma.
    pub(super) fn of(&self, span: Span, name: &TokenStream, more: &TokenStream) -> TokenStream {
        let Self {
            attrs,
            params,
            ty,
            bounds,
        } = self;
        if params.is_empty() && bounds.is_empty() {
            return quote_spanned!(span=> #attrs impl #name for #ty);
        }
        quote_spanned!(span=> #attrs impl<#params> #name for #ty where #bounds #more)
    }
}

fn without_default(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(param) => param.to_token_stream(),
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
