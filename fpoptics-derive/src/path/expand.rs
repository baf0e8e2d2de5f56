//! Writes a path as nested calls.
//!
//! It is one expression, with no block and no import, so a key's temporaries live as long as they
//! would in a method chain.

use super::parse::{Path, Step};
use crate::base::tokens::ours;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

pub(super) fn expand(path: &Path) -> TokenStream {
    let Path {
        runtime,
        root,
        steps,
    } = path;
    steps.iter().fold(quote!(#runtime::id::<#root>()), |before, step| {
        let span = ours(step.span());
        // `$crate` keeps its meaning, but an error in this call points at the step.
        let mut runtime = runtime.clone();
        runtime.set_span(runtime.span().located_at(span));
        match step {
            Step::Field(member) => {
                let text = format!(".{member}");
                quote_spanned! {span=>
                    #runtime::__private::field(#before, || #text, |__s| &__s.#member, |__s| &mut __s.#member)
                }
            }
            Step::Method { name, turbofish, arguments } => {
                let kind = Ident::new(if name == "or" { "Insert" } else { "Optic" }, span);
                quote_spanned!(span=> #runtime::#kind::#name #turbofish(#before, #arguments))
            }
        }
    })
}
