//! Writes the body of a `const` property, which can call neither a closure nor a trait's method.

use super::by_name;
use super::names::name_key;
use super::plan::{Answer, Plan, is_optional};
use crate::base::item::Field;
use crate::base::tokens::{generated, ours};
use crate::errors::model::{Variant, binding};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// A `match` whose last arm is the default, for each variant that gets past its own.
pub(super) fn body(plan: &Plan<'_, '_>) -> TokenStream {
    let mut arms = TokenStream::new();
    for (variant, answer) in &plan.answers {
        match answer {
            Answer::Own(value) => {
                let pattern = variant.pattern_for(value);
                arms.extend(quote!(#pattern => #value,));
            }
            Answer::Source(field) => arms.extend(source_arm(plan, variant, field)),
            Answer::Default => {}
        }
    }
    if let Some(default) = &plan.default {
        arms.extend(quote!(_ => { #default }));
    }
    // A reference to an enum without variants is not itself empty.
    let deref = plan.answers.is_empty().then(|| quote!(*));
    let private = plan.model.private();
    quote! {
        use #private::property::{IsDeclared as _, IsPartlyDeclared as _, IsUndeclared as _};
        match #deref self { #arms }
    }
}

fn source_arm(plan: &Plan<'_, '_>, variant: &Variant<'_>, field: &Field<'_>) -> TokenStream {
    let span = ours(variant.case.ident.span());
    let (private, source) = (plan.model.private().at(span), binding(field, span));
    let lookup = by_name::lookup(plan, field);
    let outcome = quote_spanned!(span=> #private::property::ConstAsk::of(&|| #lookup.__declares()));
    // An error in the call, such as a source whose property is not `const`, points at the variant.
    let mut name = generated(&plan.property.name);
    name.set_span(span);
    let path = &variant.case.path;
    if plan.default.is_none() {
        let key = name_key(plan.property);
        let signature = plan.signature();
        // The type only gives the compile error a name to print.
        return quote_spanned! {span=>
            #path { #field: #source, .. } => {
                enum #name {}
                #outcome.required::<#name, #key, #signature, _, _>(#source, self).#name()
            }
        };
    }
    let pattern = match is_optional(field) {
        true => quote!(::core::option::Option::Some(#source)),
        false => quote!(#source),
    };
    quote_spanned! {span=>
        #path { #field: #pattern, .. } if #outcome.is_declared() => {
            #outcome.receiver(#source, self).#name()
        }
    }
}
