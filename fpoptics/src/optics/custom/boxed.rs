//! Optics chosen at run time.

use super::callbacks::Stash;
use super::erased::{DynAffine, DynLens, DynPrism, DynSetter, DynTraversal, Erased};
use crate::optics::kinds::lens::Certain;
use crate::optics::place::Trail;
use crate::optics::run::miss::Miss;
use crate::optics::run::single::{previewing, previewing_mut};
use crate::optics::run::stream::{Several, Stream};
use crate::optics::run::walk::{Probe, Sink, Visit};
use crate::optics::run::{Live, LiveFor};
use crate::optics::shapes::debug_as_path;
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Lens, Optic, Prism, Setter, Traversal,
};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

macro_rules! boxed {
    ($(#[$doc:meta])* $name:ident[$($generics:tt)*]: $kind:ident as $erased:path) => {
        $(#[$doc])*
        #[must_use = "an optic does nothing until it is applied to a source"]
        pub struct $name<'o, $($generics)*>(Arc<dyn $erased + 'o>);

        impl<'o, $($generics)*> $name<'o, S, F> {
            #[doc = concat!("Boxes any [`", stringify!($kind), "`], as the example above does.")]
            pub fn new<O>(optic: O) -> Self
            where
                O: $kind<Source = S, Focus = F, Via: 'o> + Send + Sync + 'o,
            {
                Self(Arc::new(Erased(optic)))
            }
        }

        impl<$($generics)*> Clone for $name<'_, S, F> {
            fn clone(&self) -> Self {
                Self(Arc::clone(&self.0))
            }
        }

        debug_as_path!(impl[$($generics)*] for $name<'_, S, F>);

        impl<'o, $($generics)*> Optic for $name<'o, S, F> {
            type Source = S;
            type Focus = F;
            type Via = &'o ();

            const RAW_COPY_ON_WRITE: bool = true;

            #[inline]
            fn raw_visit<const N: usize, V: Visit<F, N>>(
                &self,
                source: &S,
                at: Trail<'_, N>,
                next: &mut V,
            ) -> Result<(), V::Stop> {
                let mut stash = Stash::<_, _, N> { next, result: Ok(()) };
                let _stopped = if const { N == 0 } {
                    self.0.visit(source, &mut stash)
                } else {
                    self.0.visit_at(source, at.place(), &mut stash)
                };
                stash.result
            }

            fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.0.path(f)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Setter for $name<'_, S, F> {
            #[inline]
            fn raw_modify<const N: usize, W: Sink<F, N>>(
                &self,
                source: &mut S,
                at: Trail<'_, N>,
                next: &mut W,
            ) -> Result<(), W::Stop> {
                let mut stash = Stash::<_, _, N> { next, result: Ok(()) };
                let _stopped = if const { N == 0 && size_of::<Result<(), W::Stop>>() == 0 } {
                    // A result without a size has no `Err`.
                    self.0.modify_surely(source, &mut stash);
                    Ok(())
                } else if const { N == 0 } {
                    self.0.modify(source, &mut stash)
                } else {
                    self.0.modify_at(source, at.place(), &mut stash)
                };
                stash.result
            }
        }
    };
}

macro_rules! boxed_affine {
    ($(#[$doc:meta])* $name:ident[$($generics:tt)*]: $kind:ident as $erased:path) => {
        boxed!($(#[$doc])* $name[$($generics)*]: $kind as $erased);

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> AffineFold for $name<'_, S, F> {
            #[inline]
            fn raw_preview<'a>(&self, source: &'a S, _: Live<'a, Self>) -> Option<&'a F> {
                self.0.preview(source, PhantomData)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Fold for $name<'_, S, F> {
            #[inline]
            fn raw_pipe<'s, 'a>(
                &'s self,
                sources: impl Stream<Item = &'a S> + 's,
                _: LiveFor<'s, 'a, Self>,
            ) -> impl Stream<Item = &'a F> + 's {
                sources.narrow(previewing(self, PhantomData))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> AffineSetter for $name<'_, S, F> {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Traversal for $name<'_, S, F> {
            #[inline]
            fn raw_pipe_mut<'s, 'a>(
                &'s self,
                sources: impl Stream<Item = &'a mut S> + 's,
                probe: impl Probe<F> + Clone + 's,
                _: LiveFor<'s, 'a, Self>,
            ) -> impl Stream<Item = &'a mut F> + 's {
                sources.narrow(previewing_mut(self, probe, PhantomData))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Affine for $name<'_, S, F> {
            #[inline]
            fn raw_preview_mut<'a, M: Miss>(
                &self,
                source: &'a mut S,
                rest: &impl Probe<Self::Focus>,
                _: Live<'a, Self>,
            ) -> Result<&'a mut F, M> {
                if M::SAYS_WHERE {
                    self.0.require_mut(source, rest, PhantomData).map_err(M::from)
                } else {
                    self.0.preview_mut(source, rest, PhantomData).ok_or_else(|| M::at(self))
                }
            }
        }
    };
}

boxed_affine! {
    /// Any [`Lens`] from `S` to `F`, chosen at run time. Needs the `alloc` feature.
    ///
    /// Boxed optics are `Clone + Send + Sync`, and compose like any other. `'o` is the life of what
    /// the optic borrows, and references that it lends end with `'o` too.
    ///
    /// ```
    /// use fpoptics::{BoxedLens, prelude::*};
    ///
    /// let axes: Vec<BoxedLens<'static, (i32, i32), i32>> = vec![
    ///     BoxedLens::new(optic!((i32, i32).0)),
    ///     BoxedLens::new(optic!((i32, i32).1)),
    /// ];
    /// assert_eq!(axes[1].with((1, 2), 0), (1, 0));
    /// ```
    BoxedLens[S: ?Sized, F: ?Sized]: Lens as DynLens<'o, S, F>
}

boxed_affine! {
    /// Any [`Affine`] from `S` to `F`, boxed as a [`BoxedLens`] is. Needs the `alloc` feature.
    ///
    /// ```
    /// use fpoptics::{BoxedAffine, prelude::*};
    ///
    /// let end = |front| if front { BoxedAffine::new(id().first()) } else { BoxedAffine::new(id().last()) };
    /// assert_eq!(end(false).preview(&[1, 2]), Some(&2));
    /// ```
    BoxedAffine[S: ?Sized, F: ?Sized]: Affine as DynAffine<'o, S, F>
}

boxed_affine! {
    /// Any [`Prism`] from `S` to `F`, boxed as a [`BoxedLens`] is. Needs the `alloc` feature.
    ///
    /// ```
    /// use fpoptics::{BoxedPrism, prelude::*};
    ///
    /// let sides = [BoxedPrism::new(id().ok()), BoxedPrism::new(id().err())];
    /// assert_eq!(sides.map(|side| side.review(1)), [Ok(1), Err(1)]);
    /// ```
    BoxedPrism[S, F]: Prism as DynPrism<'o, S, F>
}

boxed! {
    /// Any [`Traversal`] from `S` to `F`, boxed as a [`BoxedLens`] is. Needs the `alloc` feature.
    ///
    /// Its `iter` and `iter_mut` allocate their iterators; `for_each` and `modify` do not.
    ///
    /// ```
    /// use fpoptics::{BoxedTraversal, prelude::*};
    ///
    /// let targets = [BoxedTraversal::new(id().each()), BoxedTraversal::new(id().first())];
    /// assert_eq!(targets.map(|target| target.over([1, 2], |n| -n)), [[-1, -2], [-1, 2]]);
    /// ```
    BoxedTraversal[S: ?Sized, F: ?Sized]: Traversal as DynTraversal<'o, S, F>
}

boxed! {
    /// Any [`AffineSetter`] from `S` to `F`, boxed as a [`BoxedLens`] is. It takes paths through
    /// `computed`, `locked` and `zip` too. Needs the `alloc` feature.
    ///
    /// ```
    /// use fpoptics::{BoxedAffineSetter, prelude::*};
    ///
    /// let parsed = id::<String>().computed(|s| s.parse::<u8>().ok(), |s, n| *s = n.to_string());
    /// assert_eq!(BoxedAffineSetter::new(parsed).over("41".into(), |n| n + 1), "42");
    /// ```
    BoxedAffineSetter[S: ?Sized, F: ?Sized]: AffineSetter as DynSetter<S, F>
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F: ?Sized> AffineSetter for BoxedAffineSetter<'_, S, F> {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F: ?Sized> Getter for BoxedLens<'_, S, F> {
    #[inline]
    fn raw_view<'a>(&self, source: &'a S, _: Live<'a, Self>) -> &'a F {
        self.0.view(source, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F: ?Sized> Lens for BoxedLens<'_, S, F> {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F: ?Sized> Certain for BoxedLens<'_, S, F> {
    #[inline]
    fn raw_view_mut<'a>(&self, source: &'a mut S, _: Live<'a, Self>) -> &'a mut F {
        self.0.view_mut(source, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<S, F> Prism for BoxedPrism<'_, S, F> {
    #[inline]
    fn review(&self, focus: F) -> S {
        self.0.review(focus)
    }

    #[inline]
    fn extract(&self, source: S) -> Result<F, S> {
        self.0.extract(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F: ?Sized> Fold for BoxedTraversal<'_, S, F> {
    fn raw_pipe<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a S> + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a F> + 's {
        Several(match sources.only() {
            Ok(source) => self.0.iter(source, PhantomData),
            Err(sources) => self.0.pipe(Box::new(sources.values()), PhantomData),
        })
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F: ?Sized> Traversal for BoxedTraversal<'_, S, F> {
    fn raw_pipe_mut<'s, 'a>(
        &'s self,
        sources: impl Stream<Item = &'a mut S> + 's,
        probe: impl Probe<F> + Clone + 's,
        _: LiveFor<'s, 'a, Self>,
    ) -> impl Stream<Item = &'a mut F> + 's {
        Several(
            self.0
                .pipe_mut(Box::new(sources.values()), Rc::new(probe), PhantomData),
        )
    }
}
