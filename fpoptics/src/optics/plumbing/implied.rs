//! The impls of the weaker kinds, written once in terms of a stronger one.
//!
//! These are macros because a blanket impl would overlap with those for `Then` and `&O`. They are
//! exported for `impl_lens!` and its siblings.

/// Given the named kind, implements the kinds below it for a single step.
///
/// `Getter` and `AffineFold` give the reading kinds, and `Lens` and `Affine` the writing ones.
/// A step that holds the closure for that kind adds `by field`: its iterators then have only that
/// closure in their type, which keeps long paths quick to compile. A step that sets
/// `RAW_BORROW_MAY_WRITE` uses `probing Affine`, or `probing Traversal` beside its own `Setter`.
/// `visit` and `preview_mut` give those methods, and `Debug` prints the path.
#[doc(hidden)]
#[macro_export]
macro_rules! __implied {
    (visit) => {
        #[inline(always)]
        fn raw_visit<__V: $crate::__private::Visit<Self::Focus>>(
            &self,
            __source: &Self::Source,
            __visitor: &mut __V,
        ) -> ::core::result::Result<(), __V::Stop> {
            match $crate::AffineFold::raw_preview(self, __source, ::core::marker::PhantomData) {
                ::core::option::Option::Some(__focus) => __visitor.visit(__focus),
                ::core::option::Option::None => ::core::result::Result::Ok(()),
            }
        }
    };
    (Debug [$($generics:tt)*] $optic:ty) => {
        impl<$($generics)*> ::core::fmt::Debug for $optic where Self: $crate::Optic {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::write!(__f, "optic!(_{})", $crate::Optic::path(self))
            }
        }
    };
    (Getter [$($generics:tt)*] $optic:ty $(, by $field:ident)?) => {
        impl<$($generics)*> $crate::AffineFold for $optic {
            #[inline(always)]
            fn raw_preview<'__a>(
                &self,
                __source: &'__a Self::Source,
                __live: $crate::__private::Live<'__a, Self>,
            ) -> ::core::option::Option<&'__a Self::Focus> {
                ::core::option::Option::Some($crate::Getter::raw_view(self, __source, __live))
            }
        }
        $crate::__implied!(@fold [$($generics)*] $optic, map(viewing $($field)?));
    };
    (AffineFold [$($generics:tt)*] $optic:ty $(, by $field:ident)?) => {
        $crate::__implied!(@fold [$($generics)*] $optic, narrow(previewing $($field)?));
    };
    (Lens [$($generics:tt)*] $optic:ty $(, by $field:ident)?) => {
        impl<$($generics)*> $crate::Affine for $optic {
            $crate::__implied!(preview_mut);
        }
        $crate::__implied!(@setter [$($generics)*] $optic);
        $crate::__implied!(@traversal [$($generics)*] $optic, map(viewing_mut $($field)?));
    };
    (Affine [$($generics:tt)*] $optic:ty $(, by $field:ident)?) => {
        $crate::__implied!(@setter [$($generics)*] $optic);
        $crate::__implied!(@traversal [$($generics)*] $optic, narrow(previewing_mut $($field)?));
    };
    (probing Affine [$($generics:tt)*] $optic:ty) => {
        $crate::__implied!(@setter [$($generics)*] $optic);
        $crate::__implied!(probing Traversal [$($generics)*] $optic);
    };
    (probing Traversal [$($generics:tt)*] $optic:ty) => {
        $crate::__implied!(@traversal [$($generics)*] $optic, narrow(probing));
    };
    (preview_mut) => {
        #[inline(always)]
        fn raw_preview_mut<'__a>(
            &self,
            __source: &'__a mut Self::Source,
            __live: $crate::__private::Live<'__a, Self>,
        ) -> ::core::option::Option<&'__a mut Self::Focus> {
            ::core::option::Option::Some($crate::Lens::raw_view_mut(self, __source, __live))
        }
    };
    (@setter [$($generics:tt)*] $optic:ty) => {
        impl<$($generics)*> $crate::Setter for $optic {
            #[inline(always)]
            fn raw_modify<__W: $crate::__private::Sink<Self::Focus>>(
                &self,
                __source: &mut Self::Source,
                __sink: &mut __W,
            ) -> ::core::result::Result<(), __W::Stop> {
                if <Self as $crate::Affine>::RAW_BORROW_MAY_WRITE
                    && $crate::__private::wastes(self, __source, __sink)
                {
                    return ::core::result::Result::Ok(());
                }
                match $crate::Affine::raw_preview_mut(self, __source, ::core::marker::PhantomData) {
                    ::core::option::Option::Some(__focus) => __sink.write(__focus),
                    ::core::option::Option::None => ::core::result::Result::Ok(()),
                }
            }
        }
    };
    (@traversal [$($generics:tt)*] $optic:ty, $pipe:ident $step:tt) => {
        impl<$($generics)*> $crate::AffineSetter for $optic {}

        impl<$($generics)*> $crate::Traversal for $optic {
            #[inline(always)]
            fn raw_pipe_mut<'__s, '__a>(
                &'__s self,
                __sources: impl $crate::__private::Stream<Item = &'__a mut Self::Source> + '__s,
                __probe: impl $crate::__private::Probe<Self::Focus> + ::core::clone::Clone + '__s,
                _: $crate::__private::LiveFor<'__s, '__a, Self>,
            ) -> impl $crate::__private::Stream<Item = &'__a mut Self::Focus> + '__s {
                __sources.$pipe($crate::__implied!(@step $step self __probe))
            }
        }
    };
    (@fold [$($generics:tt)*] $optic:ty, $pipe:ident $step:tt) => {
        impl<$($generics)*> $crate::Fold for $optic {
            #[inline(always)]
            fn raw_pipe<'__s, '__a>(
                &'__s self,
                __sources: impl $crate::__private::Stream<Item = &'__a Self::Source> + '__s,
                _: $crate::__private::LiveFor<'__s, '__a, Self>,
            ) -> impl $crate::__private::Stream<Item = &'__a Self::Focus> + '__s {
                __sources.$pipe($crate::__implied!(@step $step self))
            }
        }
    };
    (@step (probing) $this:ident $probe:ident) => {
        $crate::__private::probing($this, $probe, ::core::marker::PhantomData)
    };
    (@step ($maker:ident) $this:ident $($probe:ident)?) => {
        $crate::__private::$maker($this, ::core::marker::PhantomData)
    };
    (@step ($maker:ident $field:ident) $this:ident $($probe:ident)?) => {
        &$this.$field
    };
}

/// Declares a step's struct, its constructor, and `Debug`, `Clone` and `Copy`.
///
/// The parameters before the `;` are only named, and those after it are stored. `derive(Clone)`
/// would wrongly ask for both to be `Clone`.
macro_rules! step {
    (
        $(#[$attr:meta])*
        $name:ident<$($named:ident),*; $($stored:ident),*> { $($field:ident: $ty:ty),* }
    ) => {
        $(#[$attr])*
        #[must_use = "an optic does nothing until it is applied to a source"]
        pub struct $name<$($named: ?Sized,)* $($stored),*> {
            $($field: $ty,)*
            marker: core::marker::PhantomData<($($crate::optics::plumbing::Marker<$named>,)*)>,
        }

        impl<$($named: ?Sized,)* $($stored),*> $name<$($named,)* $($stored),*> {
            #[inline(always)]
            pub(crate) const fn new($($field: $ty),*) -> Self {
                Self { $($field,)* marker: core::marker::PhantomData }
            }
        }

        #[allow(clippy::non_canonical_clone_impl, reason = "most steps are not always `Copy`")]
        impl<$($named: ?Sized,)* $($stored: Clone),*> Clone for $name<$($named,)* $($stored),*> {
            #[inline(always)]
            fn clone(&self) -> Self {
                Self::new($(Clone::clone(&self.$field)),*)
            }
        }

        impl<$($named: ?Sized,)* $($stored: Copy),*> Copy for $name<$($named,)* $($stored),*> {}

        $crate::__implied!(Debug [$($named: ?Sized,)* $($stored),*] $name<$($named,)* $($stored),*>);
    };
}

pub(crate) use {crate::__implied as implied, step};
