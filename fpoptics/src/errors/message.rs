//! `message!`.

/// Formats as `format!` does, but only when the value is converted into text. Needs the `alloc` feature.
///
/// It suits a [context function](crate::ErrorHierarchy#context), which converts its arguments only if
/// there is an error. So a call that succeeds formats and allocates nothing, and one that fails keeps its
/// cause as a source.
///
/// The value converts `Into` a `String`, a `Cow<str>`, or a `Box`, `Rc` or `Arc` of `str`. Until then it
/// evaluates no argument, and borrows the variables that it names, as a closure does. So an argument cannot
/// use `?` or `.await`. The value is `Send` if those variables are `Sync`.
///
/// ```
/// use fpoptics::{message, prelude::*};
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[hierarchy(context)]
/// enum SyncError {
///     #[error("{0}")]
///     Other(String, #[source] Box<dyn std::error::Error + Send + Sync>),
/// }
///
/// fn count(name: &str, text: &str) -> Result<u8, SyncError> {
///     text.parse().map_err(SyncError::other(message!("cannot count {name}")))
/// }
///
/// let error = count("rows", "many").unwrap_err();
/// assert_eq!(format!("{:#}", error.report()), "cannot count rows: invalid digit found in string");
/// ```
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! message {
    ($($arguments:tt)*) => {
        $crate::__private::LazyMessage(|| $crate::__private::format!($($arguments)*))
    };
}

/// Needs the `alloc` feature, and says so where it is called.
#[cfg(not(feature = "alloc"))]
#[macro_export]
macro_rules! message {
    ($($arguments:tt)*) => {
        ::core::compile_error!("`message!` needs the `alloc` feature of fpoptics")
    };
}
