//! `auto` fields, `bail!` and `ensure!`.

#![deny(warnings)]

use fixture_storage::NoRow;
use fpoptics::prelude::*;
use fpoptics::{Trace, bail, ensure};
use std::cell::Cell;
use std::panic::Location;
use std::task::Poll;
use tracing_error::{ErrorLayer, SpanTrace};
use tracing_subscriber::layer::SubscriberExt;

type At = &'static Location<'static>;

#[track_caller]
fn caller_line() -> u32 {
    Location::caller().line()
}

#[test]
fn a_span_trace_is_captured_by_from_and_by_context_functions() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context, property(spans: &SpanTrace))]
    enum Traced {
        #[error(transparent)]
        #[hierarchy(spans = .0)]
        Row(
            #[hierarchy(auto = SpanTrace::capture())] SpanTrace,
            #[from] NoRow,
        ),
        #[error("in {table}")]
        #[hierarchy(spans = .spans)]
        Table {
            table: String,
            source: NoRow,
            #[hierarchy(auto = SpanTrace::capture())]
            spans: SpanTrace,
        },
    }
    let subscriber = tracing_subscriber::registry().with(ErrorLayer::default());
    let errors = tracing::subscriber::with_default(subscriber, || {
        let _request = tracing::info_span!("request", id = 7).entered();
        [Traced::from(NoRow(1)), Traced::table("users")(NoRow(1))]
    });
    for error in errors {
        let mut seen = Vec::new();
        error.spans().with_spans(|span, fields| {
            seen.push(format!("{} {fields}", span.name()));
            true
        });
        assert_eq!(seen, ["request id=7"]);
        assert_eq!(error.find_nested(), Some(&NoRow(1)));
    }
}

#[test]
fn an_auto_expression_sees_the_callers_place() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context, boxed)]
    #[error("stamped")]
    enum Stamped {
        Row(#[from] NoRow, #[hierarchy(auto = caller_line())] u32),
        Alone(#[hierarchy(auto = caller_line())] u32),
        Wrapped(
            #[source] NoRow,
            #[hierarchy(auto = Location::caller().line())] u32,
        ),
    }
    #[derive(Debug, ErrorHierarchy)]
    #[error("top")]
    struct Top(#[from] Stamped);
    let line = |error: Stamped| match error {
        Stamped::Row(_, line) | Stamped::Alone(line) | Stamped::Wrapped(_, line) => line,
    };
    let lifted = || -> Result<(), Top> { Err(NoRow(1)).lift()? };
    assert_eq!(line(lifted().unwrap_err().0), line!() - 1);
    assert_eq!(line(NoRow(1).into()), line!());
    assert_eq!(line(*Box::<Stamped>::from(NoRow(1))), line!());
    assert_eq!(line(Stamped::alone()), line!());
    assert_eq!(line(Stamped::wrapped()(NoRow(1))), line!());
}

#[test]
fn an_auto_expression_runs_once_for_each_error_and_sees_no_parameter() {
    thread_local!(static COUNT: Cell<u8> = const { Cell::new(0) });
    fn next() -> u8 {
        COUNT.replace(COUNT.get() + 1)
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("{next} {id} {other:?}")]
    struct Numbered {
        next: char,
        source: NoRow,
        #[hierarchy(auto = next())]
        id: u8,
        #[hierarchy(auto = None::<Result<u8, u8>>)]
        other: Option<Result<u8, u8>>,
    }
    let run = |result: Result<(), NoRow>| {
        result
            .map_err(Numbered::context('a'))
            .map_err(|it| it.to_string())
    };
    assert_eq!(
        [Ok(()), Err(NoRow(1)), Ok(()), Err(NoRow(1))].map(run),
        [
            Ok(()),
            Err("a 0 None".into()),
            Ok(()),
            Err("a 1 None".into())
        ]
    );
}

#[derive(Debug, PartialEq, ErrorHierarchy)]
#[error("located")]
struct Located(#[from] NoRow, #[location] At);

#[test]
fn bail_and_ensure_convert_with_the_callers_location() {
    fn check(row: u32) -> Result<u32, Located> {
        ensure!(row > 0 && row < 9, NoRow(row));
        match row {
            1 => bail!(NoRow(1),),
            row => Ok(row),
        }
    }
    let first = line!() - 6;
    let seen = |row| check(row).map_err(|Located(NoRow(row), at)| (row, at.file(), at.line()));
    assert_eq!(
        [0, 1, 2].map(seen),
        [
            Err((0, file!(), first)),
            Err((1, file!(), first + 2)),
            Ok(2)
        ]
    );
}

#[test]
fn ensure_tests_once_and_makes_the_error_only_on_failure() {
    let (tests, errors) = (Cell::new(0), Cell::new(0));
    let run = || -> Result<(), NoRow> {
        ensure!(
            tests.replace(tests.get() + 1) == 0,
            NoRow(errors.replace(1))
        );
        Ok(())
    };
    assert_eq!((run(), tests.get(), errors.get()), (Ok(()), 1, 0));
    assert_eq!((run(), tests.get(), errors.get()), (Err(NoRow(0)), 2, 1));
}

#[test]
fn bail_returns_into_whatever_the_question_mark_does() {
    let any = || -> anyhow::Result<()> { bail!(NoRow(1)) };
    let text = || -> Result<(), Trace> { bail!(format!("no row {}", 1)) };
    let poll = || -> Poll<Result<(), NoRow>> { bail!(NoRow(1)) };
    assert_eq!(any().unwrap_err().downcast_ref(), Some(&NoRow(1)));
    assert_eq!(text().unwrap_err().to_string(), "no row 1");
    assert_eq!(poll(), Poll::Ready(Err(NoRow(1))));
}

#[test]
fn bail_keeps_the_callers_location_in_a_poll() {
    let future = || -> Poll<Result<(), Located>> { bail!(NoRow(1)) };
    let stream = || -> Poll<Option<Result<(), Located>>> { bail!(NoRow(1)) };
    let first = line!() - 2;
    assert!(matches!(future(), Poll::Ready(Err(Located(_, at))) if at.line() == first));
    assert!(matches!(stream(), Poll::Ready(Some(Err(Located(_, at)))) if at.line() == first + 1));
}

#[test]
fn ensure_takes_what_assert_does() {
    struct Bit(u8);
    impl std::ops::Not for Bit {
        type Output = bool;
        fn not(self) -> bool {
            self.0 == 0
        }
    }
    let run = |flags: [bool; 2], bit: u8| -> Result<(), NoRow> {
        for flag in &flags {
            ensure!(flag, NoRow(1));
        }
        ensure!(Bit(bit), NoRow(2));
        Ok(())
    };
    assert_eq!(
        [run([true; 2], 1), run([true, false], 1), run([true; 2], 0)],
        [Ok(()), Err(NoRow(1)), Err(NoRow(2))]
    );
}

#[test]
fn ensure_infers_a_bool_and_drops_its_temporaries_before_the_error() {
    let cell = std::cell::RefCell::new(7);
    let run = |text: &str| -> anyhow::Result<()> {
        ensure!(text.parse()?, NoRow(1));
        ensure!(*cell.borrow() == 0, NoRow(cell.replace(0)));
        Ok(())
    };
    let failure = |text| run(text).unwrap_err().downcast::<NoRow>().unwrap();
    assert_eq!(["false", "true"].map(failure), [NoRow(1), NoRow(7)]);
}

#[test]
fn bail_does_not_format_a_string() {
    let run = || -> Result<(), Trace> { bail!("no {path}") };
    assert_eq!(run().unwrap_err().to_string(), "no {path}");
}

#[test]
fn an_auto_location_is_the_context_functions_call_in_a_source_that_it_converts() {
    use std::panic::Location as Place;

    #[derive(Debug, PartialEq)]
    struct Stamp(&'static str, u32);
    impl Stamp {
        fn at(place: At) -> Self {
            Self(place.file(), place.line())
        }
        fn caller() -> Self {
            Self("not a location", 0)
        }
    }
    macro_rules! stamped {
        ($given:expr) => {
            #[derive(Debug, ErrorHierarchy)]
            #[error("stamped")]
            struct Stamped {
                #[from]
                source: NoRow,
                #[hierarchy(auto = Stamp::at(Location::caller()))]
                stamp: Stamp,
                #[hierarchy(auto = [<Place<'_>>::caller().line(), $given])]
                lines: [u32; 2],
                #[hierarchy(auto = format!("{}", core::panic::Location::caller()))]
                text: String,
                #[hierarchy(auto = Stamp::caller())]
                other: Stamp,
                #[location]
                at: At,
            }
        };
    }
    stamped!(Location::caller().line() + 1);
    #[derive(Debug, ErrorHierarchy)]
    #[error("middle")]
    struct Middle(#[from(also(NoRow))] Stamped);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("top")]
    enum Top {
        Near(#[source] Stamped),
        Far(#[source] Option<Middle>),
    }

    let first = line!() + 1;
    let near = Top::near()(NoRow(1));
    let far = Top::far()(NoRow(1));
    let plain = Top::Near(NoRow(1).into());
    for (line, error) in (first..).zip([near, far, plain]) {
        let error: &Stamped = error.find_nested().unwrap();
        assert_eq!(error.stamp, Stamp(file!(), line));
        assert_eq!(error.lines, [line, line + 1]);
        assert_eq!(error.text, error.at.to_string());
        assert_eq!(error.other, Stamp::caller());
    }
}
