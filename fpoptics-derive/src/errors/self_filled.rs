//! The values of the fields that `From` and the context functions fill by themselves.

use super::attrs::Attrs;
use super::model::{Model, is_backtrace};
use crate::base::item::Field;
use crate::base::tokens::ours;
use crate::base::types;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// The value of a location, backtrace or `auto` field, or `None` for any other field. `caller` gives the location.
pub(super) fn value(
    model: &Model<'_>,
    field: &Field<'_>,
    attrs: &Attrs<'_>,
    caller: impl Fn(&Field<'_>) -> TokenStream,
) -> Option<TokenStream> {
    if let Some(auto) = &attrs.expressions.auto {
        return Some(auto_value(model, &auto.value));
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

/// In a `From` that a context function's closure runs, `Location::caller()` gives a place inside the
/// runtime. So the runtime is asked to correct each such call, as it does for a `#[location]`.
fn auto_value(model: &Model<'_>, expression: &TokenStream) -> TokenStream {
    let mut has_call = false;
    let corrected = correct_callers(expression.clone(), &mut has_call);
    if !has_call {
        return model.runtime().value(expression);
    }
    let (private, value) = (model.private(), model.runtime().value(&corrected));
    quote!({
        use #private::{IntoReported as _, NotALocation as _};
        #value
    })
}

/// Appends the runtime's correction to each `::caller()` in `tokens`.
fn correct_callers(tokens: TokenStream, has_call: &mut bool) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    for token in tokens {
        let TokenTree::Group(group) = token else {
            output.push(token);
            continue;
        };
        let is_call = group.delimiter() == Delimiter::Parenthesis
            && group.stream().is_empty()
            && matches!(&output[..], [.., TokenTree::Punct(a), TokenTree::Punct(b), TokenTree::Ident(name)]
                if a.as_char() == ':' && b.as_char() == ':' && name == "caller");
        let mut rewritten =
            Group::new(group.delimiter(), correct_callers(group.stream(), has_call));
        rewritten.set_span(group.span());
        output.push(rewritten.into());
        if is_call {
            *has_call = true;
            output.extend(quote_spanned!(ours(group.span())=> .__reported().__corrected()));
        }
    }
    TokenStream::from_iter(output)
}
