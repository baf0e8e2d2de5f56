//! The impls behind `lift` and `nested`.
//!
//! The derive calls these macros instead of writing the impls, because rustc expands a `macro_rules!`
//! at full speed, while a derive runs unoptimised.

use super::{Fuel, Held};
use crate::Nests;

/// Wraps a leaf in `Inner`, and that in `Root`. In generated code, these two calls would raise
/// `unreachable_code` for an `Inner` such as `Infallible`.
#[inline]
#[track_caller]
pub fn wrap<Root, Inner, Leaf, Rest, Way: Fuel>(leaf: Leaf) -> Root
where
    Root: From<Inner>,
    Inner: Nests<Leaf, Rest, Way::Less>,
{
    Root::from(Inner::raw_wrap(leaf))
}

/// Steps from `Inner` down to the leaf.
#[inline]
pub fn open<Inner, Leaf, Rest, Way: Fuel, const MOVE: bool>(held: Held<'_, Inner>) -> Held<'_, Leaf>
where
    Inner: Nests<Leaf, Rest, Way::Less>,
{
    Inner::raw_open::<MOVE>(held)
}

/// Implements `Nests` for the way `$number` into `$error`, which leads to `$inner`.
///
/// `$pattern` binds the field as `$value`, and `$unbox` is `*` to look inside its box.
#[doc(hidden)]
#[macro_export]
macro_rules! __nests {
    (
        [$($attrs:tt)*] [$($params:tt)*] [$($error:tt)*] [$($bounds:tt)*]
        $leaf:ident $rest:ident [$way:ty] [$($key:ty)?]
        $number:literal [$inner:ty] $([$pattern:pat] $value:ident $($unbox:tt)?)?
    ) => {
        $($attrs)*
        impl<$($params)* $leaf, $rest>
            $crate::Nests<$leaf, $crate::__private::Step<$number, $rest $(, $key)?>, $way>
            for $($error)*
        where
            $($bounds)*
            $way: $crate::__private::Fuel,
            $inner: $crate::Nests<$leaf, $rest, <$way as $crate::__private::Fuel>::Less>,
        {
            #[inline]
            fn raw_wrap(__leaf: $leaf) -> Self {
                $crate::__private::wrap::<Self, $inner, $leaf, $rest, $way>(__leaf)
            }

            $(
                #[inline]
                fn raw_open<const __MOVE: ::core::primitive::bool>(
                    __held: $crate::__private::Held<'_, Self>,
                ) -> $crate::__private::Held<'_, $leaf> {
                    use $crate::__private::Held as __Held;
                    $crate::__private::open::<$inner, $leaf, $rest, $way, __MOVE>(match __held {
                        __Held::Ref($pattern) => __Held::Ref($(& $unbox *)? $value),
                        __Held::Mut($pattern) => __Held::Mut($(&mut $unbox *)? $value),
                        __Held::Own($pattern) if { $crate::__movable!(__MOVE); true } => __Held::Own($($unbox)? $value),
                        _ => __Held::Absent,
                    })
                }
            )?
        }
    };
}

/// Implements the `From` that lets `?` unwrap the result of `lift`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lifted {
    ([$($attrs:tt)*] [$($params:tt)*] [$($error:tt)*] [$($bounds:tt)*]) => {
        $($attrs)*
        impl<$($params)*> ::core::convert::From<$crate::Lifted<Self>> for $($error)* where $($bounds)* {
            #[inline]
            fn from(__lifted: $crate::Lifted<Self>) -> Self {
                $crate::Lifted::into_inner(__lifted)
            }
        }
    };
}
