//! Errors behind `Arc`, `Rc` and `Box`: `#[from(shared)]` and `#[hierarchy(boxed)]`.

use fixture_storage::{DbError, NoRow};
use fpoptics::{nested, prelude::*};
use std::error::Error;
use std::rc::Rc;
use std::sync::Arc;
use std::{fmt, io};

#[derive(Clone, Debug, ErrorHierarchy)]
enum Cached {
    #[error("cached")]
    Db(#[from(shared, also(io::Error))] Arc<DbError>),
    #[error("local")]
    Format(#[from(shared)] Option<Rc<fmt::Error>>),
}

#[test]
fn a_shared_source_is_cloned_by_count_and_downcasts_to_its_inside() {
    let error = Cached::from(DbError::Io(io::Error::other("reset")));
    let copy = error.clone();
    let db = |error: &Cached| std::ptr::from_ref(error.find_cause::<DbError>().unwrap());
    assert_eq!(db(&error), db(&copy));
    assert!(
        Cached::from(fmt::Error)
            .source()
            .unwrap()
            .is::<fmt::Error>()
    );
    assert!(matches!(
        Cached::from(Rc::new(fmt::Error)),
        Cached::Format(Some(_))
    ));
}

#[test]
fn lift_and_also_pass_a_shared_field() {
    #[derive(Clone, Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Top(#[from(also(NoRow))] Cached);
    let lifted = || -> Result<(), Top> { Err(NoRow(7)).lift()? };
    for error in [lifted().unwrap_err(), Top::from(NoRow(7))] {
        assert_eq!(
            format!("{:#}", error.report()),
            "cached: [DB] query failed: no row 7"
        );
        assert!(nested::<Top, Arc<DbError>, _>().exists(&error));
    }
    let error = Cached::from(io::Error::other("reset"));
    assert!(matches!(error.find_cause(), Some(DbError::Io(_))));
}
