//! The values of the fields that `From` and the context functions fill by themselves.

use super::attrs::Attrs;
use super::model::{Model, is_backtrace};
use crate::base::item::Field;
use crate::base::types;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// The value of a location, backtrace or `auto` field, or `None` for any other field. `caller` gives the location.
pub(super) fn value(
    model: &Model<'_>,
    field: &Field<'_>,
    attrs: &Attrs<'_>,
    caller: impl Fn(&Field<'_>) -> TokenStream,
) -> Option<TokenStream> {
    if let Some(auto) = &attrs.extras.auto {
        return Some(model.runtime().value(&auto.value));
    }
    let private = model.private();
    let value = if attrs.location.is_some() {
        caller(field)
    } else if is_backtrace(field, attrs) {
        quote_spanned!(field.type_span()=> ::core::convert::From::from(#private::Backtrace::capture()))
    } else {
        return None;
    };
    Some(match types::inside(field.ty, "Option") {
        Some(_) => quote!(::core::option::Option::Some(#value)),
        None => value,
    })
}
