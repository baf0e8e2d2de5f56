//! `#[hierarchy(property(..))]`.

#![deny(warnings)]

use fixture_service::OrderError;
use fixture_storage::StoreError;
use fpoptics::prelude::*;
use std::borrow::Cow;
use std::error::Error;
use std::num::ParseIntError;
use std::rc::Rc;
use std::sync::Arc;
use std::{fmt, io};

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context, property(status: u16, retryable: bool = false))]
#[hierarchy(property(table: Option<&str> = None))]
enum ApiError {
    #[error(transparent)]
    Order(#[from] OrderError),
    #[error("bad id")]
    #[hierarchy(status = 400)]
    BadId { source: ParseIntError },
    #[error("cannot audit")]
    #[hierarchy(status = 500)]
    Audit { source: StoreError },
}

fn no_row() -> StoreError {
    StoreError::NoRow {
        table: "orders".into(),
    }
}

fn api(leaf: impl Into<OrderError>) -> ApiError {
    leaf.into().into()
}

#[test]
fn a_frameworks_trait_reads_properties_from_three_crates() {
    trait IntoResponse {
        fn into_response(self) -> (u16, bool, String);
    }
    impl IntoResponse for ApiError {
        fn into_response(self) -> (u16, bool, String) {
            (self.status(), self.retryable(), self.to_string())
        }
    }
    let lost = || -> Result<(), ApiError> { Err(io::Error::other("reset")).lift()? };
    let bad_id = "x".parse::<u8>().map_err(ApiError::bad_id());
    for (error, status, retryable, text) in [
        (lost().unwrap_err(), 503, true, "cannot load the order"),
        (api(no_row()), 404, false, "cannot load the order"),
        (
            api(StoreError::Corrupt),
            500,
            false,
            "cannot load the order",
        ),
        (
            api(OrderError::Payment { code: 502 }),
            402,
            true,
            "the payment failed with 502",
        ),
        (
            api(OrderError::Payment { code: 400 }),
            402,
            false,
            "the payment failed with 400",
        ),
        (bad_id.unwrap_err(), 400, false, "bad id"),
    ] {
        assert_eq!(error.into_response(), (status, retryable, text.to_owned()));
    }
}

#[test]
fn a_variants_own_value_wins_for_that_property_alone() {
    let error = ApiError::audit()(io::Error::other("reset"));
    assert_eq!((error.status(), error.retryable()), (500, true));
}

#[test]
fn a_value_borrows_from_an_error_two_levels_down() {
    assert_eq!(api(no_row()).table(), Some("orders"));
    assert_eq!(api(StoreError::Corrupt).table(), None);
}

#[test]
fn a_source_is_asked_through_every_pointer() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = 1))]
    #[error("holder")]
    enum Holder {
        Boxed(#[source] Box<StoreError>),
        Counted(#[source] Rc<StoreError>),
        Shared(#[from(shared)] Arc<StoreError>),
        Optional(#[source] Option<StoreError>),
        #[expect(clippy::redundant_allocation)]
        Twice(#[source] Option<Arc<Box<StoreError>>>),
        Lent(#[source] &'static StoreError),
        Again(#[source] Box<Self>),
        #[error(transparent)]
        Through(Arc<StoreError>),
    }
    for error in [
        Holder::Boxed(no_row().into()),
        Holder::Counted(no_row().into()),
        Holder::from(no_row()),
        Holder::Optional(Some(no_row())),
        Holder::Twice(Some(Arc::new(no_row().into()))),
        Holder::Lent(Box::leak(no_row().into())),
        Holder::Again(Holder::from(no_row()).into()),
        Holder::Through(no_row().into()),
    ] {
        assert_eq!(error.status(), 404, "{error:?}");
    }
    assert_eq!(
        [
            Holder::Optional(None).status(),
            Holder::Twice(None).status()
        ],
        [1, 1]
    );
}

#[test]
fn only_a_source_that_declares_the_property_is_asked() {
    #[derive(Debug, thiserror::Error)]
    #[error("foreign")]
    struct Foreign;
    #[derive(Debug, ErrorHierarchy)]
    #[error("silent")]
    struct Silent(#[from] StoreError);
    impl Foreign {
        fn status(&self) -> u16 {
            418
        }
    }
    impl Silent {
        fn status(&self) -> u16 {
            418
        }
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = 1))]
    #[error("top")]
    enum Top {
        Foreign(#[from] Foreign),
        Silent(#[from] Silent),
        Object(#[source] Box<dyn Error>),
        Any(#[source] anyhow::Error),
        NoSource(StoreError),
        Renamed(#[from] fixture_renamed::FullError),
    }
    assert_eq!([Foreign.status(), Silent(no_row()).status()], [418; 2]);
    for error in [
        Top::Foreign(Foreign),
        Top::Silent(no_row().into()),
        Top::Object(no_row().into()),
        Top::Any(no_row().into()),
        Top::NoSource(no_row()),
    ] {
        assert_eq!(error.status(), 1, "{error:?}");
    }
    assert_eq!(
        Top::Renamed(fixture_renamed::FullError(fmt::Error.into())).status(),
        507
    );
}

#[test]
fn a_struct_asks_its_source_and_its_default_may_use_its_fields() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = *.code, name: &str = .name, twice: u16 = 2 * self.status()))]
    #[error("upstream")]
    struct Upstream {
        code: u16,
        name: String,
        source: Option<StoreError>,
    }
    let upstream = |source| Upstream {
        code: 502,
        name: "bank".into(),
        source,
    };
    let alone = upstream(None);
    assert_eq!(
        (alone.status(), alone.name(), alone.twice()),
        (502, "bank", 1004)
    );
    assert_eq!(upstream(Some(no_row())).status(), 404);
}

#[test]
fn without_a_default_a_type_parameter_is_asked() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16, table: Option<&str>))]
    #[error("retried")]
    enum Retried<E> {
        Last(#[source] Box<E>),
        Again(#[source] Box<Retried<E>>),
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16))]
    #[error(transparent)]
    struct Outer<E>(Retried<E>);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = 1))]
    #[error("concrete")]
    struct Concrete(#[from] Outer<StoreError>);

    let retried = Retried::Again(Box::new(Retried::Last(Box::new(no_row()))));
    assert_eq!(retried.table(), Some("orders"));
    assert_eq!(Concrete(Outer(retried)).status(), 404);
    assert_eq!(Retried::Last(Box::new(fmt::Error)).to_string(), "retried");
}

#[test]
fn with_a_default_a_generic_error_is_asked_and_a_bare_parameter_is_not() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = 409, id: Option<&Id> = Some(.0)))]
    #[error("taken")]
    struct Taken<Id>(Id);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = 1, id: Option<&Id> = None))]
    #[error("top")]
    enum Top<Id, E> {
        Taken(#[source] Taken<Id>),
        Other(#[source] E),
    }
    let taken = Top::<_, StoreError>::Taken(Taken('a'));
    assert_eq!((taken.status(), taken.id()), (409, Some(&'a')));
    assert_eq!(Top::<char, _>::Other(no_row()).status(), 1);
}

#[test]
fn errors_that_borrow_answer_with_their_own_lifetime() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(word: &'a str = .0, code: &'static str = "E1", hint: Cow<'_, str> = (*.0).into()))]
    #[error("unexpected {0}")]
    struct Unexpected<'a>(&'a str);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(word: &'a str, code: &str, hint: Cow<'_, str> = "none".into()))]
    #[error(transparent)]
    struct Parse<'a>(#[from] Unexpected<'a>);
    let text = String::from("else");
    let word = {
        let error = Parse(Unexpected(&text));
        assert_eq!((error.code(), &*error.hint()), ("E1", "else"));
        error.word()
    };
    assert_eq!(word, "else");
}

#[test]
fn expressions_may_hold_commas_and_come_from_macros() {
    #[derive(Debug, PartialEq)]
    enum Private {
        Low,
        High,
    }
    macro_rules! declare {
        ($name:ident: $ty:ty = $default:expr, $value:expr) => {
            #[derive(Debug, ErrorHierarchy)]
            #[hierarchy(property(
                /// How much it matters.
                $name: $ty = $default,
                pair: Result<u8, u8> = Result::<u8, u8>::Ok(0),
                pick: fn(u8, u8) -> u8 = |a, _| a,
            ))]
            #[error("declared")]
            enum Declared {
                #[hierarchy($name = $value, pair = Err::<u8, u8>(.0.iter().fold(0, |a, b| a + b)), pick = |_, b| b)]
                Given([u8; 2]),
                Plain,
            }
        };
    }
    declare!(r#type: Private = Private::Low, <Private>::High);
    let read = |error: Declared| (error.r#type(), error.pair(), error.pick()(1, 2));
    assert_eq!(read(Declared::Given([3, 4])), (Private::High, Err(7), 2));
    assert_eq!(read(Declared::Plain), (Private::Low, Ok(0), 1));
}

#[test]
fn a_default_runs_only_where_it_answers() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = unreachable!()))]
    #[error("top")]
    struct Top(#[from] StoreError);
    assert_eq!(Top(no_row()).status(), 404);
}

/// Its method exists only where `E` declares the property.
#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(status: u16, table: Option<&str>))]
#[error("limited")]
enum Limited<E> {
    Inner(#[source] E),
    #[hierarchy(status = 429, table = None)]
    Busy,
    #[hierarchy(status = *.status, table = Some(.tables.first()?))]
    Refused {
        status: u16,
        tables: Vec<String>,
        source: E,
    },
    Store(#[from] StoreError),
    Again(#[source] Box<Self>),
    #[hierarchy(status = .0.status() + 1, table = None)]
    Shifted(Box<Self>),
}

#[test]
fn a_generic_level_without_a_default_is_not_passed_over() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16))]
    #[error(transparent)]
    struct Between<E>(Limited<E>);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = 500, table: Option<&str> = Some("top")))]
    #[error("top")]
    enum Top<E> {
        Near(#[source] Limited<E>),
        Far(#[source] Option<Arc<Between<E>>>),
        Concrete(#[source] Limited<fmt::Error>),
    }
    fn check<E>(inner: fn() -> E) {
        let cases = || {
            let refused = Limited::Refused {
                status: 403,
                tables: vec![],
                source: inner(),
            };
            [
                Limited::Busy,
                refused,
                Limited::Store(no_row()),
                Limited::Again(Limited::Busy.into()),
                // These two need the bound on `E`, which `Top` does not have.
                Limited::Inner(inner()),
                Limited::Shifted(Limited::Busy.into()),
            ]
        };
        let expected = [429, 403, 404, 429, 500, 500];
        assert_eq!(cases().map(|it| Top::Near(it).status()), expected);
        assert_eq!(
            cases().map(|it| Top::Far(Some(Between(it).into())).status()),
            expected
        );
        assert_eq!(Top::<E>::Near(no_row().into()).table(), Some("orders"));
        assert_eq!(Top::<E>::Concrete(Limited::Busy).status(), 429);
    }
    check(|| fmt::Error);
    check(no_row);
    assert_eq!(
        Limited::Shifted(Limited::Inner(no_row()).into()).status(),
        405
    );
}

#[test]
fn a_generic_level_whose_property_has_another_type_is_not_asked() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u32 = 500, table: Option<&'static str> = Some("top")))]
    #[error("top")]
    struct Top<E>(#[source] Limited<E>);
    let top = Top::<fmt::Error>(Limited::Busy);
    assert_eq!((top.status(), top.table()), (500, Some("top")));
}

#[test]
fn a_structs_own_value_comes_before_its_sources() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16, retryable: bool = false, table: Option<&str> = None))]
    #[hierarchy(status = 500 + u16::from(*.tries), retryable = false)]
    #[error("gave up")]
    struct GaveUp {
        tries: u8,
        source: StoreError,
    }
    let lost = GaveUp {
        tries: 3,
        source: io::Error::other("reset").into(),
    };
    assert_eq!(
        (lost.status(), lost.retryable(), lost.source.retryable()),
        (503, false, true)
    );
    assert_eq!(
        GaveUp {
            tries: 0,
            source: no_row()
        }
        .table(),
        Some("orders")
    );
}

#[test]
fn a_source_and_a_box_of_self_answer_before_the_default() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(retryable: bool = false))]
    #[error("fetch")]
    enum Fetch {
        #[hierarchy(retryable = true)]
        Timeout,
        Exhausted(#[source] Box<Self>),
    }
    assert!(Fetch::Exhausted(Fetch::Timeout.into()).retryable());
}

#[test]
fn a_const_property_asks_its_source_at_compile_time() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(const code: u8 = 1, const name: &str = "low"))]
    #[error("low")]
    enum Low {
        Foreign(#[from] fmt::Error),
        #[hierarchy(code = *.0, name = .1)]
        Own(u8, &'static str),
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(const code: u8, pub const name: &str = .name))]
    #[error("middle")]
    struct Middle<T> {
        source: &'static Low,
        name: &'static str,
        _extra: T,
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(const code: u8 = 9, const twice: u8 = 2 * self.code()))]
    #[error("top")]
    enum Top<E> {
        Middle(#[source] Option<Middle<E>>),
        Boxed(#[source] Box<Low>),
        Generic(#[source] E),
        Plain,
    }
    const MIDDLE: Middle<u8> = Middle {
        source: &Low::Own(4, "own"),
        name: "middle",
        _extra: 0,
    };
    static TOPS: [Top<u8>; 4] = [
        Top::Middle(Some(MIDDLE)),
        Top::Middle(None),
        Top::Generic(0),
        Top::Plain,
    ];
    const CODES: [u8; 6] = [
        TOPS[0].code(),
        TOPS[0].twice(),
        TOPS[1].code(),
        TOPS[2].code(),
        TOPS[3].twice(),
        Low::Foreign(fmt::Error).code(),
    ];
    const NAME: &str = MIDDLE.name();
    assert_eq!((CODES, NAME), ([4, 8, 9, 9, 18, 1], "own"));
    assert_eq!(Top::<u8>::Boxed(Low::Own(5, "").into()).code(), 5);
    assert_eq!(MIDDLE.name, "middle");

    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(code: u8))]
    #[error("not const")]
    struct Above(#[from] Low);
    assert_eq!(Above(Low::Own(6, "")).code(), 6);
}

#[test]
fn attributes_and_a_visibility_go_on_the_method() {
    mod inner {
        #[derive(Debug, fpoptics::Error)]
        #[hierarchy(property(
            #[must_use = "it is the answer"] #[inline(always)] pub(self) status: u16 = 404,
            #[cfg(any())] absent: NoSuchType = no_such_value,
            #[cfg(test)] #[cfg_attr(test, inline(never))] pub(super) present: u8 = 1,
        ))]
        #[error("low")]
        pub struct Low;
    }
    /// Method lookup passes over a private or absent method, and reaches these.
    trait Outside {
        fn status(&self) -> u16 {
            0
        }
        fn absent(&self) -> u16 {
            0
        }
    }
    impl Outside for inner::Low {}
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(status: u16 = 500))]
    #[error("top")]
    struct Top(#[from] inner::Low);

    let top = Top(inner::Low);
    assert_eq!((top.0.status(), top.0.absent(), top.0.present()), (0, 0, 1));
    assert_eq!(top.status(), 404);
}

#[test]
fn a_macros_expression_stays_one_operand() {
    macro_rules! doubled {
        ($n:expr) => {
            #[derive(Debug, fpoptics::Error)]
            #[hierarchy(property(code: u8 = 2 * $n))]
            enum Doubled {
                #[error("{}", 2 * $n)]
                Default(#[from] std::fmt::Error, #[hierarchy(auto = 2 * $n)] u8),
                #[error("own")]
                #[hierarchy(code = 3 * $n)]
                Own,
            }
        };
    }
    doubled!(1 + 1);
    let error = Doubled::from(std::fmt::Error);
    assert_eq!((error.code(), Doubled::Own.code()), (4, 6));
    assert!(matches!(error, Doubled::Default(_, 4)));
    assert_eq!(error.to_string(), "4");
}

#[test]
fn a_field_in_a_value_is_a_variable_that_closures_blocks_and_macros_can_use() {
    macro_rules! one_token {
        (* $name:ident) => {
            *$name
        };
        (. $name:ident) => {
            stringify!($name).len()
        };
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(later: Box<dyn Fn() -> usize + '_> = Box::new(|| 0), size: usize = one_token!(.four)))]
    #[error("sized")]
    enum Sized {
        #[hierarchy(later = Box::new(|| *.0), size = { let lent = Some(&.0); lent.map_or(0, |it| **it) })]
        Scoped(usize),
        #[hierarchy(size = one_token!(*.0) + .1.0)]
        Passed(usize, (usize,)),
        Plain,
    }
    let errors = [Sized::Scoped(7), Sized::Passed(1, (2,)), Sized::Plain];
    assert_eq!(
        errors.map(|it| (it.later()(), it.size())),
        [(7, 7), (0, 3), (0, 4)]
    );
}
