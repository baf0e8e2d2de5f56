//! `bail!` and `ensure!`.

/// Returns an error from the function, converted as `?` would convert it.
///
/// A `#[location]` that the conversion fills gets the place of this call. A string is returned as it
/// stands, so `bail!("no {path}")` keeps its braces; write `bail!(format!("no {path}"))`.
///
/// ```
/// use fpoptics::{ErrorHierarchy, bail};
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error("no profile {0}")]
/// struct NoProfile(String);
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error(transparent)]
/// struct AppError(#[from] NoProfile);
///
/// fn port(profile: &str) -> Result<u16, AppError> {
///     match profile {
///         "dev" => Ok(8080),
///         _ => bail!(NoProfile(profile.into())),
///     }
/// }
/// assert_eq!(port("test").unwrap_err().to_string(), "no profile test");
/// ```
#[macro_export]
macro_rules! bail {
    ($error:expr $(,)?) => {
        return $crate::__private::BailTarget::bail($error)
    };
    ($($other:tt)*) => {
        return ::core::compile_error!(
            "write `bail!(error)`, with one error; to return text, write `bail!(format!(..))`"
        )
    };
}

/// Returns an error from the function, as [`bail!`] does, unless a condition holds.
///
/// The condition is whatever `assert!` takes, such as a `bool` or a `&bool`. The error is made only if
/// the condition is false.
///
/// ```
/// use fpoptics::{ErrorHierarchy, ensure};
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error("port {0} is reserved")]
/// struct Reserved(u16);
///
/// fn check(port: u16) -> Result<u16, Reserved> {
///     ensure!(port >= 1024, Reserved(port));
///     Ok(port)
/// }
/// assert_eq!(check(8080).unwrap(), 8080);
/// assert_eq!(check(80).unwrap_err().to_string(), "port 80 is reserved");
/// ```
#[macro_export]
macro_rules! ensure {
    ($condition:expr, $error:expr $(,)?) => {
        if {
            use $crate::__private::Negatable as _;
            $crate::__private::Condition($condition).__is_false()
        } {
            $crate::bail!($error)
        }
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "write `ensure!(condition, error)`, with one error; to return text, write `format!(..)` as the error"
        )
    };
}
