//! The fields that a definition may have.

/// A field's type, and what can be done with it.
pub struct Kind {
    pub ty: &'static str,
    pub value: &'static str,
    /// What may follow its name in a placeholder.
    pub specs: &'static [&'static str],
    /// Arguments with `Display`, in which `@` is the field.
    pub uses: &'static [&'static str],
    /// Whether it is an error, or leads to one.
    pub is_error: bool,
    /// The specs under which it may compile only here. `docs/from-thiserror.md` lists why.
    pub extends: fn(&str) -> bool,
}

const fn kind(ty: &'static str, value: &'static str, specs: &'static [&'static str]) -> Kind {
    Kind {
        ty,
        value,
        specs,
        uses: &["std::mem::size_of_val(@)"],
        is_error: false,
        extends: |_| false,
    }
}

const fn error(ty: &'static str, value: &'static str) -> Kind {
    Kind {
        is_error: true,
        ..kind(ty, value, TEXT)
    }
}

const fn extending(kind: Kind, extends: fn(&str) -> bool) -> Kind {
    Kind { extends, ..kind }
}

/// A `%` is a width or a precision, which is filled in later.
const TEXT: &[&str] = &[
    "", "", "", ":?", ":#?", ":>7", ":é^%", ":.%", ":#", ":", " ",
];
const DEBUG: &[&str] = &[":?", ":?", ":#?", ":02x?", ":%?"];
const INTEGER: &[&str] = &[
    "", "", ":?", ":x", ":#X", ":o", ":#010b", ":+e", ":%", ":0%", ":}>%", ":<%x", ":x?",
];

const NUMBER_USES: &[&str] = &[
    "@",
    "*@ + 1",
    "-(*@ as i32)",
    "@.pow(2)",
    "@ == &3",
    "&1 < @ && &9 > @",
    "1 << @",
    "if *@ > 1 { @ } else { &0 }",
    "match @ { 3 => \"three\", _ => \"other\" }",
    "(0..*@).len()",
    "[@, @][1]",
    "format!(\"{:>3}\", @)",
    "crate::second::<(), _>(@)",
    "*@ as crate::Second<(), u64>",
    "*@ as u64 <= 3",
    "<crate::Second<(), u64>>::MIN + *@ as u64",
    "{ let ~ = 100; ~ + @ }",
    "[50].map(|~| ~ + @)[0]",
    "(|~, _: u8| -> crate::Second<(), u64> { ~ + *@ as u64 })(20, 0)",
    "{ let mut sum = 0; for ~ in [10, 20] { sum += ~ + @ } sum }",
];

pub const KINDS: &[Kind] = &[
    Kind {
        uses: NUMBER_USES,
        ..kind("u8", "3", INTEGER)
    },
    Kind {
        uses: NUMBER_USES,
        ..kind("usize", "5", INTEGER)
    },
    kind("f32", "1.5", &["", ":.%", ":%.%", ":+E", ":08.2"]),
    Kind {
        uses: &["@.len()", "@.to_uppercase()", "&@[1..]", "@"],
        ..kind("String", "\"text\".into()", TEXT)
    },
    Kind {
        uses: &["@.1", "@.0.0", "@ .0 .0"],
        ..kind("((u8,), char)", "((1,), 'c')", DEBUG)
    },
    kind("&'a str", "\"lent\"", TEXT),
    kind("*const u8", "8 as _", &[":p", ":?", ":#p"]),
    kind("&'static u8", "&crate::TARGET", INTEGER),
    kind("[u8; N]", "[1; 2]", DEBUG),
    kind("crate::OnlyDebug", "crate::OnlyDebug", DEBUG),
    extending(kind("crate::Lent", "crate::Lent", TEXT), is_display),
    Kind {
        uses: &["@.display()", "@.is_absolute()"],
        ..extending(
            kind("std::path::PathBuf", "\"a/b\".into()", TEXT),
            is_display,
        )
    },
    extending(
        kind(
            "std::borrow::Cow<'a, std::path::Path>",
            "std::path::Path::new(\"c\").into()",
            TEXT,
        ),
        is_display,
    ),
    kind("T", "4", INTEGER),
    kind("Vec<T>", "vec![4]", DEBUG),
    kind("Box<T>", "Box::new(4)", TEXT),
    kind("I::Item", "6", INTEGER),
    kind("<I as Iterator>::Item", "6", INTEGER),
    extending(kind("&'a T", "&4", INTEGER), |_| true),
    extending(kind("(T, u8)", "(4, 1)", DEBUG), |_| true),
    // `SELF` is the error's name with its parameters.
    kind("Vec<SELF>", "vec![]", DEBUG),
    kind("Option<Box<Self>>", "None", DEBUG),
    kind("crate::Listed<SELF>", "crate::Listed(vec![])", TEXT),
    error("crate::Leaf", "crate::Leaf"),
    error("std::fmt::Error", "std::fmt::Error"),
    error("S", "crate::Leaf"),
    error("Box<S>", "Box::new(crate::Leaf)"),
    error("Box<crate::Leaf>", "Box::new(crate::Leaf)"),
    error("std::rc::Rc<crate::Leaf>", "crate::Leaf.into()"),
    error("&'static crate::Leaf", "&crate::Leaf"),
    error("Box<dyn std::error::Error + Send>", "Box::new(crate::Leaf)"),
    error("Box<dyn std::error::Error + 'a>", "Box::new(crate::Leaf)"),
    error(
        "std::sync::Arc<dyn std::error::Error>",
        "std::sync::Arc::new(crate::Leaf)",
    ),
    Kind {
        specs: DEBUG,
        ..error("Option<crate::Leaf>", "Some(crate::Leaf)")
    },
    Kind {
        specs: DEBUG,
        ..error("Option<S>", "None")
    },
];

fn is_display(spec: &str) -> bool {
    !spec.ends_with('?')
}

/// Few, so that fields, arguments, locals and items often share one.
pub const NAMES: &[&str] = &["n", "w", "limit", "f", "Tag", "r#type", "_x", "source"];

pub struct Field {
    /// Its name, or its index.
    pub member: String,
    pub kind: &'static Kind,
}

impl Field {
    pub fn is_named(&self) -> bool {
        !self.member.starts_with(|ch: char| ch.is_ascii_digit())
    }
}
