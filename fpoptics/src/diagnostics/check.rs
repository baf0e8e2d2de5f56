//! The two forms of a trait that only checks types, and words the error where they do not fit.

/// Declares a check that gives its argument back.
///
/// The result has the type `Checked`, which is `Self` where the check holds and stays unknown where it
/// fails. rustc then reports the misfit, and nothing about the rest of the expression. A check whose impl
/// has bounds adds `or else`, for the reason that [`Never`](super::never::Never) gives.
macro_rules! check {
    (
        $(#[$attribute:meta])*
        pub trait $name:ident[$($parameters:tt)*];
        impl[$($generics:tt)*] for $this:ident as [$($arguments:tt)*];
        $(or else impl[$($all:tt)*] for $any:ident as [$($any_arguments:tt)*];)?
    ) => {
        $(#[$attribute])*
        pub trait $name<$($parameters)*> {
            /// `Self`, where the check holds.
            type Checked;

            #[doc(hidden)]
            fn checked(self) -> Self::Checked;
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name<$($arguments)*> for $this {
            type Checked = Self;

            #[inline]
            fn checked(self) -> Self {
                self
            }
        }

        $(
            #[diagnostic::do_not_recommend]
            impl<$($all)*> $name<$($any_arguments)*> for $any
            where
                $crate::diagnostics::never::Never<$any>: $crate::diagnostics::never::Unmet,
            {
                type Checked = ();

                fn checked(self) {}
            }
        )?
    };
}

/// Declares a trait that holds where `Self` is the type `$other`, and converts references between the two.
macro_rules! same_type {
    ($(#[$attribute:meta])* pub trait $name:ident<$other:ident>;) => {
        $(#[$attribute])*
        pub trait $name<$other: ?Sized> {
            /// Returns `value`.
            fn same(value: &Self) -> &$other;

            /// Returns `value`.
            fn same_mut(value: &mut Self) -> &mut $other;
        }

        #[diagnostic::do_not_recommend]
        impl<T: ?Sized> $name<T> for T {
            #[inline]
            fn same(value: &T) -> &T {
                value
            }

            #[inline]
            fn same_mut(value: &mut T) -> &mut T {
                value
            }
        }
    };
}

pub(crate) use {check, same_type};
