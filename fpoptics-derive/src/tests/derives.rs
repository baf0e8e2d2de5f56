//! The derives, on valid and mangled items.

use super::{TYPES, edits, mangle, seeded};
use crate::optics::Derive;
use proc_macro2::TokenStream;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const NAMES: &[&str] = &[
    "a", "source", "r#type", "_x", "größe", "A_b", "İ", "__0", "Self_", "Crate", "__",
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
    "#[hierarchy(context, boxed)]",
    "#[hierarchy(context)] #[error(\"x\")]",
    "#[hierarchy(skip)]",
    "#[hierarchy(context(pub(in a::b)))]",
    "#[hierarchy(property(a: u8 = f::<A, B>(.0), r#type: &str))]",
    "#[hierarchy(property(::b::C<T>::a: u8 = self.b(), #[cfg(x)] ::b::C<T>::r#type: &str))]",
    "#[hierarchy(property(#[inline] pub(crate) const a: u8 = .0, const r#type: T))]",
    "#[hierarchy(a = *.a, r#type = |a, b| .0.1)]",
    "#[hierarchy(auto = Location::caller())]",
    "#[hierarchy(rename = \"r#self\")]",
    "#[hierarchy(rename = \"a ²\")]",
    "#[from(shared)]",
    "#[error(concat!(\"{\", -1.5e3, 'a', concat!(0x1)), a as B<C, D>, |a, b| <A>::b)]",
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
        .chain([crate::errors::derive(input.clone())])
    {
        prop_assert!(
            syn::parse2::<syn::File>(code.clone()).is_ok() || has_bad_length,
            "{input}\ngave\n{code}"
        );
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn items_and_attributes(item in item(), edits in edits()) {
        check_derives(&mangle(&item, &edits))?;
    }

    #[test]
    fn format_strings(parts in vec(select(FORMAT_PARTS), 0..8), arguments in select(&["", ", .0", ", a = 1"][..])) {
        for text in [parts.concat(), format!("{{{}}}", parts.concat()), format!("{{0:{}}}", parts.concat())] {
            let item = format!("enum E {{ #[error({text:?}{arguments})] A(u8), #[error({text:?})] B {{ a: u8 }} }}");
            let code = crate::errors::derive(item.parse().unwrap());
            prop_assert!(syn::parse2::<syn::File>(code).is_ok(), "{item}");
        }
    }
}
