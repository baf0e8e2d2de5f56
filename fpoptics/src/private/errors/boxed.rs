//! What `#[hierarchy(boxed)]` calls.

#[cfg(feature = "alloc")]
pub use alloc::boxed::Box;

/// Converts and boxes. In generated code, these two calls would raise `unreachable_code` for a
/// source such as `Infallible`.
#[cfg(feature = "alloc")]
#[inline]
#[track_caller]
pub fn boxed<E: From<Source>, Source>(source: Source) -> Box<E> {
    Box::new(E::from(source))
}

/// Expands to the impls for a `Box`. The derive cannot see whether this crate has `alloc`, and this
/// macro can.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __boxed {
    ($($impls:tt)*) => { $($impls)* };
}

/// Says why there can be no impls for a `Box`.
#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __boxed {
    ($($impls:tt)*) => {
        ::core::compile_error!("`#[hierarchy(boxed)]` needs the `alloc` feature of fpoptics");
    };
}
