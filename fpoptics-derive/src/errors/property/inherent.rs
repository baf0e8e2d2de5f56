//! Writes a property as an inherent method.

use super::attributes::{cfg_of_any, unless_given};
use super::plan::Plan;
use super::{by_name, constant, partial};
use crate::base::header::Header;
use crate::base::tokens::{generated, visibility};
use crate::errors::bounds::Bounds;
use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

/// The method, and the impls through which an error above asks for it.
pub(super) fn expand(plan: &Plan<'_, '_>) -> TokenStream {
    let (model, property) = (plan.model, plan.property);
    let allowed = &model.allowed;
    let body = match property.constness {
        Some(_) => constant::body(plan),
        None => {
            let default = plan.default_closure();
            let answer = plan.match_self(&|_, own| own.clone(), &|variant, field| match default {
                Some(_) => by_name::ask_or_default(plan, field),
                None => by_name::ask(plan, variant, field),
            });
            let imports = default.is_some().then(|| by_name::imports(plan));
            quote! {
                #imports
                #default
                #answer
            }
        }
    };
    let more = source_bounds(plan);
    let partial = (!more.is_empty()).then(|| partial::expand(plan));
    let (name, value) = (generated(&property.name), &property.ty);
    let asked = by_name::answering_impl(plan, &more, &quote!(Self::#name(self)));

    let doc = format!("This error's `{}`.", name.unraw());
    let doc = unless_given(property, "doc", quote!(#[doc = #doc]));
    let inline = unless_given(property, "inline", quote!(#[inline]));
    let must_use = unless_given(property, "must_use", quote!(#[must_use]));
    let (cfg, attrs) = (cfg_of_any(&[property]), &property.attrs);
    let vis = visibility(property.visibility.as_ref().unwrap_or(&model.input.vis));
    let constness = &property.constness;
    let Header {
        params, ty, bounds, ..
    } = &model.header;
    quote! {
        #cfg #allowed
        impl<#params> #ty where #bounds {
            #(#attrs)* #doc #inline #must_use
            #vis #constness fn #name(&self) -> #value where #more {
                #body
            }
        }

        #asked
        #partial
    }
}

/// Without a default, each generic source has to answer. A `const fn` could not use such a bound.
fn source_bounds(plan: &Plan<'_, '_>) -> TokenStream {
    let mut bounds = Bounds::new(plan.model.input);
    if plan.default.is_none() && plan.property.constness.is_none() {
        for field in plan.sources() {
            if !bounds.is_recursive(field.ty) {
                bounds.require(field.ty, plan.declared_trait());
            }
        }
    }
    bounds.tokens
}
