//! `also`, `lift` and `nested`, four levels deep and across crates.

use fixture_service::{AuthError, ServiceError};
use fixture_storage::{DbError, DriverError, NoRow, QueryError};
use fpoptics::nested;
use fpoptics::prelude::*;
use std::error::Error;
use std::num::ParseIntError;
use std::panic::Location;
use std::str::Utf8Error;
use std::{fmt, io};

#[derive(Debug, ErrorHierarchy)]
enum AppError<Id = u32> {
    #[error("request failed")]
    Service(#[from(also(NoRow, ParseIntError, DriverError, io::Error))] ServiceError<Id>),
    #[error("shutting down")]
    Shutdown,
}

fn bad_utf8() -> Utf8Error {
    String::from_utf8(vec![0xff]).unwrap_err().utf8_error()
}

fn query(error: &AppError) -> &QueryError {
    match error {
        AppError::Service(ServiceError::Db(DbError::Query(query))) => query,
        other => panic!("not a query error: {other:?}"),
    }
}

#[test]
fn also_and_lift_build_the_same_error() {
    let bare = || -> Result<(), AppError> { Err(NoRow(7))? };
    let lifted = || -> Result<(), AppError> { Err(NoRow(7)).lift()? };
    for error in [bare().unwrap_err(), lifted().unwrap_err()] {
        assert!(matches!(query(&error), QueryError::NoRow(NoRow(7))));
        assert_eq!(
            format!("{:#}", error.report()),
            "request failed: storage failed: [DB] query failed: no row 7"
        );
    }
}

#[test]
fn lift_passes_a_value_and_works_at_every_depth() {
    fn generic<Id>(text: &str) -> Result<u8, AppError<Id>> {
        Ok(text.parse().lift()?)
    }
    let same = || -> Result<(), AppError> { Err(AppError::Shutdown).lift()? };
    let boxed = || -> Result<(), AppError> { Err(Box::new(QueryError::NoRow(NoRow(1)))).lift()? };
    assert_eq!(generic::<char>("7").unwrap(), 7);
    assert!(matches!(
        query(&generic("x").unwrap_err()),
        QueryError::Column(..)
    ));
    assert!(matches!(same(), Err(AppError::Shutdown)));
    assert!(matches!(
        query(&boxed().unwrap_err()),
        QueryError::NoRow(NoRow(1))
    ));
}

#[test]
fn lift_passes_a_private_field_of_a_private_type() {
    let run = || -> Result<(), AppError> { Err(fmt::Error).lift()? };
    assert!(
        matches!(run(), Err(AppError::Service(ServiceError::Other(inner))) if inner.to_string() == "cannot format")
    );
}

#[test]
fn a_thiserror_enum_is_a_leaf_that_also_can_pass() {
    let expected = DriverError::Encoding(bad_utf8());
    let error: AppError = DriverError::from(bad_utf8()).into();
    assert_eq!(
        nested::<AppError, DriverError, _>().preview(&error),
        Some(&expected)
    );
    assert!(
        matches!(QueryError::from(bad_utf8()), QueryError::Driver(driver) if driver == expected)
    );
}

#[test]
fn ours_nest_inside_thiserror_and_anyhow() {
    #[derive(Debug, thiserror::Error)]
    #[error("outer")]
    struct Outer(#[from] AppError);
    let error = anyhow::Error::new(Outer::from(AppError::from(NoRow(7))));
    assert_eq!(
        format!("{error:#}"),
        "outer: request failed: storage failed: [DB] query failed: no row 7"
    );
    assert!(error.find_cause::<DbError>().is_some());
}

#[test]
fn also_settles_a_diamond() {
    let error: AppError = io::Error::other("reset").into();
    assert!(matches!(
        error,
        AppError::Service(ServiceError::Db(DbError::Io(_)))
    ));
    let through_auth =
        || -> Result<(), AppError> { Err(AuthError::Key(io::Error::other("gone"))).lift()? };
    assert!(matches!(
        through_auth(),
        Err(AppError::Service(ServiceError::Auth(_)))
    ));
}

#[test]
fn nested_is_a_prism_through_transparent_and_boxed() {
    let no_row = nested::<AppError, NoRow, _>();
    let mut error = no_row.review(NoRow(1));
    no_row.modify(&mut error, |row| row.0 += 1);
    assert_eq!(
        (no_row.preview(&error), error.find_cause::<NoRow>()),
        (Some(&NoRow(2)), None)
    );
    assert_eq!(no_row.extract(error).unwrap(), NoRow(2));
    assert!(matches!(
        no_row.extract(AppError::Shutdown),
        Err(AppError::Shutdown)
    ));
    let missing = no_row.require_mut(&mut AppError::Shutdown).unwrap_err();
    assert_eq!(
        missing.path(),
        ".then(nested::<_, fixture_storage::NoRow, _>())"
    );
}

fn place(error: &AppError) -> &'static Location<'static> {
    match query(error) {
        QueryError::Column(_, place) => place,
        other => panic!("no location: {other:?}"),
    }
}

#[test]
fn a_failed_extract_keeps_the_location() {
    let error = AppError::from("x".parse::<u8>().unwrap_err());
    let before = place(&error);
    let nothing = fpoptics::prism(
        |_: &ParseIntError| None::<&u8>,
        |_| None,
        |_| unreachable!(),
        Err,
    );
    let error = nested::<AppError, NoRow, _>().extract(error).unwrap_err();
    let error = nested::<AppError, ParseIntError, _>()
        .then(nothing)
        .extract(error)
        .unwrap_err();
    assert_eq!(place(&error), before);
}

#[test]
fn a_location_is_the_users_line_by_every_way() {
    let direct = || -> Result<u8, QueryError> { Ok("x".parse()?) };
    let also = || -> Result<u8, AppError> { Ok("x".parse()?) };
    let lifted = || -> Result<u8, AppError> { Ok("x".parse().lift()?) };
    let built = nested::<AppError, ParseIntError, _>().review("x".parse::<u8>().unwrap_err());
    let first = line!() - 4;
    let direct = nested::<AppError, QueryError, _>().review(direct().unwrap_err());
    for (error, line) in [direct, also().unwrap_err(), lifted().unwrap_err(), built]
        .iter()
        .zip(first..)
    {
        assert_eq!((place(error).file(), place(error).line()), (file!(), line));
    }
}

#[test]
fn a_boxed_source_downcasts_to_what_is_in_the_box() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("optional")]
    struct Optional<E>(#[from(boxed)] Option<Box<Wrapper<E>>>);
    #[derive(Debug, PartialEq, ErrorHierarchy)]
    #[error("wrapper")]
    struct Wrapper<E>(#[from] E);

    assert!(
        DbError::from(QueryError::NoRow(NoRow(1)))
            .source()
            .unwrap()
            .is::<QueryError>()
    );
    let leaf = nested::<Optional<NoRow>, NoRow, _>();
    assert_eq!(leaf.review(NoRow(1)).find_cause(), Some(&Wrapper(NoRow(1))));
    assert_eq!(leaf.preview(&Optional(None)), None);
}

#[derive(Debug, ErrorHierarchy)]
enum Parse {
    #[error("in an include")]
    Include(#[from(boxed, also(io::Error))] Box<Load>),
    #[error("bad number")]
    Number(#[from] ParseIntError),
}

#[derive(Debug, ErrorHierarchy)]
enum Load {
    #[error("cannot parse")]
    Parse(#[from(also(ParseIntError))] Parse),
    #[error("cannot read")]
    Read(#[from] io::Error),
}

#[test]
fn two_types_convert_into_each_other() {
    let error = Parse::from(Load::from(Parse::from(io::Error::other("gone"))));
    assert_eq!(
        format!("{:#}", error.report()),
        "in an include: cannot parse: in an include: cannot read: gone"
    );
    assert!(matches!(
        Load::from("x".parse::<u8>().unwrap_err()),
        Load::Parse(Parse::Number(_))
    ));
}

#[test]
fn a_loop_elsewhere_does_not_block_the_one_chain() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("top")]
    enum Top {
        Load(#[from] Load),
        Db(#[from] fixture_storage::Opaque),
    }
    let run = || -> Result<(), Top> { Err(fmt::Error).lift()? };
    assert!(matches!(run(), Err(Top::Db(_))));
}

#[test]
fn an_error_with_drop_lifts_and_is_borrowed_by_nested() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("guarded")]
    struct Guarded(#[from] NoRow);
    impl Drop for Guarded {
        fn drop(&mut self) {}
    }
    let run = || -> Result<(), Guarded> { Err(NoRow(1)).lift()? };
    assert_eq!(
        nested::<Guarded, NoRow, _>().preview(&run().unwrap_err()),
        Some(&NoRow(1))
    );
}

#[test]
fn nested_passes_a_private_field_where_it_is_visible() {
    mod owner {
        use super::*;
        #[derive(Debug, ErrorHierarchy)]
        #[error("private")]
        pub struct Private(#[from] NoRow);
        pub fn row(error: &Private) -> Option<&NoRow> {
            nested::<Private, NoRow, _>().preview(error)
        }
    }
    assert_eq!(owner::row(&NoRow(1).into()), Some(&NoRow(1)));
}

#[test]
fn lift_and_nested_pass_transparent_fields_that_borrow() {
    #[derive(Debug, PartialEq, ErrorHierarchy)]
    #[error("no {0}")]
    struct Absent<'a>(&'a str);
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Middle<'a>(#[from] Absent<'a>);
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Top<'a>(#[from] Middle<'a>);
    fn run(name: &str) -> Result<(), Top<'_>> {
        Err(Absent(name)).lift()?
    }
    let name = String::from("key");
    let absent = nested::<Top, Absent, _>().extract(run(&name).unwrap_err());
    assert_eq!(absent.unwrap(), Absent("key"));
}

#[test]
fn each_of_many_fields_has_its_own_way() {
    #[derive(Debug, PartialEq, ErrorHierarchy)]
    #[error("leaf")]
    struct Leaf<const N: u8>(u8);
    macro_rules! wide {
        ($($variant:ident($number:literal $($boxed:ident)?) $ty:ty,)*) => {
            #[derive(Debug, ErrorHierarchy)]
            #[error("wide")]
            enum Wide {
                $($variant(#[from($($boxed)?)] $ty),)*
            }
            $(
                let leaf = nested::<Wide, Leaf<$number>, _>();
                let mut error = leaf.review(Leaf(1));
                assert!(matches!(error, Wide::$variant(_)));
                assert_eq!(nested::<Wide, Leaf<0>, _>().exists(&error), $number == 0);
                leaf.modify(&mut error, |leaf| leaf.0 += 1);
                assert_eq!(leaf.preview(&error), Some(&Leaf(2)));
                assert_eq!(leaf.extract(error).unwrap(), Leaf(2));
            )*
        };
    }
    wide! {
        A(0) Leaf<0>, B(1 boxed) Box<Leaf<1>>, C(2) Leaf<2>, D(3) Leaf<3>, E(4) Leaf<4>,
        F(5 boxed) Box<Leaf<5>>, G(6) Leaf<6>, H(7) Leaf<7>, I(8) Leaf<8>, J(9) Leaf<9>,
        K(10) Leaf<10>, L(11) Leaf<11>, M(12) Leaf<12>, N(13) Leaf<13>, O(14) Leaf<14>,
        P(15) Leaf<15>, Q(16) Leaf<16>, R(17) Leaf<17>, S(18) Leaf<18>, T(19) Leaf<19>,
        U(20) Leaf<20>,
    }
}

#[test]
fn a_chain_may_have_32_levels() {
    macro_rules! levels {
        ($below:ident) => {};
        ($below:ident $above:ident $($rest:ident)*) => {
            #[derive(Debug, ErrorHierarchy)]
            #[error("level")]
            struct $above(#[from] $below);
            levels!($above $($rest)*);
        };
    }
    levels!(
        NoRow A1 A2 A3 A4 A5 A6 A7 A8 B1 B2 B3 B4 B5 B6 B7 B8 C1 C2 C3 C4 C5 C6 C7 C8
        D1 D2 D3 D4 D5 D6 D7 D8
    );
    let run = || -> Result<(), D8> { Err(NoRow(1)).lift()? };
    let error = run().unwrap_err();
    assert_eq!(error.causes().count(), 33);
    assert_eq!(nested::<D8, NoRow, _>().extract(error).unwrap(), NoRow(1));
}

#[test]
fn a_location_stands_beside_a_transparent_field() {
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Located(#[location] &'static Location<'static>, #[from] DbError);
    let run = || -> Result<(), Located> { Err(NoRow(1)).lift()? };
    let error = run().unwrap_err();
    assert_eq!(error.0.line(), line!() - 2);
    assert_eq!(
        format!("{:#}", error.report()),
        "[DB] query failed: no row 1"
    );
}

#[test]
fn both_ways_pass_a_variant_whose_field_has_a_private_type() {
    mod owner {
        use super::*;
        #[derive(Debug, ErrorHierarchy)]
        #[error("private")]
        struct Private(#[from] NoRow);
        #[derive(Debug, ErrorHierarchy)]
        #[error("public")]
        pub enum Public {
            Only(#[from] Private),
        }
    }
    let run = || -> Result<(), owner::Public> { Err(NoRow(1)).lift()? };
    let row = nested::<owner::Public, NoRow, _>().extract(run().unwrap_err());
    assert_eq!(row.unwrap(), NoRow(1));
}
