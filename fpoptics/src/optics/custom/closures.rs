//! Optics made of closures. The derives and `optic!` use them too, with a name for the path.
//!
//! That name is a closure as well, because a `&str` would make the optic two words wide.

use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Affine, AffineFold, Getter, Iso, Lens, Optic, Prism};
use core::fmt::{self, Formatter};

/// Gives a step's text in a path.
pub trait Name {
    /// The text, or `unnamed` if there is none.
    fn or(&self, unnamed: &'static str) -> &'static str;
}

impl Name for () {
    fn or(&self, unnamed: &'static str) -> &'static str {
        unnamed
    }
}

impl<N: Fn() -> &'static str> Name for N {
    fn or(&self, _: &'static str) -> &'static str {
        self()
    }
}

macro_rules! optic_impl {
    ([$($generics:tt)*] $optic:ty, $unnamed:literal, $total:literal) => {
        impl<$($generics)*> Optic for $optic {
            type Source = S;
            type Focus = F;
            type Via = ();

            const RAW_TOTAL: bool = $total;

            implied!(visit);

            fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str(self.name.or($unnamed))
            }
        }
    };
}

/// Every kind up to `Lens`, from the fields `get` and `get_mut`.
macro_rules! total {
    ($name:ident$(<$($extra:ident),*>)?, $unnamed:literal) => {
        total!(
            [S: ?Sized, F: ?Sized, G: Fn(&S) -> &F, M: Fn(&mut S) -> &mut F, $($($extra,)*)? N: Name]
            $name<S, F, G, M, $($($extra,)*)? N>, $unnamed
        );
    };
    ([$($generics:tt)*] $optic:ty, $unnamed:literal) => {
        optic_impl!([$($generics)*] $optic, $unnamed, true);

        impl<$($generics)*> Getter for $optic {
            #[inline(always)]
            fn raw_view<'a>(&self, source: &'a S, _: Live<'a, Self>) -> &'a F {
                (self.get)(source)
            }
        }

        impl<$($generics)*> Lens for $optic {
            #[inline(always)]
            fn raw_view_mut<'a>(&self, source: &'a mut S, _: Live<'a, Self>) -> &'a mut F {
                (self.get_mut)(source)
            }
        }

        implied!(Getter [$($generics)*] $optic, by get);
        implied!(Lens [$($generics)*] $optic, by get_mut);
    };
}

/// Every kind up to `Affine`, from the fields `get` and `get_mut`.
macro_rules! partial {
    ($name:ident$(<$($extra:ident),*>)?, $unnamed:literal) => {
        partial!(
            [
                S: ?Sized, F: ?Sized, G: Fn(&S) -> Option<&F>, M: Fn(&mut S) -> Option<&mut F>,
                $($($extra,)*)? N: Name
            ]
            $name<S, F, G, M, $($($extra,)*)? N>, $unnamed
        );
    };
    ([$($generics:tt)*] $optic:ty, $unnamed:literal) => {
        optic_impl!([$($generics)*] $optic, $unnamed, false);

        impl<$($generics)*> AffineFold for $optic {
            #[inline(always)]
            fn raw_preview<'a>(&self, source: &'a S, _: Live<'a, Self>) -> Option<&'a F> {
                (self.get)(source)
            }
        }

        impl<$($generics)*> Affine for $optic {
            #[inline(always)]
            fn raw_preview_mut<'a>(&self, source: &'a mut S, _: Live<'a, Self>) -> Option<&'a mut F> {
                (self.get_mut)(source)
            }
        }

        implied!(AffineFold [$($generics)*] $optic, by get);
        implied!(Affine [$($generics)*] $optic, by get_mut);
    };
}

step! {
    /// The optic from [`lens`].
    FnLens<S, F; G, M, N> { get: G, get_mut: M, name: N }
}
total!(FnLens, ".then(lens(..))");

step! {
    /// The optic from [`affine`].
    FnAffine<S, F; G, M, N> { get: G, get_mut: M, name: N }
}
partial!(FnAffine, ".then(affine(..))");

step! {
    /// The optic from [`prism`].
    FnPrism<S, F; G, M, R, X, N> { get: G, get_mut: M, review: R, extract: X, name: N }
}
partial!(FnPrism<R, X>, ".then(prism(..))");

step! {
    /// The optic from [`iso`].
    FnIso<S, F; G, M, R, X, N> { get: G, get_mut: M, review: R, into_focus: X, name: N }
}
total!(FnIso<R, X>, ".then(iso(..))");

impl<S, F, G, M, R, X, N: Name> Prism for FnPrism<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> Option<&F>,
    M: Fn(&mut S) -> Option<&mut F>,
    R: Fn(F) -> S,
    X: Fn(S) -> Result<F, S>,
{
    #[inline(always)]
    fn review(&self, focus: F) -> S {
        (self.review)(focus)
    }

    #[inline(always)]
    fn extract(&self, source: S) -> Result<F, S> {
        (self.extract)(source)
    }
}

impl<S, F, G, M, R, X, N: Name> Prism for FnIso<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> &F,
    M: Fn(&mut S) -> &mut F,
    R: Fn(F) -> S,
    X: Fn(S) -> F,
{
    #[inline(always)]
    fn review(&self, focus: F) -> S {
        (self.review)(focus)
    }

    #[inline(always)]
    fn extract(&self, source: S) -> Result<F, S> {
        Ok(self.into_focus(source))
    }
}

impl<S, F, G, M, R, X, N: Name> Iso for FnIso<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> &F,
    M: Fn(&mut S) -> &mut F,
    R: Fn(F) -> S,
    X: Fn(S) -> F,
{
    #[inline(always)]
    fn into_focus(&self, source: S) -> F {
        (self.into_focus)(source)
    }
}

/// A public constructor, and its twin for generated code.
macro_rules! constructors {
    ($(
        $(#[$doc:meta])*
        $public:ident, $named:ident: $optic:ident[$($types:tt)*]($($arg:ident: $param:ident = $bound:path),*);
    )*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub const fn $public<$($types)*, $($param),*>($($arg: $param),*) -> $optic<S, F, $($param,)* ()>
        where
            $($param: $bound),*
        {
            $optic::new($($arg,)* ())
        }

        #[doc = concat!("[`", stringify!($public), "`], with a name for its path.")]
        #[inline(always)]
        pub fn $named<$($types)*, $($param,)* N>(name: N, $($arg: $param),*) -> $optic<S, F, $($param,)* N>
        where
            $($param: $bound),*
        {
            $optic::new($($arg,)* name)
        }
    )*};
}

constructors! {
    /// Makes a [`Lens`] from two closures that reach the same place.
    ///
    /// ```
    /// use fpoptics::{lens, prelude::*};
    ///
    /// let red = lens(|rgb: &[u8; 3]| &rgb[0], |rgb| &mut rgb[0]);
    /// assert_eq!(red.with([0, 1, 2], 255), [255, 1, 2]);
    /// ```
    lens, named_lens: FnLens[S: ?Sized, F: ?Sized](
        get: G = Fn(&S) -> &F,
        get_mut: M = Fn(&mut S) -> &mut F
    );

    /// Makes an [`Affine`] from two closures that reach the same place.
    ///
    /// ```
    /// use fpoptics::{affine, prelude::*};
    ///
    /// let tail = affine(|row: &[u8]| row.get(1..), |row| row.get_mut(1..));
    /// let mut row = [1, 2, 3];
    /// tail.modify(&mut row, |tail| tail.reverse());
    /// assert_eq!(row, [1, 3, 2]);
    /// ```
    affine, named_affine: FnAffine[S: ?Sized, F: ?Sized](
        preview: G = Fn(&S) -> Option<&F>,
        preview_mut: M = Fn(&mut S) -> Option<&mut F>
    );

    /// Makes a [`Prism`] from closures.
    ///
    /// ```
    /// use fpoptics::{prelude::*, prism};
    /// use std::ops::Bound::{self, Included};
    ///
    /// let included = prism(
    ///     |bound: &Bound<u8>| if let Included(n) = bound { Some(n) } else { None },
    ///     |bound| if let Included(n) = bound { Some(n) } else { None },
    ///     Included,
    ///     |bound| if let Included(n) = bound { Ok(n) } else { Err(bound) },
    /// );
    /// assert_eq!(included.over(included.review(1), |n| n + 1), Included(2));
    /// ```
    prism, named_prism: FnPrism[S, F](
        preview: G = Fn(&S) -> Option<&F>,
        preview_mut: M = Fn(&mut S) -> Option<&mut F>,
        review: R = Fn(F) -> S,
        extract: X = Fn(S) -> Result<F, S>
    );

    /// Makes an [`Iso`] from closures.
    ///
    /// ```
    /// use fpoptics::{iso, prelude::*};
    /// use std::cmp::Reverse;
    ///
    /// let inner = iso(|r: &Reverse<u8>| &r.0, |r| &mut r.0, Reverse, |r| r.0);
    /// assert_eq!(inner.into_focus(inner.review(7)), 7);
    /// ```
    iso, named_iso: FnIso[S, F](
        get: G = Fn(&S) -> &F,
        get_mut: M = Fn(&mut S) -> &mut F,
        review: R = Fn(F) -> S,
        into_focus: X = Fn(S) -> F
    );
}
