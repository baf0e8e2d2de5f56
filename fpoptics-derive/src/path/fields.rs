//! Writes a run of fields and `?`s, such as `.backup?.tls?.days`, as one step.
//!
//! The time to build a path grows with the number of its steps. A run ends at its last field, since a
//! final `?` must stay a step of its own for `insert`, `remove` and `+` to find it.

use super::step::{Branches, Step};
use crate::base::tokens::{located_at, ours};
use crate::optics::label::Label;
use crate::optics::macro_step::{self, Arm};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::Type;

/// Puts each run among `steps`, and among those of their branches, into a [`Step::Fields`].
pub(super) fn joined(steps: Vec<Step>) -> Vec<Step> {
    let mut all = Vec::new();
    for step in steps {
        match step {
            Step::Field(_) => {
                let questions = all
                    .iter()
                    .rev()
                    .take_while(|step| matches!(step, Step::Question(_)))
                    .count();
                let mut run = all.split_off(all.len() - questions);
                run.push(step);
                match all.last_mut() {
                    Some(Step::Fields(earlier)) => earlier.append(&mut run),
                    _ => all.push(Step::Fields(run)),
                }
            }
            Step::Branches(Branches { join, mut branches }) => {
                for branch in &mut branches {
                    *branch = joined(std::mem::take(branch));
                }
                all.push(Step::Branches(Branches { join, branches }));
            }
            _ => all.push(step),
        }
    }
    all
}

/// The call that makes the step.
///
/// An editor takes every name that has a field's span for a use of that field. So the names here have
/// the span of the dot, and only the outer parentheses, which an error underlines, have that of the field.
pub(super) fn step(runtime: &TokenTree, run: &[Step], origin: Origin<'_>) -> TokenStream {
    let Some(Step::Field(last)) = run.last() else {
        unreachable!("a run ends in a field");
    };
    let span = ours(last.dot);
    let runtime = located_at(runtime, span);
    let private = quote_spanned!(span=> #runtime::__private);
    let has_question = run.iter().any(|step| matches!(step, Step::Question(_)));
    let kind = Ident::new(
        if has_question {
            "OptionalFields"
        } else {
            "One"
        },
        span,
    );
    let mut labels = Vec::new();
    for step in run {
        labels.push(match step {
            Step::Field(field) => Label::Field(field.name()),
            _ => Label::Text("?".into()),
        });
    }
    let access_fn = macro_step::access_fn(&runtime, span, &labels, &|is_mutable| Arm {
        pattern: quote!(__s),
        guard: TokenStream::new(),
        foci: focus(&runtime, run, is_mutable),
    });
    let (function, before) = match origin {
        Origin::After(path) => (
            quote_spanned!(span=> #private::append_step::<#private::#kind, _, _, _, _>),
            quote!(#path,),
        ),
        // Without parentheses, rustc would take a variable's name for a const argument.
        Origin::At(root) => (
            quote_spanned!(span=> #private::macro_step::<#private::#kind, (#root), _, _>),
            TokenStream::new(),
        ),
    };
    quote_spanned!(runtime.span().located_at(last.span())=> (#function)(#before #access_fn))
}

/// What a run goes on from.
pub(super) enum Origin<'s> {
    After(&'s TokenStream),
    At(&'s Type),
}

/// A block that gives the focus in `__s`, or returns where it stopped.
fn focus(runtime: &TokenTree, run: &[Step], is_mutable: bool) -> TokenStream {
    let (mutable, option) = match is_mutable {
        true => (quote!(mut), "option_mut"),
        false => (TokenStream::new(), "option"),
    };
    let (mut code, mut fields, mut borrow) = (TokenStream::new(), TokenStream::new(), quote!(__s));
    for (count, step) in (1_usize..).zip(run) {
        if let Step::Field(field) = step {
            fields.extend(quote!(#field));
            // With the `*`, reading and writing give the same error for a typo, and rustc prints it once.
            let source = quote!(*__s);
            borrow = quote_spanned!(field.dot=> &#mutable (#source) #fields);
            continue;
        }
        let span = ours(step.span());
        let (runtime, option) = (located_at(runtime, span), Ident::new(option, span));
        code.extend(quote_spanned! {span=>
            let ::core::option::Option::Some(__s) = #runtime::__private::#option(#borrow) else {
                return #runtime::__private::Access::Stopped(#count);
            };
        });
        (fields, borrow) = (TokenStream::new(), quote_spanned!(span=> __s));
    }
    quote!({ #code [#borrow] })
}
