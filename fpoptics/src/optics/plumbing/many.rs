//! The impls of a step with any number of foci, written once in terms of its iterators.

/// `read` implements `Optic` and `Fold` from an iterator and the arguments of `write!` for the
/// path. `write` implements `Setter` and `Traversal`; `copies` says whether making the iterator
/// may copy shared data. `iter_mut` does not probe before such a copy: the extra adapter would
/// add half again to the compile time of a long path.
macro_rules! many_foci {
    (
        read [$($generics:tt)*] $optic:ty: $source:ty => $focus:ty,
        |$this:ident, $from:ident| $iter:expr,
        $($path:tt)*
    ) => {
        impl<$($generics)*> $optic {
            #[inline]
            fn foci<'a>(&$this, $from: &'a $source) -> impl Iterator<Item = &'a $focus>
            where
                $focus: 'a,
            {
                $iter
            }

            #[inline]
            fn opener<'s, 'a>(
                &'s self,
                _: $crate::__private::LiveFor<'s, 'a, Self>,
            ) -> impl $crate::optics::plumbing::stream::Open<&'a $source, Item = &'a $focus> + 's {
                move |source: &'a $source| self.foci(source)
            }
        }

        impl<$($generics)*> $crate::Optic for $optic {
            type Source = $source;
            type Focus = $focus;
            type Via = ();

            #[inline]
            fn raw_visit<V: $crate::__private::Visit<$focus>>(
                &self,
                source: &$source,
                visitor: &mut V,
            ) -> Result<(), V::Stop> {
                for focus in self.foci(source) {
                    visitor.visit(focus)?;
                }
                Ok(())
            }

            fn raw_path(&$this, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                write!(f, $($path)*)
            }
        }

        impl<$($generics)*> $crate::Fold for $optic {
            #[inline]
            fn raw_pipe<'s, 'a>(
                &'s self,
                sources: impl $crate::__private::Stream<Item = &'a $source> + 's,
                live: $crate::__private::LiveFor<'s, 'a, Self>,
            ) -> impl $crate::__private::Stream<Item = &'a $focus> + 's {
                sources.widen(self.opener(live))
            }
        }
    };
    (
        write [$($generics:tt)*] $optic:ty: $source:ty => $focus:ty,
        |$this:ident, $from:ident| $iter:expr,
        copies: $copies:expr
    ) => {
        impl<$($generics)*> $optic {
            #[inline]
            fn foci_mut<'a>(
                &$this,
                $from: &'a mut $source,
                _: $crate::__private::Live<'a, Self>,
            ) -> impl Iterator<Item = &'a mut $focus> {
                $iter
            }

            #[inline]
            fn opener_mut<'s, 'a>(
                &'s self,
                _: $crate::__private::LiveFor<'s, 'a, Self>,
            ) -> impl $crate::optics::plumbing::stream::Open<&'a mut $source, Item = &'a mut $focus> + 's {
                move |source: &'a mut $source| self.foci_mut(source, core::marker::PhantomData)
            }
        }

        impl<$($generics)*> $crate::Setter for $optic {
            #[inline]
            fn raw_modify<W: $crate::__private::Sink<Self::Focus>>(
                &self,
                source: &mut Self::Source,
                sink: &mut W,
            ) -> Result<(), W::Stop> {
                if !$copies || $crate::optics::plumbing::walk::reaches(self, source, sink) {
                    for focus in self.foci_mut(source, core::marker::PhantomData) {
                        sink.write(focus)?;
                    }
                }
                Ok(())
            }
        }

        impl<$($generics)*> $crate::Traversal for $optic {
            #[inline]
            fn raw_pipe_mut<'s, 'a>(
                &'s self,
                sources: impl $crate::__private::Stream<Item = &'a mut Self::Source> + 's,
                _: impl $crate::__private::Probe<Self::Focus> + Clone + 's,
                live: $crate::__private::LiveFor<'s, 'a, Self>,
            ) -> impl $crate::__private::Stream<Item = &'a mut Self::Focus> + 's {
                sources.widen(self.opener_mut(live))
            }
        }
    };
}

pub(crate) use many_foci;
