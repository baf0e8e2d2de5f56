//! Writes steps as nested `match`es, one for each step that can miss.
//!
//! `preview!(a.b?.c)` becomes, in outline, `match &a.b { Some(v) => Some(&v.c), None => None }`. A
//! `match` keeps the temporaries of its scrutinee alive, so they last for all the later steps.

use super::patterns;
use super::step::{Call, Macro, Pattern, Read, Step, variant_label};
use super::tokens::{is_borrowed_key, runs_code};
use super::trail::Trail;
use crate::base::tokens::{located_at, ours};
use crate::optics::label::Label;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

/// What the steps give.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Outcome {
    Option,
    Result,
}

/// The expression that the next step goes on from.
pub(super) struct Operand {
    pub(super) code: TokenStream,
    pub(super) is_place: bool,
    /// Whether it has a call that has yet to be made.
    pub(super) runs_code: bool,
}

impl Operand {
    pub(super) fn start_of(read: &Read) -> Self {
        Self {
            code: read.start.clone(),
            is_place: read.starts_at_a_place,
            runs_code: !read.starts_at_a_place || runs_code(&read.start),
        }
    }

    /// Goes on by the fields and calls at the start of `steps`, and gives the steps after those.
    pub(super) fn follow<'s>(&mut self, mut steps: &'s [Step]) -> &'s [Step] {
        loop {
            match steps.first() {
                Some(Step::Field(field)) => {
                    field.to_tokens(&mut self.code);
                    self.is_place = true;
                }
                Some(Step::Call(Call {
                    dot,
                    name,
                    turbofish,
                    arguments,
                })) => {
                    self.code
                        .extend(quote_spanned!(*dot=> .#name #turbofish #arguments));
                    (self.is_place, self.runs_code) = (false, true);
                }
                _ => return steps,
            }
            steps = &steps[1..];
        }
    }
}

pub(super) struct Writer<'r> {
    pub(super) read: &'r Read,
    pub(super) outcome: Outcome,
}

pub(super) fn expand(read: &Read, outcome: Outcome) -> TokenStream {
    let writer = Writer { read, outcome };
    writer.in_scope(&writer.run(Operand::start_of(read), &read.steps))
}

impl Writer<'_> {
    /// The block ends the temporaries, and keeps the traits from the user's other code.
    pub(super) fn in_scope(&self, body: &TokenStream) -> TokenStream {
        let runtime = &self.read.runtime;
        quote!(({ use #runtime::__private::steps::*; #body }))
    }

    /// The result of `steps` on `operand`. If the last is a `[..]`, what they find is its iterator.
    pub(super) fn run(&self, operand: Operand, steps: &[Step]) -> TokenStream {
        self.steps(operand, steps, Trail::new(&self.read.runtime))
    }

    fn steps(&self, mut operand: Operand, steps: &[Step], mut trail: Trail<'_>) -> TokenStream {
        let (plain, rest) = steps.split_at(steps.iter().take_while(|step| step.is_plain()).count());
        // A key is evaluated before its container is borrowed, so that `&mut v[v.len() - 1]` compiles.
        // A call before that key must therefore be made first.
        let calls = plain
            .iter()
            .rposition(|step| matches!(step, Step::Call(_)))
            .map_or(0, |last| last + 1);
        operand.follow(&plain[..calls]);
        if let (Some(Step::Index(span, _)), true) = (rest.first(), operand.runs_code) {
            trail.push_plain(&plain[..calls], true);
            let (binding, bound) = self.bound(operand.is_place, ours(*span));
            let (source, rest) = (
                self.lent(&operand, ours(*span)),
                self.steps(bound, &steps[calls..], trail),
            );
            return quote!(match #source { #binding => #rest });
        }
        operand.follow(&plain[calls..]);
        let Some((step, later)) = rest.split_first() else {
            return self.result(&operand);
        };
        let mut missed = trail.clone();
        missed.push_plain(plain, !matches!(step, Step::Question(_)));
        trail.push_plain(plain, true);
        let span = ours(step.span());
        let (runtime, is_place) = (located_at(&self.read.runtime, span), operand.is_place);
        let mut go_on = |option: TokenStream, label: Label| {
            missed.push(label.clone());
            trail.push(label);
            self.unless_missing(&option, is_place, span, later, [&trail, &missed])
        };
        match step {
            Step::Question(_) => go_on(self.question(&operand, span), Label::Text("?".into())),
            Step::Variant(path) => {
                let constructor = patterns::constructor(&runtime, path, span);
                let matched = quote_spanned!(span=> #runtime::__private::built_by(#constructor));
                let arm =
                    quote_spanned!(span=> #path(__v, ..) => ::core::option::Option::Some(__v));
                self.matched(&operand, Some(matched), &arm, span, |option| {
                    go_on(option, variant_label(path))
                })
            }
            Step::Pattern(parts) => {
                let (pattern, binding) = (&parts.pattern, &parts.bindings[0]);
                let guard = self.guard(parts, is_place, span);
                let arm = quote_spanned!(span=> #pattern #guard => ::core::option::Option::Some(#binding));
                let outline = patterns::outline(pattern.clone());
                let matched = outline.map(|outline| quote_spanned!(span=> #runtime::__private::matched_by(&|__s| match __s { #outline => {} _ => {} })));
                self.matched(&operand, matched, &arm, span, |option| {
                    go_on(option, parts.label())
                })
            }
            Step::Index(_, key) => self.index(&operand.code, key, span, later, trail),
            // The parser lets no other step through than a `[..]`.
            _ => {
                let (code, items) = (&operand.code, self.or_its_twin("__items", span));
                quote_spanned!(span=> ::core::option::Option::Some(#code.#items()))
            }
        }
    }

    fn result(&self, operand: &Operand) -> TokenStream {
        let span = self
            .read
            .steps
            .last()
            .map_or_else(Span::call_site, |last| ours(last.span()));
        let (runtime, result) = (&self.read.runtime, self.borrowed_if_a_place(operand, span));
        let (hit, typed) = match self.outcome {
            Outcome::Option => (quote!(::core::option::Option::Some), quote!(as_option)),
            Outcome::Result => (
                quote!(::core::result::Result::<_, #runtime::Missing>::Ok),
                quote!(as_result),
            ),
        };
        if !operand.is_place || self.read.within == Macro::Each {
            return quote!(#hit(#result));
        }
        quote! {
            match #runtime::__private::Expected::NEW {
                __expected if false => __expected.#typed(),
                __expected => #hit(__expected.found(#result)),
            }
        }
    }

    /// A pattern that binds what a step found, and the operand that it makes. That is a place if it
    /// `is_borrowed`. rustc quotes these names in its errors, so they say what they hold.
    pub(super) fn bound(&self, is_borrowed: bool, span: Span) -> (TokenStream, Operand) {
        let name = match (is_borrowed, self.read.is_mutable) {
            (true, false) => quote_spanned!(span=> borrowed_without_a_leading_mut),
            (true, true) => quote_spanned!(span=> value_borrowed_by_the_macro),
            (false, _) => quote_spanned!(span=> value_held_by_the_macro),
        };
        let (binding, code) = match is_borrowed {
            true => (name.clone(), quote_spanned!(span=> (*#name))),
            false => (quote_spanned!(span=> mut #name), name),
        };
        (
            binding,
            Operand {
                code,
                is_place: is_borrowed,
                runs_code: false,
            },
        )
    }

    /// Goes on from what `option` holds, which `is_borrowed` from a place or else is a value.
    fn unless_missing(
        &self,
        option: &TokenStream,
        is_borrowed: bool,
        span: Span,
        later: &[Step],
        [found, missed]: [&Trail<'_>; 2],
    ) -> TokenStream {
        let miss = match self.outcome {
            Outcome::Option => quote!(::core::option::Option::None),
            Outcome::Result => {
                let (runtime, labels) = (&self.read.runtime, missed.listed());
                quote!(::core::result::Result::Err(#runtime::__private::missing(&[#labels])))
            }
        };
        let (binding, operand) = self.bound(is_borrowed, span);
        let hit = self.steps(operand, later, found.clone());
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
        mut trail: Trail<'_>,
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
        trail.push_key(&quote_spanned!(span=> #lookup.label()));
        let option = quote_spanned!(span=> #lookup.#get(__container));
        let rest = self.unless_missing(&option, true, span, later, [&trail; 2]);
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

    /// The guard of a pattern. In `each!`, one that reads a place still compiles after a leading `&mut`.
    ///
    /// `preview!` and `require!` keep Rust's own bindings, since a guard such as `matches!(n, &mut 1)` relies on them.
    fn guard(&self, parts: &Pattern, is_place: bool, span: Span) -> TokenStream {
        match is_place && self.read.is_mutable && self.read.within == Macro::Each {
            true => patterns::shared_guard(&located_at(&self.read.runtime, span), parts, span),
            false => parts.guard.clone(),
        }
    }

    /// Matches `operand` by `arm`, behind any pointers if there is a marker of the `matched` type. It gives `go_on` an
    /// `Option`, which keeps the pattern's bindings from the arguments of later steps.
    fn matched(
        &self,
        operand: &Operand,
        matched: Option<TokenStream>,
        arm: &TokenStream,
        span: Span,
        go_on: impl FnOnce(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let option = |source: &TokenStream| quote_spanned!(span=> match #source { #arm, _ => ::core::option::Option::None });
        let source = self.lent(operand, span);
        let Some(matched) = matched else {
            return go_on(option(&source));
        };
        // With the `&` in its type, a place that has a mistake gets no second error from the pattern.
        let is_mutable = self.read.is_mutable;
        let mutable = is_mutable.then(|| quote_spanned!(span=> mut));
        let (shape, kept) = match operand.is_place {
            true => (
                quote_spanned!(span=> &#mutable _),
                quote_spanned!(span=> __source),
            ),
            false => (
                quote_spanned!(span=> _),
                quote_spanned!(span=> __route.keep(__source, &mut ::core::option::Option::None)),
            ),
        };
        let rest = go_on(option(&quote_spanned!(span=> __route.reach(#kept))));
        let runtime = located_at(&self.read.runtime, span);
        let route = quote_spanned!(span=> #runtime::__private::route::<#is_mutable, _, #shape>(#matched, #source));
        quote_spanned!(span=> match #route { (__route, __source) => #rest })
    }

    /// The value, or a reference to the place. That may be a `&mut` variable that is not itself `mut`.
    fn lent(&self, operand: &Operand, span: Span) -> TokenStream {
        let code = &operand.code;
        match operand.is_place && self.read.is_mutable {
            true => quote_spanned!(span=> #code.__reborrow()),
            false => self.borrowed_if_a_place(operand, span),
        }
    }

    pub(super) fn borrowed_if_a_place(
        &self,
        Operand { code, is_place, .. }: &Operand,
        span: Span,
    ) -> TokenStream {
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
}
