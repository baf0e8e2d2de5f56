//! The two ends of a question that goes by a property's name: the call, and the impl that answers it.

use super::attributes::cfg_of_any;
use super::names::name_key;
use super::plan::{Plan, innermost};
use crate::base::item::Field;
use crate::base::tokens::{generated, ours};
use crate::base::types;
use crate::errors::model::{Variant, binding};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// Lets an error above ask for the property. `more` has the bounds that `call` needs.
pub(super) fn answering_impl(
    plan: &Plan<'_, '_>,
    more: &TokenStream,
    call: &TokenStream,
) -> TokenStream {
    let (cfg, value) = (cfg_of_any(&[plan.property]), &plan.property.ty);
    let header = plan
        .model
        .header
        .of(Span::call_site(), &plan.declared_trait(), more);
    quote! {
        #cfg #header {
            #[inline(always)]
            fn raw_value(&self) -> #value {
                #call
            }
        }
    }
}

/// The runtime's `Ask` for a bound `field`.
pub(super) fn lookup(plan: &Plan<'_, '_>, field: &Field<'_>) -> TokenStream {
    let (key, span) = (name_key(plan.property), field.type_span());
    let (private, source) = (plan.model.private().at(span), binding(field, span));
    quote_spanned!(span=> #private::property::Ask::<#key, _>(#source))
}

/// The runtime's `AskGeneric` for a bound `field`.
fn generic_lookup(plan: &Plan<'_, '_>, field: &Field<'_>) -> TokenStream {
    let (key, signature, span) = (name_key(plan.property), plan.signature(), field.type_span());
    let (private, source) = (plan.model.private().at(span), binding(field, span));
    quote_spanned! {span=>
        #private::property::AskGeneric::<#key, #signature, _>(#source, ::core::marker::PhantomData)
    }
}

/// What a body imports for [`ask_or_default`].
pub(super) fn imports(plan: &Plan<'_, '_>) -> TokenStream {
    let private = plan.model.private();
    quote!(use #private::property::{Declared as _, Undeclared as _};)
}

/// The answer of `field`, or `__default()` if it does not declare the property.
pub(super) fn ask_or_default(plan: &Plan<'_, '_>, field: &Field<'_>) -> TokenStream {
    let is_generic = types::last_segment(innermost(field.ty)).is_some_and(|last| {
        !last.arguments.is_none() || last.ident == "Self" && !plan.model.header.params.is_empty()
    });
    let lookup = match is_generic {
        true => generic_lookup(plan, field),
        false => lookup(plan, field),
    };
    checked_type(
        plan,
        field,
        &quote_spanned!(field.type_span()=> #lookup.__or(__default)),
    )
}

/// The answer of `field`, which has to declare the property.
pub(super) fn ask(plan: &Plan<'_, '_>, variant: &Variant<'_>, field: &Field<'_>) -> TokenStream {
    let span = ours(variant.case.ident.span());
    let (private, source) = (plan.model.private().at(span), binding(field, span));
    // The type only gives the compile error a name to print.
    let (name, key) = (generated(&plan.property.name), name_key(plan.property));
    let asked = quote_spanned! {span=> {
        enum #name {}
        #private::property::ask::<#name, #key, _, _>(#source)
    }};
    checked_type(plan, field, &asked)
}

/// Checks that the error in `field` gives the property the same type.
fn checked_type(plan: &Plan<'_, '_>, field: &Field<'_>, asked: &TokenStream) -> TokenStream {
    let span = field.type_span();
    let (private, value) = (plan.model.private().at(span), &plan.property.ty);
    quote_spanned! {span=> {
        let __value = #asked;
        #private::property::SamePropertyType::<#value>::raw_same(__value)
    }}
}
