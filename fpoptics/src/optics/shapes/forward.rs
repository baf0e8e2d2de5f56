//! Gives a type the methods of the optic inside it.
//!
//! A blanket impl would overlap with those of `Then`. The macro is exported for `impl_lens!` and
//! its siblings, so it spells every path in full.

/// `forward!(reads of |this| &this.inner)`, inside an `impl Optic`, and so on for each group of
/// methods.
#[doc(hidden)]
#[macro_export]
macro_rules! __forward {
    (reads of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn raw_visit<__E, const __N: ::core::primitive::usize>(
            &self,
            __source: &Self::Source,
            __at: $crate::__private::Trail<'_, __N>,
            __reading: $crate::__private::Reading<'_, __N>,
            __next: &mut impl $crate::__private::Visit<Self::Focus, __E, __N>,
        ) -> ::core::result::Result<(), __E> {
            let $this = self;
            $crate::Optic::raw_visit($inner, __source, __at, __reading, __next)
        }

        #[inline]
        fn raw_only<'__a>(
            &self,
            __source: &'__a Self::Source,
            _: $crate::__private::Live<'__a, Self>,
        ) -> ::core::option::Option<&'__a Self::Focus> {
            let $this = self;
            $crate::Optic::raw_only($inner, __source, ::core::marker::PhantomData)
        }

        fn raw_path(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            let $this = self;
            $crate::Optic::raw_path($inner, __f)
        }

        fn raw_segments(&self, __f: &mut dyn ::core::ops::FnMut($crate::__private::Segment<'_>)) {
            let $this = self;
            $crate::Optic::raw_segments($inner, __f);
        }
    };
    (writes of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn raw_modify<__E, const __N: ::core::primitive::usize>(
            &self,
            __source: &mut Self::Source,
            __at: $crate::__private::Trail<'_, __N>,
            __rest: $crate::__private::Rest<'_, Self::Focus>,
            __next: &mut impl $crate::__private::Sink<Self::Focus, __E, __N>,
        ) -> ::core::result::Result<(), __E> {
            let $this = self;
            $crate::Setter::raw_modify($inner, __source, __at, __rest, __next)
        }

        #[inline]
        fn raw_only_mut<'__a, __M: $crate::__private::Miss>(
            &self,
            __source: &'__a mut Self::Source,
            __rest: $crate::__private::Rest<'_, Self::Focus, __M>,
            _: $crate::__private::Live<'__a, Self>,
        ) -> ::core::result::Result<&'__a mut Self::Focus, __M> {
            let $this = self;
            $crate::Setter::raw_only_mut($inner, __source, __rest, ::core::marker::PhantomData)
        }
    };
    (iterators of $inner:ty) => {
        #[inline]
        fn raw_cursor<'a>(
            _: Live<'a, Self>,
        ) -> impl Cursor<Self, &'a Self::Source, Item = &'a Self::Focus> {
            ForwardingCursor(cursor::<$inner>(PhantomData))
        }

        #[inline]
        fn raw_row<'a>(
            &self,
            source: &'a Self::Source,
            _: Live<'a, Self>,
        ) -> impl Iterator<Item = &'a Self::Focus> {
            <$inner>::raw_row(Wraps::inner(self), source, PhantomData)
        }
    };
    (iterators for writing of $inner:ty) => {
        const RAW_CAN_ITERATE_MUT: bool = <$inner>::RAW_CAN_ITERATE_MUT;

        #[inline]
        fn raw_cursor_mut<'a>(
            _: Live<'a, Self>,
        ) -> impl Cursor<Self, &'a mut Self::Source, Item = &'a mut Self::Focus> {
            ForwardingCursor(cursor_mut::<$inner>(PhantomData))
        }

        fn raw_reach(
            &self,
            source: &mut Self::Source,
            way: $crate::__private::Way<'_>,
            rest: $crate::__private::Rest<'_, Self::Focus>,
            next: $crate::optics::run::way::Reach<'_, Self::Focus>,
        ) {
            <$inner>::raw_reach(Wraps::inner(self), source, way, rest, next)
        }

        #[inline]
        fn raw_borrow_by_choices<'a>(
            &self,
            source: &'a mut Self::Source,
            choices: &mut $crate::__private::Choices,
            _: Live<'a, Self>,
        ) -> Option<&'a mut Self::Focus> {
            <$inner>::raw_borrow_by_choices(Wraps::inner(self), source, choices, PhantomData)
        }
    };
    (Prism of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn review(&self, focus: Self::Focus) -> Self::Source {
            let $this = self;
            $crate::Prism::review($inner, focus)
        }

        #[inline]
        fn extract(&self, source: Self::Source) -> Result<Self::Focus, Self::Source> {
            let $this = self;
            $crate::Prism::extract($inner, source)
        }
    };
    (Iso of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn into_focus(&self, source: Self::Source) -> Self::Focus {
            let $this = self;
            $crate::Iso::into_focus($inner, source)
        }
    };
    (Remove of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn remove(&self, source: &mut Self::Source) -> Option<Self::Focus> {
            let $this = self;
            $crate::Remove::remove($inner, source)
        }
    };
    (RemoveAll of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn raw_remove_where<const ORDERED: bool>(
            &self,
            source: &mut Self::Source,
            way: $crate::__private::Way<'_>,
            selection: &impl $crate::__private::Selection<Self::Focus>,
        ) -> usize {
            let $this = self;
            $crate::RemoveAll::raw_remove_where::<ORDERED>($inner, source, way, selection)
        }

        #[inline]
        fn raw_shifts(&self) -> bool {
            let $this = self;
            $crate::RemoveAll::raw_shifts($inner)
        }
    };
    (CanMove of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn raw_take_out(&self, source: &mut Self::Source, choices: &mut $crate::__private::Choices) -> Option<Self::Focus> {
            let $this = self;
            CanMove::raw_take_out($inner, source, choices)
        }

        fn raw_put_back(
            &self,
            source: &mut Self::Source,
            value: Self::Focus,
            choices: &mut $crate::__private::Choices,
        ) -> bool {
            let $this = self;
            CanMove::raw_put_back($inner, source, value, choices)
        }
    };
    (CanFill of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn raw_lacks(&self, source: &Self::Source) -> bool {
            let $this = self;
            CanFill::raw_lacks($inner, source)
        }

        #[inline]
        fn raw_fill_absent(
            &self,
            source: &mut Self::Source,
            make: &impl Fn() -> Self::Focus,
            rest: $crate::__private::Rest<'_, ()>,
        ) -> usize {
            let $this = self;
            CanFill::raw_fill_absent($inner, source, make, rest)
        }
    };
    (TryInsert of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn raw_accepts(&self, source: &Self::Source) -> bool {
            let $this = self;
            $crate::TryInsert::raw_accepts($inner, source)
        }

        #[inline]
        fn raw_try_insert(
            &self,
            source: &mut Self::Source,
            value: Self::Focus,
        ) -> Result<Option<Self::Focus>, Self::Focus> {
            let $this = self;
            $crate::TryInsert::raw_try_insert($inner, source, value)
        }
    };
    (Insert of |$this:pat_param| $inner:expr) => {
        #[inline]
        fn raw_store_absent<'a>(
            &self,
            source: &'a mut Self::Source,
            value: Self::Focus,
            rest: $crate::__private::Rest<'_, ()>,
            _: $crate::__private::Live<'a, Self>,
        ) -> &'a mut Self::Focus {
            let $this = self;
            $crate::Insert::raw_store_absent($inner, source, value, rest, ::core::marker::PhantomData)
        }
    };
    // Whole impls, of kinds that have no method or one group above.
    ($(impl[$($generics:tt)*] $kind:ident for $optic:ty, |$this:pat_param| $inner:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $kind for $optic {
            $crate::__forward!($kind of |$this| $inner);
        }
    )*};
    ($marker:ident of $($inner:tt)*) => {};
}
