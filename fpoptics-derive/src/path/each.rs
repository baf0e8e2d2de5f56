//! Writes `each!` as a chain of iterators, with one closure for the steps after each `[..]`.
//!
//! `each!(a?[..].b[..].c?)` becomes, in outline,
//! `hits(inner_items(items_if_any(preview!(a?.iter())), |x| preview!(x.b.iter())), |x| preview!(x.c?))`.
//! No closure is inside another, so each can borrow the user's variables for as long as the iterator lives.

use super::matches::{Operand, Outcome, Writer};
use super::step::{Read, Step};
use crate::base::tokens::{located_at, ours};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub(super) fn expand(read: &Read) -> TokenStream {
    let (outcome, runtime) = (Outcome::Option, &read.runtime);
    let writer = Writer { read, outcome };
    let mut head = Operand::start_of(read);
    let steps = head.follow(&read.steps);
    let Some(next) = steps.first().filter(|_| head.runs_code) else {
        return writer.in_scope(&chain(&writer, head, steps));
    };
    // The calls at the start stand outside the block, so that a temporary among them, such as a lock's
    // guard, lives to the end of the user's statement.
    let span = ours(next.span());
    let source = writer.borrowed_if_a_place(&head, span);
    let is_place = head.is_place;
    let (binding, operand) = writer.bound(is_place, span);
    let body = writer.in_scope(&chain(&writer, operand, steps));
    if is_place || !matches!(next, Step::Index(..)) && !next.is_each() {
        return quote!((match #source { #binding => #body }));
    }
    let route = quote!(#runtime::__private::route::<true, _, _>(#runtime::__private::ANY_ITERATOR, #source));
    let slot = quote_spanned!(span=> &mut ::core::option::Option::None);
    quote! {
        (match (#route, #slot) {
            ((__route, __source), __slot) => match __route.keep(__source, __slot) { #binding => #body },
        })
    }
}

fn chain(writer: &Writer<'_>, start: Operand, steps: &[Step]) -> TokenStream {
    let runtime = &writer.read.runtime;
    let first_token = writer.read.start.clone().into_iter().next();
    let start_span = first_token.map_or_else(Span::call_site, |token| ours(token.span()));
    let mut runs = steps.split_inclusive(Step::is_each);
    let mut before = runs.next().unwrap_or_default();
    let mut is_place = ends_in_a_place(start.is_place, before);
    let first = writer.run(start, before);
    let mut chain = quote!(#runtime::__private::items_if_any(#first));
    for run in runs {
        // An item of a place is a place, as after `[key]`, so an iterator in a variable must give references.
        // Before a field it makes no difference, and there the iterator may give any value.
        is_place &= !matches!(run[0], Step::Field(_));
        let span = ours(before[before.len() - 1].span());
        let (binding, item) = writer.bound(is_place, span);
        let (steps, located) = (writer.run(item, run), located_at(runtime, span));
        let body = quote_spanned!(span=> #located::__private::ForEachItem(#steps));
        // rustc may advise a `move` before the closure. That lands where the parser answers it.
        let closure = if is_place {
            let item = quote_spanned!(span=> __item);
            let lent = quote_spanned!(span=> #located::__private::lent_item(#item));
            quote_spanned!(start_span=> |#item| match #lent { #binding => #body })
        } else {
            quote_spanned!(start_span=> |#binding| #body)
        };
        let can_miss = !run.iter().all(Step::is_plain);
        chain = match run.last().is_some_and(Step::is_each) {
            true => quote!(#runtime::__private::inner_items(#chain, #closure)),
            false => quote!(#runtime::__private::hits::<#can_miss, _, _, _>(#chain, #closure)),
        };
        (before, is_place) = (run, ends_in_a_place(is_place, run));
    }
    chain
}

/// Whether `steps` lead to a place, from an operand that `is_place` or is a value.
fn ends_in_a_place(is_place: bool, steps: &[Step]) -> bool {
    steps.iter().fold(is_place, |is_place, step| match step {
        Step::Field(_) | Step::Index(..) => true,
        Step::Call(_) => false,
        _ => is_place,
    })
}
