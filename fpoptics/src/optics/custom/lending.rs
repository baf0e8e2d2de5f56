//! The step that the macros make of a field, a variant or a pattern.
//!
//! One closure reads, writes and names it. So a guard's captures are held once, a mistake is
//! reported once, and the step's type is small.

use crate::optics::run::shape::{Shape, surely};
use crate::optics::shapes::{AtMostOne, Label, One, Preview, PreviewMut, Single};
use crate::{Iso, Prism};
use core::marker::PhantomData;

/// What such a closure takes and gives: the source, and its `N` foci.
pub enum Lent<'a, T: ?Sized, const N: usize = 1> {
    /// For reading.
    Ref([&'a T; N]),
    /// For writing.
    Mut([&'a mut T; N]),
    /// A run of fields stopped at a `?`, which is the last of so many of its labels.
    Stopped(usize),
    /// Nothing. The closure answers it, and a miss, with the labels of the step.
    Nothing(&'static [Label<'static>]),
}

/// Such a closure, if it captures nothing.
///
/// A step holds a second closure that returns this. That one has no size, and its bound has no
/// lifetime, which lets rustc remember that it holds rather than prove it again for each use.
pub struct Lender<S: ?Sized, F: ?Sized, const N: usize = 1>(
    pub for<'a> fn(Lent<'a, S>) -> Lent<'a, F, N>,
);

/// Such a closure, with a guard that may capture.
#[derive(Clone, Copy)]
pub struct Guarded<G>(pub(crate) G);

/// A closure that returns a [`Lender`], or a [`Guarded`] one.
pub trait Lends<S: ?Sized, F: ?Sized, const N: usize = 1> {
    /// Calls it.
    fn lend<'a>(&self, source: Lent<'a, S>) -> Lent<'a, F, N>;

    /// The labels of the step.
    #[inline]
    fn labels(&self) -> &'static [Label<'static>] {
        match self.lend(Lent::Nothing(&[])) {
            Lent::Nothing(labels) => labels,
            _ => unreachable!("nothing was lent"),
        }
    }
}

impl<S: ?Sized, F: ?Sized, const N: usize, G: Fn() -> Lender<S, F, N>> Lends<S, F, N> for G {
    #[inline(always)]
    fn lend<'a>(&self, source: Lent<'a, S>) -> Lent<'a, F, N> {
        self().0(source)
    }
}

impl<S: ?Sized, F: ?Sized, const N: usize, G: for<'a> Fn(Lent<'a, S>) -> Lent<'a, F, N>>
    Lends<S, F, N> for Guarded<G>
{
    #[inline]
    fn lend<'a>(&self, source: Lent<'a, S>) -> Lent<'a, F, N> {
        self.0(source)
    }
}

/// What such a closure goes through. `One` stands for fields, and `AtMostOne` for a variant or a pattern.
pub trait Through {
    /// The shape of the step.
    type Shape: Shape;

    /// Whether it is fields and `?`s, which look at nothing but the way to the focus.
    const IS_FIELDS: bool;

    /// Whether it picks an item of a slice.
    const BY_POSITION: bool = false;
}

/// A run of fields with a `?` among them, such as `.tls?.days`. It is one step, so that a short path
/// is quick to build.
pub enum OptionalFields {}

/// A pattern with a slice in it, such as `[_, second, ..] => second`.
pub enum SlicePattern {}

impl Through for SlicePattern {
    type Shape = AtMostOne;

    const IS_FIELDS: bool = false;
    const BY_POSITION: bool = true;
}

impl Through for One {
    type Shape = Self;

    const IS_FIELDS: bool = true;
}

impl Through for AtMostOne {
    type Shape = Self;

    const IS_FIELDS: bool = false;
}

impl Through for OptionalFields {
    type Shape = AtMostOne;

    const IS_FIELDS: bool = true;
}

/// The step through a `K` that `G` lends. For a prism, `X` builds the source and takes it apart.
pub struct Lending<K, F: ?Sized, G, X = ()>(pub(super) G, X, PhantomData<fn(K) -> *const F>);

impl<K, F: ?Sized, G> Lending<K, F, G> {
    #[inline]
    pub(crate) const fn new(lend: G) -> Self {
        Self(lend, (), PhantomData)
    }
}

impl<K, F: ?Sized, G: Clone, X: Clone> Clone for Lending<K, F, G, X> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone(), PhantomData)
    }
}

impl<K, F: ?Sized, G: Copy, X: Copy> Copy for Lending<K, F, G, X> {}

/// A lens or an affine.
#[inline]
pub const fn lending<K, S: ?Sized, F: ?Sized, G>(lend: G) -> Single<S, Lending<K, F, G>>
where
    G: Fn() -> Lender<S, F>,
{
    Single::new(Lending(lend, (), PhantomData))
}

/// A prism or an iso. The closures learn their argument's type from `review`, so a variant of another
/// enum is only one error. `take` gives no `Result`, since clippy would call a large one the user's fault.
#[inline]
pub const fn converting<K, S, F, R, G, T>(
    review: R,
    lend: G,
    take: T,
) -> Single<S, Lending<K, F, G, (R, T)>>
where
    R: Fn(F) -> S,
    G: Fn() -> Lender<S, F>,
    T: Fn(S) -> Option<F>,
{
    Single::new(Lending(lend, (review, take), PhantomData))
}

impl<S: ?Sized, F: ?Sized, K: Through, G, X> Preview<S> for Lending<K, F, G, X>
where
    G: Lends<S, F>,
{
    type Focus = F;
    type Shape = K::Shape;

    const BY_POSITION: bool = K::BY_POSITION;
    const RETRACES: bool = K::IS_FIELDS;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Run(self.0.labels())
    }

    #[inline]
    fn label_in(&self, source: &S) -> Label<'_> {
        if K::IS_FIELDS {
            if let Lent::Stopped(count) = self.0.lend(Lent::Ref([source])) {
                return Label::Run(&self.0.labels()[..count]);
            }
        }
        self.label()
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
        match self.0.lend(Lent::Ref([source])) {
            Lent::Ref([focus]) => Some(focus),
            _ => None,
        }
    }
}

impl<S: ?Sized, F: ?Sized, K: Through, G, X> PreviewMut<S> for Lending<K, F, G, X>
where
    G: Lends<S, F>,
{
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
        match self.0.lend(Lent::Mut([source])) {
            Lent::Mut([focus]) => Some(focus),
            _ => None,
        }
    }

    #[inline]
    fn require_mut<'a>(&self, source: &'a mut S) -> Result<&'a mut F, Label<'_>> {
        match self.0.lend(Lent::Mut([source])) {
            Lent::Mut([focus]) => Ok(focus),
            Lent::Stopped(count) => Err(Label::Run(&self.0.labels()[..count])),
            _ => Err(self.label()),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<S, F, K: Through, G, R, T> Prism for Single<S, Lending<K, F, G, (R, T)>>
where
    G: Lends<S, F>,
    R: Fn(F) -> S,
    T: Fn(S) -> Option<F>,
{
    #[inline]
    fn review(&self, focus: F) -> S {
        (self.step.1.0)(focus)
    }

    #[inline]
    fn extract(&self, source: S) -> Result<F, S> {
        match self.step.get(&source) {
            Some(_) => Ok((self.step.1.1)(source).expect("the variant was just seen")),
            None => Err(source),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<S, F, G, R, T> Iso for Single<S, Lending<One, F, G, (R, T)>>
where
    G: Lends<S, F>,
    R: Fn(F) -> S,
    T: Fn(S) -> Option<F>,
{
    #[inline]
    fn into_focus(&self, source: S) -> F {
        surely((self.step.1.1)(source))
    }
}
