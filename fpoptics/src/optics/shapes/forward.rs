//! Gives a type one kind of the optic inside it.
//!
//! A blanket impl would overlap with those of `Then`. The macro is exported for `impl_lens!` and
//! its siblings, so it spells every path in full.

/// `forward!(impl[O: Fold] Fold for Wrapper<O>, |this| &this.inner)`, for any kind with methods to
/// implement but `Optic`.
#[doc(hidden)]
#[macro_export]
macro_rules! __forward {
    ($(#[$attr:meta])* impl[$($generics:tt)*] Setter for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Setter for $optic {
            #[inline(always)]
            fn raw_modify<const __N: ::core::primitive::usize, __W: $crate::__private::Sink<Self::Focus, __N>>(
                &self,
                __source: &mut Self::Source,
                __at: $crate::__private::Trail<'_, __N>,
                __sink: &mut __W,
            ) -> ::core::result::Result<(), __W::Stop> {
                let $this = self;
                $crate::Setter::raw_modify($inner, __source, __at, __sink)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Fold for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Fold for $optic {
            #[inline(always)]
            fn raw_pipe<'__s, '__a>(
                &'__s self,
                __sources: impl $crate::__private::Stream<Item = &'__a Self::Source> + '__s,
                _: $crate::__private::LiveFor<'__s, '__a, Self>,
            ) -> impl $crate::__private::Stream<Item = &'__a Self::Focus> + '__s {
                let $this = self;
                $crate::Fold::raw_pipe($inner, __sources, ::core::marker::PhantomData)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Traversal for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Traversal for $optic {
            #[inline(always)]
            fn raw_pipe_mut<'__s, '__a>(
                &'__s self,
                __sources: impl $crate::__private::Stream<Item = &'__a mut Self::Source> + '__s,
                __probe: impl $crate::__private::Probe<Self::Focus> + ::core::clone::Clone + '__s,
                _: $crate::__private::LiveFor<'__s, '__a, Self>,
            ) -> impl $crate::__private::Stream<Item = &'__a mut Self::Focus> + '__s {
                let $this = self;
                $crate::Traversal::raw_pipe_mut($inner, __sources, __probe, ::core::marker::PhantomData)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] AffineFold for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::AffineFold for $optic {
            #[inline(always)]
            fn raw_preview<'__a>(
                &self,
                __source: &'__a Self::Source,
                _: $crate::__private::Live<'__a, Self>,
            ) -> ::core::option::Option<&'__a Self::Focus> {
                let $this = self;
                $crate::AffineFold::raw_preview($inner, __source, ::core::marker::PhantomData)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Affine for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Affine for $optic {
            #[inline(always)]
            fn raw_preview_mut<'__a, __M: $crate::__private::Miss>(
                &self,
                __source: &'__a mut Self::Source,
                __rest: &impl $crate::__private::Probe<Self::Focus>,
                _: $crate::__private::Live<'__a, Self>,
            ) -> ::core::result::Result<&'__a mut Self::Focus, __M> {
                let $this = self;
                $crate::Affine::raw_preview_mut($inner, __source, __rest, ::core::marker::PhantomData)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Getter for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Getter for $optic {
            #[inline(always)]
            fn raw_view<'__a>(
                &self,
                __source: &'__a Self::Source,
                _: $crate::__private::Live<'__a, Self>,
            ) -> &'__a Self::Focus {
                let $this = self;
                $crate::Getter::raw_view($inner, __source, ::core::marker::PhantomData)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Certain for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::__private::Certain for $optic {
            #[inline(always)]
            fn raw_view_mut<'__a>(
                &self,
                __source: &'__a mut Self::Source,
                _: $crate::__private::Live<'__a, Self>,
            ) -> &'__a mut Self::Focus {
                let $this = self;
                $crate::__private::Certain::raw_view_mut($inner, __source, ::core::marker::PhantomData)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Prism for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Prism for $optic {
            #[inline(always)]
            fn review(&self, focus: Self::Focus) -> Self::Source {
                let $this = self;
                $crate::Prism::review($inner, focus)
            }

            #[inline(always)]
            fn extract(&self, source: Self::Source) -> Result<Self::Focus, Self::Source> {
                let $this = self;
                $crate::Prism::extract($inner, source)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Iso for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Iso for $optic {
            #[inline(always)]
            fn into_focus(&self, source: Self::Source) -> Self::Focus {
                let $this = self;
                $crate::Iso::into_focus($inner, source)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Remove for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Remove for $optic {
            #[inline(always)]
            fn remove(&self, source: &mut Self::Source) -> Option<Self::Focus> {
                let $this = self;
                $crate::Remove::remove($inner, source)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] RemoveAll for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::RemoveAll for $optic {
            #[inline(always)]
            fn raw_remove_where<P: $crate::__private::Probe<Self::Focus>>(
                &self,
                source: &mut Self::Source,
                doomed: &P,
            ) -> usize {
                let $this = self;
                $crate::RemoveAll::raw_remove_where($inner, source, doomed)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] TryInsert for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::TryInsert for $optic {
            #[inline(always)]
            fn raw_accepts(&self, source: &Self::Source) -> bool {
                let $this = self;
                $crate::TryInsert::raw_accepts($inner, source)
            }

            #[inline(always)]
            fn raw_try_insert(
                &self,
                source: &mut Self::Source,
                value: Self::Focus,
            ) -> Result<Option<Self::Focus>, Self::Focus> {
                let $this = self;
                $crate::TryInsert::raw_try_insert($inner, source, value)
            }
        }
    };
    ($(#[$attr:meta])* impl[$($generics:tt)*] Insert for $optic:ty, |$this:pat_param| $inner:expr) => {
        $(#[$attr])*
        impl<$($generics)*> $crate::Insert for $optic {
            #[inline(always)]
            fn raw_fill<'a>(
                &self,
                source: &'a mut Self::Source,
                value: Self::Focus,
                _: $crate::__private::Live<'a, Self>,
            ) -> &'a mut Self::Focus {
                let $this = self;
                $crate::Insert::raw_fill($inner, source, value, ::core::marker::PhantomData)
            }
        }
    };
}
