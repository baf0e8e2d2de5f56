//! Writes the properties that name one trait, as an impl of that trait.

use super::attributes::{cfg_of_any, unless_given};
use super::by_name;
use super::names::{METHODS, trait_key};
use super::plan::{Plan, innermost};
use crate::base::header::Header;
use crate::base::item::{Field, fresh_param};
use crate::base::tokens::{generated, moved, ours};
use crate::errors::bounds::Bounds;
use crate::errors::model::{Model, binding};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Path, Type};

pub(super) fn expand(model: &Model<'_>, of_trait: &Path, plans: &[Plan<'_, '_>]) -> TokenStream {
    let more = impl_bounds(model, of_trait, plans);
    let (mut methods, mut helpers) = (TokenStream::new(), TokenStream::new());
    let mut properties = Vec::new();
    for plan in plans {
        properties.push(plan.property);
        methods.extend(method(plan, of_trait));
        helpers.extend(helper_impls(plan, of_trait, &more));
    }
    // An error about the whole impl, such as a required method that is left out, points at the trait.
    let span = ours(
        of_trait
            .segments
            .last()
            .map_or(of_trait.span(), |last| last.ident.span()),
    );
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &model.header;
    let (cfg, ty) = (cfg_of_any(&properties), moved(ty, span));
    quote_spanned! {span=>
        #cfg #attrs
        impl<#params> #of_trait for #ty where #bounds #more { #methods }

        #helpers
    }
}

/// What the impl needs of a generic error.
fn impl_bounds(model: &Model<'_>, of_trait: &Path, plans: &[Plan<'_, '_>]) -> TokenStream {
    let mut bounds = Bounds::new(model.input);
    // The trait may have `Error`, `Debug` or `Display` as a supertrait.
    bounds.of_self(quote!(::core::error::Error));
    for plan in plans {
        for field in plan.sources() {
            let source = innermost(field.ty);
            if bounds.is_recursive(source) {
                continue;
            }
            if plan.default.is_none() {
                bounds.require(source, of_trait.to_token_stream());
            } else if !is_parameter(model, source) {
                // If the source is derived too, its impl of the trait has the bound above.
                bounds.require(source, quote!(::core::error::Error));
            }
        }
    }
    bounds.tokens
}

fn is_parameter(model: &Model<'_>, ty: &Type) -> bool {
    let mut params = model.input.generics.type_params();
    matches!(ty, Type::Path(ty) if params.any(|it| ty.path.is_ident(&it.ident)))
}

fn method(plan: &Plan<'_, '_>, of_trait: &Path) -> TokenStream {
    let property = plan.property;
    let default = plan.default_closure();
    let answer = plan.match_self(&|_, own| own.clone(), &|_, field| {
        ask(plan, of_trait, field)
    });
    let inline = unless_given(property, "inline", quote!(#[inline]));
    let (attrs, name, value) = (&property.attrs, generated(&property.name), &property.ty);
    // An error about the method, such as one that the trait lacks, points at the property's name.
    quote_spanned! {name.span()=>
        #(#attrs)* #inline
        fn #name(&self) -> #value {
            #default
            #answer
        }
    }
}

/// The answer of `field`, or the default if there is one and the field does not implement the trait.
fn ask(plan: &Plan<'_, '_>, of_trait: &Path, field: &Field<'_>) -> TokenStream {
    let (key, signature) = (trait_key(plan.property, of_trait), plan.signature());
    let span = field.type_span();
    let (private, source) = (plan.model.private().at(span), binding(field, span));
    let lookup = quote_spanned!(span=> #private::property::Lookup::<Self, #key, #signature, _, 0>::of(#source));
    match plan.default {
        Some(_) => quote_spanned!(span=> #lookup.__or(#source, __default)),
        None => quote_spanned!(span=> #lookup.__required(#source)),
    }
}

/// The impls through which the runtime calls the trait's method, and an error above finds this one.
fn helper_impls(plan: &Plan<'_, '_>, of_trait: &Path, more: &TokenStream) -> TokenStream {
    let (model, property) = (plan.model, plan.property);
    let (private, cfg) = (model.private(), cfg_of_any(&[property]));
    let (key, signature) = (trait_key(property, of_trait), plan.signature());
    let (name, value) = (generated(&property.name), &property.ty);
    let source = fresh_param(model.input, "__Source");
    // Where the trait lacks the method, `Source::name` finds the stand-in's and raises no second error.
    // That path would be ambiguous, though, for a name that the supertrait `Error` has too.
    let method = match METHODS.contains(&&*name.unraw().to_string()) {
        true => quote!(<#source as #of_trait>::#name),
        false => quote!(#source::#name),
    };
    let asks = quote!(#private::property::AsksThroughTrait<#key, #signature, #source>);
    let call = quote!(<Self as #private::property::AsksThroughTrait<#key, #signature, Self>>::raw_ask(self));
    let by_name = by_name::answering_impl(plan, more, &call);
    let bounded = (!more.is_empty()).then(|| {
        let name = quote!(#private::property::BoundedProperty<#key>);
        let header = model
            .header
            .of(Span::call_site(), &name, &TokenStream::new());
        quote!(#cfg #header {})
    });
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &model.header;
    quote! {
        #cfg #attrs
        impl<#params #source: #of_trait + ?::core::marker::Sized> #asks for #ty where #bounds {
            #[inline(always)]
            fn raw_ask(__source: &#source) -> #value {
                use #private::property::Misdeclared as _;
                trait __StandIn {
                    fn #name() {}
                }
                impl<__Any: ?::core::marker::Sized> __StandIn for __Any {}
                #private::property::MethodCall::<_, _, #value>(#method, __source, ::core::marker::PhantomData)
                    .__call()
            }
        }

        #by_name
        #bounded
    }
}
