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
