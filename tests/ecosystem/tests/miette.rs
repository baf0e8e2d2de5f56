//! The error derive beside miette's `Diagnostic`.

#![deny(warnings)]

use fpoptics::{message, prelude::*};
use miette::{Diagnostic, LabeledSpan, SourceSpan};
use std::num::ParseIntError;

#[derive(Debug, ErrorHierarchy, Diagnostic)]
#[hierarchy(context, property(status: u16 = 400))]
#[error("{what}")]
#[diagnostic(code(config::number), help("write digits"))]
struct BadNumber {
    what: String,
    #[source_code]
    text: String,
    #[label("this one")]
    span: SourceSpan,
    source: ParseIntError,
}

#[derive(Debug, ErrorHierarchy, Diagnostic)]
#[hierarchy(property(status: u16))]
enum AppError {
    #[error(transparent)]
    #[diagnostic(transparent)]
    Config(#[from] BadNumber),
    #[error("cannot reload")]
    Reload(
        #[source]
        #[diagnostic_source]
        BadNumber,
    ),
}

fn bad_number() -> BadNumber {
    let key = "port";
    let context = BadNumber::context(message!("bad {key}"), "port = x", (7, 1));
    "x".parse::<u16>().map_err(context).unwrap_err()
}

#[test]
fn each_derive_reads_its_own_attributes() {
    let error = AppError::from(bad_number());
    assert_eq!(error.status(), 400);
    assert_eq!(
        format!("{:#}", error.report()),
        "bad port: invalid digit found in string"
    );
    assert_eq!(error.code().unwrap().to_string(), "config::number");
    assert_eq!(error.help().unwrap().to_string(), "write digits");
    assert_eq!(
        Vec::from_iter(error.labels().unwrap()),
        [LabeledSpan::at((7, 1), "this one")]
    );
}

#[test]
fn miettes_report_has_the_chain_of_sources() {
    let report = miette::Report::new(AppError::Reload(bad_number()));
    assert_eq!(
        Vec::from_iter(report.chain().map(ToString::to_string)),
        ["cannot reload", "bad port", "invalid digit found in string"]
    );
    let below = report.diagnostic_source().unwrap();
    assert_eq!(below.code().unwrap().to_string(), "config::number");
}
