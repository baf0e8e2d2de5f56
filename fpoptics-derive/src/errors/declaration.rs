//! Parses one property of `#[hierarchy(property(..))]`.

use super::expression::expression_tokens;
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Path, Token, Type, Visibility};

/// `#[attribute] pub const path::Trait::name: Type = default`, where only `name: Type` must be given.
pub(super) struct Property {
    pub(super) attrs: Vec<Attribute>,
    pub(super) visibility: Option<Visibility>,
    pub(super) constness: Option<Token![const]>,
    pub(super) of_trait: Option<Path>,
    pub(super) name: Ident,
    pub(super) ty: Type,
    pub(super) default: Option<TokenStream>,
}

impl Parse for Property {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let attrs = Attribute::parse_outer(input)?;
        let visibility = match input.parse()? {
            Visibility::Inherited => None,
            written => Some(written),
        };
        let constness = input.parse()?;
        let (of_trait, name) = trait_and_name(input)?;
        input.parse::<Token![:]>()?;
        let ty = input.parse()?;
        let default = match input.parse::<Option<Token![=]>>()? {
            Some(_) => Some(TokenStream::from_iter(expression_tokens(input)?)),
            None => None,
        };
        if default.as_ref().is_some_and(TokenStream::is_empty) {
            return Err(input.error("no default after `=`"));
        }
        Ok(Self {
            attrs,
            visibility,
            constness,
            of_trait,
            name,
            ty,
            default,
        })
    }
}

/// Splits `a::Trait<T>::name` before its last `::`.
fn trait_and_name(input: ParseStream<'_>) -> syn::Result<(Option<Path>, Ident)> {
    let Path {
        leading_colon,
        segments,
    } = input.parse()?;
    let mut segments = Vec::from_iter(segments);
    // A path may end in `self` or in `name<T>`, and a method's name may not.
    let name = syn::parse2(segments.pop().to_token_stream())?;
    if segments.is_empty() {
        return match leading_colon {
            Some(_) => Err(input.error("no trait before `::`")),
            None => Ok((None, name)),
        };
    }
    let of_trait = Path {
        leading_colon,
        segments: segments.into_iter().collect(),
    };
    Ok((Some(of_trait), name))
}
