//! Writes what a generic error can answer, whatever its type parameters are.
//!
//! Without a default, the method of `Mid<E>` exists only where `E` declares the property. An error
//! above that has a default asks no bound of `E`, and reaches `Mid`'s other variants through this impl.

use super::attributes::cfg_of_any;
use super::by_name;
use super::names::name_key;
use super::plan::Plan;
use crate::base::item::{Field, allowed_lints};
use crate::base::tokens::has_ident;
use crate::errors::model::{Variant, binding};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;

pub(super) fn expand(plan: &Plan<'_, '_>) -> TokenStream {
    let (private, property) = (plan.model.private(), plan.property);
    let (key, signature, value) = (name_key(property), plan.signature(), &property.ty);
    let name = quote!(#private::property::PartialProperty<#key, #signature>);
    let header = plan
        .model
        .header
        .of(Span::call_site(), &name, &TokenStream::new());
    let answer = plan.match_self(
        &|variant, own| match may_need_bounds(plan, variant, own) {
            true => quote!(__default()),
            false => own.clone(),
        },
        &|_, field| by_name::ask_or_default(plan, field),
    );
    let imports = by_name::imports(plan);
    let (cfg, allowed) = (cfg_of_any(&[property]), allowed_lints(&property.attrs));
    // The closure has the method's return type. A mistake in a value then gives the same error here as
    // there, and rustc prints it once.
    quote! {
        #cfg #allowed #header {
            #[inline]
            fn raw_value_or<'__lent>(
                &'__lent self,
                __default: impl ::core::ops::FnOnce() -> #private::property::Value<'__lent, #signature>,
            ) -> #private::property::Value<'__lent, #signature> {
                #imports
                (move || -> #value { #answer })()
            }
        }
    }
}

/// Whether a variant's own value might not compile without the method's bounds, as
/// `status = .0.status() + 1` would not on a `Box<Self>`. Only a call of this same property on something
/// generic can use those bounds, and a macro may hide such a call.
fn may_need_bounds(plan: &Plan<'_, '_>, variant: &Variant<'_>, own: &TokenStream) -> bool {
    let generics = &plan.model.input.generics;
    let is_generic = |name: &Ident| {
        name == "self" || name == "Self" || generics.type_params().any(|it| it.ident == *name)
    };
    let binds_generic = |name: &Ident, field: &Field<'_>| {
        *name == binding(field, name.span()) && has_ident(field.ty.to_token_stream(), &is_generic)
    };
    let uses_generic = has_ident(own.clone(), &|name| {
        is_generic(name) || variant.case.fields.iter().any(|it| binds_generic(name, it))
    });
    let property = plan.property.name.unraw();
    uses_generic
        && (has_ident(own.clone(), &|name| name.unraw() == property) || calls_macro(own.clone()))
}

/// Whether `tokens` call a macro other than the runtime's `__value!`, which is around each value.
fn calls_macro(tokens: TokenStream) -> bool {
    let tokens = Vec::from_iter(tokens);
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            continue;
        };
        let is_call = matches!(&tokens[..index], [.., TokenTree::Ident(name), TokenTree::Punct(bang)]
            if bang.as_char() == '!' && name != "__value");
        if is_call || calls_macro(group.stream()) {
            return true;
        }
    }
    false
}
