//! Writes the functions of `#[hierarchy(context)]`.
//!
//! `names` chooses the variants and names their functions, `fields` gives each field its value,
//! `source` types the closure, and `visibility` says who may call it. They may use the parent's `model`
//! and `self_filled`.

mod fields;
mod names;
mod source;
mod visibility;

use super::model::{Model, Variant};
use crate::base::header::Header;
use crate::base::item::{self, Field};
use crate::base::lists::without;
use crate::base::mistakes::Mistakes;
use crate::base::tokens::{self, moved, ours};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::Attribute;
use syn::ext::IdentExt;

pub(super) fn expand(model: &Model<'_>, mistakes: &mut Mistakes) -> TokenStream {
    let mut functions = TokenStream::new();
    for (variant, name) in names::functions(model, mistakes) {
        functions.extend(function(model, variant, &name));
    }
    if functions.is_empty() {
        return functions;
    }
    let allowed = &model.allowed;
    let Header {
        params, ty, bounds, ..
    } = &model.header;
    quote!(#allowed impl<#params> #ty where #bounds { #functions })
}

fn function(model: &Model<'_>, variant: &Variant<'_>, name: &Ident) -> TokenStream {
    let (private, path) = (model.private(), &variant.case.path);
    let source = variant.source_field().map(|(field, _)| field);
    let fields::FieldCode {
        parameters,
        converts,
        early,
        values,
    } = fields::of(model, variant);
    let error = if variant.broken {
        quote!(loop {})
    } else {
        quote!(#path { #values })
    };
    let (what, signature, body) = match source {
        None => ("Makes a", quote!((#(#parameters),*) -> Self), error),
        Some(Field { ty, .. }) => {
            let source::ClosureParameter {
                given,
                params,
                bounds,
                shape,
            } = source::of(model, ty);
            (
                "For `map_err`: wraps a source in a",
                quote!(<#params>(#(#parameters),*) -> impl ::core::ops::FnOnce(#given) -> Self where #bounds),
                quote! {
                    move |__error| #private::convert_at::<#shape, _, #ty, _, _>(
                        __error,
                        __caller,
                        move |mut __source, __stand_in| {
                            use #private::HasNoLocation as _;
                            #private::MayRelocate(&mut __source).__relocate(__stand_in, __caller);
                            #error
                        },
                    )
                },
            )
        }
    };
    let doc = match variant.case.ident.unraw() {
        ident if item::is_enum(model.input) => format!("{what} [`Self::{ident}`]."),
        ident => format!("{what} `{ident}`."),
    };
    let must_use = source.is_none().then(|| quote!(#[must_use]));
    let vis = visibility::of(model, variant);
    let allow = clippy_allowances(model, name, parameters.len());
    let allow_impl = converts.then(|| item::allow_impl_parameters(&vis));
    let inherited = variant.case.attrs.iter().filter(|attr| is_inherited(attr));
    // An error about the function, such as a clash with the user's own, then points at the variant.
    let span = ours(variant.case.ident.span());
    let vis = moved(&tokens::visibility(&vis), span);
    let signature = moved(&signature, span);
    quote_spanned! {span=>
        #[doc = #doc] #[inline] #[track_caller] #must_use #allow #allow_impl #(#inherited)*
        #vis fn #name #signature {
            let __caller = #private::caller();
            #early
            #body
        }
    }
}

/// Some of clippy's lints look into macros. Each is allowed only where it would fire, since an `allow`
/// is an error under `forbid`.
fn clippy_allowances(model: &Model<'_>, name: &Ident, parameters: usize) -> TokenStream {
    let letters = |name: &Ident| without(&name.unraw().to_string().to_lowercase(), |ch| ch == '_');
    let many = (parameters > 7).then(|| quote!(#[allow(clippy::too_many_arguments)]));
    let same = (letters(name) == letters(&model.input.ident))
        .then(|| quote!(#[allow(clippy::self_named_constructors)]));
    quote!(#many #same)
}

/// Whether a variant's attribute goes on its function too.
fn is_inherited(attr: &Attribute) -> bool {
    let is_hidden = |list: &syn::MetaList| list.tokens.to_string() == "hidden";
    attr.path().is_ident("deprecated")
        || attr.path().is_ident("doc") && attr.meta.require_list().is_ok_and(is_hidden)
}
