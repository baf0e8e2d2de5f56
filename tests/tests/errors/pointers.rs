//! Errors behind `Arc`, `Rc` and `Box`: `#[from(shared)]` and `#[hierarchy(boxed)]`.

use fixture_storage::{DbError, NoRow};
use fpoptics::{nested, prelude::*};
use std::error::Error;
use std::panic::Location;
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

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(boxed)]
#[error("large")]
enum Large<T>
where
    Self: Sized,
{
    Db(
        #[from(also(io::Error))] DbError,
        #[location] &'static Location<'static>,
    ),
    Again(#[from] Box<Self>),
    Shared(#[from] Arc<Self>),
    Other(T),
}

#[test]
fn every_way_up_also_leads_into_a_box() {
    type Small = Result<(), Box<Large<[u8; 99]>>>;
    let direct = || -> Small { Err(DbError::Io(io::Error::other("reset")))? };
    let also = || -> Small { Err(io::Error::other("reset"))? };
    let first = line!() - 2;
    for (result, line) in [direct(), also()].into_iter().zip(first..) {
        assert!(matches!(*result.unwrap_err(), Large::Db(_, place) if place.line() == line));
    }
    let lifted = || -> Small { Err(NoRow(7)).lift()? };
    assert!(matches!(*lifted().unwrap_err(), Large::Db(_, place) if place.line() == line!() - 1));
    let shared = || -> Small { Err(Arc::new(Large::Other([0; 99])))? };
    assert!(matches!(*shared().unwrap_err(), Large::Shared(_)));
    assert_eq!(size_of::<Small>(), size_of::<usize>());
}

#[test]
fn a_box_is_lifted_into_the_level_above() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(boxed)]
    #[error("middle")]
    struct Middle<E>(#[from] E);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(boxed)]
    #[error("top")]
    struct Top(#[from(boxed)] Box<Middle<NoRow>>);
    let middle = || -> Result<(), Box<Middle<NoRow>>> { Err(NoRow(7))? };
    let bare = || -> Result<(), Box<Top>> { Ok(middle()?) };
    let lifted = || -> Result<(), Box<Top>> { Err(NoRow(7)).lift()? };
    for error in [bare().unwrap_err(), lifted().unwrap_err()] {
        assert_eq!(format!("{:#}", error.report()), "top: middle: no row 7");
    }
}

/// The tests that upcast need Rust 1.86, and are in `tests/ecosystem/`.
#[test]
fn a_pointer_to_a_trait_object_that_is_an_error_itself_is_the_source() {
    trait Coded: Error {}
    impl Coded for NoRow {}
    trait Shown: fmt::Debug + fmt::Display {}
    impl Shown for u8 {}
    impl Error for Box<dyn Shown> {}
    use std::error::Error as Renamed;

    #[derive(Debug, ErrorHierarchy)]
    #[error("top")]
    enum Top {
        Shared(#[source] Arc<dyn Coded>),
        ByHand(#[source] Option<Box<dyn Shown>>),
        Renamed(#[source] Box<dyn Renamed + Send>),
    }
    assert!(
        Top::Shared(Arc::new(NoRow(1)))
            .root_cause()
            .is::<Arc<dyn Coded>>()
    );
    assert!(
        Top::ByHand(Some(Box::new(1)))
            .root_cause()
            .is::<Box<dyn Shown>>()
    );
    assert!(Top::Renamed(Box::new(NoRow(1))).root_cause().is::<NoRow>());
}

#[test]
fn also_fills_each_pointer_to_a_dyn_error() {
    type Aliased = Arc<dyn Error + Send + Sync>;
    macro_rules! check {
        ($($field:ty),*) => {$({
            #[derive(Debug, ErrorHierarchy)]
            #[error("top")]
            struct Top(#[from(also(NoRow, io::Error))] $field);
            let errors = [Top::from(NoRow(7)), Top::from(io::Error::other("gone"))];
            let lines = errors.map(|it| format!("{:#}", it.report()));
            assert_eq!(lines, ["top: no row 7", "top: gone"], stringify!($field));
        })*};
    }
    check!(
        Box<dyn Error>,
        Box<dyn Error + Send>,
        Box<dyn Error + Sync>,
        Box<dyn Error + Send + Sync>
    );
    check!(
        Rc<dyn Error>,
        Rc<dyn Error + Send>,
        Rc<dyn Error + Send + Sync>
    );
    check!(
        Arc<dyn Error>,
        Arc<dyn Error + Send>,
        Arc<dyn Error + Send + Sync>
    );
    check!(
        Aliased,
        Option<Aliased>,
        std::pin::Pin<Box<dyn Error>>,
        anyhow::Error
    );
}

#[test]
fn also_puts_into_an_arc_whatever_it_puts_into_a_box() {
    #[derive(Clone, Debug, ErrorHierarchy)]
    #[error("top")]
    struct Top(
        #[from(also(String, anyhow::Error, NoRow, Box<dyn Error + Send + Sync>))]
        Arc<dyn Error + Send + Sync>,
    );
    let boxed: Box<dyn Error + Send + Sync> = "gone".into();
    for error in [
        Top::from(String::from("gone")),
        anyhow::anyhow!("gone").into(),
        boxed.into(),
    ] {
        assert_eq!(format!("{:#}", error.report()), "top: gone");
    }
    assert!(Top::from(NoRow(7)).0.is::<NoRow>());
}

#[test]
fn also_fills_a_pointer_to_the_users_trait_and_keeps_the_place() {
    trait Coded: Error {
        fn code(&self) -> u8;
    }
    impl Coded for NoRow {
        fn code(&self) -> u8 {
            4
        }
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(boxed, property(Coded::code: u8))]
    #[error("top")]
    enum Top {
        Shared(
            #[from(also(NoRow))] Arc<dyn Coded>,
            #[location] &'static Location<'static>,
        ),
        #[hierarchy(code = 0)]
        Lent(#[from(also(&'static fmt::Error))] &'static dyn Error),
    }
    let run = || -> Result<(), Box<Top>> { Err(NoRow(7))? };
    let error = run().unwrap_err();
    assert!(matches!(*error, Top::Shared(_, place) if place.line() == line!() - 2));
    assert_eq!(
        (error.code(), &*format!("{:#}", error.report())),
        (4, "top: no row 7")
    );
    assert_eq!(error.find_nested::<Arc<dyn Coded>>().unwrap().code(), 4);
    assert!(error.find_nested::<NoRow>().is_none());
    assert!(matches!(Top::from(&fmt::Error), Top::Lent(error) if error.is::<fmt::Error>()));
}
