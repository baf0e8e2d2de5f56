//! Optics chosen at run time.

use super::crossing::{self, Unboxing};
use super::dyn_cursor::InBox;
use super::dyn_kinds::{DynAffine, DynPrism, DynSetter, DynTraversal};
use crate::optics::kinds::lens::NeverMissesAWrite;
use crate::optics::place::{Segment, Trail};
use crate::optics::run::Live;
use crate::optics::run::cursor::Cursor;
use crate::optics::run::facts::Facts;
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::probe::Rest;
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way};
use crate::optics::shapes::{AtMostOne, One, Several, debug_as_path, kinds};
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Lens, Optic, Prism, Setter, Traversal,
};
use alloc::sync::Arc;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

macro_rules! boxed {
    (
        $(#[$doc:meta])* $name:ident[$($generics:tt)*]: $kind:ident as $dyn_kind:path,
        $shape:ident, can_iterate: $can_iterate:literal $(, at most $most:ident)? $(, reads { $($reads:tt)* } writes { $($writes:tt)* })?
    ) => {
        $(#[$doc])*
        #[must_use = "an optic does nothing until it is applied to a source"]
        pub struct $name<'o, $($generics)*>(Arc<dyn $dyn_kind + 'o>);

        impl<'o, $($generics)*> $name<'o, S, F> {
            #[doc = concat!("Boxes any [`", stringify!($kind), "`], as the example above does.")]
            pub fn new<O>(optic: O) -> Self
            where
                O: $kind<Source = S, Focus = F, Via: 'o> + Send + Sync + 'o,
            {
                let mut facts = optic.raw_facts();
                facts.boxes = facts.boxes.saturating_add(1);
                $(assert!(
                    facts.boxes <= $most,
                    "a `BoxedSetter` may hold {} boxed optics, and this path has more; split it, and use the second part on what the first one reaches",
                    $most,
                );)?
                Self(Arc::new(InBox(optic, facts)))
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
            type RawShape = $shape;

            const RAW: Facts = Facts { can_iterate: $can_iterate, ..Facts::UNKNOWN };

            #[inline]
            fn raw_visit<E, const N: usize>(
                &self,
                source: &S,
                at: Trail<'_, N>,
                reading: Reading<'_, N>,
                next: &mut impl Visit<F, E, N>,
            ) -> Result<(), E> {
                crossing::visit(&*self.0, source, at, reading, next)
            }

            fn raw_facts(&self) -> Facts {
                self.0.facts()
            }

            fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.0.path(f)
            }

            fn raw_segments(&self, f: &mut dyn FnMut(Segment<'_>)) {
                self.0.segments(f);
            }

            $($($reads)*)?
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Setter for $name<'_, S, F> {
            const RAW_CAN_ITERATE_MUT: bool = $can_iterate;

            #[inline]
            fn raw_modify<E, const N: usize>(
                &self,
                source: &mut S,
                at: Trail<'_, N>,
                rest: Rest<'_, F>,
                next: &mut impl Sink<F, E, N>,
            ) -> Result<(), E> {
                crossing::modify(&*self.0, source, at, rest, next)
            }

            fn raw_reach(&self, source: &mut S, way: Way<'_>, rest: Rest<'_, F>, next: Reach<'_, F>) {
                self.0.reach(source, way, rest, next);
            }

            $($($writes)*)?
        }
    };
}

macro_rules! boxed_affine {
    ($(#[$doc:meta])* $name:ident[$($generics:tt)*]: $kind:ident as $dyn_kind:path, $shape:ident) => {
        boxed! {
            $(#[$doc])* $name[$($generics)*]: $kind as $dyn_kind, $shape, can_iterate: true,
            reads {
                #[inline]
                fn raw_only<'a>(&self, source: &'a S, _: Live<'a, Self>) -> Option<&'a F> {
                    self.0.preview(source, PhantomData)
                }
            }
            writes {
                #[inline]
                fn raw_only_mut<'a, M: Miss>(
                    &self,
                    source: &'a mut S,
                    rest: Rest<'_, F, M>,
                    _: Live<'a, Self>,
                ) -> Result<&'a mut F, M> {
                    borrow_as(self, rest, |rest| self.0.preview_mut(source, rest, PhantomData))
                }
            }
        }

        kinds! {
            impl[$($generics)*] Fold for $name<'_, S, F>;
            impl[$($generics)*] Traversal for $name<'_, S, F>;
            impl[$($generics)*] AffineFold for $name<'_, S, F>;
            impl[$($generics)*] AffineSetter for $name<'_, S, F>;
            impl[$($generics)*] Affine for $name<'_, S, F>;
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
    BoxedLens[S: ?Sized, F: ?Sized]: Lens as DynAffine<'o, S, F>, One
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
    BoxedAffine[S: ?Sized, F: ?Sized]: Affine as DynAffine<'o, S, F>, AtMostOne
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
    BoxedPrism[S, F]: Prism as DynPrism<'o, S, F>, AtMostOne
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
    BoxedTraversal[S: ?Sized, F: ?Sized]: Traversal as DynTraversal<'o, S, F>, Several, can_iterate: true,
    reads {
        fn raw_cursor<'a>(_: Live<'a, Self>) -> impl Cursor<Self, &'a S, Item = &'a F> {
            Unboxing(|optic: &Self| Arc::clone(&optic.0).cursor(PhantomData), None)
        }
    }
    writes {
        fn raw_cursor_mut<'a>(_: Live<'a, Self>) -> impl Cursor<Self, &'a mut S, Item = &'a mut F> {
            Unboxing(|optic: &Self| Arc::clone(&optic.0).cursor_mut(PhantomData), None)
        }
    }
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
    BoxedAffineSetter[S: ?Sized, F: ?Sized]: AffineSetter as DynSetter<S, F>, Several, can_iterate: false
}

/// A walk takes a few frames for each box, some 3 KiB in a debug build, and a thread may have 2 MiB.
const MOST_BOXES: usize = 256;

boxed! {
    /// Any [`Setter`] from `S` to `F`, boxed as a [`BoxedLens`] is: any path that reads and writes,
    /// with `recursive` and braces too. It keeps its places. Needs the `alloc` feature.
    ///
    /// It builds a path at run time, and it ends a long type, which is then compiled only once.
    ///
    /// # Panics
    ///
    /// `new` panics if the path has more than 256 boxed optics inside or after each other, itself
    /// included, rather than let a walk overflow the stack. Limit the length of a user's input first.
    ///
    /// # Example
    ///
    /// ```
    /// use fpoptics::{BoxedSetter, prelude::*};
    ///
    /// let ends = BoxedSetter::new(optic!([u8; 3].{first(), last()}));
    /// assert_eq!(ends.over([1, 2, 3], |n| n * 10), [10, 2, 30]);
    /// ```
    BoxedSetter[S: ?Sized, F: ?Sized]: Setter as DynSetter<S, F>, Several, can_iterate: false, at most MOST_BOXES
}

kinds! {
    impl[S: ?Sized, F: ?Sized] Getter for BoxedLens<'_, S, F>;
    impl[S: ?Sized, F: ?Sized] NeverMissesAWrite for BoxedLens<'_, S, F>;
    impl[S: ?Sized, F: ?Sized] Lens for BoxedLens<'_, S, F>;
    impl[S: ?Sized, F: ?Sized] Fold for BoxedTraversal<'_, S, F>;
    impl[S: ?Sized, F: ?Sized] Traversal for BoxedTraversal<'_, S, F>;
    impl[S: ?Sized, F: ?Sized] AffineSetter for BoxedAffineSetter<'_, S, F>;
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
