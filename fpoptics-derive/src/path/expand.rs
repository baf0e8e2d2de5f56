//! Writes a path as nested calls.
//!
//! Each call has rustc check the whole path before it again. So a path is built in short parts, a
//! composed optic ends its part, and the parts are joined unchecked, as a balanced tree.

use super::calls::CallWriter;
use super::fields;
use super::methods::{self, AppliesTo};
use super::step::{Branches, Path, Root, Step};
use crate::base::lists::mapped;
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
    let in_parts = steps.len() > STEPS_IN_A_PART
        || matches!(root, Root::Optic(_))
        || steps.iter().any(is_composed);
    let mut calls = CallWriter {
        runtime,
        hoisted: in_parts.then(Vec::new),
    };
    // Without parentheses, rustc would take a variable's name for a const argument.
    let (start, steps) = match (root, &steps[..]) {
        (Root::Type(root), [Step::Fields(run), rest @ ..]) => {
            (fields::step(runtime, run, fields::Origin::At(root)), rest)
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
    let start = match root {
        Root::Type(_) => Start::Step(start),
        Root::Optic(_) => Start::Composed(start),
    };
    let chain = chain(&mut calls, start, steps);
    let Some(hoisted) = calls.hoisted else {
        return chain;
    };
    let (names, values): (Vec<_>, Vec<_>) = hoisted.into_iter().unzip();
    quote!((match (#(#values,)*) { (#(#names,)*) => #chain }))
}

/// What a run of steps goes on from.
enum Start {
    Step(TokenStream),
    /// An optic of any size.
    Composed(TokenStream),
    /// An `id()` that is there only to give the first step its type.
    Empty(TokenStream),
}

fn chain(calls: &mut CallWriter<'_>, start: Start, steps: &[Step]) -> TokenStream {
    let runtime = calls.runtime;
    let (mut lets, mut parts) = (TokenStream::new(), Vec::new());
    // `room` is how many more steps the current part takes.
    let (mut current, mut room, mut is_empty) = match start {
        Start::Step(start) => (start, STEPS_IN_A_PART, false),
        Start::Composed(start) => (start, 0, false),
        Start::Empty(start) => (start, STEPS_IN_A_PART, true),
    };
    for (index, step) in steps.iter().enumerate() {
        let applies_to = applies_to(step);
        if applies_to == AppliesTo::Path {
            parts.push(current);
            current = join(runtime, &std::mem::take(&mut parts));
        } else if applies_to == AppliesTo::Focus
            && !is_empty
            && (room == 0 || matches!(step, Step::Branches(_)))
        {
            let (part, end) = (
                format_ident!("__part{index}"),
                format_ident!("__end{index}"),
            );
            lets.extend(
                quote!(let #part = #current; let #end = #runtime::__private::after(&#part);),
            );
            parts.push(part.into_token_stream());
            (current, room, is_empty) = (end.into_token_stream(), STEPS_IN_A_PART, true);
        }
        current = match step {
            Step::Branches(all) => branches(calls, &current, all),
            _ if is_empty && applies_to == AppliesTo::Focus => {
                let path = calls.call(&current, step);
                quote!(#runtime::__private::alone(#path))
            }
            _ => calls.call(&current, step),
        };
        room = if is_composed(step) {
            0
        } else {
            room.saturating_sub(1)
        };
        is_empty = false;
    }
    parts.push(current);
    let joined = join(runtime, &parts);
    if lets.is_empty() {
        joined
    } else {
        quote!({ #lets #joined })
    }
}

/// Starts each branch at the empty path `start`, and joins them as a balanced tree.
fn branches(calls: &mut CallWriter<'_>, start: &TokenStream, branches: &Branches) -> TokenStream {
    let span = ours(branches.join.span());
    let runtime = calls.runtime_at(span);
    let branch = |steps: &Vec<Step>| match steps[..] {
        // A branch that is itself braces keeps its start, so that it prints in braces of its own.
        [Step::Branches(_)] => chain(calls, Start::Step(start.clone()), steps),
        _ => chain(calls, Start::Empty(start.clone()), steps),
    };
    let all = mapped(&branches.branches, branch);
    let join = &branches.join;
    balanced(
        &all,
        &|left, right| quote_spanned!(span=> #runtime::Optic::#join(#left, #right)),
    )
}

/// Whether the step brings in another optic, which may be of any size.
fn is_composed(step: &Step) -> bool {
    match step {
        Step::Method { name, .. } => name == "then" || name == "and" || name == "or_else",
        step => matches!(step, Step::Branches(_)),
    }
}

fn applies_to(step: &Step) -> AppliesTo {
    match step {
        Step::Method { name, .. } => {
            methods::find(name).map_or(AppliesTo::Focus, |(applies_to, _)| applies_to)
        }
        _ => AppliesTo::Focus,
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
