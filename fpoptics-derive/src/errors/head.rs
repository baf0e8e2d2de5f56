//! What every impl for the error starts with, as [`Code`].

use super::code::{Code, Put, code};
use crate::base::header::Header;
use proc_macro2::{Span, TokenStream};
use syn::DeriveInput;

pub(super) struct Head {
    /// The lints that the user allowed anywhere on the type.
    pub(super) allowed: Code,
    /// Each ends in a comma.
    pub(super) params: Code,
    pub(super) ty: Code,
    /// Each ends in a comma.
    pub(super) bounds: Code,
    /// All four, as the runtime's macros take them.
    pub(super) parts: Code,
}

impl Head {
    pub(super) fn new(input: &DeriveInput, allowed: TokenStream) -> Self {
        let header = Header::new(input, allowed);
        let [allowed, params, ty, bounds] =
            [header.attrs, header.params, header.ty, header.bounds].map(|tokens| code!(#tokens));
        let parts = {
            let (allowed, params, ty, bounds) = (&allowed, &params, &ty, &bounds);
            code!({[#allowed] [#params] [#ty] [#bounds]})
        };
        Self {
            allowed,
            params,
            ty,
            bounds,
            parts,
        }
    }

    /// The header of an impl of the trait `name`, with more bounds, each ending in a comma.
    pub(super) fn of(&self, span: Span, name: Code, more: impl Put) -> Code {
        let (allowed, params, ty) = (&self.allowed, &self.params, &self.ty);
        let mut bounds = self.bounds.clone();
        bounds.add(more);
        let params = (!params.is_empty()).then(|| code!(span=> <#params>));
        let bounds = (!bounds.is_empty()).then(|| code!(span=> where #bounds));
        let derived = code!(#[automatically_derived]);
        code!(span=> #allowed #derived impl #params #name for #ty #bounds)
    }
}
