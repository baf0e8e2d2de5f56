//! What `docs/from-thiserror.md` says of a move that is half done, or that starts from hand-written code.

use fpoptics::prelude::*;
use std::error::Error;
use std::process::{ExitCode, Termination};
use std::{cell::RefCell, io};

#[test]
fn a_default_hides_a_foreign_sources_method_unless_a_trait_or_a_value_asks_it() {
    trait Retry {
        fn is_retryable(&self) -> bool;
    }
    #[derive(Debug, thiserror::Error)]
    #[error("busy")]
    struct Busy;
    impl Busy {
        fn is_retryable(&self) -> bool {
            true
        }
    }
    impl Retry for Busy {
        fn is_retryable(&self) -> bool {
            Busy::is_retryable(self)
        }
    }

    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(is_retryable: bool = false))]
    #[error("top")]
    enum ByName {
        Silent(#[source] Busy),
        #[hierarchy(is_retryable = .0.is_retryable())]
        Asked(#[source] Busy),
    }
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(Retry::is_retryable: bool = false))]
    #[error("top")]
    struct ByTrait(#[source] Busy);

    assert!(!ByName::Silent(Busy).is_retryable());
    assert!(ByName::Asked(Busy).is_retryable());
    assert!(ByTrait(Busy).is_retryable());
}

#[test]
fn a_newtype_has_its_field_as_a_source_unless_it_is_transparent_or_converts_by_hand() {
    #[derive(Debug, ErrorHierarchy)]
    enum Wrapper {
        #[error("{0}")]
        Converted(#[from] io::Error),
        #[error("{0}")]
        Marked(#[source] io::Error),
        #[error("{0}")]
        Plain(io::Error),
        #[error(transparent)]
        Through(io::Error),
    }
    let forms = [
        Wrapper::Converted,
        Wrapper::Marked,
        Wrapper::Plain,
        Wrapper::Through,
    ];
    let errors = forms.map(|form| form(io::Error::other("gone")));
    assert_eq!(errors.each_ref().map(ToString::to_string), ["gone"; 4]);
    assert_eq!(
        errors.map(|it| it.source().is_some()),
        [true, true, false, false]
    );
}

#[test]
fn a_borrow_reaches_our_report_inside_termination() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("cannot start")]
    struct Exit<'a>(#[source] io::Error, &'a RefCell<String>);
    impl Termination for Exit<'_> {
        #[expect(clippy::needless_borrow, reason = "without it, this calls itself")]
        fn report(self) -> ExitCode {
            assert_eq!((&self).report(), ErrorExt::report(&self));
            self.1.replace(format!("{:#}", (&self).report()));
            ExitCode::from(3)
        }
    }
    let printed = RefCell::default();
    let code = Termination::report(Exit(io::Error::other("gone"), &printed));
    assert_eq!(
        (code, &*printed.take()),
        (ExitCode::from(3), "cannot start: gone")
    );
}
