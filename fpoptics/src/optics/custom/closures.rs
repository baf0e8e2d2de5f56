//! Optics made of closures. The derives and `optic!` use them too, with a name for the path.
//!
//! That name is a closure as well, because a `&str` would make the optic two words wide.

use crate::optics::run::Marker;
use crate::optics::shapes::{Label, Maybe, One, Preview, PreviewMut, View, ViewMut};
use crate::{Iso, Prism};
use core::marker::PhantomData;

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
    #[inline(always)]
    fn or(&self, _: &'static str) -> &'static str {
        self()
    }
}

/// The optic from [`lens`].
pub type FnLens<S, F, G, M, N> = One<S, Closures<Marker<F>, G, M, (), N>>;

/// The optic from [`affine`].
pub type FnAffine<S, F, G, M, N> = Maybe<S, Closures<Marker<F>, G, M, (), N>>;

/// The optic from [`prism`].
pub type FnPrism<S, F, G, M, R, X, N> = Maybe<S, Closures<Marker<F>, G, M, (R, X), N>>;

/// The optic from [`iso`].
pub type FnIso<S, F, G, M, R, X, N> = One<S, Closures<Marker<F>, G, M, (R, X), N>>;

#[derive(Clone, Copy)]
pub struct Closures<F, G, M, X, N> {
    get: G,
    get_mut: M,
    conversions: X,
    name: N,
    _focus: F,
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

impl<S: ?Sized, F: ?Sized, G: Fn(&S) -> &F, M, X: Conversions, N: Name> View<S>
    for Closures<Marker<F>, G, M, X, N>
{
    type Focus = F;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(self.name.or(if X::GIVEN {
            ".then(iso(..))"
        } else {
            ".then(lens(..))"
        }))
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a S) -> &'a F {
        (self.get)(source)
    }
}

impl<S: ?Sized, F: ?Sized, G: Fn(&S) -> &F, M: Fn(&mut S) -> &mut F, X: Conversions, N: Name>
    ViewMut<S> for Closures<Marker<F>, G, M, X, N>
{
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut S) -> &'a mut F {
        (self.get_mut)(source)
    }
}

impl<S: ?Sized, F: ?Sized, G: Fn(&S) -> Option<&F>, M, X: Conversions, N: Name> Preview<S>
    for Closures<Marker<F>, G, M, X, N>
{
    type Focus = F;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(self.name.or(if X::GIVEN {
            ".then(prism(..))"
        } else {
            ".then(affine(..))"
        }))
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
        (self.get)(source)
    }
}

impl<
    S: ?Sized,
    F: ?Sized,
    G: Fn(&S) -> Option<&F>,
    M: Fn(&mut S) -> Option<&mut F>,
    X: Conversions,
    N: Name,
> PreviewMut<S> for Closures<Marker<F>, G, M, X, N>
{
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
        (self.get_mut)(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S, F, G, M, R, X, N: Name> Prism for FnPrism<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> Option<&F>,
    M: Fn(&mut S) -> Option<&mut F>,
    R: Fn(F) -> S,
    X: Fn(S) -> Result<F, S>,
{
    #[inline(always)]
    fn review(&self, focus: F) -> S {
        (self.step.conversions.0)(focus)
    }

    #[inline(always)]
    fn extract(&self, source: S) -> Result<F, S> {
        (self.step.conversions.1)(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S, F, G, M, R, X, N: Name> Prism for FnIso<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> &F,
    M: Fn(&mut S) -> &mut F,
    R: Fn(F) -> S,
    X: Fn(S) -> F,
{
    #[inline(always)]
    fn review(&self, focus: F) -> S {
        (self.step.conversions.0)(focus)
    }

    #[inline(always)]
    fn extract(&self, source: S) -> Result<F, S> {
        Ok(self.into_focus(source))
    }
}

#[diagnostic::do_not_recommend]
impl<S, F, G, M, R, X, N: Name> Iso for FnIso<S, F, G, M, R, X, N>
where
    G: Fn(&S) -> &F,
    M: Fn(&mut S) -> &mut F,
    R: Fn(F) -> S,
    X: Fn(S) -> F,
{
    #[inline(always)]
    fn into_focus(&self, source: S) -> F {
        (self.step.conversions.1)(source)
    }
}

/// A public constructor, and its twin for generated code.
macro_rules! constructors {
    ($(
        $(#[$doc:meta])*
        $public:ident, $named:ident: $optic:ident[$($types:tt)*](
            $get:ident: G = $reads:path,
            $get_mut:ident: M = $writes:path
            $(, $arg:ident: $param:ident = $bound:path)*
        );
    )*) => {$(
        $(#[$doc])*
        #[inline(always)]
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
            $named((), $get, $get_mut, $($arg),*)
        }

        #[doc = concat!("[`", stringify!($public), "`], with a name for its path.")]
        #[inline(always)]
        pub const fn $named<$($types)*, G, M, $($param,)* N>(
            name: N,
            get: G,
            get_mut: M,
            $($arg: $param),*
        ) -> $optic<S, F, G, M, $($param,)* N>
        where
            G: $reads,
            M: $writes,
            $($param: $bound),*
        {
            $optic::new(Closures { get, get_mut, conversions: ($($arg),*), name, _focus: PhantomData })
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
    lens, named_lens: FnLens[S: ?Sized, F: ?Sized](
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
