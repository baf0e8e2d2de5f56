//! `message!`.

#![deny(warnings)]

use fpoptics::{ensure, message, prelude::*};
use std::borrow::Cow;
use std::cell::Cell;
use std::error::Error;
use std::num::ParseIntError;
use std::panic::Location;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context, property(status: u16 = 500))]
enum SyncError {
    #[error("{0}")]
    Other(String, #[source] Box<dyn Error + Send + Sync>),
    #[error("{what} in {file}")]
    Row {
        what: Cow<'static, str>,
        file: Arc<str>,
        source: BadRow,
        #[location]
        at: &'static Location<'static>,
    },
    #[error("{0}")]
    Refused(Box<str>),
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16 = 400))]
#[error("bad row")]
struct BadRow(#[from] ParseIntError);

#[test]
fn it_takes_the_arguments_of_format_and_converts_into_each_kind_of_text() {
    let (name, width) = (String::from("a"), 3);
    let text = message!("{name:>width$} {} {last:?} {{}}", 1 + 1, last = "z",);
    let expected = "  a 2 \"z\" {}";
    assert_eq!(String::from(text), expected);
    assert_eq!(Cow::from(text), expected);
    assert_eq!(&*Box::<str>::from(text), expected);
    assert_eq!(&*Rc::<str>::from(text), expected);
    assert_eq!(&*Arc::<str>::from(text), expected);
    assert_eq!(name, "a");
}

#[test]
fn braces_in_a_value_stay_text() {
    let name = "{name} {0} {{ }";
    assert_eq!(
        SyncError::refused(message!("no {name}")).to_string(),
        "no {name} {0} {{ }"
    );
}

#[test]
fn the_arguments_are_evaluated_once_and_only_after_a_failure() {
    let calls = Cell::new(0);
    let parse = |text: &str| {
        text.parse::<u8>().map_err(SyncError::other(message!(
            "call {}",
            calls.replace(calls.get() + 1)
        )))
    };
    assert_eq!((parse("7").unwrap(), calls.get()), (7, 0));
    let error = parse("x").unwrap_err();
    assert_eq!((&*error.to_string(), calls.get()), ("call 0", 1));
    assert_eq!(error.find_nested(), "x".parse::<u8>().err().as_ref());
}

#[test]
fn an_argument_may_consume_a_variable() {
    let names = vec![String::from("a"), String::from("b")];
    assert_eq!(String::from(message!("{}", String::from_iter(names))), "ab");
}

#[test]
fn it_works_with_lift_locations_properties_and_ensure() {
    fn read(text: &str, row: u8) -> Result<u8, SyncError> {
        ensure!(row > 0, SyncError::refused(message!("no row {row}")));
        let context = SyncError::row(message!("row {row}"), message!("{row}.csv"));
        text.parse().lift().map_err(context)
    }
    let error = read("x", 2).unwrap_err();
    let SyncError::Row { at, .. } = error else {
        panic!("{error:?}")
    };
    assert_eq!((at.file(), error.status()), (file!(), 400));
    assert_eq!(
        format!("{:#}", error.trace()),
        format!("row 2 in 2.csv (at {at}): bad row: invalid digit found in string")
    );
    assert_eq!(read("7", 0).unwrap_err().to_string(), "no row 0");
}

#[test]
fn a_future_that_holds_one_across_an_await_is_send() {
    async fn count(name: String) -> Result<u8, SyncError> {
        let context = SyncError::other(message!("cannot count {name}"));
        tokio::task::yield_now().await;
        name.parse().map_err(context)
    }
    let runtime = tokio::runtime::Builder::new_current_thread()
        .build()
        .unwrap();
    let outcome = runtime.block_on(runtime.spawn(count("rows".into())));
    assert_eq!(
        outcome.unwrap().unwrap_err().to_string(),
        "cannot count rows"
    );
}
