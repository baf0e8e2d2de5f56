//! `#[hierarchy(property(Trait::name: Type))]`.

#![deny(warnings)]

use fixture_service::{GaveUp, IndexError};
use fixture_storage::{Code, ErrorCode, LockError, PageError};
use fpoptics::prelude::*;
use std::error::Error;
use std::num::ParseIntError;
use std::panic::Location;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;
use std::{fmt, io};

fn lock() -> LockError {
    LockError("users".into())
}

fn answers(error: &dyn ErrorCode) -> (Code, bool, Option<&str>) {
    (error.code(), error.retryable(), error.subject())
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context, boxed, property(
    ErrorCode::code: Code,
    ErrorCode::retryable: bool = false,
    ErrorCode::subject: Option<&str> = None,
    status: u16 = if self.code() == Code::NotFound { 404 } else { 500 },
))]
enum ApiError {
    #[error("cannot search")]
    Index(#[from] IndexError, #[location] &'static Location<'static>),
    #[error("bad {field}")]
    #[hierarchy(code = Code::Invalid, subject = Some(.field))]
    BadField {
        field: String,
        source: ParseIntError,
    },
}

#[test]
fn a_trait_is_asked_over_three_crates_and_through_impls_by_hand() {
    let api = |page: PageError| ApiError::from(IndexError::from(page));
    let absent = api(PageError::Absent("7".into()));
    assert_eq!(answers(&absent), (Code::NotFound, false, Some("7")));
    assert_eq!(absent.status(), 404);
    assert_eq!(
        answers(&api(lock().into())),
        (Code::Busy, true, Some("users"))
    );
    assert_eq!(
        answers(&api(io::Error::other("gone").into())),
        (Code::Internal, false, None)
    );

    let gave_up = || -> Result<(), Box<ApiError>> { Err(GaveUp(lock().into())).lift()? };
    assert_eq!(answers(&*gave_up().unwrap_err()), (Code::Busy, false, None));
    let bad = "x".parse::<u8>().map_err(ApiError::bad_field("page"));
    assert_eq!(
        answers(&bad.unwrap_err()),
        (Code::Invalid, false, Some("page"))
    );
}

#[test]
fn a_source_is_asked_inside_an_option_and_behind_any_pointer() {
    type Alias = Arc<dyn ErrorCode + Send + Sync>;
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(ErrorCode::code: Code = Code::Internal))]
    #[error("holder")]
    enum Holder {
        Boxed(#[source] Box<LockError>),
        Counted(#[source] Rc<LockError>),
        Shared(#[from(shared)] Arc<LockError>),
        Lent(#[source] &'static dyn ErrorCode),
        Object(#[source] Alias),
        Optional(#[source] Option<Arc<dyn ErrorCode>>),
        Deep(#[source] Rc<Pin<Box<Pin<Arc<LockError>>>>>),
        Again(#[source] Box<Self>),
        #[error(transparent)]
        Through(Arc<LockError>),
    }
    for error in [
        Holder::Boxed(lock().into()),
        Holder::Counted(lock().into()),
        Holder::from(lock()),
        Holder::Lent(Box::leak(Box::new(lock()))),
        Holder::Object(Arc::new(lock())),
        Holder::Optional(Some(Arc::new(lock()))),
        Holder::Deep(Rc::new(Box::pin(Arc::pin(lock())))),
        Holder::Again(Holder::from(lock()).into()),
        Holder::Through(lock().into()),
    ] {
        // `retryable` is not a property here, so the trait's own body answers.
        assert_eq!(answers(&error), (Code::Busy, false, None), "{error:?}");
    }
    assert_eq!(Holder::Optional(None).code(), Code::Internal);
}

#[test]
fn only_the_trait_is_asked_and_no_inherent_method_is_added() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(code: Code = Code::Busy))]
    #[error("inherent")]
    struct Inherent;
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(ErrorCode::code: Code = Code::NotFound))]
    #[error("both")]
    struct Both;
    impl Both {
        fn code(&self) -> Code {
            Code::Busy
        }
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context, property(ErrorCode::code: Code = Code::Internal))]
    #[error("top")]
    enum Top {
        Inherent(#[from] Inherent),
        Both(#[from] Both),
        Erased(#[source] Box<dyn Error>),
        Any(#[source] anyhow::Error),
        /// Its context function has the property's name.
        Code(LockError),
    }
    assert_eq!([Inherent.code(), Both.code()], [Code::Busy; 2]);
    assert_eq!(Top::Both(Both).code(), Code::NotFound);
    for error in [
        Inherent.into(),
        Top::Erased(lock().into()),
        Top::Any(lock().into()),
        Top::code(lock()),
    ] {
        assert_eq!(error.code(), Code::Internal, "{error:?}");
    }
}

#[test]
fn a_pointers_own_impl_comes_before_its_targets() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(ErrorCode::code: Code = Code::Busy))]
    #[error("low")]
    struct Low;
    impl ErrorCode for Box<Low> {
        fn code(&self) -> Code {
            Code::Invalid
        }
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(ErrorCode::code: Code))]
    #[error("top")]
    struct Top(#[source] Box<Low>);
    assert_eq!(Top(Low.into()).code(), Code::Invalid);
}

#[test]
fn an_inherent_property_asks_a_traits_of_the_same_name() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(code: Code = Code::Invalid))]
    #[error("top")]
    struct Top(#[from] PageError);
    assert_eq!(Top(lock().into()).code(), Code::Busy);
}

/// It implements the trait where `E` does.
#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(ErrorCode::code: Code))]
#[error("limited")]
enum Limited<E> {
    Inner(#[source] Box<E>),
    #[hierarchy(code = Code::Invalid)]
    Refused,
    Again(#[source] Box<Self>),
}

#[test]
fn a_bound_lets_every_generic_level_answer() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(ErrorCode::code: Code = Code::Internal))]
    #[error("top")]
    enum Top<E: ErrorCode> {
        Limited(#[source] Limited<E>),
        Bare(#[source] Option<E>),
    }
    let again = Limited::Again(Limited::Inner(lock().into()).into());
    assert_eq!(
        [
            Top::Limited(Limited::Refused),
            Top::Limited(again),
            Top::Bare(Some(lock())),
            Top::Bare(None)
        ]
        .map(|it| it.code()),
        [Code::Invalid, Code::Busy, Code::Busy, Code::Internal]
    );
    assert_eq!(Limited::Inner(Box::new(fmt::Error)).to_string(), "limited");
}

#[test]
fn without_a_bound_a_generic_error_is_asked_and_a_bare_parameter_is_not() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(ErrorCode::code: Code = Code::NotFound))]
    #[error("low")]
    struct Low<E>(#[source] E);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(ErrorCode::code: Code = Code::Internal))]
    #[error("top")]
    enum Top<'a, E> {
        Low(#[source] Box<Low<E>>),
        Bare(#[source] E),
        Foreign(#[source] std::sync::mpsc::SendError<E>),
        #[hierarchy(code = **.0)]
        Lent(&'a Code),
    }
    let foreign = Top::Foreign(std::sync::mpsc::SendError(lock()));
    assert_eq!(
        [
            Top::Low(Low(lock()).into()),
            Top::Bare(lock()),
            foreign,
            Top::Lent(&Code::Invalid)
        ]
        .map(|it| it.code()),
        [
            Code::NotFound,
            Code::Internal,
            Code::Internal,
            Code::Invalid
        ]
    );
}

#[test]
fn a_type_may_implement_several_traits_of_any_shape() {
    trait Keyed<K> {
        fn key(&self) -> Option<&K>;
    }
    /// One name is also `Error`'s, and the other is an option's.
    trait Described: Error + Sized {
        fn description(&self) -> String;
        fn doc(&self) -> u8;
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(Keyed<K>::key: Option<&K> = Some(.0)))]
    #[hierarchy(property(Described::description: String = self.to_string(), Described::r#doc: u8))]
    #[hierarchy(r#doc = 1)]
    #[error("taken")]
    struct Taken<K>(K);
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(
        Described::description: String,
        Keyed::<u8>::key: Option<&u8> = None,
        /// The page of the manual.
        #[inline(never)]
        Described::r#doc: u8,
        #[cfg(any())] NoSuchTrait::absent: NoSuchType = no_such_value,
    ))]
    #[error("top")]
    enum Top {
        Number(#[from] Taken<u8>),
        #[hierarchy(r#doc = 2, key = None)]
        Letter(#[from] Taken<char>),
    }
    let read = |top: Top| (top.key().copied(), Described::description(&top), top.doc());
    assert_eq!(read(Taken(7).into()), (Some(7), "taken".into(), 1));
    assert_eq!(read(Taken('a').into()), (None, "taken".into(), 2));
}

#[test]
fn a_macro_may_supply_the_trait_and_the_values() {
    macro_rules! declare {
        ($trait:path, $vis:vis $name:ident, $value:expr) => {
            #[derive(Debug, ErrorHierarchy)]
            #[hierarchy(property($trait::$name: Code = $value, $vis const level: u8 = 1))]
            #[error("declared")]
            enum Declared {
                Lock(#[from] LockError),
                Plain,
            }
        };
    }
    declare!(fixture_storage::ErrorCode, code, Code::Invalid);
    let read = |error: Declared| (error.code(), error.level());
    assert_eq!(
        [lock().into(), Declared::Plain].map(read),
        [(Code::Busy, 1), (Code::Invalid, 1)]
    );
}
