//! Feeds the expanders valid and mangled input. Each must give errors or code that parses.

use crate::optics::Derive;
use proc_macro2::{Group, TokenStream, TokenTree};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const NAMES: &[&str] = &[
    "a", "source", "r#type", "_x", "größe", "A_b", "İ", "__0", "Self_",
];
const TYPES: &[&str] = &[
    "u8",
    "Option<T>",
    "Vec<Self>",
    "Box<E>",
    "Box<dyn Error + 'a>",
    "&'a str",
    "[u8; N]",
    "[u8; if A { 1 } else { 2 }]",
    "()",
    "Option<Box<T>>",
    "Backtrace",
    "<T as A>::B",
    "fn(u8) -> u8",
    "HashMap<K, V>",
    "m!()",
    "Option",
];
const GENERICS: &[&str] = &[
    "",
    "<>",
    "<T>",
    "<'a, T: ?Sized = u8, const N: usize = 1>",
    "<__L, __Step>",
];
const ATTRIBUTES: &[&str] = &[
    "",
    "",
    "",
    "#[from]",
    "#[source]",
    "#[location]",
    "#[backtrace]",
    "#[from(boxed, also(A, B<u8>))]",
    "#[error(transparent)]",
    "#[error(fmt = a::b)]",
    "#[error(\"{0} {a:?}\")]",
    "#[error(\"x\")]",
    "#[error(\"{} {x}\", .0.1, x = f::<A, B>(.a, |a| a))]",
    "#[hierarchy(doc, prefix = \"{\")]",
    "#[hierarchy(crate = \"a::b\")]",
    "#[doc = \" {a}\\n * b\"]",
    "#[optic(skip)]",
    "#[optic(some)]",
    "#[optic(at, rename = \"r#fn\")]",
    "#[optic(rename = \"1 ²\")]",
    "#[optic(crate = a)]",
    "#[repr(packed(2))]",
    "#[deprecated]",
    "#[expect(unused)]",
];
const FORMAT_PARTS: &[&str] = &[
    "{",
    "{",
    "}",
    "}",
    ":",
    "0",
    "1",
    "a",
    "r#",
    "type",
    "self",
    "_",
    "$",
    ".",
    "*",
    "?",
    "x",
    "p",
    "<",
    "#",
    "+",
    " ",
    "é",
    "²",
    "\u{301}",
    "99999999999999999999",
    "{0}",
    "{a:?}",
    "\"",
    "\\",
    "K",
];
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
const JUNK: &[&str] = &[
    ",",
    ".",
    "..",
    "=",
    "?",
    "<",
    ">",
    "::",
    "#",
    "()",
    "[]",
    "{}",
    "0",
    "1.",
    "1e3",
    "0u8",
    "\"\"",
    "b\"x\"",
    "'a'",
    "type",
    "crate",
    "_",
    "4294967296",
    "also",
    "skip",
    "transparent",
];

fn attributes() -> impl Strategy<Value = String> {
    vec(select(ATTRIBUTES), 0..3).prop_map(|all| all.concat())
}

fn fields() -> impl Strategy<Value = String> {
    (
        vec((attributes(), select(NAMES), select(TYPES)), 0..4),
        any::<bool>(),
    )
        .prop_map(|(fields, named)| {
            let field = |(attrs, name, ty): (String, &str, &str)| match named {
                true => format!("{attrs} {name}: {ty},"),
                false => format!("{attrs} {ty},"),
            };
            let list: String = fields.into_iter().map(field).collect();
            if named {
                format!("{{{list}}}")
            } else {
                format!("({list})")
            }
        })
}

fn item() -> impl Strategy<Value = String> {
    let variant = (attributes(), select(NAMES), fields())
        .prop_map(|(attrs, name, fields)| format!("{attrs} {name} {fields},"));
    let body = prop_oneof![
        fields().prop_map(|fields| (
            "struct",
            if fields.starts_with('(') {
                fields + ";"
            } else {
                fields
            }
        )),
        vec(variant, 0..4).prop_map(|variants| ("enum", format!("{{{}}}", variants.concat()))),
        Just(("union", "{ a: u8 }".to_owned())),
    ];
    (attributes(), select(GENERICS), body).prop_map(|(attrs, generics, (kind, body))| {
        format!("{attrs} pub {kind} E{generics} {body}")
    })
}

type Edit = (Index, Option<&'static str>);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    vec((any::<Index>(), proptest::option::of(select(JUNK))), 0..3)
}

/// Replaces or deletes tokens, at any depth.
fn mangle(text: &str, edits: &[Edit]) -> TokenStream {
    fn count(tokens: TokenStream) -> usize {
        let size = |token| {
            if let TokenTree::Group(group) = token {
                1 + count(group.stream())
            } else {
                1
            }
        };
        tokens.into_iter().map(size).sum()
    }
    fn edit(tokens: TokenStream, countdown: &mut isize, junk: &str) -> TokenStream {
        let one = |token| {
            *countdown -= 1;
            match token {
                _ if *countdown == -1 => junk.parse().unwrap(),
                TokenTree::Group(group) => TokenTree::from(Group::new(
                    group.delimiter(),
                    edit(group.stream(), countdown, junk),
                ))
                .into(),
                other => TokenStream::from(other),
            }
        };
        tokens.into_iter().map(one).collect()
    }
    edits
        .iter()
        .fold(text.parse().unwrap(), |tokens: TokenStream, (at, junk)| {
            let at = at.index(count(tokens.clone()).max(1));
            edit(tokens, &mut (at as isize), junk.unwrap_or(""))
        })
}

/// An array's length is passed on unread. rustc rejects a bad one before any derive sees it.
fn check_derives(input: &TokenStream) -> Result<(), TestCaseError> {
    let has_bad_length = syn::parse2::<syn::DeriveInput>(input.clone()).is_err()
        && input.to_string().contains("[u8 ;");
    let derives = [
        Derive::Lens,
        Derive::Affine,
        Derive::Prism,
        Derive::Iso,
        Derive::Optics,
    ];
    let optics = derives.map(|derive| crate::optics::derive(derive, input.clone()));
    for code in optics
        .into_iter()
        .chain([crate::error::derive(input.clone())])
    {
        prop_assert!(
            syn::parse2::<syn::File>(code.clone()).is_ok() || has_bad_length,
            "{input}\ngave\n{code}"
        );
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 512,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn items_and_attributes(item in item(), edits in edits()) {
        check_derives(&mangle(&item, &edits))?;
    }

    #[test]
    fn format_strings(parts in vec(select(FORMAT_PARTS), 0..8), arguments in select(&["", ", .0", ", a = 1"][..])) {
        for text in [parts.concat(), format!("{{{}}}", parts.concat()), format!("{{0:{}}}", parts.concat())] {
            let item = format!("enum E {{ #[error({text:?}{arguments})] A(u8), #[error({text:?})] B {{ a: u8 }} }}");
            let code = crate::error::derive(item.parse().unwrap());
            prop_assert!(syn::parse2::<syn::File>(code).is_ok(), "{item}");
        }
    }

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
