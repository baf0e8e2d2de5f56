//! What a type's tokens tell about it.

use super::lists::without;
use proc_macro2::Span;
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{GenericArgument, PathArguments, PathSegment, Type};

/// `ty` without its parentheses, or the invisible ones around a `$ty`.
pub(crate) fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        _ => ty,
    }
}

pub(crate) fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match bare(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    }
}

pub(crate) fn arguments(segment: &PathSegment) -> syn::punctuated::Iter<'_, GenericArgument> {
    const NONE: &Punctuated<GenericArgument, syn::Token![,]> = &Punctuated::new();
    match &segment.arguments {
        PathArguments::AngleBracketed(list) => list.args.iter(),
        _ => NONE.iter(),
    }
}

/// The `T` of a type written `wrapper<T>`, with any path before it.
pub(crate) fn inside<'a>(ty: &'a Type, wrapper: &str) -> Option<&'a Type> {
    let segment = last_segment(ty).filter(|segment| !segment.arguments.is_none())?;
    let mut arguments = arguments(segment);
    match (arguments.next(), arguments.next()) {
        (Some(GenericArgument::Type(inner)), None) if segment.ident == wrapper => Some(inner),
        _ => None,
    }
}

/// The type's tokens as text, the same however they are spaced or invisibly grouped.
pub(crate) fn spelling(ty: &Type) -> String {
    without(&bare(ty).to_token_stream().to_string(), char::is_whitespace)
}

/// The token of `ty` to point an error at.
pub(crate) fn span(ty: &Type) -> Span {
    last_segment(ty).map_or_else(|| ty.span(), |segment| segment.ident.span())
}
