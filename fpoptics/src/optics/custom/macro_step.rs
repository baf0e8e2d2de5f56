//! The step that the macros make of fields, a variant or a pattern.
//!
//! One closure reads, writes and names the step. So a guard's captures are held once, a mistake is
//! reported once, and the step's type is small. For `.port`, the closure turns
//! `Access::Ref([server])` into `Access::Ref([&server.port])`, and likewise for `Access::Mut`.

use crate::optics::run::shape::{Shape, surely};
use crate::optics::shapes::{AtMostOne, ByPosition, Label, One, Preview, PreviewMut, Single};
use crate::{Iso, Prism};
use core::marker::PhantomData;

/// What the closure of a step takes and gives: a borrow of the source, and then of its `N` foci.
pub enum Access<'a, T: ?Sized, const N: usize = 1> {
    /// Shared borrows.
    Ref([&'a T; N]),
    /// Mutable borrows.
    Mut([&'a mut T; N]),
    /// A run of fields stopped at a `?`, which is the last of so many of its labels.
    Stopped(usize),
    /// No borrow. As an argument it asks for the labels, and as a result it is a miss that carries
    /// them.
    Nothing(&'static [Label<'static>]),
}

/// The closure of a step as a function pointer, which it can be if it captures nothing.
///
/// The step holds a second closure that returns this. That one has no size, and its bound has no
/// lifetime, which lets rustc remember that it holds rather than prove it again for each use.
pub struct AccessFn<S: ?Sized, F: ?Sized, const N: usize = 1>(
    pub for<'a> fn(Access<'a, S>) -> Access<'a, F, N>,
);

/// The closure of a pattern with a guard, which may capture.
#[derive(Clone, Copy)]
pub struct Guarded<G>(pub(crate) G);

/// A closure that returns a [`AccessFn`], or a [`Guarded`] one.
pub trait AccessClosure<S: ?Sized, F: ?Sized, const N: usize = 1> {
    /// Calls the closure of the step.
    fn access<'a>(&self, source: Access<'a, S>) -> Access<'a, F, N>;

    /// The labels of the step.
    #[inline]
    fn labels(&self) -> &'static [Label<'static>] {
        match self.access(Access::Nothing(&[])) {
            Access::Nothing(labels) => labels,
            _ => unreachable!("nothing was lent"),
        }
    }
}

impl<S: ?Sized, F: ?Sized, const N: usize, G: Fn() -> AccessFn<S, F, N>> AccessClosure<S, F, N>
    for G
{
    #[inline(always)]
    fn access<'a>(&self, source: Access<'a, S>) -> Access<'a, F, N> {
        self().0(source)
    }
}

impl<S: ?Sized, F: ?Sized, const N: usize, G: for<'a> Fn(Access<'a, S>) -> Access<'a, F, N>>
    AccessClosure<S, F, N> for Guarded<G>
{
    #[inline]
    fn access<'a>(&self, source: Access<'a, S>) -> Access<'a, F, N> {
        self.0(source)
    }
}

/// What a step is made of. `One` stands for fields, and `AtMostOne` for a variant or a pattern.
pub trait StepKind {
    /// The shape of the step.
    type Shape: Shape;

    /// Whether the step is fields and `?`s, which look at nothing but the way to the focus.
    const IS_FIELDS: bool;

    /// Whether the step picks an item of a slice, which may lie at any depth of the pattern.
    const BY_POSITION: ByPosition = ByPosition::No;
}

/// A run of fields with a `?` among them, such as `.tls?.days`. It is one step, so that a short path
/// is quick to build.
pub enum OptionalFields {}

/// A pattern with a slice in it, such as `[_, second, ..] => second`.
pub enum SlicePattern {}

impl StepKind for SlicePattern {
    type Shape = AtMostOne;

    const IS_FIELDS: bool = false;
    const BY_POSITION: ByPosition = ByPosition::Unknown;
}

impl StepKind for One {
    type Shape = Self;

    const IS_FIELDS: bool = true;
}

impl StepKind for AtMostOne {
    type Shape = Self;

    const IS_FIELDS: bool = false;
}

impl StepKind for OptionalFields {
    type Shape = AtMostOne;

    const IS_FIELDS: bool = true;
}

/// A step of the kind `K` to an `F`, through the closure `G`. For a prism, `X` builds the source and
/// takes it apart.
pub struct MacroStep<K, F: ?Sized, G, X = ()>(pub(super) G, X, PhantomData<fn(K) -> *const F>);

impl<K, F: ?Sized, G> MacroStep<K, F, G> {
    #[inline]
    pub(crate) const fn new(access: G) -> Self {
        Self(access, (), PhantomData)
    }
}

impl<K, F: ?Sized, G: Clone, X: Clone> Clone for MacroStep<K, F, G, X> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone(), PhantomData)
    }
}

impl<K, F: ?Sized, G: Copy, X: Copy> Copy for MacroStep<K, F, G, X> {}

/// Makes a lens or an affine.
#[inline]
pub const fn macro_step<K, S: ?Sized, F: ?Sized, G>(access: G) -> Single<S, MacroStep<K, F, G>>
where
    G: Fn() -> AccessFn<S, F>,
{
    Single::new(MacroStep(access, (), PhantomData))
}

/// Makes a prism or an iso. The closures learn their argument's type from `review`, so a variant of
/// another enum is only one error. `take` gives no `Result`, since clippy would call a large one the
/// user's fault.
#[inline]
pub const fn macro_prism<K, S, F, R, G, T>(
    review: R,
    access: G,
    take: T,
) -> Single<S, MacroStep<K, F, G, (R, T)>>
where
    R: Fn(F) -> S,
    G: Fn() -> AccessFn<S, F>,
    T: Fn(S) -> Option<F>,
{
    Single::new(MacroStep(access, (review, take), PhantomData))
}

impl<S: ?Sized, F: ?Sized, K: StepKind, G, X> Preview<S> for MacroStep<K, F, G, X>
where
    G: AccessClosure<S, F>,
{
    type Focus = F;
    type Shape = K::Shape;

    const BY_POSITION: ByPosition = K::BY_POSITION;
    const FINDS_AGAIN: bool = K::IS_FIELDS;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Run(self.0.labels())
    }

    #[inline]
    fn label_in(&self, source: &S) -> Label<'_> {
        if K::IS_FIELDS {
            if let Access::Stopped(count) = self.0.access(Access::Ref([source])) {
                return Label::Run(&self.0.labels()[..count]);
            }
        }
        self.label()
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
        match self.0.access(Access::Ref([source])) {
            Access::Ref([focus]) => Some(focus),
            _ => None,
        }
    }
}

impl<S: ?Sized, F: ?Sized, K: StepKind, G, X> PreviewMut<S> for MacroStep<K, F, G, X>
where
    G: AccessClosure<S, F>,
{
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
        match self.0.access(Access::Mut([source])) {
            Access::Mut([focus]) => Some(focus),
            _ => None,
        }
    }

    #[inline]
    fn require_mut<'a>(&self, source: &'a mut S) -> Result<&'a mut F, Label<'_>> {
        match self.0.access(Access::Mut([source])) {
            Access::Mut([focus]) => Ok(focus),
            Access::Stopped(count) => Err(Label::Run(&self.0.labels()[..count])),
            _ => Err(self.label()),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<S, F, K: StepKind, G, R, T> Prism for Single<S, MacroStep<K, F, G, (R, T)>>
where
    G: AccessClosure<S, F>,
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
impl<S, F, G, R, T> Iso for Single<S, MacroStep<One, F, G, (R, T)>>
where
    G: AccessClosure<S, F>,
    R: Fn(F) -> S,
    T: Fn(S) -> Option<F>,
{
    #[inline]
    fn into_focus(&self, source: S) -> F {
        surely((self.step.1.1)(source))
    }
}
