//! The attributes that the user wrote before a property's name.

use crate::base::tokens::has_ident;
use crate::errors::declaration::Property;
use proc_macro2::TokenStream;
use quote::quote;
use syn::Meta;

/// `attribute`, unless the user gave one called `name`, since rustc warns of a second.
pub(super) fn unless_given(property: &Property, name: &str, attribute: TokenStream) -> TokenStream {
    for attr in &property.attrs {
        let is_given = match &attr.meta {
            Meta::List(list) if list.path.is_ident("cfg_attr") => {
                has_ident(list.tokens.clone(), &|it| it == name)
            }
            meta => meta.path().is_ident(name),
        };
        if is_given {
            return TokenStream::new();
        }
    }
    attribute
}

/// A `#[cfg]` for code that is needed only where one of `properties` is compiled, or nothing if one
/// always is.
pub(super) fn cfg_of_any(properties: &[&Property]) -> TokenStream {
    let mut alternatives = Vec::new();
    for property in properties {
        let mut conditions = Vec::new();
        for attr in &property.attrs {
            match &attr.meta {
                Meta::List(list) if list.path.is_ident("cfg") => conditions.push(&list.tokens),
                _ => {}
            }
        }
        if conditions.is_empty() {
            return TokenStream::new();
        }
        alternatives.push(quote!(all(#(all(#conditions)),*)));
    }
    quote!(#[cfg(any(#(#alternatives),*))])
}
