//! The macros that turn a unit struct into an optic.

/// Makes a unit struct a [`Lens`](crate::Lens), so that it has a name for a `const` or a field.
///
/// It takes the closures of [`lens`](crate::lens), and implements the optic traits only: derive
/// `Clone`, `Copy` and `Debug` yourself.
///
/// ```
/// use fpoptics::{impl_lens, prelude::*};
///
/// struct User { age: u8 }
///
/// #[derive(Clone, Copy, Debug)]
/// struct Age;
/// impl_lens!(Age: User => u8, |user| &user.age, |user| &mut user.age);
///
/// const AGE: Age = Age;
/// assert_eq!(AGE.view(&User { age: 30 }), &30);
/// ```
#[macro_export]
macro_rules! impl_lens {
    ($optic:ty: $source:ty => $focus:ty, $get:expr, $get_mut:expr $(,)?) => {
        $crate::__unit_struct!($optic: $source => $focus, One, Unnamed, $get, $get_mut);
        impl $crate::Getter for $optic {}
        impl $crate::__private::NeverMissesAWrite for $optic {}
        impl $crate::Lens for $optic {}
    };
}

/// Makes a unit struct an [`Affine`](crate::Affine), as [`impl_lens!`] makes a lens. It takes the
/// closures of [`affine`](crate::affine).
///
/// ```
/// use fpoptics::{impl_affine, prelude::*};
///
/// struct User { email: Option<String> }
///
/// #[derive(Clone, Copy, Debug)]
/// struct UserEmail;
/// impl_affine!(UserEmail: User => String, |u| u.email.as_ref(), |u| u.email.as_mut());
///
/// assert_eq!(UserEmail.preview(&User { email: None }), None);
/// ```
#[macro_export]
macro_rules! impl_affine {
    ($optic:ty: $source:ty => $focus:ty, $preview:expr, $preview_mut:expr $(,)?) => {
        $crate::__unit_struct!($optic: $source => $focus, AtMostOne, Unnamed, $preview, $preview_mut);
    };
}

/// Makes a unit struct a [`Prism`](crate::Prism), as [`impl_lens!`] makes a lens. It takes the
/// closures of [`prism`](crate::prism).
///
/// ```
/// use fpoptics::{impl_prism, prelude::*};
/// use std::net::{IpAddr, Ipv4Addr};
///
/// #[derive(Clone, Copy, Debug)]
/// struct V4;
/// impl_prism!(
///     V4: IpAddr => Ipv4Addr,
///     |ip| if let IpAddr::V4(ip) = ip { Some(ip) } else { None },
///     |ip| if let IpAddr::V4(ip) = ip { Some(ip) } else { None },
///     IpAddr::V4,
///     |ip| if let IpAddr::V4(ip) = ip { Ok(ip) } else { Err(ip) },
/// );
///
/// assert!(V4.review(Ipv4Addr::LOCALHOST).is_loopback());
/// ```
#[macro_export]
macro_rules! impl_prism {
    (
        $optic:ty: $source:ty => $focus:ty,
        $preview:expr, $preview_mut:expr, $review:expr, $extract:expr $(,)?
    ) => {
        $crate::__unit_struct!($optic: $source => $focus, AtMostOne, Text, $preview, $preview_mut);

        impl $crate::Prism for $optic {
            #[inline]
            fn review(&self, __focus: $focus) -> $source {
                $crate::__private::apply(__focus, $review)
            }

            #[inline]
            fn extract(&self, __source: $source) -> ::core::result::Result<$focus, $source> {
                $crate::__private::apply(__source, $extract)
            }
        }
    };
}

/// Gives a unit struct every kind up to `Affine`.
#[doc(hidden)]
#[macro_export]
macro_rules! __unit_struct {
    (@One $($lent:tt)*) => { $($lent)* };
    (@AtMostOne $($lent:tt)*) => { ::core::option::Option<$($lent)*> };
    ($optic:ty: $source:ty => $focus:ty, $shape:ident, $label:ident, $get:expr, $get_mut:expr) => {
        impl $crate::__private::UnitStruct for $optic {
            const RAW_LABEL: $crate::__private::Label<'static> =
                $crate::__private::Label::$label(::core::concat!(".then(", ::core::stringify!($optic), ")"));

            #[inline]
            fn raw_get<'__a>(__source: &'__a Self::Source) -> ::core::option::Option<&'__a Self::Focus> {
                ::core::convert::Into::into(
                    $crate::__private::apply::<_, $crate::__unit_struct!(@$shape &'__a $focus)>(__source, $get)
                )
            }

            #[inline]
            fn raw_get_mut<'__a>(
                __source: &'__a mut Self::Source,
            ) -> ::core::option::Option<&'__a mut Self::Focus> {
                ::core::convert::Into::into(
                    $crate::__private::apply::<_, $crate::__unit_struct!(@$shape &'__a mut $focus)>(__source, $get_mut)
                )
            }
        }

        impl $crate::Optic for $optic {
            type Source = $source;
            type Focus = $focus;
            type Via = ();
            type RawShape = $crate::__private::$shape;

            const RAW: $crate::__private::Facts = $crate::__private::UnitStructStep::<Self>::FACTS;

            $crate::__forward!(reads of |_| $crate::__private::UnitStructStep::<Self>::OPTIC);
        }

        impl $crate::Setter for $optic {
            const RAW_CAN_ITERATE_MUT: ::core::primitive::bool = true;

            $crate::__forward!(writes of |_| $crate::__private::UnitStructStep::<Self>::OPTIC);
        }

        // `Remove` has no hidden method, so it can be implemented by hand. It then needs this.
        impl $crate::RemoveAll for $optic where for<'__any> Self: $crate::Remove {
            fn raw_remove_where<const __ORDERED: ::core::primitive::bool>(
                &self,
                __source: &mut Self::Source,
                __way: $crate::__private::Way<'_>,
                __selection: &impl $crate::__private::Selection<Self::Focus>,
            ) -> ::core::primitive::usize {
                $crate::__private::remove_if::<__ORDERED, _, _>(self, __source, __way, __selection)
            }
        }

        impl $crate::Fold for $optic {}
        impl $crate::Traversal for $optic {}
        impl $crate::AffineFold for $optic {}
        impl $crate::AffineSetter for $optic {}
        impl $crate::Affine for $optic {}
    };
}
