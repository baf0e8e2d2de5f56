//! Each row of the table in `docs/from-snafu.md`, written both ways. The row on futures is tested in
//! `tests/ecosystem/`.

#![deny(warnings)]

use fpoptics::prelude::*;
use snafu::{ErrorCompat, IntoError, OptionExt, ResultExt, Snafu};
use std::backtrace::{Backtrace, BacktraceStatus};
use std::cell::Cell;
use std::error::Error;
use std::io;
use std::num::ParseIntError;
use std::panic::Location;
use std::path::PathBuf;

type AnyError = Box<dyn Error + Send + Sync>;

fn gone() -> Result<(), io::Error> {
    Err(io::Error::other("gone"))
}

/// Both errors have these messages, from the top down.
#[track_caller]
fn assert_chains(theirs: impl Error, ours: impl Error, expected: &[&str]) {
    let chain = |error: &dyn Error| Vec::from_iter(error.causes().map(ToString::to_string));
    assert_eq!(chain(&theirs), expected, "snafu");
    assert_eq!(chain(&ours), expected, "fpoptics");
}

#[derive(Debug, Snafu)]
enum Theirs {
    #[snafu(display("cannot read {}", path.display()))]
    Read {
        path: PathBuf,
        source: io::Error,
    },
    /// {name} is empty
    Empty {
        name: String,
    },
    Unnamed,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context, doc)]
enum Ours {
    #[error("cannot read {path}")]
    Read { path: PathBuf, source: io::Error },
    /// {name} is empty
    Empty { name: String },
    #[error("Unnamed")]
    Unnamed,
}

#[test]
fn messages() {
    assert_chains(
        EmptySnafu { name: "a" }.build(),
        Ours::empty("a"),
        &["a is empty"],
    );
    assert_chains(UnnamedSnafu.build(), Ours::unnamed(), &["Unnamed"]);
}

#[test]
fn context_on_a_result_an_option_and_a_bare_source() {
    let (path, read) = ("a", ["cannot read a", "gone"]);
    assert_chains(
        gone().context(ReadSnafu { path }).unwrap_err(),
        gone().map_err(Ours::read(path)).unwrap_err(),
        &read,
    );
    assert_chains(
        ReadSnafu { path }.into_error(gone().unwrap_err()),
        Ours::read(path)(gone().unwrap_err()),
        &read,
    );
    let absent = || "".chars().next();
    assert_chains(
        absent().context(EmptySnafu { name: "a" }).unwrap_err(),
        absent().ok_or_else(|| Ours::empty("a")).unwrap_err(),
        &["a is empty"],
    );
}

#[test]
fn with_context_runs_only_on_an_error() {
    let calls = Cell::new(0);
    let find = || (calls.replace(calls.get() + 1), "a").1;
    let theirs = |result: io::Result<()>| result.with_context(|_| ReadSnafu { path: find() });
    let ours = |result: io::Result<()>| result.map_err(|error| Ours::read(find())(error));
    assert_eq!(
        (theirs(Ok(())).ok(), ours(Ok(())).ok(), calls.get()),
        (Some(()), Some(()), 0)
    );
    assert_chains(
        theirs(gone()).unwrap_err(),
        ours(gone()).unwrap_err(),
        &["cannot read a", "gone"],
    );
    assert_eq!(calls.get(), 2);
}

#[test]
fn early_returns() {
    fn theirs(count: u8) -> Result<(), Theirs> {
        snafu::ensure!(count > 0, EmptySnafu { name: "first" });
        EmptySnafu { name: "second" }.fail()
    }
    fn ours(count: u8) -> Result<(), Ours> {
        fpoptics::ensure!(count > 0, Ours::empty("first"));
        fpoptics::bail!(Ours::empty("second"))
    }
    for (count, text) in [(0, "first is empty"), (1, "second is empty")] {
        assert_chains(
            theirs(count).unwrap_err(),
            ours(count).unwrap_err(),
            &[text],
        );
    }
}

#[test]
fn which_field_is_the_source() {
    #[derive(Debug, Snafu)]
    enum Theirs {
        #[snafu(context(false), display("converted"))]
        Converted { source: io::Error },
        #[snafu(transparent)]
        Through { source: ParseIntError },
        #[snafu(display("marked"))]
        Marked {
            #[snafu(source)]
            cause: io::Error,
        },
        #[snafu(display("from {source}"))]
        Named {
            #[snafu(source(false))]
            source: String,
        },
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    enum Ours {
        #[error("converted")]
        Converted {
            #[from]
            source: io::Error,
        },
        #[error(transparent)]
        Through {
            #[from]
            source: ParseIntError,
        },
        #[error("marked")]
        Marked {
            #[source]
            cause: io::Error,
        },
        #[error("from {source}")]
        Named { r#source: String },
    }
    let (io, number) = (|| gone().unwrap_err(), || "".parse::<u8>().unwrap_err());
    assert_chains(Theirs::from(io()), Ours::from(io()), &["converted", "gone"]);
    assert_chains(
        Theirs::from(number()),
        Ours::from(number()),
        &[&number().to_string()],
    );
    assert_chains(
        MarkedSnafu.into_error(io()),
        Ours::marked()(io()),
        &["marked", "gone"],
    );
    assert_chains(
        NamedSnafu { source: "a" }.build(),
        Ours::named("a"),
        &["from a"],
    );
}

#[test]
fn sources_that_are_converted() {
    fn convert(kind: io::ErrorKind) -> io::Error {
        io::Error::new(kind, "gone")
    }
    #[derive(Debug, Snafu)]
    enum Theirs {
        #[snafu(display("top"))]
        Boxed {
            #[snafu(source(from(io::Error, Box::new)))]
            source: Box<io::Error>,
        },
        #[snafu(display("top"))]
        Mapped {
            #[snafu(source(from(io::ErrorKind, convert)))]
            source: io::Error,
        },
        #[snafu(context(false), display("top"))]
        Bare {
            #[snafu(source(from(io::Error, Box::new)))]
            source: Box<io::Error>,
        },
        #[snafu(context(false), display("top"))]
        Erased {
            #[snafu(source(from(ParseIntError, Box::new)))]
            source: AnyError,
        },
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("top")]
    enum Ours {
        Boxed { source: Box<io::Error> },
        Mapped { source: io::Error },
        Bare(#[from(boxed)] Box<io::Error>),
        Erased(#[from(also(ParseIntError))] AnyError),
    }
    let (io, expected) = (|| gone().unwrap_err(), ["top", "gone"]);
    assert_chains(BoxedSnafu.into_error(io()), Ours::boxed()(io()), &expected);
    assert_chains(Theirs::from(io()), Ours::from(io()), &expected);
    let kind = io::ErrorKind::Other;
    let mapped = gone()
        .map_err(|_| kind)
        .map_err(convert)
        .map_err(Ours::mapped());
    assert_chains(MappedSnafu.into_error(kind), mapped.unwrap_err(), &expected);
    let number = || "".parse::<u8>().unwrap_err();
    assert_chains(
        Theirs::from(number()),
        Ours::from(number()),
        &["top", &number().to_string()],
    );
}

#[test]
fn whatever_and_an_optional_source() {
    #[derive(Debug, Snafu)]
    #[snafu(whatever, display("{message}"))]
    struct Theirs {
        message: String,
        #[snafu(source(from(AnyError, Some)))]
        source: Option<AnyError>,
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("{message}")]
    struct Ours {
        message: String,
        source: Option<AnyError>,
    }
    assert_chains(
        gone().whatever_context::<_, Theirs>("top").unwrap_err(),
        gone().map_err(Ours::context("top")).unwrap_err(),
        &["top", "gone"],
    );
    let alone = || -> Result<(), snafu::Whatever> { snafu::whatever!("row {}", 7) };
    assert_chains(
        alone().unwrap_err(),
        Ours::context(format!("row {}", 7))(None),
        &["row 7"],
    );
}

#[test]
fn the_call_sites_of_a_catch_all() {
    use fpoptics::{bail, message};
    use snafu::{Whatever, whatever};

    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("{0}")]
    enum Ours {
        Other(String, #[source] Option<AnyError>),
    }
    let row = 7;
    let theirs = || -> Result<(), Whatever> { whatever!("row {row}") };
    let ours = || -> Result<(), Ours> { bail!(Ours::other(message!("row {row}"))(None)) };
    assert_chains(theirs().unwrap_err(), ours().unwrap_err(), &["row 7"]);

    let wrapped = || -> Result<(), Whatever> {
        whatever!(gone(), "row {row}");
        Ok(())
    };
    for theirs in [
        wrapped(),
        gone().with_whatever_context(|_| format!("row {row}")),
    ] {
        let ours = gone().map_err(Ours::other(message!("row {row}")));
        assert_chains(theirs.unwrap_err(), ours.unwrap_err(), &["row 7", "gone"]);
    }
    assert_chains(
        None::<u8>
            .whatever_context::<_, Whatever>("no row")
            .unwrap_err(),
        None::<u8>
            .ok_or_else(|| Ours::other("no row")(None))
            .unwrap_err(),
        &["no row"],
    );
}

#[test]
fn a_boxed_source_needs_no_call_to_box_it() {
    #[derive(Debug, Snafu)]
    #[snafu(display("top"))]
    struct Their {
        source: AnyError,
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("top")]
    struct Our {
        source: AnyError,
    }
    assert_chains(
        gone().boxed().context(TheirSnafu).unwrap_err(),
        gone().map_err(Our::context()).unwrap_err(),
        &["top", "gone"],
    );
}

#[test]
fn visibility_and_names() {
    mod errors {
        #[derive(Debug, snafu::Snafu)]
        #[snafu(visibility(pub(crate)), module, context(suffix(Context)))]
        pub enum Theirs {
            #[snafu(display("late"))]
            Late,
        }
        #[derive(Debug, fpoptics::Error)]
        #[hierarchy(context(pub(crate)))]
        pub enum Ours {
            #[error("late")]
            #[hierarchy(rename = "late_context")]
            Late,
        }
    }
    assert_chains(
        errors::theirs::LateContext.build(),
        errors::Ours::late_context(),
        &["late"],
    );
}

#[test]
fn a_number_is_widened_only_by_snafu() {
    #[derive(Debug, Snafu)]
    #[snafu(display("row {row}"))]
    struct Their {
        row: u64,
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("row {row}")]
    struct Our {
        row: u64,
    }
    let (row, exact): (u32, fn(u64) -> Our) = (7, Our::context);
    assert_chains(TheirSnafu { row }.build(), exact(row.into()), &["row 7"]);
}

#[test]
fn implicit_fields_get_the_callers_line() {
    #[derive(Debug, PartialEq)]
    struct Line(u32);
    impl snafu::GenerateImplicitData for Line {
        #[track_caller]
        fn generate() -> Self {
            Self(Location::caller().line())
        }
    }
    #[derive(Debug, Snafu)]
    struct Their {
        source: io::Error,
        #[snafu(implicit)]
        at: snafu::Location,
        #[snafu(implicit)]
        line: Line,
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("our")]
    struct Our {
        source: io::Error,
        #[location]
        at: &'static Location<'static>,
        #[hierarchy(auto = Line(Location::caller().line()))]
        line: Line,
    }
    let first = line!() + 1;
    let theirs = gone().context(TheirSnafu).unwrap_err();
    let ours = gone().map_err(Our::context()).unwrap_err();
    assert_eq!((theirs.at.line(), theirs.line), (first, Line(first)));
    assert_eq!((ours.at.line(), ours.line), (first + 1, Line(first + 1)));
}

#[test]
fn reports_and_chains() {
    let theirs = || gone().context(ReadSnafu { path: "a" }).unwrap_err();
    let ours = || -> Result<(), fpoptics::Report> { Ok(gone().map_err(Ours::read("a"))?) };
    assert_eq!(
        snafu::Report::from_error(theirs()).to_string(),
        "cannot read a\n\nCaused by this error:\n  1: gone\n"
    );
    assert_eq!(
        ours().unwrap_err().to_string(),
        "cannot read a\n\nCaused by:\n    gone"
    );
    assert_eq!(
        Vec::from_iter(theirs().iter_chain().map(ToString::to_string)),
        Vec::from_iter(theirs().causes().map(ToString::to_string))
    );
}

#[test]
fn a_backtrace_is_read_through_a_property_and_handed_to_snafu_by_hand() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context, property(stack: &Backtrace = .0))]
    #[error("low")]
    struct Low(#[hierarchy(auto = Backtrace::force_capture())] Backtrace);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(stack: &Backtrace))]
    #[error("middle")]
    struct Middle(#[from] Low);
    impl ErrorCompat for Middle {
        fn backtrace(&self) -> Option<&Backtrace> {
            Some(self.stack())
        }
    }
    #[derive(Debug, Snafu)]
    struct Top {
        #[snafu(backtrace)]
        source: Middle,
    }
    let top = TopSnafu.into_error(Low::context().into());
    let stack = ErrorCompat::backtrace(&top).unwrap();
    assert!(std::ptr::eq(stack, &top.source.0.0));
    assert_eq!(stack.status(), BacktraceStatus::Captured);
    assert!(
        top.source
            .trace()
            .to_string()
            .ends_with(stack.to_string().trim_end())
    );
}

#[test]
fn a_status_that_asks_the_source() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status_code: u16 = 404))]
    #[error("low")]
    struct Low;
    #[derive(Debug, Snafu)]
    enum Theirs {
        Below { source: Low },
        Other,
    }
    let by_hand = |error: Theirs| match error {
        Theirs::Below { source } => source.status_code(),
        Theirs::Other => 500,
    };
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status_code: u16 = 500))]
    #[error("top")]
    enum Ours {
        Below { source: Low },
        Other,
    }
    assert_eq!(
        [BelowSnafu.into_error(Low), OtherSnafu.build()].map(by_hand),
        [404, 500]
    );
    assert_eq!(
        [Ours::Below { source: Low }, Ours::Other].map(|it| it.status_code()),
        [404, 500]
    );
}
