//! `find_nested` and `trace`.

use fixture_service::{AuthError, ServiceError};
use fixture_storage::{DbError, NoRow, QueryError};
use fpoptics::prelude::*;
use std::backtrace::Backtrace;
use std::error::Error;
use std::num::ParseIntError;
use std::panic::Location;
use std::rc::Rc;
use std::sync::Arc;
use std::{fmt, io};

type At = &'static Location<'static>;

/// Hides its `NoRow` from `source()`.
fn no_row(row: u32) -> QueryError {
    QueryError::NoRow(NoRow(row))
}

#[derive(Debug, ErrorHierarchy)]
#[error("holder")]
enum Holder {
    Plain(#[source] QueryError),
    Boxed(#[source] Box<QueryError>),
    Counted(#[source] Rc<QueryError>),
    #[expect(clippy::redundant_allocation)]
    Twice(#[source] Option<Arc<Box<QueryError>>>),
    Lent(#[source] &'static QueryError),
    ForeignBox(#[source] Box<fmt::Error>),
    ForeignArc(#[source] Arc<fmt::Error>),
    Object(#[source] Box<dyn Error>),
    SharedObject(#[source] Arc<dyn Error + Send + Sync>),
    #[error(transparent)]
    Through(Arc<fmt::Error>),
    #[error(transparent)]
    ThroughObject(Box<dyn Error>),
    #[error(transparent)]
    Any(anyhow::Error),
}

#[test]
fn find_nested_takes_every_route_across_crates() {
    let by_db: ServiceError<u8> = io::Error::other("db").into();
    let by_auth: ServiceError<u8> = AuthError::Key(io::Error::other("auth")).into();
    let text = |error: &ServiceError<u8>| error.find_nested::<io::Error>().unwrap().to_string();
    assert_eq!([text(&by_db), text(&by_auth)], ["db", "auth"]);
    assert!(by_auth.find_nested::<AuthError>().is_some());
    assert!(by_db.find_nested::<AuthError>().is_none());
}

#[test]
fn find_nested_sees_a_derived_error_and_below_it_through_any_pointer() {
    static LENT: QueryError = QueryError::NoRow(NoRow(1));
    for error in [
        Holder::Plain(no_row(1)),
        Holder::Boxed(no_row(1).into()),
        Holder::Counted(no_row(1).into()),
        Holder::Twice(Some(Arc::new(no_row(1).into()))),
        Holder::Lent(&LENT),
    ] {
        assert_eq!(error.find_nested(), Some(&NoRow(1)), "{error:?}");
        assert!(error.find_nested::<QueryError>().is_some(), "{error:?}");
    }
    assert_eq!(Holder::Twice(None).find_nested::<NoRow>(), None);
}

#[test]
fn find_nested_sees_a_foreign_error_through_any_pointer() {
    for error in [
        Holder::ForeignBox(fmt::Error.into()),
        Holder::ForeignArc(fmt::Error.into()),
        Holder::Object(fmt::Error.into()),
        Holder::SharedObject(Arc::new(fmt::Error)),
        Holder::Through(fmt::Error.into()),
        Holder::ThroughObject(fmt::Error.into()),
        Holder::Any(fmt::Error.into()),
        Holder::Any(anyhow::Error::new(fmt::Error).context("above")),
    ] {
        assert_eq!(error.find_nested(), Some(&fmt::Error), "{error:?}");
    }
}

#[test]
fn below_a_foreign_error_find_nested_follows_source() {
    #[derive(Debug, thiserror::Error)]
    #[error("foreign")]
    struct Foreign(#[source] Box<QueryError>);
    let error = Holder::Object(Foreign(no_row(1).into()).into());
    assert!(error.find_nested::<QueryError>().is_some());
    assert_eq!(error.find_nested::<NoRow>(), None);
}

#[test]
fn find_nested_gives_the_outermost_and_may_give_the_error_itself() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("{0}")]
    struct Link(u8, #[source] Option<Box<Link>>);
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Top(Link);
    let top = Top(Link(1, Some(Box::new(Link(2, None)))));
    assert_eq!(top.find_nested::<Link>().unwrap().0, 1);
    assert!(std::ptr::eq(top.find_nested().unwrap(), &top));
    let boxed = Box::new(top);
    assert_eq!(boxed.find_nested::<Link>().unwrap().0, 1);
}

#[test]
fn find_nested_passes_generic_errors() {
    #[derive(Debug, PartialEq, ErrorHierarchy)]
    #[error(transparent)]
    struct Inner<E>(E);
    #[derive(Debug, ErrorHierarchy)]
    #[error("middle")]
    struct Middle<E>(#[source] Inner<E>);
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Outer<'a, E>(#[from] Middle<E>, #[location] Option<&'a Location<'a>>);
    let error = Outer(Middle(Inner(Box::new(NoRow(1)))), None);
    assert_eq!(error.find_nested(), Some(&NoRow(1)));
    assert!(error.find_nested::<Middle<Box<NoRow>>>().is_some());
}

#[test]
fn both_pass_errors_that_borrow() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("in {0}")]
    struct Named<T>(T, #[source] QueryError);
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Outer<'a>(#[from] Named<&'a str>, #[location] At);
    trait Reader<'de> {
        type Error;
    }
    impl<'de> Reader<'de> for () {
        type Error = Outer<'de>;
    }
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Projected<'de, R: Reader<'de>>(R::Error);

    let name = String::from("users");
    let error = Outer::from(Named(&*name, no_row(1)));
    assert_eq!(error.find_nested(), Some(&NoRow(1)));
    let traced = format!("in users (at {}): no row 1", error.1);
    assert_eq!(format!("{:#}", error.trace()), traced);
    assert_eq!(format!("{:#}", error.0.trace()), "in users: no row 1");
    assert!(Projected::<()>(error).find_nested::<QueryError>().is_some());
}

#[derive(Debug, ErrorHierarchy)]
enum AppError {
    #[error("cannot start,\nsorry")]
    Start(#[from] Passed, #[location] At),
    #[error("repeats: {0}")]
    Repeats(#[from] QueryError, #[location] Option<At>),
}

#[derive(Debug, ErrorHierarchy)]
#[error(transparent)]
struct Passed(#[from] DbError, #[location] At);

fn bad_number() -> ParseIntError {
    "".parse::<u8>().unwrap_err()
}

fn column(error: &impl fpoptics::HierarchyExt<'static>) -> At {
    match error.find_nested() {
        Some(QueryError::Column(_, place)) => place,
        other => panic!("no column: {other:?}"),
    }
}

#[test]
fn a_trace_has_the_place_of_each_level_that_has_one() {
    let passed = Passed::from(DbError::from(QueryError::from(bad_number())));
    let middle = passed.1;
    let error = AppError::from(passed);
    let (AppError::Start(_, top), bottom) = (&error, column(&error)) else {
        panic!("{error:?}");
    };
    assert_eq!(
        error.trace().to_string(),
        format!(
            "cannot start,\nsorry\n    at {top}\n\nCaused by:\n    [DB] query failed\n        at {middle}\n    \
             bad column\n        at {bottom}\n    {}",
            bad_number()
        )
    );
    assert!(!error.report().to_string().contains(file!()));
}

#[test]
fn a_level_whose_text_is_left_out_keeps_its_place() {
    let query = QueryError::from(bad_number());
    let error = AppError::from(query);
    let AppError::Repeats(_, Some(top)) = &error else {
        panic!("{error:?}");
    };
    let (bottom, cause) = (column(&error), bad_number());
    assert_eq!(
        format!("{:#}", error.trace()),
        format!("repeats: bad column (at {top}) (at {bottom}): {cause}")
    );

    #[derive(Debug, ErrorHierarchy)]
    #[error("")]
    struct Silent(#[from] NoRow, #[location] At);
    let error = Silent::from(NoRow(1));
    assert_eq!(
        format!("{:#}", error.trace()),
        format!("at {}: no row 1", error.1)
    );
}

#[test]
fn a_trace_ends_with_the_deepest_captured_backtrace() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("level {0}")]
    struct Level(u8, Option<Arc<Backtrace>>, #[source] Option<Box<Level>>);
    #[inline(never)]
    fn deep() -> Backtrace {
        Backtrace::force_capture()
    }
    let (top, middle) = (Backtrace::force_capture(), deep());
    let expected = format!(
        "level 1\n\nCaused by:\n    level 2\n    level 3\n\nBacktrace:\n{}",
        middle.to_string().trim_end()
    );
    assert_ne!(top.to_string(), middle.to_string());
    let level = |number, trace, source: Option<Level>| {
        Level(number, Some(Arc::new(trace)), source.map(Box::new))
    };
    let bottom = level(3, Backtrace::disabled(), None);
    assert_eq!(bottom.trace().to_string(), "level 3");
    let error = level(1, top, Some(level(2, middle, Some(bottom))));
    assert_eq!(error.trace().to_string(), expected);
    assert_eq!(format!("{:#}", error.trace()), "level 1: level 2: level 3");
}

#[test]
fn a_field_that_is_only_named_like_a_backtrace_is_passed_over() {
    #[derive(Debug)]
    struct Backtrace;
    #[derive(Debug, ErrorHierarchy)]
    #[error("own")]
    struct Own(Backtrace);
    assert_eq!(Own(Backtrace).trace().to_string(), "own");
}

#[test]
fn both_stop_on_a_chain_that_loops() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("again")]
    struct Loop(#[source] &'static Loop);
    static LOOP: Loop = Loop(&LOOP);
    assert_eq!(LOOP.find_nested::<NoRow>(), None);
    assert_eq!(
        format!("{:#}", LOOP.trace()),
        "again: (stopped after 256 errors; the chain may loop)"
    );
}

#[test]
fn find_nested_looks_inside_an_io_error() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("cannot save")]
    enum Save {
        Plain(#[source] io::Error),
        Shared(#[source] Arc<io::Error>),
        Object(#[source] Box<dyn Error>),
        #[error(transparent)]
        Through(io::Error),
        #[error(transparent)]
        Any(anyhow::Error),
    }
    let quota = || io::Error::other(NoRow(1));
    let shared: Arc<dyn Error + Send + Sync> = Arc::new(quota());
    for error in [
        Save::Plain(quota()),
        Save::Plain(io::Error::other(quota())),
        Save::Plain(io::Error::other(Arc::new(Box::new(NoRow(1))))),
        Save::Plain(io::Error::other(shared)),
        Save::Shared(quota().into()),
        Save::Object(quota().into()),
        Save::Through(quota()),
        Save::Any(anyhow::Error::new(quota()).context("above")),
    ] {
        assert_eq!(error.find_nested(), Some(&NoRow(1)), "{error:?}");
        assert!(error.find_nested::<io::Error>().is_some(), "{error:?}");
    }
    let bare = Save::Plain(io::ErrorKind::NotFound.into());
    assert_eq!(bare.find_nested::<NoRow>(), None);
}

#[test]
fn find_nested_cannot_see_what_anyhow_and_eyre_keep_out_of_the_chain() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("top")]
    enum Top {
        Any(#[from] anyhow::Error),
        Eyre(#[from] eyre::Report),
        Erased(#[from] Box<dyn Error>),
        Io(#[from] io::Error),
    }
    let any = || anyhow::Error::new(NoRow(1));
    assert_eq!(
        Top::Any(any().context(NoRow(2))).find_nested(),
        Some(&NoRow(1))
    );
    for top in [
        Top::Any(anyhow::Error::new(fmt::Error).context(NoRow(1))),
        Top::Eyre(eyre::Report::new(fmt::Error).wrap_err(NoRow(1))),
        Top::Erased(any().into()),
        Top::Io(io::Error::other(any())),
    ] {
        assert_eq!(top.source().unwrap().to_string(), "no row 1");
        assert_eq!(top.find_nested::<NoRow>(), None, "{top:?}");
    }
}
