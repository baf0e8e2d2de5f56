//! Writes one step as a call on the path before it.

use super::foreign::{Accessor, Pattern};
use super::methods::{self, Takes};
use super::parse::Step;
use super::tokens::text;
use crate::base::tokens::ours;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ExprPath;
use syn::ext::IdentExt;

pub(super) struct Calls<'p> {
    /// `$crate`.
    pub(super) runtime: &'p TokenTree,
    /// For a path that is built in parts: each value that may borrow a temporary, and its name. They
    /// are evaluated first, where the temporaries live as long as they would in a method chain.
    pub(super) hoisted: Option<Vec<(Ident, TokenStream)>>,
}

impl Calls<'_> {
    /// `$crate` with its meaning, but so that an error in a call points at `span`.
    pub(super) fn runtime_at(&self, span: Span) -> TokenTree {
        let mut runtime = self.runtime.clone();
        runtime.set_span(runtime.span().located_at(span));
        runtime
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
                let arguments = match methods::find(name) {
                    Some((_, Takes::Value)) => self.value(arguments.clone(), span),
                    _ => arguments.clone(),
                };
                if name == "at" && turbofish.is_empty() {
                    return quote_spanned!(span=> #runtime::__private::index(#before, #arguments));
                }
                return quote_spanned!(span=> #runtime::#kind::#name #turbofish(#before, #arguments));
            }
            Step::Branches(branches) => return super::expand::branches(self, before, branches),
            Step::Field(member) => ("field", field(member)),
            Step::Variant(path) => ("variant", variant(&runtime, path, span)),
            Step::Pattern(parts) => ("pattern", pattern(&runtime, parts, span)),
            Step::Accessor(parts) if parts.optional => ("via_optional", self.accessor(parts, span)),
            Step::Accessor(parts) => ("via", self.accessor(parts, span)),
        };
        let function = Ident::new(function, span);
        quote_spanned!(span=> #runtime::__private::#function(#before, #arguments))
    }

    fn accessor(&mut self, accessor: &Accessor, span: Span) -> TokenStream {
        let Accessor {
            name,
            turbofish,
            arguments,
            label: [open, close],
            ..
        } = accessor;
        let runtime = self.runtime_at(span);
        let values = self.value(quote_spanned!(span=> (#(#arguments,)*)), span);
        let names: Vec<_> = (0..arguments.len())
            .map(|index| format_ident!("__a{index}", span = span))
            .collect();
        let twin = format_ident!("{}_mut", name.unraw(), span = name.span());
        quote_spanned! {span=>
            #values,
            |(#(#names,)*), __f| #runtime::__private::write_call(
                __f, #open, &[#(#runtime::__private::Argument(#names).shown()),*], #close
            ),
            |__s, (#(#names,)*)| __s.#name #turbofish(#(#names),*),
            |__s, (#(#names,)*)| __s.#twin #turbofish(#(#names),*)
        }
    }
}

/// The name and the closures of a field.
pub(super) fn field(member: &TokenTree) -> TokenStream {
    // With the `*`, both closures give the same error for a typo, and rustc prints it once.
    // Inlining the writer speeds up a debug build. Forcing the reader makes some release loops slower.
    let label = format!(".{member}");
    quote_spanned! {ours(member.span())=>
        || #label, |__s| &(*__s).#member, #[inline(always)] |__s| &mut (*__s).#member
    }
}

fn variant(runtime: &TokenTree, path: &ExprPath, span: Span) -> TokenStream {
    let label = format!(".as({})", text(path.to_token_stream()));
    // In braces, a variant with more fields is an error only as a constructor.
    let pattern = quote_spanned!(span=> #path { 0: __v, .. });
    let get = quote_spanned! {span=>
        #[inline(always)] |__s| match __s {
            #pattern => ::core::option::Option::Some(__v),
            _ => ::core::option::Option::None,
        }
    };
    quote_spanned! {span=>
        #runtime::__private::variant_prism(|| #label, #get, #get, #runtime::__private::constructor(#path), |__s| {
            match () { () => { #runtime::__private::Moving::out_of(&__s).check(); } }
            match __s {
                #pattern => ::core::option::Option::Some(__v),
                _ => ::core::option::Option::None,
            }
        })
    }
}

fn pattern(runtime: &TokenTree, parts: &Pattern, span: Span) -> TokenStream {
    let Pattern {
        capture,
        pattern,
        guard,
        binding,
    } = parts;
    let label = format!(".as({} => {binding})", text(quote!(#pattern #guard)));
    let lent = quote_spanned!(span=> #runtime::__private::Lent);
    quote_spanned! {span=>
        || #label, #[inline(always)] #capture |__s| match __s {
            #lent::Ref(#pattern) #guard => ::core::option::Option::Some(#lent::Ref(#binding)),
            #lent::Mut(#pattern) #guard => ::core::option::Option::Some(#lent::Mut(#binding)),
            _ => ::core::option::Option::None,
        }
    }
}
