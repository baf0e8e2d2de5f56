//! Writes the `From` impls.

use super::attrs::Attrs;
use super::conversions::{Conversion, Destination};
use super::model::Model;
use super::self_filled;
use crate::base::item::Field;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub(super) fn expand(model: &Model<'_>, conversions: &[Conversion<'_>]) -> TokenStream {
    if conversions.is_empty() {
        return TokenStream::new();
    }
    let impls = conversions.iter().map(|it| convert(model, it));
    let runtime = model.runtime();
    let name = quote!(::core::convert::From<#runtime::Lifted<Self>>);
    let header = model
        .header
        .of(Span::call_site(), &name, &TokenStream::new());
    quote! {
        #(#impls)*

        #header {
            #[inline]
            fn from(__lifted: #runtime::Lifted<Self>) -> Self {
                __lifted.into_inner()
            }
        }
    }
}

fn convert(model: &Model<'_>, conversion: &Conversion<'_>) -> TokenStream {
    let Conversion {
        variant, ty, span, ..
    } = *conversion;
    let body = match conversion.destination {
        _ if variant.broken => quote!(loop {}),
        Destination::Also(field) => {
            let private = model.private().at(span);
            quote_spanned! {span=>
                use #private::also::{AlongChain as _, IntoPointer as _, ThroughBox as _};
                #private::also::Also::<Self, #field, #ty>::NEW.__convert(__e, |__it| __it)
            }
        }
        _ => construct(model, conversion),
    };
    // `#[track_caller]` is needed where a field fills itself, and with `also`, where a level below may
    // have such a field. A plain constructor needs neither attribute, since rustc inlines it anyway.
    let tracks = matches!(conversion.destination, Destination::Also(_))
        || variant.field_attrs.iter().any(Attrs::fills_itself);
    let track = tracks.then(|| quote!(#[inline] #[track_caller]));
    let name = quote!(::core::convert::From<#ty>);
    let header = model.header.of(span, &name, &TokenStream::new());
    quote_spanned! {span=>
        #header {
            #track
            fn from(__e: #ty) -> Self { #body }
        }
    }
}

/// Builds the variant around the source `__e`, and fills its other fields.
fn construct(model: &Model<'_>, conversion: &Conversion<'_>) -> TokenStream {
    let mut source = match conversion.destination {
        Destination::Field => quote!(__e),
        _ => quote!(::core::convert::From::from(__e)),
    };
    if conversion.optional {
        source = quote!(::core::option::Option::Some(#source));
    }
    let caller = |field: &Field<'_>| {
        let private = model.private().at(field.type_span());
        quote_spanned!(field.type_span()=> #private::caller())
    };
    let (field, case) = (conversion.field, &conversion.variant.case);
    let mut others = Vec::new();
    for (field, attrs) in conversion.variant.fields() {
        if attrs.from.is_none() {
            let value = self_filled::value(model, field, attrs, caller);
            others.push(quote!(#field: #value));
        }
    }
    let path = &case.path;
    quote!(#path { #field: #source, #(#others),* })
}
