//! Writes the conversions into `Box<Self>`, for `#[hierarchy(boxed)]`.

use super::conversions::Conversion;
use super::model::Model;
use super::validate::is_self;
use crate::base::header::Header;
use crate::base::tokens::moved;
use crate::base::types;
use proc_macro2::{Group, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

pub(super) fn expand(model: &Model<'_>, conversions: &[Conversion<'_>]) -> TokenStream {
    let Some(option) = model.attrs.options.flag("boxed") else {
        return TokenStream::new();
    };
    let Header {
        attrs,
        params,
        ty: error,
        bounds,
    } = &model.header;
    let (params, bounds) = (replace_self(params, error), replace_self(bounds, error));
    let (runtime, private) = (model.runtime(), model.private());
    let mut sources = Vec::new();
    for Conversion { ty, .. } in conversions {
        // Every type converts into itself already, a `Box<Self>` included.
        if !types::inside(ty, "Box").is_some_and(|inner| is_self(model, inner)) {
            sources.push(ty.to_token_stream());
        }
    }
    if !conversions.is_empty() {
        sources.push(quote!(#runtime::Lifted<Self>));
    }
    let mut impls = TokenStream::new();
    for source in &sources {
        let source = replace_self(source, error);
        impls.extend(quote! {
            #attrs
            impl<#params> ::core::convert::From<#source> for #private::Box<#error>
            where #bounds
            {
                #[inline]
                #[track_caller]
                fn from(__e: #source) -> Self {
                    #private::boxed(__e)
                }
            }
        });
    }
    let runtime = moved(&runtime.to_token_stream(), option.span());
    quote_spanned!(option.span()=> #runtime::__boxed! { #impls })
}

/// `tokens`, with `error` in place of each `Self`. In an impl for `Box<MyError>`, the `Self` that the
/// user wrote would mean the box.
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
