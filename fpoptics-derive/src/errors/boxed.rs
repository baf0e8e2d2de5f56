//! Writes the conversions into `Box<Self>`, for `#[hierarchy(boxed)]`.

use super::head::Head;
use super::model::Model;
use super::validate::is_self;
use crate::base::types;
use proc_macro2::{Group, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;

/// `sources` are the types that the error itself converts from.
pub(super) fn expand(model: &Model<'_>, sources: &[&Type]) -> TokenStream {
    let Some(option) = model.attrs.options.flag("boxed") else {
        return TokenStream::new();
    };
    let Head {
        allowed,
        params,
        ty: error,
        bounds,
        ..
    } = &model.head;
    let [params, error, bounds] = [params, error, bounds].map(ToTokens::to_token_stream);
    let [params, bounds] = [params, bounds].map(|tokens| replace_self(&tokens, &error));
    let runtime = &model.runtime;
    let lifted = (!sources.is_empty()).then(|| quote!(#runtime::Lifted<Self>));
    let impls = sources
        .iter()
        .filter(|ty| !types::inside(ty, "Box").is_some_and(|inner| is_self(model, inner)))
        .map(ToTokens::to_token_stream)
        .chain(lifted)
        .map(|source| {
            let source = replace_self(&source, &error);
            quote! {
                #allowed #[automatically_derived]
                impl<#params> ::core::convert::From<#source> for #runtime::__private::Box<#error>
                where #bounds
                {
                    #[inline]
                    #[track_caller]
                    fn from(__e: #source) -> Self {
                        #runtime::__private::boxed(__e)
                    }
                }
            }
        });
    let runtime = runtime.moved(option.span());
    quote_spanned!(option.span()=> #runtime::__boxed! { #(#impls)* })
}

/// In an impl for the box, `Self` would be the box.
fn replace_self(tokens: &TokenStream, error: &TokenStream) -> TokenStream {
    let mut output = TokenStream::new();
    let mut tokens = tokens.clone().into_iter().peekable();
    while let Some(token) = tokens.next() {
        output.extend(match token {
            TokenTree::Ident(name) if name == "Self" => match tokens.peek() {
                Some(TokenTree::Punct(next))
                    if (next.as_char(), next.spacing()) == (':', Spacing::Joint) =>
                {
                    quote!(<#error>)
                }
                _ => error.clone(),
            },
            TokenTree::Group(group) => {
                let inside = replace_self(&group.stream(), error);
                Group::new(group.delimiter(), inside).into_token_stream()
            }
            other => other.into(),
        });
    }
    output
}
