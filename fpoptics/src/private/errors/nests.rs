//! The impls behind `lift` and `nested`.
//!
//! The derive calls these macros instead of writing the impls, because rustc expands a `macro_rules!`
//! at full speed, while a derive runs unoptimised.

/// Implements `Nests` for the fork `$number` of `$error`, whose fields lead to each `$inner`.
///
/// Each `$pattern` binds a field as `$value`, and `$unbox` is `*` to look inside its box.
#[doc(hidden)]
#[macro_export]
macro_rules! __nests {
    (
        [$($attrs:tt)*] [$($params:tt)*] [$($error:tt)*] [$($bounds:tt)*]
        $leaf:ident $rest:ident [$($way:tt)*] [$($key:ident)?] $number:tt [$($inner:tt)*]
        $($value:ident $([$pattern:pat, $borrowed:ident $mutable:ident $owned:ident $($unbox:tt)?])+)?
    ) => {
        $($attrs)*
        impl<$($params)* $leaf, $rest>
            $crate::Nests<$leaf, $crate::__private::Step<$number, $rest $(, $key)?>, $($way)*>
            for $($error)*
        where
            $($bounds)*
            Self: $crate::__private::Fork<$leaf, $rest, $($way)*, $($inner)*>,
        {
            #[inline]
            fn raw_wrap(__leaf: $leaf) -> Self {
                $crate::__private::Fork::wrap(__leaf)
            }

            $(
                #[inline]
                fn raw_open<const __MOVE: ::core::primitive::bool>(
                    __held: $crate::__private::Held<'_, Self>,
                ) -> $crate::__private::Held<'_, $leaf> {
                    <Self as $crate::__private::Fork<_, _, _, _, _, _, _>>::open::<__MOVE>(match __held {
                        $(
                            $crate::__private::Ref($pattern) => $crate::__private::$borrowed($(& $unbox *)? $value),
                            $crate::__private::Mut($pattern) => $crate::__private::$mutable($(&mut $unbox *)? $value),
                        )+
                        $crate::__private::Own(__error) => {
                            $crate::__movable!(__MOVE);
                            match __error {
                                $($pattern => $crate::__private::$owned($($unbox)? $value),)+
                                _ => $crate::__private::Other,
                            }
                        }
                        _ => $crate::__private::Other,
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
