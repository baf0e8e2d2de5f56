//! The impls behind `lift` and `nested`.
//!
//! The derive calls these macros instead of writing the impls, because rustc expands a `macro_rules!`
//! at full speed, while a derive runs unoptimised.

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
                ::core::convert::From::from(<$inner as $crate::Nests<$leaf, $rest, <$way as $crate::__private::Fuel>::Less>>::raw_wrap(__leaf))
            }

            $(
                #[inline]
                fn raw_open<const __MOVE: ::core::primitive::bool>(
                    __held: $crate::__private::Held<'_, Self>,
                ) -> $crate::__private::Held<'_, $leaf> {
                    use $crate::__private::{Held as __Held, WithoutDrop as _};
                    <$inner as $crate::Nests<$leaf, $rest, <$way as $crate::__private::Fuel>::Less>>::raw_open::<__MOVE>(match __held {
                        __Held::Ref($pattern) => __Held::Ref($(& $unbox *)? $value),
                        __Held::Mut($pattern) => __Held::Mut($(&mut $unbox *)? $value),
                        __Held::Own($pattern)
                            if {
                                match () { () => { $crate::__private::Movable::<Self, __MOVE>::check(); } }
                                true
                            } =>
                        {
                            __Held::Own($($unbox)? $value)
                        }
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
