//! Checks the syntax of a user's expression, which the derive passes on unread.

/// Gives the expression. Outside a macro call, a syntax error would discard the derive's whole output.
#[doc(hidden)]
#[macro_export]
macro_rules! __value {
    ($value:expr) => {
        $value
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "this is not an expression; correct it, or put a comma before the next option"
        )
    };
}
