//! Writes a path as nested calls.
//!
//! rustc's work on a `Then` grows with the cube of its depth. So a long path is built in short
//! parts, which are joined as a balanced tree.

use super::methods::{self, Reach, Takes};
use super::parse::{Path, Step};
use crate::base::tokens::ours;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};

const STEPS_IN_A_PART: usize = 8;

pub(super) fn expand(path: &Path) -> TokenStream {
    let Path {
        runtime,
        root,
        steps,
    } = path;
    let mut current = quote!(#runtime::id::<#root>());
    if steps.len() <= STEPS_IN_A_PART {
        return steps
            .iter()
            .fold(current, |before, step| call(runtime, &before, step, None));
    }
    let (mut names, mut values) = (Vec::new(), Vec::new());
    let (mut lets, mut parts) = (TokenStream::new(), Vec::new());
    for (index, step) in steps.iter().enumerate() {
        let (reach, takes) = match step {
            Step::Method { name, .. } => methods::find(name).unzip(),
            Step::Field(_) => (None, None),
        };
        if reach == Some(Reach::Path) {
            parts.push(current);
            current = join(runtime, &std::mem::take(&mut parts));
        } else if index > 0 && index % STEPS_IN_A_PART == 0 {
            let part = format_ident!("__part{index}");
            lets.extend(quote!(let #part = #current;));
            current = quote!(#runtime::__private::after(&#part));
            parts.push(part.into_token_stream());
        }
        // An argument that may borrow a temporary is evaluated in the head of the `match`, where
        // the temporary lives as long as it would in a method chain.
        let mut hoisted = None;
        if let (Step::Method { arguments, .. }, true) = (step, takes == Some(Takes::Value)) {
            values.push(quote!(::core::convert::identity(#arguments)));
            names.push(format_ident!("__argument{index}", span = ours(step.span())));
            hoisted = names.last();
        }
        current = call(runtime, &current, step, hoisted);
    }
    parts.push(current);
    let joined = join(runtime, &parts);
    quote!((match (#(#values,)*) { (#(#names,)*) => { #lets #joined } }))
}

fn join(runtime: &TokenTree, parts: &[TokenStream]) -> TokenStream {
    if let [only] = parts {
        return only.clone();
    }
    // The last part may borrow the one before it, so it is made first.
    let (left, right) = parts.split_at(parts.len() / 2);
    let (left, right) = (join(runtime, left), join(runtime, right));
    quote!(#runtime::__private::preceded(#right, #left))
}

fn call(
    runtime: &TokenTree,
    before: &TokenStream,
    step: &Step,
    hoisted: Option<&Ident>,
) -> TokenStream {
    let span = ours(step.span());
    // `$crate` keeps its meaning, but an error in this call points at the step.
    let mut runtime = runtime.clone();
    runtime.set_span(runtime.span().located_at(span));
    match step {
        Step::Field(member) => {
            // With the `*`, both closures give the same error for a typo, and rustc prints it once.
            let text = format!(".{member}");
            quote_spanned! {span=>
                #runtime::__private::field(#before, || #text, |__s| &(*__s).#member, |__s| &mut (*__s).#member)
            }
        }
        Step::Method {
            name,
            turbofish,
            arguments,
        } => {
            let kind = Ident::new(if name == "or" { "Insert" } else { "Optic" }, span);
            let arguments = hoisted.map_or_else(|| arguments.clone(), Ident::to_token_stream);
            quote_spanned!(span=> #runtime::#kind::#name #turbofish(#before, #arguments))
        }
    }
}
