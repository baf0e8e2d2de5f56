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
        impl $crate::__private::FixedLens for $optic {
            #[inline]
            fn raw_get<'__a>(__source: &'__a Self::Source) -> &'__a Self::Focus {
                $crate::__private::apply::<_, &'__a $focus>(__source, $get)
            }

            #[inline]
            fn raw_get_mut<'__a>(__source: &'__a mut Self::Source) -> &'__a mut Self::Focus {
                $crate::__private::apply::<_, &'__a mut $focus>(__source, $get_mut)
            }
        }
        $crate::__unit_struct!($optic: $source => $focus, as ONE);
        $crate::__forward!(impl[] Getter for $optic, |_| $crate::__private::Fixed::<Self>::ONE);
        impl $crate::Lens for $optic {}
        $crate::__forward!(impl[] Certain for $optic, |_| $crate::__private::Fixed::<Self>::ONE);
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
        impl $crate::__private::FixedAffine for $optic {
            #[inline]
            fn raw_get<'__a>(__source: &'__a Self::Source) -> ::core::option::Option<&'__a Self::Focus> {
                $crate::__private::apply::<_, ::core::option::Option<&'__a $focus>>(__source, $preview)
            }

            #[inline]
            fn raw_get_mut<'__a>(
                __source: &'__a mut Self::Source,
            ) -> ::core::option::Option<&'__a mut Self::Focus> {
                $crate::__private::apply::<_, ::core::option::Option<&'__a mut $focus>>(__source, $preview_mut)
            }
        }
        $crate::__unit_struct!($optic: $source => $focus, as MAYBE);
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
        $crate::impl_affine!($optic: $source => $focus, $preview, $preview_mut);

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

/// Gives a unit struct every kind up to `Affine`, from `Fixed::ONE` or `Fixed::MAYBE`.
#[doc(hidden)]
#[macro_export]
macro_rules! __unit_struct {
    ($optic:ty: $source:ty => $focus:ty, as $shape:ident) => {
        impl $crate::Optic for $optic {
            type Source = $source;
            type Focus = $focus;
            type Via = ();

            #[inline(always)]
            fn raw_visit<const __N: ::core::primitive::usize, __V: $crate::__private::Visit<Self::Focus, __N>>(
                &self,
                __source: &Self::Source,
                __at: $crate::__private::Trail<'_, __N>,
                __visitor: &mut __V,
            ) -> ::core::result::Result<(), __V::Stop> {
                $crate::Optic::raw_visit($crate::__private::Fixed::<Self>::$shape, __source, __at, __visitor)
            }

            fn raw_path(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __f.write_str(<Self as $crate::__private::FixedName>::RAW_NAME)
            }
        }

        impl $crate::__private::FixedName for $optic {
            const RAW_NAME: &'static ::core::primitive::str =
                ::core::concat!(".then(", ::core::stringify!($optic), ")");
        }

        // `Remove` has no hidden method, so it can be implemented by hand. It then needs this.
        impl $crate::RemoveAll for $optic where for<'__any> Self: $crate::Remove {
            fn raw_remove_where<__P: $crate::__private::Probe<Self::Focus>>(
                &self,
                __source: &mut Self::Source,
                __doomed: &__P,
            ) -> ::core::primitive::usize {
                $crate::__private::remove_if(self, __source, __doomed)
            }
        }

        impl $crate::AffineSetter for $optic {}
        $crate::__forward!(impl[] Setter for $optic, |_| $crate::__private::Fixed::<Self>::$shape);
        $crate::__forward!(impl[] Fold for $optic, |_| $crate::__private::Fixed::<Self>::$shape);
        $crate::__forward!(impl[] Traversal for $optic, |_| $crate::__private::Fixed::<Self>::$shape);
        $crate::__forward!(impl[] AffineFold for $optic, |_| $crate::__private::Fixed::<Self>::$shape);
        $crate::__forward!(impl[] Affine for $optic, |_| $crate::__private::Fixed::<Self>::$shape);
    };
}
