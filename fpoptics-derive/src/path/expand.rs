//! Writes a path as nested calls.
//!
//! rustc's work on a `Then` grows with the cube of its depth. So a long path is built in short
//! parts, which are joined as a balanced tree.

use super::calls::{self, Calls};
use super::methods::{self, Reach};
use super::parse::{Branches, Path, Root, Step};
use crate::base::tokens::ours;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};

const STEPS_IN_A_PART: usize = 8;

pub(super) fn expand(path: &Path) -> TokenStream {
    let Path {
        runtime,
        root,
        steps,
    } = path;
    let in_parts =
        steps.len() > STEPS_IN_A_PART || steps.iter().any(|step| matches!(step, Step::Branches(_)));
    let mut calls = Calls {
        runtime,
        hoisted: in_parts.then(Vec::new),
    };
    // Without parentheses, rustc would take a variable's name for a const argument.
    let (start, steps) = match (root, &steps[..]) {
        // Without an `id()` before it, which a debug build would pay for.
        (Root::Type(root), [Step::Field(member), rest @ ..]) => {
            let (span, field) = (ours(member.span()), calls::field(member));
            let runtime = calls.runtime_at(span);
            (
                quote_spanned!(span=> #runtime::__private::named_lens::<(#root), _, _, _, _>(#field)),
                rest,
            )
        }
        (Root::Type(root), steps) => {
            let span = ours(steps.first().map_or_else(Span::call_site, Step::span));
            let runtime = calls.runtime_at(span);
            (quote_spanned!(span=> #runtime::id::<(#root)>()), steps)
        }
        (Root::Optic(optic), steps) => {
            let span = ours(
                optic
                    .clone()
                    .into_iter()
                    .next()
                    .map_or_else(Span::call_site, |token| token.span()),
            );
            let runtime = calls.runtime_at(span);
            (
                calls.value(
                    quote_spanned!(span=> #runtime::__private::start(#optic)),
                    span,
                ),
                steps,
            )
        }
    };
    let chain = chain(&mut calls, start, steps);
    let Some(hoisted) = calls.hoisted else {
        return chain;
    };
    let (names, values): (Vec<_>, Vec<_>) = hoisted.into_iter().unzip();
    quote!((match (#(#values,)*) { (#(#names,)*) => #chain }))
}

fn chain(calls: &mut Calls<'_>, mut current: TokenStream, steps: &[Step]) -> TokenStream {
    let runtime = calls.runtime;
    let (mut lets, mut parts, mut length) = (TokenStream::new(), Vec::new(), 0);
    for (index, step) in steps.iter().enumerate() {
        match reach(step) {
            Reach::Path => {
                parts.push(current);
                current = join(runtime, &std::mem::take(&mut parts));
            }
            Reach::Focus if length >= STEPS_IN_A_PART => {
                let part = format_ident!("__part{index}");
                lets.extend(quote!(let #part = #current;));
                current = quote!(#runtime::__private::after(&#part));
                parts.push(part.into_token_stream());
                length = 0;
            }
            Reach::Focus | Reach::Step => {}
        }
        current = calls.call(&current, step);
        length += 1;
    }
    parts.push(current);
    let joined = join(runtime, &parts);
    if lets.is_empty() {
        joined
    } else {
        quote!({ #lets #joined })
    }
}

/// Starts each branch where `before` ends, and joins them as a balanced tree.
pub(super) fn branches(
    calls: &mut Calls<'_>,
    before: &TokenStream,
    branches: &Branches,
) -> TokenStream {
    let span = ours(branches.join.span());
    let runtime = calls.runtime_at(span);
    let branch = |steps: &Vec<Step>| {
        chain(
            calls,
            quote_spanned!(span=> #runtime::__private::after(&__fork)),
            steps,
        )
    };
    let all: Vec<_> = branches.branches.iter().map(branch).collect();
    let join = &branches.join;
    let joined = balanced(
        &all,
        &|left, right| quote_spanned!(span=> #runtime::Optic::#join(#left, #right)),
    );
    quote_spanned!(span=> { let __fork = #before; #runtime::__private::preceded(#joined, __fork) })
}

fn reach(step: &Step) -> Reach {
    match step {
        Step::Method { name, .. } => methods::find(name).map_or(Reach::Focus, |(reach, _)| reach),
        _ => Reach::Focus,
    }
}

fn join(runtime: &TokenTree, parts: &[TokenStream]) -> TokenStream {
    // The last part may borrow the one before it, so it is made first.
    balanced(
        parts,
        &|left, right| quote!(#runtime::__private::preceded(#right, #left)),
    )
}

fn balanced(
    parts: &[TokenStream],
    join: &dyn Fn(TokenStream, TokenStream) -> TokenStream,
) -> TokenStream {
    if let [only] = parts {
        return only.clone();
    }
    let (left, right) = parts.split_at(parts.len() / 2);
    join(balanced(left, join), balanced(right, join))
}
