//! actix-web's `ResponseError` as a property.

#![deny(warnings)]

use actix_web::body::MessageBody;
use actix_web::error::PayloadError;
use actix_web::http::StatusCode;
use actix_web::{HttpResponse, ResponseError};
use fpoptics::prelude::*;
use std::num::ParseIntError;

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ResponseError::status_code: StatusCode = StatusCode::SERVICE_UNAVAILABLE))]
enum StoreError {
    #[error("bad column")]
    Column(#[from] ParseIntError),
    #[error("no row {0}")]
    #[hierarchy(status_code = StatusCode::NOT_FOUND)]
    NoRow(u32),
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ResponseError::status_code: StatusCode))]
enum ApiError<T> {
    #[error(transparent)]
    Store(#[from] StoreError),
    /// actix-web implements the trait for this one.
    #[error("bad upload")]
    Upload(#[from] PayloadError),
    #[error("{0} is taken")]
    #[hierarchy(status_code = StatusCode::CONFLICT)]
    Taken(T),
}

/// What a client gets, when a handler returns `error`.
fn respond(error: impl Into<actix_web::Error>) -> (u16, String) {
    let response = HttpResponse::from_error(error);
    let status = response.status().as_u16();
    let body = response.into_body().try_into_bytes().unwrap();
    (status, String::from_utf8(body.into()).unwrap())
}

#[test]
fn each_level_gives_its_status_to_the_response() {
    let column = StoreError::from("x".parse::<u8>().unwrap_err());
    let errors = [
        StoreError::NoRow(7).into(),
        column.into(),
        PayloadError::Overflow.into(),
        ApiError::Taken("ada"),
    ];
    let expected = [
        (404, "no row 7"),
        (503, "bad column"),
        (413, "bad upload"),
        (409, "ada is taken"),
    ];
    assert_eq!(
        errors.map(respond),
        expected.map(|(status, body)| (status, body.to_owned()))
    );
}

#[test]
fn a_whole_response_is_a_property_too() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(
        ResponseError::status_code: StatusCode = StatusCode::BAD_REQUEST,
        ResponseError::error_response: HttpResponse = HttpResponse::build(self.status_code()).body("hidden"),
    ))]
    #[error("top")]
    enum Top {
        Store(#[from] StoreError),
        Number(#[from] ParseIntError),
    }
    let number = "x".parse::<u8>().unwrap_err();
    assert_eq!(
        respond(Top::from(StoreError::NoRow(7))),
        (404, "no row 7".into())
    );
    assert_eq!(respond(Top::from(number)), (400, "hidden".into()));
}
