//! Writes one step as a call on the path before it.

use super::methods::{self, Argument};
use super::step::{Pattern, Step, variant_label};
use super::tokens::is_borrowed_key;
use super::{accessors, fields, patterns};
use crate::base::tokens::{located_at, moved, ours};
use crate::optics::macro_step::{self, Arm};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ExprPath;

pub(super) struct CallWriter<'p> {
    /// The `$crate` token, by which the output names the runtime crate.
    pub(super) runtime: &'p TokenTree,
    /// For a path that is built in parts: each value that may borrow a temporary, and its name. They
    /// are evaluated first, where the temporaries live as long as they would in a method chain.
    pub(super) hoisted: Option<Vec<(Ident, TokenStream)>>,
}

impl CallWriter<'_> {
    /// `$crate` with its meaning, but so that an error in a call points at `span`.
    pub(super) fn runtime_at(&self, span: Span) -> TokenTree {
        located_at(self.runtime, span)
    }

    pub(super) fn value(&mut self, value: TokenStream, span: Span) -> TokenStream {
        let Some(hoisted) = &mut self.hoisted else {
            return value;
        };
        let name = format_ident!("__value{}", hoisted.len(), span = span);
        hoisted.push((name.clone(), quote!(::core::convert::identity(#value))));
        name.into_token_stream()
    }

    pub(super) fn call(&mut self, before: &TokenStream, step: &Step) -> TokenStream {
        let span = ours(step.span());
        let runtime = self.runtime_at(span);
        let (function, arguments) = match step {
            Step::Method {
                name,
                turbofish,
                arguments,
            } => {
                let kind = Ident::new(if name == "or" { "Insert" } else { "Optic" }, span);
                let is_borrowed = is_borrowed_key(arguments);
                let arguments = match methods::find(name) {
                    Some((_, Argument::Value)) => self.value(arguments.clone(), span),
                    _ => arguments.clone(),
                };
                if name == "to"
                    && turbofish.is_empty()
                    && syn::parse2::<ExprPath>(arguments.clone()).is_ok()
                {
                    return quote_spanned!(span=> #runtime::__private::to(#before, #arguments));
                }
                if name == "at" && turbofish.is_empty() {
                    return index(&runtime, before, &arguments, is_borrowed);
                }
                return quote_spanned!(span=> #runtime::#kind::#name #turbofish(#before, #arguments));
            }
            Step::Question(_) => return quote_spanned!(span=> #runtime::Optic::some(#before)),
            Step::Index(_, key) => {
                let value = self.value(key.clone(), span);
                return index(&runtime, before, &value, is_borrowed_key(key));
            }
            Step::Branches(_) => unreachable!("`expand` joins branches itself"),
            Step::Field(_) | Step::Call(_) => {
                unreachable!("`optic!` has these only in other forms")
            }
            Step::Fields(run) => return fields::step(&runtime, run, fields::Origin::After(before)),
            Step::Variant(path) => ("variant", variant(&runtime, path, span)),
            Step::Pattern(parts) => return pattern(&runtime, before, parts, span),
            Step::Accessors(calls) => {
                let arguments = calls.iter().map(|call| &call.arguments);
                let values = self.value(quote_spanned!(span=> (#(#(#arguments,)*)*)), span);
                accessors::step(&runtime, calls, &values, span)
            }
        };
        let function = Ident::new(function, span);
        quote_spanned!(span=> #runtime::__private::#function(#before, #arguments))
    }
}

fn index(
    runtime: &TokenTree,
    before: &TokenStream,
    key: &TokenStream,
    is_borrowed: bool,
) -> TokenStream {
    let span = ours(runtime.span());
    let private = quote_spanned!(span=> #runtime::__private);
    if is_borrowed {
        return quote_spanned!(span=> #private::index(#before, #key));
    }
    // A `match` keeps the key's temporaries for as long as a call would.
    quote_spanned! {span=>
        match (#before, ::core::convert::identity(#key)) {
            (__path, __key) => {
                let __key = #private::given(&__path, &__key).key(__key);
                #private::index(__path, __key)
            }
        }
    }
}

fn variant(runtime: &TokenTree, path: &ExprPath, span: Span) -> TokenStream {
    let label = [variant_label(path)];
    // With the `..`, a variant with more fields is an error only as a constructor.
    let pattern = quote_spanned!(span=> #path(__v, ..));
    let access = macro_step::access_fn(runtime, span, &label, &|_| Arm {
        pattern: pattern.clone(),
        guard: TokenStream::new(),
        foci: quote_spanned!(span=> [__v]),
    });
    let private = quote_spanned!(span=> #runtime::__private);
    let unit = patterns::unit_if_matched(&quote_spanned!(span=> &__s), path, span);
    let constructor = patterns::constructor(runtime, path, span);
    quote_spanned! {span=>
        #private::macro_prism::<#private::AtMostOne, _, _, _, _, _>(#constructor, #access, |__s| {
            match () { () => { #private::Moving::out_of((&__s, #unit).0).check(); } }
            match __s {
                #pattern => ::core::option::Option::Some(__v),
                _ => ::core::option::Option::None,
            }
        })
    }
}

fn pattern(runtime: &TokenTree, before: &TokenStream, parts: &Pattern, span: Span) -> TokenStream {
    let Pattern {
        capture,
        pattern,
        guard,
        bindings,
    } = parts;
    let label = [parts.label()];
    let first = &bindings[0];
    let later = bindings[1..].iter().map(|binding| {
        let span = ours(binding.span());
        let runtime = moved(&runtime.to_token_stream(), span);
        quote_spanned!(span=> #runtime::__private::Later(__first, #binding).same())
    });
    let foci = match bindings.len() {
        1 => quote_spanned!(span=> [#first]),
        _ => {
            quote_spanned!(span=> { let __first = #runtime::__private::first_binding(&*#first); [#first, #(#later),*] })
        }
    };
    let arm = |is_mutable: bool| Arm {
        pattern: pattern.clone(),
        guard: match is_mutable {
            true => patterns::shared_guard(runtime, parts, span),
            false => guard.clone(),
        },
        foci: foci.clone(),
    };
    let closure = match guard.is_empty() {
        true => macro_step::access_fn(runtime, span, &label, &arm),
        false => macro_step::closure(runtime, span, &label, &arm),
    };
    let private = quote_spanned!(span=> #runtime::__private);
    let kind = Ident::new(
        if has_a_slice(pattern.clone()) {
            "SlicePattern"
        } else {
            "AtMostOne"
        },
        span,
    );
    match (bindings.len(), guard.is_empty()) {
        (1, true) => {
            quote_spanned!(span=> #private::append_step::<#private::#kind, _, _, _, _>(#before, #closure))
        }
        (1, false) => {
            quote_spanned!(span=> #private::append_guarded::<#private::#kind, _, _, _, _>(#before, #capture #closure))
        }
        (_, true) => quote_spanned!(span=> #private::append_bindings(#before, #closure)),
        (_, false) => {
            quote_spanned!(span=> #private::append_guarded_bindings(#before, #capture #closure))
        }
    }
}

fn has_a_slice(pattern: TokenStream) -> bool {
    pattern.into_iter().any(|token| match token {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::Bracket || has_a_slice(group.stream())
        }
        _ => false,
    })
}
