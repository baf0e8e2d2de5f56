//! Lists that repeat the kinds' methods say the same as the kinds do.

use quote::ToTokens;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use syn::{FnArg, Item, ItemTrait, Signature, TraitItem};

fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(Path::new("..").join(path)).unwrap()
}

fn traits(path: impl AsRef<Path>) -> impl Iterator<Item = ItemTrait> {
    let items = syn::parse_file(&read(path)).unwrap().items.into_iter();
    items.filter_map(|item| {
        if let Item::Trait(item) = item {
            Some(item)
        } else {
            None
        }
    })
}

fn methods(of: &ItemTrait) -> impl Iterator<Item = Signature> {
    let all = of.items.iter().filter_map(|item| match item {
        TraitItem::Fn(method) => Some(method.sig.clone()),
        _ => None,
    });
    all.filter(|method| !method.ident.to_string().starts_with("raw_"))
}

/// Each public method, with the name of its kind.
fn public_methods() -> Vec<(String, Signature)> {
    let folder = "fpoptics/src/optics/kinds";
    let files = std::fs::read_dir(Path::new("..").join(folder)).unwrap();
    let kinds = files.flat_map(|file| traits(Path::new(folder).join(file.unwrap().file_name())));
    let named = |kind: ItemTrait| -> Vec<_> {
        methods(&kind)
            .map(|method| (kind.ident.to_string(), method))
            .collect()
    };
    kinds.flat_map(named).collect()
}

fn text(tokens: impl ToTokens) -> String {
    tokens.to_token_stream().to_string()
}

/// A step takes its optic by value, and gives another.
fn is_step(method: &Signature) -> bool {
    text(&method.inputs[0]) == "self" && !text(&method.output).contains("Iterator")
}

/// All but the receiver.
fn shape(method: &Signature, kind: Option<&str>) -> (Vec<String>, BTreeSet<String>) {
    let types = method.inputs.iter().filter_map(|input| match input {
        FnArg::Typed(input) => Some(text(&input.ty)),
        FnArg::Receiver(_) => None,
    });
    let types = types.chain([text(&method.generics), text(&method.output)]);
    let bounds = method
        .generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates);
    let kind = kind.map(|kind| format!("Self : {kind}"));
    (types.collect(), bounds.map(text).chain(kind).collect())
}

#[test]
fn misuse_has_each_method_of_each_kind_with_its_signature() {
    let misuse = traits("fpoptics/src/diagnostics/misuse.rs").next().unwrap();
    let mut copies: BTreeMap<_, _> = methods(&misuse)
        .map(|copy| (text(&copy.ident), copy))
        .collect();
    for (kind, method) in public_methods() {
        if kind == "Optic" || !is_step(&method) && text(&method.inputs[0]) == "self" {
            continue;
        }
        let name = text(&method.ident);
        let copy = copies
            .remove(&name)
            .unwrap_or_else(|| panic!("`Misuse` lacks `{name}`"));
        // A step's copy borrows the optic, so its result differs.
        if !is_step(&method) {
            // The bounds of these two imply their kind, and a second bound would be a second error.
            let kind = Some(&*kind).filter(|_| name != "fill" && name != "move_to");
            assert_eq!(shape(&copy, None), shape(&method, kind), "{name}");
        }
    }
    assert_eq!(copies.into_keys().collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_macro_the_reference_and_the_manual_list_every_step() {
    let steps = public_methods()
        .into_iter()
        .filter(|(_, method)| is_step(method));
    let steps: BTreeSet<_> = steps.map(|(_, method)| text(method.ident)).collect();

    let list = read("fpoptics-derive/src/path/methods.rs");
    let listed = list
        .lines()
        .filter_map(|line| line.trim().strip_prefix("(\"")?.split('"').next());
    assert_eq!(listed.map(String::from).collect::<BTreeSet<_>>(), steps);

    let tables = [
        ("docs/optics.md", "|", "`#("),
        ("fpoptics/src/optics/kinds/optic.rs", "/// |", "[`#`]"),
    ];
    for (file, row, entry) in tables {
        let text = read(file);
        let rows: String = text.lines().filter(|line| line.starts_with(row)).collect();
        let absent = steps
            .iter()
            .filter(|step| !rows.contains(&entry.replace('#', step)));
        assert_eq!(absent.collect::<Vec<_>>(), [""; 0], "{file}");
    }
}
