//! What `ErrorHierarchy` does beyond thiserror, the hierarchy aside.

use fpoptics::prelude::*;
use std::backtrace::Backtrace;
use std::error::Error;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

#[test]
fn a_prefix_is_literal_text_before_all_but_transparent_messages() {
    fn custom(f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("custom")
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(prefix = "{0} }\"\\ ")]
    #[error("default")]
    enum Prefixed {
        Plain,
        #[error("{0}")]
        Short(u8),
        #[error("{:>2}", .0)]
        Long(u8),
        #[error(fmt = custom)]
        Function,
        #[error(transparent)]
        Through(fmt::Error),
    }
    let all = [
        Prefixed::Plain,
        Prefixed::Short(1),
        Prefixed::Long(1),
        Prefixed::Function,
    ];
    assert_eq!(
        all.map(|e| e.to_string()),
        ["default", "1", " 1", "custom"].map(|text| format!("{{0}} }}\"\\ {text}"))
    );
    assert_eq!(
        Prefixed::Through(fmt::Error).to_string(),
        fmt::Error.to_string()
    );
}

#[test]
fn the_first_paragraph_of_a_doc_is_the_message() {
    macro_rules! documented {
        ($text:expr) => {
            /// Not a default for the variants.
            #[derive(Debug, ErrorHierarchy)]
            #[hierarchy(doc)]
            #[error("fallback")]
            enum Documented {
                ///
                /// cannot open {path}
                ///   in `{mode:?}` {{mode}}
                ///
                /// More about it, with a { brace.
                Lines {
                    path: PathBuf,
                    mode: char,
                },
                /**
                 * starred
                 * block
                 *
                 * more
                 */
                Block,
                /// *emphasis*
                #[doc(hidden)]
                Star,
                #[doc = $text]
                Passed,
                /// ignored {nothing}
                #[error("explicit")]
                Explicit,
                Undocumented,
            }
        };
    }
    documented!("from a macro");
    /// row {0} is locked
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(doc, prefix = "db: ")]
    struct Locked(u8);
    /// ignored
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(doc)]
    #[error("explicit")]
    struct Explicit;

    use Documented::{Block, Lines, Passed, Star, Undocumented};
    let all = [
        Lines {
            path: "a".into(),
            mode: 'r',
        },
        Block,
        Star,
        Passed,
        Documented::Explicit,
        Undocumented,
    ];
    assert_eq!(
        all.map(|e| e.to_string()),
        [
            "cannot open a in `'r'` {mode}",
            "starred block",
            "*emphasis*",
            "from a macro",
            "explicit",
            "fallback"
        ]
    );
    assert_eq!(
        (Locked(1).to_string(), Explicit.to_string()),
        ("db: row 1 is locked".into(), "explicit".into())
    );
}

#[test]
fn from_captures_a_backtrace_in_every_form() {
    type Trace = Backtrace;
    #[derive(Debug, ErrorHierarchy)]
    #[error("plain")]
    struct Plain(#[from] fmt::Error, Backtrace);
    #[derive(Debug, ErrorHierarchy)]
    #[error("wrapped")]
    struct Wrapped(Option<Arc<std::backtrace::Backtrace>>, #[from] fmt::Error);
    #[derive(Debug, ErrorHierarchy)]
    #[error("marked")]
    struct Marked(#[from] fmt::Error, #[backtrace] Trace);
    #[derive(Debug, ErrorHierarchy)]
    #[error("forwarded")]
    struct Forwarded(
        #[from]
        #[backtrace]
        Plain,
    );

    let status = || Backtrace::capture().status();
    assert_eq!(
        Forwarded::from(Plain::from(fmt::Error)).0.1.status(),
        status()
    );
    assert_eq!(Wrapped::from(fmt::Error).0.unwrap().status(), status());
    assert_eq!(Marked::from(fmt::Error).1.status(), status());
}

#[test]
fn formats_that_thiserror_cannot_compile() {
    #[derive(Debug, ErrorHierarchy)]
    enum Extra<'a, T, U> {
        #[error("{0:>3}")]
        Path(PathBuf),
        #[error("{0:1$.2$}")]
        Counts(f32, usize, usize),
        #[error("{0} {1:?} {2:?} {3:?}")]
        Parts(&'a T, (u8, U), [U; 1], &'a [U]),
        #[error("{self:?}")]
        Itself,
    }
    let all = [
        Extra::Path("a".into()),
        Extra::Counts(1.0, 4, 1),
        Extra::Parts(&1, (2, 'a'), ['b'], &['c']),
        Extra::Itself,
    ];
    assert_eq!(
        all.map(|e| e.to_string()),
        ["  a", " 1.0", "1 (2, 'a') ['b'] ['c']", "Itself"]
    );
}

#[test]
fn a_generic_error_may_hold_itself() {
    #[derive(Debug, ErrorHierarchy)]
    enum Chain<T> {
        #[error("{0}")]
        End(T),
        #[error("then {0}")]
        Link(#[source] Box<Chain<T>>),
    }
    let chain = Chain::Link(Box::new(Chain::End(1)));
    assert_eq!(
        (chain.to_string(), chain.source().unwrap().to_string()),
        ("then 1".into(), "1".into())
    );
}

#[test]
fn a_callers_format_options_do_not_reach_the_fields() {
    struct Options;
    impl fmt::Display for Options {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            write!(
                f,
                "{:?}",
                (
                    f.width(),
                    f.precision(),
                    f.align(),
                    f.alternate(),
                    f.sign_plus()
                )
            )
        }
    }
    #[derive(ErrorHierarchy)]
    #[error("{0} {1:?}")]
    struct Outer(Options, u8);
    impl fmt::Debug for Outer {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            fmt::Display::fmt(self, f)
        }
    }
    let e = Outer(Options, 10);
    for shown in [
        format!("{e}"),
        format!("{e:9}"),
        format!("{e:.1}"),
        format!("{e:<}"),
        format!("{e:#}"),
        format!("{e:+}"),
        format!("{e:x?}"),
    ] {
        assert_eq!(shown, "(None, None, None, false, false) 10");
    }
}

#[test]
#[expect(non_upper_case_globals)]
fn a_field_is_reached_where_thiserror_could_not_bind_it() {
    const limit: u8 = 9;
    #[derive(Debug, ErrorHierarchy)]
    #[error("{limit} {}", .limit + 1)]
    struct Constant {
        limit: u8,
    }
    #[derive(Debug, ErrorHierarchy)]
    #[error("{0}")]
    #[repr(C, packed)]
    struct Packed(u8, u32);
    macro_rules! with_code {
        (#[$message:meta]) => {
            #[derive(Debug, ErrorHierarchy)]
            #[$message]
            struct Passed {
                code: u8,
            }
        };
    }
    with_code!(#[error("{} {:?}", .code, [2].map(|code| code + 1))]);

    assert_eq!(Constant { limit: limit - 8 }.to_string(), "1 2");
    assert_eq!(Packed(1, 2).to_string(), "1");
    assert_eq!(Passed { code: 1 }.to_string(), "1 [3]");
}

#[test]
fn concat_joins_literals_into_the_format_string() {
    macro_rules! coded {
        ($code:literal, $text:expr, [$($part:tt)*]) => {
            #[derive(Debug, ErrorHierarchy)]
            enum Coded {
                #[error(concat!("E", $code, ": ", $text, " {max}",), max = .0 + 1)]
                Row(u8),
                #[error(::core::concat!($($part)*))]
                Literals,
            }
            assert_eq!(Coded::Literals.to_string(), concat!($($part)*));
        };
    }
    coded!(
        -42,
        concat!("row {", 0, "} of"),
        [0x1f, 'c', true, 1_000u32, -2.50, 1_0.0E+3f32, 2f64, r"\n"]
    );
    assert_eq!(Coded::Row(7).to_string(), "E-42: row 7 of 8");
}

#[test]
fn a_comma_between_comparisons_or_shifts_ends_an_argument() {
    const LIMIT: u8 = 2;
    fn fold(f: impl Fn(u8, u8) -> u8) -> u8 {
        f(1, 2)
    }
    #[derive(Debug, ErrorHierarchy)]
    #[error(
        "{} {low} {} {high} {bits}",
        1 | LIMIT,
        fold(|a, b| a + b),
        low = 1 << LIMIT < LIMIT,
        high = LIMIT > ::core::primitive::u8::MIN,
        bits = LIMIT | 4
    )]
    struct Compared {
        low: char,
        high: char,
        bits: char,
    }
    let (low, high, bits) = ('l', 'h', 'b');
    assert_eq!(Compared { low, high, bits }.to_string(), "3 false 3 true 6");

    #[derive(Debug, ErrorHierarchy)]
    #[error("{a} {b} {c}", a = LIMIT | 1, b = (LIMIT) | 4, c = 8 | LIMIT)]
    struct Ored {
        b: char,
        c: char,
    }
    assert_eq!(Ored { b: 'b', c: 'c' }.to_string(), "3 6 10");
}

#[test]
fn a_qualified_path_may_follow_an_operator_or_a_keyword() {
    trait Tagged<T> {
        type Tag;
    }
    impl dyn Tagged<u8, Tag = u8> {
        const ONE: u8 = 1;
    }
    #[derive(Debug, ErrorHierarchy)]
    #[expect(non_snake_case)]
    #[error(
        "{Tag} {a} {b}",
        a = 1 + <dyn Tagged<u8, Tag = u8>>::ONE,
        b = if <dyn Tagged<u8, Tag = u8>>::ONE == 1 { 'y' } else { 'n' }
    )]
    struct Named {
        Tag: u8,
    }
    assert_eq!(Named { Tag: 7 }.to_string(), "7 2 y");
}

#[test]
fn a_count_just_past_the_arguments_is_a_field() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("[{0:1$}] {a}", a = 6_usize)]
    struct Padded(u8, usize);
    assert_eq!(Padded(1, 2).to_string(), "[ 1] 6");
}

#[test]
fn no_option_of_the_outer_format_reaches_a_placeholder() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("at {0} of {1:?}")]
    struct Progress(f32, u8);

    let error = Progress(0.25, 10);
    let printed = [
        format!("{error:30}"),
        format!("{error:.1}"),
        format!("{error:+}"),
        format!("{error:>30}"),
    ];
    assert_eq!(printed, ["at 0.25 of 10"; 4]);
}
