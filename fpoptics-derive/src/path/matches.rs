//! Writes `preview!` and `require!` as nested `match`es, one for each step that can miss.
//!
//! `preview!(a.b?.c)` becomes, in outline, `match &a.b { Some(v) => Some(&v.c), None => None }`. A
//! `match` keeps the temporaries of its scrutinee alive, so they last for all the later steps.

use super::step::{Call, Pattern, Read, Step, variant_label};
use super::tokens::{is_borrowed_key, is_mark, text};
use crate::base::tokens::{located_at, ours};
use crate::optics::label::{self, Label};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::ExprPath;

/// What the macro gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Outcome {
    Option,
    Result,
}

/// The expression that the next step goes on from.
struct Operand {
    code: TokenStream,
    is_place: bool,
}

/// The labels of the steps so far, as the expressions of an array.
#[derive(Clone, Default)]
struct Labels {
    /// Those up to the last key, which is known only at run time.
    up_to_a_key: TokenStream,
    /// Those after it.
    fixed: Vec<Label>,
}

struct Writer<'r> {
    read: &'r Read,
    outcome: Outcome,
}

pub(super) fn expand(read: &Read, outcome: Outcome) -> TokenStream {
    let (writer, code, labels) = (
        Writer { read, outcome },
        read.start.clone(),
        Labels::default(),
    );
    let body = match read.starts_at_a_place {
        true => writer.steps(
            Operand {
                code,
                is_place: true,
            },
            &read.steps,
            labels,
        ),
        false => writer.value(code, &read.steps, labels),
    };
    let runtime = &read.runtime;
    // The block ends the temporaries, and keeps the traits from the user's other code.
    quote!(({ use #runtime::__private::{Container as _, OptionPlace as _, Reborrow as _}; #body }))
}

impl Writer<'_> {
    /// The result of `steps` on `operand`.
    fn steps(&self, operand: Operand, steps: &[Step], mut labels: Labels) -> TokenStream {
        let Some((step, later)) = steps.split_first() else {
            let result = self.borrowed_if_a_place(&operand, Span::call_site());
            return match self.outcome {
                Outcome::Option => quote!(::core::option::Option::Some(#result)),
                Outcome::Result => {
                    let runtime = &self.read.runtime;
                    quote!(::core::result::Result::<_, #runtime::Missing>::Ok(#result))
                }
            };
        };
        let Operand { code, is_place } = &operand;
        let span = ours(step.span());
        let (option, label) = match step {
            Step::Field(field) => {
                labels.fixed.push(Label::Field(field.name()));
                let field = Operand {
                    code: quote!(#code #field),
                    is_place: true,
                };
                return self.steps(field, later, labels);
            }
            Step::Call(call) => {
                labels.fixed.push(call_label(call));
                let Call {
                    dot,
                    name,
                    turbofish,
                    arguments,
                } = call;
                let code = quote_spanned!(*dot=> #code.#name #turbofish #arguments);
                return self.value(code, later, labels);
            }
            Step::Index(_, key) => return self.index(code, key, span, later, labels),
            Step::Question(_) => (self.question(&operand, span), Label::Text("?".into())),
            Step::Variant(path) => (self.variant(&operand, path, span), variant_label(path)),
            Step::Pattern(pattern) => (self.pattern(&operand, pattern, span), pattern.label()),
            _ => unreachable!("the parser refuses the steps of `optic!`"),
        };
        labels.fixed.push(label);
        self.unless_missing(&option, *is_place, later, labels)
    }

    /// Goes on from the result of a call. A key is evaluated before its container is borrowed, so that
    /// `&mut v[v.len() - 1]` compiles; a call before that key must therefore be made here.
    fn value(&self, code: TokenStream, later: &[Step], labels: Labels) -> TokenStream {
        let next = later.iter().find(|step| !matches!(step, Step::Field(_)));
        if !matches!(next, Some(Step::Index(..))) {
            return self.steps(
                Operand {
                    code,
                    is_place: false,
                },
                later,
                labels,
            );
        }
        let bound = Operand {
            code: quote!(__value),
            is_place: false,
        };
        let rest = self.steps(bound, later, labels);
        quote!(match #code { mut __value => #rest })
    }

    /// Goes on from what `option` holds, which `is_borrowed` from a place or else is a value.
    fn unless_missing(
        &self,
        option: &TokenStream,
        is_borrowed: bool,
        later: &[Step],
        labels: Labels,
    ) -> TokenStream {
        let miss = match self.outcome {
            Outcome::Option => quote!(::core::option::Option::None),
            Outcome::Result => {
                let (runtime, labels) = (&self.read.runtime, self.listed(&labels));
                quote!(::core::result::Result::Err(#runtime::__private::missing(&[#labels])))
            }
        };
        let (binding, code) = match is_borrowed {
            true => (quote!(__value), quote!((*__value))),
            false => (quote!(mut __value), quote!(__value)),
        };
        let hit = self.steps(
            Operand {
                code,
                is_place: is_borrowed,
            },
            later,
            labels,
        );
        quote!(match #option { ::core::option::Option::Some(#binding) => #hit, ::core::option::Option::None => #miss })
    }

    fn question(&self, operand: &Operand, span: Span) -> TokenStream {
        let (code, runtime) = (&operand.code, located_at(&self.read.runtime, span));
        if operand.is_place {
            let into_option = self.or_its_twin("__into_option", span);
            quote_spanned!(span=> #code.#into_option())
        } else {
            quote_spanned!(span=> #runtime::__private::take_option(#code))
        }
    }

    fn index(
        &self,
        container: &TokenStream,
        key: &TokenStream,
        span: Span,
        later: &[Step],
        labels: Labels,
    ) -> TokenStream {
        let lookup = format_ident!("__lookup{}", later.len(), span = span);
        let (find, get) = (
            self.or_its_twin("__container", span),
            self.or_its_twin("get", span),
        );
        let given = match is_borrowed_key(key) {
            true => quote_spanned!(span=> __key),
            false => quote_spanned!(span=> __indexer.given(&__key).key(__key)),
        };
        let before = self.listed(&labels);
        let labels = Labels {
            up_to_a_key: quote!(#before #lookup.label(),),
            fixed: Vec::new(),
        };
        let rest = self.unless_missing(
            &quote_spanned!(span=> #lookup.#get(__container)),
            true,
            later,
            labels,
        );
        quote_spanned! {span=>
            match (#key,) {
                (__key,) => {
                    let (__container, __indexer) = #container.#find();
                    let #lookup = __indexer.checked(#given);
                    #rest
                }
            }
        }
    }

    fn variant(&self, operand: &Operand, path: &ExprPath, span: Span) -> TokenStream {
        let runtime = located_at(&self.read.runtime, span);
        let constructor = quote_spanned!(span=> #runtime::__private::constructor(#path));
        let mut source = self.matched(operand, span);
        if operand.is_place {
            let enum_of = self.or_its_twin("enum_of", span);
            source = quote_spanned!(span=> #runtime::__private::#enum_of(#constructor, #source));
        } else {
            source = quote_spanned!(span=> (#constructor, #source).1);
        }
        quote_spanned! {span=>
            match #source { #path(__field, ..) => ::core::option::Option::Some(__field), _ => ::core::option::Option::None }
        }
    }

    /// The `Option` keeps the pattern's bindings from the arguments of later steps.
    fn pattern(&self, operand: &Operand, pattern: &Pattern, span: Span) -> TokenStream {
        let mut source = self.matched(operand, span);
        if let Some(outline) = pattern.outline().filter(|_| operand.is_place) {
            let runtime = located_at(&self.read.runtime, span);
            let enum_of = self.or_its_twin("enum_of", span);
            // The closure never runs. It tells rustc the type that the pattern matches.
            let typed = quote_spanned!(span=> |__value| match __value { #outline if false => __value, _ => __value });
            source = quote_spanned!(span=> #runtime::__private::#enum_of(#runtime::__private::identity(#typed), #source));
        }
        let Pattern {
            pattern,
            guard,
            bindings,
            ..
        } = pattern;
        let binding = &bindings[0];
        quote_spanned! {span=>
            match #source { #pattern #guard => ::core::option::Option::Some(#binding), _ => ::core::option::Option::None }
        }
    }

    /// What a pattern is matched against.
    fn matched(&self, operand: &Operand, span: Span) -> TokenStream {
        let code = &operand.code;
        match operand.is_place && self.read.is_mutable {
            true => quote_spanned!(span=> #code.__reborrow()),
            false => self.borrowed_if_a_place(operand, span),
        }
    }

    fn borrowed_if_a_place(&self, Operand { code, is_place }: &Operand, span: Span) -> TokenStream {
        match (is_place, self.read.is_mutable) {
            (false, _) => code.clone(),
            (true, false) => quote_spanned!(span=> &#code),
            (true, true) => quote_spanned!(span=> &mut #code),
        }
    }

    /// `name`, or `name_mut` after a leading `&mut`.
    fn or_its_twin(&self, name: &str, span: Span) -> Ident {
        let suffix = if self.read.is_mutable { "_mut" } else { "" };
        Ident::new(&format!("{name}{suffix}"), span)
    }

    fn listed(&self, Labels { up_to_a_key, fixed }: &Labels) -> TokenStream {
        if self.outcome == Outcome::Option || fixed.is_empty() {
            return up_to_a_key.clone();
        }
        let runtime = &self.read.runtime;
        let fixed = label::slice(runtime, Span::call_site(), fixed);
        quote!(#up_to_a_key #runtime::__private::Label::Run(#fixed),)
    }
}

/// A call prints its arguments only if they are literals, whose text is their value.
fn call_label(
    Call {
        name, arguments, ..
    }: &Call,
) -> Label {
    let Some(arguments) = arguments else {
        return Label::Text(format!(".{name}"));
    };
    let is_plain =
        |token: TokenTree| matches!(token, TokenTree::Literal(_)) || is_mark(&token, ',');
    match arguments.stream().into_iter().all(is_plain) {
        true => Label::Unnamed(format!(".{name}({})", text(arguments.stream()))),
        false => Label::Unnamed(format!(".{name}(..)")),
    }
}
