//! The prelude's methods beside other traits of the same names.

use std::num::ParseIntError;

#[derive(Debug, fpoptics::ErrorHierarchy)]
#[error("bad port")]
struct BadPort(#[from] ParseIntError);

#[test]
fn a_users_own_traits_do_not_hide_the_preludes() {
    use fpoptics::prelude::*;
    trait ResultExt: Sized {
        fn logged(self) -> Self {
            self
        }
    }
    impl<T, E> ResultExt for Result<T, E> {}
    trait ErrorExt {
        fn status(&self) -> u16 {
            400
        }
    }
    impl ErrorExt for BadPort {}

    let run = || -> Result<u8, BadPort> { Ok("".parse().logged().lift()?) };
    let error = run().unwrap_err();
    assert_eq!(
        format!("{} {:#}", error.status(), error.report()),
        "400 bad port: cannot parse integer from empty string"
    );
}

#[test]
fn snafus_trait_does_not_hide_lift() {
    use fpoptics::prelude::*;
    use snafu::ResultExt;
    let run = || -> Result<u8, BadPort> { Ok("x".parse().lift()?) };
    let error: snafu::Whatever = run().whatever_context("cannot start").unwrap_err();
    assert!(error.find_cause::<BadPort>().is_some());
}

#[test]
fn the_new_methods_stand_beside_anyhows_and_snafus() {
    use anyhow::Context;
    use fpoptics::prelude::*;
    use snafu::{ErrorCompat, ResultExt};

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(context)]
    #[error("in {field}")]
    struct FieldError {
        field: String,
        source: BadPort,
    }
    #[derive(Debug, snafu::Snafu)]
    #[snafu(display("in the file"))]
    struct FileError {
        source: FieldError,
    }

    let field = "x"
        .parse::<u8>()
        .lift()
        .map_err(FieldError::context("port"));
    let error = field.as_ref().unwrap_err();
    assert!(error.find_nested::<ParseIntError>().is_some());
    assert_eq!(error.trace(), error.report());

    // The two crates' `context` methods clash with each other, so each is called by its path.
    let file = ResultExt::context(field, FileSnafu);
    assert_eq!(file.as_ref().unwrap_err().iter_chain().count(), 4);
    let top = Context::context(file, "cannot start").unwrap_err();
    assert_eq!(
        format!("{:#}", top.report()),
        "cannot start: in the file: in port: bad port: invalid digit found in string"
    );
}

#[test]
fn an_errors_own_method_wins_behind_any_pointer() {
    use fpoptics::prelude::*;
    use std::{rc::Rc, sync::Arc};

    #[derive(Debug, fpoptics::Error)]
    #[error("own")]
    struct Own;
    impl Own {
        fn trace(&self) -> &str {
            "own trace"
        }
        fn find_nested(&self) -> &str {
            "own search"
        }
    }
    macro_rules! check {
        ($($error:expr),*) => {$(
            let error = $error;
            assert_eq!([error.trace(), error.find_nested()], ["own trace", "own search"]);
        )*};
    }
    check!(Own, Box::new(Own), Rc::new(Own), Arc::new(Own));
    check!(&Box::new(Own), Arc::new(Box::new(Own)), Box::pin(Own));

    let other = Arc::new(Box::new(BadPort("".parse::<u8>().unwrap_err())));
    assert_eq!(other.trace(), other.report());
    assert!(other.find_nested::<ParseIntError>().is_some());
}
