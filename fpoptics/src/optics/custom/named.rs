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
        $crate::__named!($optic, $source, $focus);
        $crate::__named!($optic, Getter::raw_view(&) -> &'__a $focus, $get);
        $crate::__named!($optic, Lens::raw_view_mut(&mut) -> &'__a mut $focus, $get_mut);
        $crate::__implied!(Getter [] $optic);
        $crate::__implied!(Lens [] $optic);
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
        $crate::__named!($optic, $source, $focus);
        $crate::__named!(
            $optic,
            AffineFold::raw_preview(&) -> ::core::option::Option<&'__a $focus>,
            $preview
        );
        $crate::__named!(
            $optic,
            Affine::raw_preview_mut(&mut) -> ::core::option::Option<&'__a mut $focus>,
            $preview_mut
        );
        $crate::__implied!(AffineFold [] $optic);
        $crate::__implied!(Affine [] $optic);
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

/// The `Optic` impl of a named optic, or one kind's impl from one closure.
#[doc(hidden)]
#[macro_export]
macro_rules! __named {
    ($optic:ty, $kind:ident::$method:ident(&$($mutable:tt)?) -> $output:ty, $closure:expr) => {
        impl $crate::$kind for $optic {
            #[inline]
            fn $method<'__a>(
                &self,
                __source: &'__a $($mutable)? Self::Source,
                _: $crate::__private::Live<'__a, Self>,
            ) -> $output {
                $crate::__private::apply::<_, $output>(__source, $closure)
            }
        }
    };
    ($optic:ty, $source:ty, $focus:ty) => {
        impl $crate::Optic for $optic {
            type Source = $source;
            type Focus = $focus;
            type Via = ();

            $crate::__implied!(visit);

            fn raw_path(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __f.write_str(::core::concat!(".then(", ::core::stringify!($optic), ")"))
            }
        }
    };
}
