//! `optic!`, on valid and mangled paths.

use super::{TYPES, edits, mangle, seeded};
use proc_macro2::{TokenStream, TokenTree};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const STEPS: &[&str] = &[
    ".a",
    ".r#type",
    ".0",
    ".0.1",
    "?",
    "[0]",
    "[..]",
    "[&key]",
    ".some()",
    ".at::<K>(k,)",
    ".or(&0)",
    ".recursive()",
    ".filtered(|x| true)",
    ".then(other)",
];

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn valid_paths(root in select(TYPES), steps in vec(select(STEPS), 0..16)) {
        let code = crate::path::expand(format!("fpoptics {root} {}", steps.join(" ")).parse().unwrap());
        prop_assert!(!code.to_string().contains("compile_error"), "{code}");
        prop_assert!(syn::parse2::<syn::Expr>(code.clone()).is_ok(), "{code}");
    }

    #[test]
    fn mangled_paths(root in select(TYPES), steps in vec(select(STEPS), 0..40), edits in edits()) {
        let path = mangle(&format!("{root} {}", steps.join(" ")), &edits);
        let code = crate::path::expand(quote::quote!(fpoptics #path));
        prop_assert!(syn::parse2::<syn::Expr>(code.clone()).is_ok() || has_bad_arguments(path), "{code}");
    }
}

/// A step's arguments are passed on unread, for rustc to report.
fn has_bad_arguments(path: TokenStream) -> bool {
    path.into_iter().any(|token| match token {
        TokenTree::Group(group) => {
            let arguments = group.stream();
            syn::parse2::<syn::Expr>(quote::quote!(f(#arguments))).is_err()
        }
        _ => false,
    })
}
