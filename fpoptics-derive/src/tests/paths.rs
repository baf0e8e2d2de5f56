//! `optic!`, `preview!`, `require!` and `each!`, on valid and mangled paths.

use super::{TYPES, edits, mangle, seeded};
use crate::path::Outcome;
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
    "+",
    "[1..]",
    "[..=n]",
    ".{a, 0.1[..], .b?+,}",
    ".{as(A::B) | [0] | {a, get(k)}.recursive()}",
    ".or_with(Vec::new)",
    ".named(\"{}\")",
    ".items()",
    ".get(k)",
    ".get::<K>(f::<A, B>(), |a, b| a,)",
    ".via(r#type())",
    ".via(as_table(1, 2)?)",
    ".as(Item::Fn)",
    ".as(Either::<A, B>::Left)",
    ".as(A { x, .. } | B(x) if *x > 1 => x)",
    ".as(move A(x) => x)",
    ".as(A(x, y) if x < y => x, y,)",
];

const STARTS: &[&str] = &[
    "x",
    "self",
    "&mut x",
    "&a::B",
    "f(1)(2)",
    "<T as A>::f::<B>()",
    "(*x)",
    "m![1]",
    "[1, 2]",
];

const READ_STEPS: &[&str] = &[
    ".a",
    ".0.1",
    "?",
    "[0]",
    "[\"a\"]",
    "[f(x)?]",
    ".await",
    ".m::<A, B>(|a, b| a)",
    ".as(A::B)",
    ".as(A { x, .. } if *x > 1 => x)",
    ".as(| A::<B>::C(x) => x)",
    ".get(&-1,)",
    ".get(\"{\")",
    ".last()",
];

const OUTCOMES: &[Outcome] = &[Outcome::Option, Outcome::Result];

fn root() -> impl Strategy<Value = &'static str> {
    prop_oneof![select(TYPES), select(&["pod =>", "&self.path(1) =>"][..])]
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn valid_paths(root in root(), steps in vec(select(STEPS), 0..16).prop_filter("too long", |steps| steps.concat().matches('{').count() < 6)) {
        let code = crate::path::expand(format!("fpoptics {root} {}", steps.join(" ")).parse().unwrap());
        prop_assert!(!code.to_string().contains("compile_error"), "{code}");
        prop_assert!(syn::parse2::<syn::Expr>(code.clone()).is_ok(), "{code}");
    }

    #[test]
    fn valid_reads(start in select(STARTS), steps in vec(select(READ_STEPS), 0..16), outcome in select(OUTCOMES)) {
        let code = crate::path::read(outcome, format!("fpoptics {start} {}", steps.join(" ")).parse().unwrap());
        prop_assert!(!code.to_string().contains("compile_error"), "{code}");
        prop_assert!(syn::parse2::<syn::Expr>(code.clone()).is_ok(), "{code}");
    }

    #[test]
    fn valid_loops(start in select(STARTS), runs in vec(vec(select(READ_STEPS), 0..4), 2..5)) {
        let path = runs.iter().map(|run| run.join(" ")).collect::<Vec<_>>().join("[..]");
        let code = crate::path::each(format!("fpoptics {start} {path}").parse().unwrap());
        let awaits_in_a_loop = runs[1..].concat().contains(&".await");
        prop_assert_eq!(code.to_string().contains("compile_error"), awaits_in_a_loop, "{}", code);
        prop_assert!(syn::parse2::<syn::Expr>(code.clone()).is_ok(), "{code}");
    }

    #[test]
    fn mangled_loops(start in select(STARTS), steps in vec(select(STEPS), 0..6), edits in edits()) {
        let path = mangle(&format!("{start}[..] {}", steps.join(" ")), &edits);
        let code = crate::path::each(quote::quote!(fpoptics #path));
        prop_assert!(syn::parse2::<syn::Expr>(code.clone()).is_ok() || has_bad_arguments(quote::quote!(. #path)), "{code}");
    }

    #[test]
    fn mangled_reads(start in select(STARTS), steps in vec(select(STEPS), 0..6), edits in edits(), outcome in select(OUTCOMES)) {
        let path = mangle(&format!("{start} {}", steps.join(" ")), &edits);
        let code = crate::path::read(outcome, quote::quote!(fpoptics #path));
        prop_assert!(syn::parse2::<syn::Expr>(code.clone()).is_ok() || has_bad_arguments(quote::quote!(. #path)), "{code}");
    }

    #[test]
    fn mangled_paths(root in root(), steps in vec(select(STEPS), 0..40), edits in edits()) {
        let path = mangle(&format!("{root} {}", steps.join(" ")), &edits);
        let code = crate::path::expand(quote::quote!(fpoptics #path));
        prop_assert!(syn::parse2::<syn::Expr>(code.clone()).is_ok() || has_bad_arguments(path), "{code}");
    }
}

/// Arguments, patterns and the optic before `=>` are passed on unread, for rustc to report.
fn has_bad_arguments(path: TokenStream) -> bool {
    let is_bad = |code: TokenStream| syn::parse2::<syn::Expr>(code).is_err();
    let tokens: Vec<TokenTree> = path.into_iter().collect();
    let arrow = tokens
        .windows(2)
        .position(|pair| format!("{}{}", pair[0], pair[1]) == "=>");
    let (start, steps) = tokens.split_at(arrow.unwrap_or(0));
    is_bad(quote::quote!(f(#(#start)*)))
        || steps.windows(2).any(|pair| {
            let TokenTree::Group(group) = &pair[1] else {
                return false;
            };
            let inside = group.stream();
            if group.delimiter() == proc_macro2::Delimiter::Brace {
                has_bad_arguments(quote::quote!(. #inside))
            } else if pair[0].to_string() == "as" {
                let arm = inside
                    .clone()
                    .into_iter()
                    .skip_while(|token| token.to_string() == "move");
                is_bad(quote::quote!(match x { #(#arm)* }))
                    && syn::parse2::<syn::ExprPath>(inside).is_err()
            } else {
                is_bad(quote::quote!(f(#inside)))
            }
        })
}

/// An editor completes after a dot only if the code up to that dot is the same as for a finished path.
#[test]
fn an_unfinished_path_keeps_its_last_dot() {
    let optic: fn(TokenStream) -> TokenStream = crate::path::expand;
    let preview = |path| crate::path::read(Outcome::Option, path);
    let require = |path| crate::path::read(Outcome::Result, path);
    for (expand, path) in [
        (optic, "Shop.$"),
        (optic, "Shop.till?.$"),
        (optic, "Shop.shelves[..].$"),
        (optic, "shop => .{till?.$, mode}"),
        (optic, "Shop.till?.mode.as(Mode::$)"),
        (preview, "shop.till?.$"),
        (preview, "shop.mode.as(Mode::$)"),
        (require, "&mut shop.shelves[0].$"),
        (crate::path::each, "shop.shelves[..].$"),
        (crate::path::each, "shop.shelves()[..].boxes[..].$"),
    ] {
        let [unfinished, finished] = ["", "typed"].map(|name| {
            expand(
                format!("fpoptics {}", path.replace('$', name))
                    .parse()
                    .unwrap(),
            )
        });
        assert!(
            syn::parse2::<syn::Expr>(unfinished.clone()).is_ok(),
            "{unfinished}"
        );
        let finished = finished.to_string();
        let (up_to_the_cursor, _) = finished.split_once(" typed").unwrap();
        assert!(up_to_the_cursor.ends_with(['.', ':']), "{finished}");
        assert!(
            unfinished.to_string().starts_with(up_to_the_cursor),
            "{unfinished}"
        );
    }
}
