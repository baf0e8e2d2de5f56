const LIMIT: u8 = 9;
const lower: u8 = 8;
const columns: usize = 6;

pub fn messages() -> Vec<String> {
    use std::borrow::Cow;
    use std::fmt::{self, Formatter};
    use std::path::{Path, PathBuf};
    use std::sync::Arc;

    type Alias = PathBuf;

    fn both(a: &u8, b: &String, f: &mut Formatter) -> fmt::Result {
        write!(f, "{b}{a}")
    }
    fn generic<T: fmt::Debug>(value: &T, f: &mut Formatter) -> fmt::Result {
        value.fmt(f)
    }

    #[derive(Debug, Error)]
    enum E {
        #[error("plain")] Plain,
        #[error("")] Empty(),
        #[error("trailing",)] Trailing {},
        #[error["brackets"]] Brackets,
        #[error("{{}} }}{{ {{0}}")] Braces(u8),
        #[error("{{{0}}} \u{7b}0\u{7d}\n\t\"")] Around(u8),
        #[error(r#"raw "{0}" \n {{"#)] Raw(u8),
        #[error("{1}{0}{1:?}")] Three(u8, String),
        #[error("{0}{1}{2}{3} {0 } {00:? }")] Many(u8, char, f32, bool),
        #[error("{_0} {_a}", _a = 1)] Underscores(u8),
        #[error("{type} {fn:?} {größe} {_x}")] Names { r#type: u8, r#fn: &'static str, größe: u8, _x: u8 },
        #[error("{f} {formatter} {source}")] Hygiene { f: u8, formatter: u8, r#source: u8 },
        #[error("{0:#?} {0:x?} {0:02X?}")] Debugs(Vec<u8>),
        #[error("{0:x} {0:#X} {0:o} {0:#010b} {0:+e} {0:E}")] Radix(u8),
        #[error("{0:}>4}|{0:{<4}|{0:é^5}|{0:<<3}|{0:>3}|{0:0>3}|{0:-}|{0:}")] Fills(u8),
        #[error("{0:p} {0}")] Pointer(&'static u8),
        #[error("{value:width$.precision$} {width} {value:>0width$}")] Counts { value: f32, width: usize, precision: usize },
        #[error("{0:_1$} {0:.2}")] TupleCount(f32, usize),
        #[error("{self:?}")] Itself { n: u8 },
        #[error("{LIMIT} {lower} {lower:#x} {0:columns$}")] Scope(u8),
        #[error("{0} {0:?} {1} {2} {3}")] Paths(PathBuf, &'static Path, Cow<'static, Path>, Arc<Alias>),
        #[error("{path}")] OnePath { path: Box<Path> },
        #[error(fmt = both)] Function { a: u8, b: String },
        #[error(fmt = generic::<u8>)] Generic(u8),
        #[error(fmt = fmt::Octal::fmt)] Method(u8),
    }

    #[derive(Debug, Error)]
    #[error("default {0}")]
    enum Defaults {
        Number(u8),
        Text(&'static str, u8),
        #[error("own")] Own,
        #[error(transparent)] Through(fmt::Error),
    }

    #[derive(Debug, Error)]
    #[error(fmt = generic)]
    enum DefaultFunction {
        Number(u8),
    }

    #[derive(Debug, Error)]
    #[error("{0:p} {1:p}")]
    struct Pointers(&'static u8, &'static u8);

    observe![
        E::Plain, E::Empty(), E::Trailing {}, E::Brackets, E::Braces(1), E::Around(1), E::Raw(1),
        E::Three(1, "s".into()), E::Many(1, 'c', 0.5, true), E::Underscores(2),
        E::Names { r#type: 1, r#fn: "f", größe: 2, _x: 3 }, E::Hygiene { f: 1, formatter: 2, source: 3 },
        E::Debugs(vec![10]), E::Radix(171), E::Fills(1), E::Pointer(&crate::thiserror_parity::TARGET),
        E::Counts { value: 1.5, width: 7, precision: 2 }, E::TupleCount(1.0, 4), E::Itself { n: 1 }, E::Scope(1),
        E::Paths("a".into(), Path::new("b"), Path::new("c").into(), Arc::new("d".into())),
        E::OnePath { path: Path::new("e").into() },
        E::Function { a: 1, b: "b".into() }, E::Generic(1), E::Method(9),
        Defaults::Number(1), Defaults::Text("t", 2), Defaults::Own, Defaults::Through(fmt::Error),
        DefaultFunction::Number(1), Pointers(&crate::thiserror_parity::TARGET, &crate::thiserror_parity::TARGET),
    ]
}
