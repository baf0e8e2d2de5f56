//! The functions of `#[hierarchy(context)]`.

#![deny(warnings)]

use fixture_storage::{DbError, NoRow, TableError};
use fpoptics::prelude::*;
use std::backtrace::Backtrace;
use std::cell::Cell;
use std::error::Error;
use std::num::ParseIntError;
use std::panic::Location;
use std::path::{Path, PathBuf};
use std::task::{Context, Poll, Waker};
use std::{fmt, io};

type At = &'static Location<'static>;

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context, boxed)]
enum LoadError {
    #[error("cannot read {path}")]
    Read {
        path: PathBuf,
        source: io::Error,
        #[location]
        at: At,
    },
    #[error("no profile {0} among {1}")]
    NoProfile(String, usize, #[location] Option<At>, Backtrace),
    #[error("bad number")]
    Number(#[from] ParseIntError),
}

fn gone() -> io::Result<u8> {
    Err(io::Error::other("gone"))
}

#[test]
fn with_a_source_it_gives_a_closure_for_map_err() {
    let read =
        |path: &Path| -> Result<u8, Box<LoadError>> { Ok(gone().map_err(LoadError::read(path))?) };
    let error = read(Path::new("a.toml")).unwrap_err();
    let LoadError::Read { at, .. } = *error else {
        panic!("{error:?}");
    };
    assert_eq!((at.file(), at.line()), (file!(), line!() - 5));
    assert_eq!(
        format!("{:#}", error.trace()),
        format!("cannot read a.toml (at {at}): gone")
    );
}

#[test]
fn without_a_source_it_gives_the_error() {
    let error = LoadError::no_profile("dev", 3);
    assert_eq!(error.to_string(), "no profile dev among 3");
    let LoadError::NoProfile(_, _, Some(at), trace) = error else {
        panic!("{error:?}");
    };
    assert_eq!(at.line(), line!() - 5);
    assert_eq!(trace.status(), Backtrace::capture().status());
}

#[test]
fn nothing_is_converted_unless_there_is_an_error() {
    struct Counted<'a>(&'a Cell<u8>);
    impl From<Counted<'_>> for PathBuf {
        fn from(Counted(count): Counted) -> Self {
            count.set(count.get() + 1);
            "counted".into()
        }
    }
    let count = Cell::new(0);
    let fine = io::Result::Ok(1).map_err(LoadError::read(Counted(&count)));
    assert_eq!((fine.unwrap(), count.get()), (1, 0));
    let error = gone()
        .map_err(LoadError::read(Counted(&count)))
        .unwrap_err();
    assert_eq!(
        (&*error.to_string(), count.get()),
        ("cannot read counted", 1)
    );
}

#[test]
fn functions_are_named_after_variants() {
    #[derive(Debug, PartialEq, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("named")]
    enum Named {
        HTTPError,
        Type,
        #[hierarchy(rename = "late")]
        Timeout(u8),
        #[hierarchy(skip)]
        Own,
        Format(#[from] fmt::Error),
    }
    // These would clash with a generated function.
    impl Named {
        fn own() -> Self {
            Self::Own
        }
        fn format() -> Self {
            fmt::Error.into()
        }
    }
    assert_eq!(
        [
            Named::http_error(),
            Named::r#type(),
            Named::late(1),
            Named::own(),
            Named::format()
        ],
        [
            Named::HTTPError,
            Named::Type,
            Named::Timeout(1),
            Named::Own,
            Named::Format(fmt::Error)
        ]
    );
}

#[test]
fn literals_and_references_keep_their_usual_inference() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("{0} {1} {2:?} {3:?} {4} {5} {6:?} {7:?}")]
    struct All<'a, T>(
        u16,
        f32,
        Option<u64>,
        Vec<u8>,
        T,
        &'a str,
        &'a [u8],
        (u8, char),
    );
    let name = String::from("name");
    let all: All<u64> = All::context(80, 0.5, 7, [1, 2], 9, &name, &[3], (4, 'c'));
    assert_eq!(all.to_string(), "80 0.5 Some(7) [1, 2] 9 name [3] (4, 'c')");
}

#[test]
fn the_closure_takes_anything_into_the_source() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("wrapped")]
    enum Wrapped<Source> {
        Object(#[source] Box<dyn Error + Send + Sync>),
        Optional(#[source] Option<NoRow>),
        Again(#[source] Box<Self>),
        Any(#[source] anyhow::Error),
        Generic(#[source] Source),
    }
    let all: [Wrapped<NoRow>; 5] = [
        Wrapped::object()("no row 1"),
        Wrapped::optional()(NoRow(1)),
        Wrapped::again()(Wrapped::Generic(NoRow(1))),
        Wrapped::any()(NoRow(1)),
        Wrapped::generic()(NoRow(1)),
    ];
    for error in all {
        assert_eq!(format!("{:#}", error.report()), "wrapped: no row 1");
    }
}

#[test]
fn a_transparent_field_is_an_argument() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error(transparent)]
    struct Passed(#[backtrace] anyhow::Error, #[location] At);
    let error = Passed::context(NoRow(1));
    assert_eq!(error.1.line(), line!() - 1);
    assert_eq!(error.find_nested(), Some(&NoRow(1)));
}

#[test]
fn lift_leads_into_the_source_across_crates() {
    fn open<'a>(table: &'a str, text: &str) -> Result<u8, TableError<'a>> {
        text.parse().lift().map_err(TableError::open(table))
    }
    let table = String::from("users");
    let error = open(&table, "").unwrap_err();
    assert!(error.find_nested::<ParseIntError>().is_some());
    let trace = format!("{:#}", error.trace());
    let line = format!("(at {}:{}:", file!(), line!() - 6);
    assert!(
        trace.starts_with(&format!("cannot open users {line}")),
        "{trace}"
    );
    assert!(trace.contains(&format!("bad column {line}")), "{trace}");
}

#[test]
fn a_source_that_the_closure_converts_gets_the_callers_location() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(boxed)]
    #[error("inner")]
    struct Inner(#[from] NoRow, #[location] At);
    #[derive(Debug, ErrorHierarchy)]
    #[error("middle")]
    struct Middle(#[from(also(NoRow))] Inner);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("outer")]
    enum Outer {
        Near(#[source] Box<Inner>),
        Far(#[source] Middle),
    }
    let line = |error: Outer| error.find_nested::<Inner>().unwrap().1.line();
    assert_eq!(line(Outer::near()(NoRow(1))), line!());
    assert_eq!(line(Outer::far()(NoRow(1))), line!());
    let earlier = Inner::from(NoRow(1));
    assert_eq!(line(Outer::far()(earlier)), line!() - 1);
}

#[test]
fn it_works_across_an_await() {
    async fn load(path: &str) -> Result<u8, LoadError> {
        let wrap = LoadError::read(path);
        let first = std::future::ready(io::Result::Ok(1)).await.map_err(wrap)?;
        Ok(first + async { gone() }.await.map_err(LoadError::read(path))?)
    }
    fn poll<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
        std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    let Poll::Ready(Err(LoadError::Read { path, at, .. })) = poll(load("a.toml")) else {
        panic!("no error");
    };
    assert_eq!((path, at.line()), ("a.toml".into(), line!() - 8));
}

#[test]
fn a_function_is_as_visible_as_its_narrowest_field() {
    mod outer {
        pub mod inner {
            #[derive(Debug, fpoptics::Error)]
            #[hierarchy(context)]
            #[error("{0} {1}")]
            pub struct Near(pub u8, pub(super) u8, pub(crate) u8);
        }
        pub fn near() -> String {
            inner::Near::context(1, 2, 3).to_string()
        }
    }
    /// Out here the generated function is private, so this one is chosen.
    trait Fallback {
        fn context(_: u8, _: u8, _: u8) -> &'static str {
            "private"
        }
    }
    impl Fallback for outer::inner::Near {}
    assert_eq!(outer::near(), "1 2");
    assert_eq!(outer::inner::Near::context(1, 2, 3), "private");
}

#[test]
fn a_function_that_is_not_used_raises_no_warning() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("by hand")]
    struct ByHand(u8, #[source] DbError);
    let error = ByHand(1, io::Error::other("reset").into());
    assert_eq!(error.causes().count(), 3);
}

#[test]
fn a_converted_source_gets_the_callers_location_once_even_in_an_option() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("low")]
    struct Low(
        #[from] io::Error,
        #[location] Option<&'static Location<'static>>,
    );

    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("high: {source}")]
    struct High {
        source: Low,
        #[location]
        at: &'static Location<'static>,
    }

    let (error, line) = (gone().map_err(High::context()).unwrap_err(), line!());
    assert_eq!((error.at.line(), error.source.1), (line, Some(error.at)));
    assert_eq!(error.trace().to_string().matches(file!()).count(), 1);
}

#[test]
fn a_deprecated_variant_has_a_deprecated_function() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    enum Old {
        #[deprecated]
        #[error("gone")]
        Gone,
    }
    #[expect(deprecated)]
    let error = Old::gone();
    assert_eq!(error.to_string(), "gone");
}

#[derive(Debug, ErrorHierarchy)]
#[error("located")]
struct Located(#[from] NoRow, #[location] At);

impl From<u8> for Located {
    #[track_caller]
    fn from(row: u8) -> Self {
        Self(NoRow(row.into()), Location::caller())
    }
}

#[test]
fn a_source_gets_the_callers_location_by_every_conversion() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("shared")]
    struct Shared(#[from(shared, also(NoRow))] std::sync::Arc<Located>);
    #[derive(Debug, ErrorHierarchy)]
    #[error("plain")]
    struct Plain(#[from] Located);
    #[derive(Debug, ErrorHierarchy)]
    #[error("deep")]
    struct Deep(#[from(also(NoRow))] Plain);
    impl From<u8> for Plain {
        #[track_caller]
        fn from(row: u8) -> Self {
            Self(NoRow(row.into()).into())
        }
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("outer")]
    enum Outer<E = Located> {
        Shared(#[source] Shared),
        Deep(#[source] Deep),
        Direct(#[source] Located),
        Plain(#[source] Plain),
        Optional(#[source] Option<Located>),
        Generic(#[source] E),
    }
    let line = |error: Outer| error.find_nested::<Located>().unwrap().1.line();
    assert_eq!(line(Outer::shared()(NoRow(1))), line!());
    assert_eq!(line(Outer::deep()(NoRow(1))), line!());
    assert_eq!(line(Outer::direct()(1)), line!());
    assert_eq!(line(Outer::plain()(1)), line!());
    assert_eq!(line(Outer::optional()(NoRow(1))), line!());
    assert_eq!(line(Outer::generic()(NoRow(1))), line!());
    assert_eq!(Located::from(NoRow(1)).1.line(), line!());
}

#[test]
fn a_conversion_that_itself_adds_context_keeps_both_places() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("wrapper")]
    struct Wrapper<E>(#[source] E);
    #[derive(Debug, ErrorHierarchy)]
    #[error("pair")]
    struct Pair(Wrapper<Located>, Located);
    impl From<NoRow> for Pair {
        #[track_caller]
        fn from(row: NoRow) -> Self {
            Self(Wrapper::context()(NoRow(0)), row.into())
        }
    }
    let Wrapper(Pair(Wrapper(first), second)) = Wrapper::context()(NoRow(1));
    assert_eq!([first.1.line(), second.1.line()], [line!() - 1; 2]);
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context)]
#[error("usual")]
enum Usual {
    MaybeBox(#[source] Option<Box<dyn Error + Send + Sync>>),
    MaybeAny(#[source] Option<anyhow::Error>),
    MaybeArc(#[source] Option<std::sync::Arc<dyn Error + Sync + Send + 'static>>),
    Arc(#[source] std::sync::Arc<dyn Error>),
    Rc(#[source] std::rc::Rc<dyn Error>),
    Sent(#[source] Box<dyn Error + Send>),
}

#[test]
fn the_usual_sources_take_any_error() {
    let bad = || "x".parse::<u8>();
    for result in [
        bad().map_err(Usual::maybe_box()),
        bad().map_err(Usual::maybe_any()),
        bad().map_err(Usual::maybe_arc()),
        bad().map_err(Usual::arc()),
        bad().map_err(Usual::rc()),
        bad().map_err(Usual::sent()),
    ] {
        let error = result.unwrap_err();
        assert_eq!(error.find_nested(), bad().err().as_ref(), "{error:?}");
    }
}

#[test]
fn the_usual_sources_take_their_own_type_as_it_is() {
    let arc: std::sync::Arc<dyn Error> = std::sync::Arc::new(NoRow(1));
    let error = Usual::arc()(arc.clone());
    assert!(matches!(error, Usual::Arc(kept) if std::sync::Arc::ptr_eq(&kept, &arc)));
    let boxed = || -> Box<dyn Error + Send + Sync> { NoRow(1).into() };
    for error in [
        Usual::maybe_box()(boxed()),
        Usual::maybe_box()(Some(boxed())),
        Usual::maybe_arc()(boxed()),
        Usual::rc()(std::rc::Rc::<dyn Error>::from(boxed() as Box<dyn Error>)),
        Usual::sent()(boxed() as Box<dyn Error + Send>),
    ] {
        assert_eq!(error.find_nested(), Some(&NoRow(1)), "{error:?}");
    }
}

#[test]
fn a_variant_is_built_without_its_optional_source() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("in {0}")]
    struct Generic<E>(String, #[source] Option<E>, #[location] At);
    for error in [
        Usual::maybe_box()(None),
        Usual::maybe_any()(None),
        Usual::maybe_arc()(None),
    ] {
        assert!(error.source().is_none(), "{error:?}");
    }
    let Generic(name, source, at) = Generic::<NoRow>::context("users")(None);
    assert_eq!((&*name, source, at.line()), ("users", None, line!() - 1));
}

#[test]
fn a_visibility_is_chosen_for_the_type_or_for_one_variant() {
    mod owner {
        #[derive(Debug, fpoptics::Error)]
        #[hierarchy(context(pub(self)))]
        #[error("chosen")]
        pub enum Chosen {
            Closed,
            #[hierarchy(context(pub(crate)))]
            Open,
        }
        #[derive(Debug, fpoptics::Error)]
        #[error("one")]
        pub enum One {
            Closed,
            #[hierarchy(context, rename = "only")]
            Open,
        }
        #[derive(Debug, fpoptics::Error)]
        #[hierarchy(context(pub))]
        #[error("hidden {0}")]
        pub struct Hidden(u8);

        pub fn closed() -> (Chosen, One) {
            (Chosen::closed(), One::Closed)
        }
    }
    use owner::{Chosen, Hidden, One};
    /// Is chosen only where the type has no visible function of that name.
    trait Fallback {
        fn closed() -> &'static str {
            "absent"
        }
    }
    impl<T> Fallback for T {}
    assert_eq!([Chosen::closed(), One::closed()], ["absent"; 2]);
    assert!(matches!(owner::closed(), (Chosen::Closed, One::Closed)));
    assert!(matches!(
        (Chosen::open(), One::only()),
        (Chosen::Open, One::Open)
    ));
    assert_eq!(Hidden::context(1).to_string(), "hidden 1");
}

/// Clippy, which runs on the tests, would refuse these functions without the derive's allowances.
#[test]
fn a_function_may_have_eight_parameters_or_the_name_of_its_type() {
    #[derive(Debug, PartialEq, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("wide")]
    enum Wide {
        Eight(u8, u8, u8, u8, u8, u8, u8, u8),
        #[hierarchy(rename = "wide")]
        Same,
    }
    assert_eq!(
        Wide::eight(1, 2, 3, 4, 5, 6, 7, 8),
        Wide::Eight(1, 2, 3, 4, 5, 6, 7, 8)
    );
    assert_eq!(Wide::wide(), Wide::Same);
}
