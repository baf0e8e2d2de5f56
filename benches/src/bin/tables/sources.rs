//! The crates whose build is measured.

fn repeat(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

/// Error enums of `6 * groups` variants, of which the first two have `#[from]`.
pub fn errors(derive: &str, enums: usize, groups: usize) -> String {
    let group = |g: usize| {
        let (io, parse) = if g == 0 {
            ("from", "from")
        } else {
            ("source", "source")
        };
        format!(
            r#"
            #[error("cannot read the file")] Io{g}(#[{io}] std::io::Error),
            #[error("bad number: {{0}}")] Parse{g}(#[{parse}] std::num::ParseIntError),
            #[error("no key {{0:?}}")] Key{g}(String),
            #[error("expected {{expected}}, found {{found}}")] Mismatch{g} {{ expected: u32, found: u32 }},
            #[error("cannot open {{path}}")] Open{g} {{ path: std::path::PathBuf }},
            #[error("timed out")] Timeout{g},"#
        )
    };
    let variants = repeat(groups, group);
    repeat(enums, |n| {
        format!("#[derive(Debug, {derive})]\npub enum Error{n} {{{variants}\n}}\n")
    })
}

/// Structs of `6 * groups` fields.
pub fn structs(derive: &str, structs: usize, groups: usize) -> String {
    let fields = repeat(groups, |g| {
        format!(
            "pub id{g}: u64, pub name{g}: String, pub on{g}: bool, pub email{g}: Option<String>, \
             pub tags{g}: Vec<String>, pub env{g}: std::collections::HashMap<String, String>,\n"
        )
    });
    repeat(structs, |n| {
        format!("#[derive({derive})]\npub struct Record{n} {{ {fields} }}\n")
    })
}

/// A path of `steps` steps, a quarter of them `[index]`, used with `modify`, `iter` and `iter_mut`.
pub fn path(steps: usize, index: &str) -> String {
    let levels = steps / 4;
    let types = repeat(levels, |n| {
        format!(
            "pub struct L{n} {{ pub items: Vec<(Option<L{}>,)> }}\n",
            n + 1
        )
    });
    let path = format!(".items[{index}].0?").repeat(levels);
    format!(
        "use fpoptics::prelude::*;
        {types}
        pub type L{levels} = u64;
        pub fn run(root: &mut L0) -> u64 {{
            let optic = optic!(L0{path});
            optic.modify(root, |n| *n += 1);
            for n in optic.iter_mut(root) {{ *n += 1; }}
            optic.iter(root).sum()
        }}"
    )
}

/// So many three-way braces in a row, with this `separator`, used for a read and a write.
pub fn braces(count: usize, separator: char) -> String {
    let types = repeat(count, |n| {
        let child = format!("Option<Box<L{}>>", n + 1);
        format!("pub struct L{n} {{ pub a: {child}, pub b: {child}, pub c: {child} }}\n")
    });
    let path = format!(".{{a? {separator} b? {separator} c?}}.deref()").repeat(count);
    format!(
        "use fpoptics::prelude::*;
        {types}
        pub type L{count} = u64;
        pub fn run(root: &mut L0) -> u64 {{
            let optic = optic!(L0{path});
            optic.modify(root, |n| *n += 1);
            optic.iter(root).sum()
        }}"
    )
}

/// Forty functions with this `body`, each on an `a: &mut A` of its own with the path `.x?.y.x?.x?`.
pub fn short_paths(body: &str) -> String {
    repeat(40, |n| {
        format!(
            "pub mod m{n} {{
                use fpoptics::{{prelude::*, preview, require}};
                #[derive(Default)] pub struct A {{ pub x: Option<B>, pub v: Vec<B> }}
                #[derive(Default)] pub struct B {{ pub y: C }}
                #[derive(Default)] pub struct C {{ pub x: Option<D> }}
                #[derive(Default)] pub struct D {{ pub x: Option<u32> }}
                pub fn run(a: &mut A) -> {body}
            }}"
        )
    })
}

/// Each use of those paths: its name, and the result and body with fpoptics and by hand.
pub const SHORT_USES: [[&str; 3]; 6] = [
    [
        "`preview!`",
        "Option<&u32> { preview!(a.x?.y.x?.x?) }",
        "Option<&u32> { a.x.as_ref()?.y.x.as_ref()?.x.as_ref() }",
    ],
    [
        "`require!`",
        "Result<&u32, fpoptics::Missing> { require!(a.x?.y.x?.x?) }",
        r#"Result<&u32, &str> { a.x.as_ref().ok_or("x")?.y.x.as_ref().ok_or("x.y.x")?.x.as_ref().ok_or("x.y.x.x") }"#,
    ],
    [
        "`preview!` and an index",
        "Option<&u32> { preview!(a.v[0].y.x?.x?) }",
        "Option<&u32> { a.v.get(0)?.y.x.as_ref()?.x.as_ref() }",
    ],
    [
        "`preview`",
        "Option<&u32> { optic!(A.x?.y.x?.x?).preview(a) }",
        "Option<&u32> { a.x.as_ref()?.y.x.as_ref()?.x.as_ref() }",
    ],
    [
        "`modify`",
        "() { optic!(A.x?.y.x?.x?).modify(a, |n| *n += 1) }",
        "() { if let Some(B { y: C { x: Some(D { x: Some(n) }) } }) = &mut a.x { *n += 1 } }",
    ],
    [
        "`+` and `insert`",
        "Option<u32> { optic!(A.x?+.y.x?+.x?).insert(a, 1) }",
        "Option<u32> { a.x.get_or_insert_default().y.x.get_or_insert_default().x.replace(1) }",
    ],
];

/// Forty functions that loop over two levels of optional lists: with `each!`, and with a chain of `flat_map`s.
pub fn loops() -> [String; 2] {
    let chain = "a.x.iter().flat_map(|b| &b.v).flat_map(|c| c.v.iter().flatten()).filter_map(|d| d.x.as_ref())";
    ["fpoptics::each!(a.x?.v[..].v?[..].x?)", chain].map(|numbers| {
        repeat(40, |n| {
            format!(
                "pub mod m{n} {{
                    pub struct A {{ pub x: Option<B> }}
                    pub struct B {{ pub v: Vec<C> }}
                    pub struct C {{ pub v: Option<Vec<D>> }}
                    pub struct D {{ pub x: Option<u32> }}
                    pub fn run(a: &A, f: fn(&u32)) {{ for n in {numbers} {{ f(n) }} }}
                }}"
            )
        })
    })
}

/// An enum of so many variants with two child fields each, or a struct of so many, which is read and written.
pub fn children(is_enum: bool, count: usize) -> String {
    let types = ["Vec<T>", "Option<Box<T>>", "Vec<(u8, T)>", "Box<T>"];
    let item = match is_enum {
        true => {
            let variant = |n: usize| format!("V{n}({}, u8, {}),", types[n % 4], types[n / 4 % 4]);
            format!("pub enum T {{ Leaf, {} }}", repeat(count, variant))
        }
        false => format!(
            "pub struct T {{ {} }}",
            repeat(count, |n| format!("pub f{n}: {},", types[n % 3]))
        ),
    };
    format!(
        "use fpoptics::prelude::*;
        #[derive(fpoptics::Children)] {item}
        pub fn run(root: &mut T, f: fn(&mut T)) -> usize {{
            T::children().recursive().modify(root, f);
            T::children().bottom_up().modify(root, f);
            T::children().recursive().iter(root).count()
        }}"
    )
}

/// The query rewriter by paths and by hand, each with its types.
pub fn rewriters() -> [String; 2] {
    let syntax = include_str!("../../query/syntax.rs");
    let passes = [
        include_str!("../../query/by_paths.rs"),
        include_str!("../../query/by_hand.rs"),
    ];
    passes.map(|pass| format!("pub mod syntax {{\n{syntax}}}\npub mod pass {{\n{pass}}}"))
}
