//! Writes a run of `.get(..)` and `.via(..)` as one step.

use super::step::Accessor;
use crate::base::lists::mapped;
use crate::base::tokens::ours;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote_spanned};
use syn::ext::IdentExt;

/// The function that appends the step, and what it takes after the path.
pub(super) fn step(
    runtime: &TokenTree,
    calls: &[Accessor],
    values: &TokenStream,
    span: Span,
) -> (&'static str, TokenStream) {
    let mut all = Vec::new();
    let names = mapped(calls, |call| {
        mapped(&call.arguments, |_| {
            let name = format_ident!("__a{}", all.len(), span = span);
            all.push(name.clone());
            name
        })
    });
    let all = quote_spanned!(span=> (#(#all,)*));
    let private = quote_spanned!(span=> #runtime::__private);
    let listed = calls.iter().zip(&names).map(|(call, names)| {
        let ([open, close], name) = (&call.label, call.name.to_string());
        let kind = match name.as_str() {
            "get" => quote_spanned!(span=> Key),
            _ if name.starts_with("as_") => quote_spanned!(span=> Itself),
            _ => quote_spanned!(span=> Unknown),
        };
        quote_spanned! {span=>
            __f(#private::MethodCall {
                text: [#open, #close],
                arguments: &[#(#private::Argument(#names).shown()),*],
                kind: #private::MethodKind::#kind,
            });
        }
    });
    let optional = calls.iter().any(|call| call.optional);
    let get = body(calls, &names, "", optional);
    let get_mut = body(calls, &names, "_mut", optional);
    let arguments = quote_spanned! {span=>
        #values,
        |#all, __f| { #(#listed)* },
        |__s, #all, __count| #get,
        |__s, #all, __count| #get_mut
    };
    (if optional { "via_optional" } else { "via" }, arguments)
}

/// Makes each call on the result of the one before it.
fn body(calls: &[Accessor], names: &[Vec<Ident>], suffix: &str, optional: bool) -> TokenStream {
    let mut code = TokenStream::new();
    for (at, (call, names)) in calls.iter().zip(names).enumerate() {
        let (span, turbofish) = (ours(call.name.span()), &call.turbofish);
        let method = match suffix {
            "" => call.name.clone(),
            _ => format_ident!("{}{suffix}", call.name.unraw(), span = call.name.span()),
        };
        let result = quote_spanned!(span=> __s.#method #turbofish(#(#names),*));
        code.extend(match (at + 1 == calls.len(), call.optional) {
            (true, _) if call.optional == optional => result,
            (true, _) => quote_spanned!(span=> ::core::option::Option::Some(#result)),
            (false, true) => quote_spanned!(span=> let __s = ::core::convert::identity::<::core::option::Option<_>>(#result)?; *__count += 1;),
            (false, false) => quote_spanned!(span=> let __s = #result; *__count += 1;),
        });
    }
    match calls {
        [_] => code,
        _ => quote_spanned!(ours(calls[0].name.span())=> { #code }),
    }
}
