//! The row on futures and streams of the table in `docs/from-snafu.md`, written both ways.

use fpoptics::prelude::*;
use futures_util::{FutureExt, StreamExt, TryFutureExt, TryStreamExt, future, stream};
use snafu::futures::{TryFutureExt as _, TryStreamExt as _};
use std::error::Error;
use std::io;

#[derive(Debug, snafu::Snafu)]
#[snafu(display("cannot read {name}"))]
struct Their {
    name: String,
    source: io::Error,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context)]
#[error("cannot read {name}")]
struct Our {
    name: String,
    source: io::Error,
}

fn gone() -> io::Result<()> {
    Err(io::Error::other("gone"))
}

fn text(result: Result<(), impl Error>) -> String {
    format!("{:#}", result.unwrap_err().report())
}

#[test]
fn context_on_a_future() {
    let theirs = future::ready(gone()).context(TheirSnafu { name: "a" });
    let ours = future::ready(gone()).map_err(Our::context("a"));
    assert_eq!(
        [
            theirs.map(text).now_or_never(),
            ours.map(text).now_or_never()
        ]
        .map(Option::unwrap),
        ["cannot read a: gone"; 2]
    );
}

#[test]
fn context_on_a_stream() {
    let items = || stream::iter([gone(), gone()]);
    let theirs = items().context(TheirSnafu { name: "a" }).map(text);
    let ours = items().map_err(|error| Our::context("a")(error)).map(text);
    for texts in [
        theirs.collect::<Vec<_>>().now_or_never(),
        ours.collect().now_or_never(),
    ] {
        assert_eq!(texts.unwrap(), ["cannot read a: gone"; 2]);
    }
}
