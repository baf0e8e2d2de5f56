//! Optics made of closures.

use crate::optics::run::Marker;
use crate::optics::shapes::{AtMostOne, ByPosition, Label, One, Preview, PreviewMut, Single};
use crate::{Iso, Prism};
use core::marker::PhantomData;

/// The optic from [`lens`].
pub type FnLens<S, F, G, M, N> = Single<S, Closures<Sure<F>, G, M, (), N>>;

/// The optic from [`affine`].
pub type FnAffine<S, F, G, M, N> = Single<S, Closures<Marker<F>, G, M, (), N>>;

/// The optic from [`prism`].
pub type FnPrism<S, F, G, M, R, X, N> = Single<S, Closures<Marker<F>, G, M, (R, X), N>>;

/// The optic from [`iso`].
pub type FnIso<S, F, G, M, R, X, N> = Single<S, Closures<Sure<F>, G, M, (R, X), N>>;

#[derive(Clone, Copy)]
pub struct Closures<F, G, M, X, N> {
    get: G,
    get_mut: M,
    conversions: X,
    /// `F` marks the focus. Nothing needs `N`, but the public aliases have that parameter.
    _markers: (F, N),
}

/// The closures that build a source and take it apart, or none.
pub trait Conversions {
    const GIVEN: bool;
}

impl Conversions for () {
    const GIVEN: bool = false;
}

impl<R, X> Conversions for (R, X) {
    const GIVEN: bool = true;
}

/// Marks the focus of closures that cannot miss.
pub type Sure<F> = PhantomData<Marker<F>>;

macro_rules! closures {
    ($focus:ty: $shape:ident, $reads:path, $writes:path, $labels:expr $(, $wrap:ident)?) => {
        impl<S: ?Sized, F: ?Sized, G: $reads, M, X: Conversions, N> Preview<S>
            for Closures<$focus, G, M, X, N>
        {
            type Focus = F;
            type Shape = $shape;

            // An iso or a prism can rebuild its source from the focus, so it cannot be picking one item of many.
            const BY_POSITION: ByPosition = if X::GIVEN { ByPosition::No } else { ByPosition::Unknown };

            #[inline]
            fn label(&self) -> Label<'_> {
                $labels[usize::from(X::GIVEN)]
            }

            #[inline]
            fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
                $($wrap)?((self.get)(source))
            }
        }

        impl<S: ?Sized, F: ?Sized, G: $reads, M: $writes, X: Conversions, N> PreviewMut<S>
            for Closures<$focus, G, M, X, N>
        {
            #[inline]
            fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
                $($wrap)?((self.get_mut)(source))
            }
        }
    };
}

closures! {
    Sure<F>: One, Fn(&S) -> &F, Fn(&mut S) -> &mut F,
    [Label::Unnamed(".then(lens(..))"), Label::Text(".then(iso(..))")], Some
}
closures! {
    Marker<F>: AtMostOne, Fn(&S) -> Option<&F>, Fn(&mut S) -> Option<&mut F>,
    [Label::Unnamed(".then(affine(..))"), Label::Text(".then(prism(..))")]
}

#[diagnostic::do_not_recommend]
impl<S, F, G, M, R, X, N> Prism for FnPrism<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> Option<&F>,
    M: Fn(&mut S) -> Option<&mut F>,
    R: Fn(F) -> S,
    X: Fn(S) -> Result<F, S>,
{
    #[inline]
    fn review(&self, focus: F) -> S {
        (self.step.conversions.0)(focus)
    }

    #[inline]
    fn extract(&self, source: S) -> Result<F, S> {
        (self.step.conversions.1)(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S, F, G, M, R, X, N> Prism for FnIso<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> &F,
    M: Fn(&mut S) -> &mut F,
    R: Fn(F) -> S,
    X: Fn(S) -> F,
{
    #[inline]
    fn review(&self, focus: F) -> S {
        (self.step.conversions.0)(focus)
    }

    #[inline]
    fn extract(&self, source: S) -> Result<F, S> {
        Ok(self.into_focus(source))
    }
}

#[diagnostic::do_not_recommend]
impl<S, F, G, M, R, X, N> Iso for FnIso<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> &F,
    M: Fn(&mut S) -> &mut F,
    R: Fn(F) -> S,
    X: Fn(S) -> F,
{
    #[inline]
    fn into_focus(&self, source: S) -> F {
        (self.step.conversions.1)(source)
    }
}

macro_rules! constructors {
    ($(
        $(#[$doc:meta])*
        $public:ident: $optic:ident[$($types:tt)*](
            $get:ident: G = $reads:path,
            $get_mut:ident: M = $writes:path
            $(, $arg:ident: $param:ident = $bound:path)*
        );
    )*) => {$(
        $(#[$doc])*
        #[inline]
        pub const fn $public<$($types)*, G, M, $($param),*>(
            $get: G,
            $get_mut: M,
            $($arg: $param),*
        ) -> $optic<S, F, G, M, $($param,)* ()>
        where
            G: $reads,
            M: $writes,
            $($param: $bound),*
        {
            Single::new(Closures { get: $get, get_mut: $get_mut, conversions: ($($arg),*), _markers: (PhantomData, ()) })
        }
    )*};
}

constructors! {
    /// Makes a [`Lens`](crate::Lens) from two closures that reach the same place.
    ///
    /// ```
    /// use fpoptics::{lens, prelude::*};
    ///
    /// let red = lens(|rgb: &[u8; 3]| &rgb[0], |rgb| &mut rgb[0]);
    /// assert_eq!(red.with([0, 1, 2], 255), [255, 1, 2]);
    /// ```
    lens: FnLens[S: ?Sized, F: ?Sized](
        get: G = Fn(&S) -> &F,
        get_mut: M = Fn(&mut S) -> &mut F
    );

    /// Makes an [`Affine`](crate::Affine) from two closures that reach the same place.
    ///
    /// ```
    /// use fpoptics::{affine, prelude::*};
    ///
    /// let tail = affine(|row: &[u8]| row.get(1..), |row| row.get_mut(1..));
    /// let mut row = [1, 2, 3];
    /// tail.modify(&mut row, |tail| tail.reverse());
    /// assert_eq!(row, [1, 3, 2]);
    /// ```
    affine: FnAffine[S: ?Sized, F: ?Sized](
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
    prism: FnPrism[S, F](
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
    iso: FnIso[S, F](
        get: G = Fn(&S) -> &F,
        get_mut: M = Fn(&mut S) -> &mut F,
        review: R = Fn(F) -> S,
        into_focus: X = Fn(S) -> F
    );
}
