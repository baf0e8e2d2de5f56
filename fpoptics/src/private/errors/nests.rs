//! The impls behind `lift` and `nested`.
//!
//! The derive calls these macros instead of writing the impls, because rustc expands a `macro_rules!`
//! at full speed, while a derive runs unoptimised.

/// Declares the fork `$fork` of `$error`, whose fields lead to each `$inner`.
///
/// Each `$pattern` binds a field as `$value`, and `$unbox` is `*` to look inside its box.
#[doc(hidden)]
#[macro_export]
macro_rules! __fork {
    (
        {[$($attrs:tt)*] [$($params:tt)*] [$($error:tt)*] [$($bounds:tt)*]}
        $fields:ident $fork:tt $lock:ident $(<$key:ident>)? $value:ident
        $([$inner:ty $(, $pattern:pat, $borrowed:ident $mutable:ident $owned:ident $($unbox:tt)?)?])+
    ) => {
        $($attrs)*
        impl<$($params)* $fields> $crate::__private::Forks<$fork> for $($error)*
        where
            $($bounds)*
            $crate::__private::Fields<$crate::__private::$lock $(<$key>)?, $($inner),+>:
                $crate::__private::Same<Type = $fields>,
        {
            type Fields = $fields;
        }

        $($attrs)*
        impl<$($params)*> $crate::__private::Opens<$fork, $($inner),+> for $($error)*
        where
            $($bounds)*
        {
            fn open<const __MOVE: ::core::primitive::bool>(
                __held: $crate::__private::Held<'_, Self>,
            ) -> $crate::__private::Opened<'_, $($inner),+> {
                match __held {
                    $($(
                        $crate::__private::Ref($pattern) => $crate::__private::$borrowed($(& $unbox *)? $value),
                        $crate::__private::Mut($pattern) => $crate::__private::$mutable($(&mut $unbox *)? $value),
                    )?)+
                    $crate::__private::Own(__error) => {
                        $crate::__movable!(__MOVE);
                        match __error {
                            $($($pattern => $crate::__private::$owned($($unbox)? $value),)?)+
                            _ => $crate::__private::Other,
                        }
                    }
                    _ => $crate::__private::Other,
                }
            }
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
