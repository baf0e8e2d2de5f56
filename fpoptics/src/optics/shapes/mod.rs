//! How a step becomes an optic.
//!
//! A step implements one small trait for reading, and its twin for writing. The wrapper of its
//! shape, [`Single`] or [`Many`], then has every kind that follows from those. This folder may use
//! `kinds`, `run` and `place`, but no step.

/// Implements `Debug` by printing the path.
macro_rules! debug_as_path {
    (impl[$($generics:tt)*] for $optic:ty) => {
        impl<$($generics)*> core::fmt::Debug for $optic
        where
            Self: $crate::Optic,
        {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                write!(f, "optic!(_{})", $crate::Optic::path(self))
            }
        }
    };
}

/// Declares an optic that is a `step` on a source `S`. `derive(Clone)` would ask for `S: Clone`.
macro_rules! wrapper {
    ($(#[$doc:meta])* pub struct $name:ident<S, T>;) => {
        $(#[$doc])*
        #[must_use = "an optic does nothing until it is applied to a source"]
        pub struct $name<S: ?Sized, T> {
            pub(crate) step: T,
            source: $crate::optics::run::Marker<S>,
        }

        impl<S: ?Sized, T> $name<S, T> {
            #[inline]
            pub(crate) const fn new(step: T) -> Self {
                Self { step, source: core::marker::PhantomData }
            }
        }

        impl<S: ?Sized, T: Clone> Clone for $name<S, T> {
            #[inline]
            fn clone(&self) -> Self {
                Self::new(self.step.clone())
            }
        }

        impl<S: ?Sized, T: Copy> Copy for $name<S, T> {}

        $crate::optics::shapes::debug_as_path!(impl[S: ?Sized, T] for $name<S, T>);
    };
}

/// Implements kinds that have no method to implement. A failure is then reported in the kind's words.
macro_rules! kinds {
    ($(impl[$($generics:tt)*] $kind:ident for $optic:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $kind for $optic {}
    )*};
}

/// Calls a macro with every kind that a transparent wrapper passes on, so that no wrapper lacks one.
macro_rules! every_kind {
    ($pass_on:ident) => {
        $pass_on! {
            Fold, Traversal, AffineFold, AffineSetter, Affine, Getter, NeverMissesAWrite, Lens, Prism, Iso,
            Remove, RemoveAll, CanMove, CanFill, TryInsert, Insert
        }
    };
}

pub(crate) mod editing;
mod forward;
mod list;
mod many;
mod single;

pub use crate::optics::place::Label;
pub use crate::optics::run::facts::ByPosition;
pub use crate::optics::run::shape::{AtMostOne, One, Row, Several};
pub(crate) use list::lister;
pub use list::{Candidate, Candidates, List, ListMut, Lister};
pub use many::Many;
pub use single::{Preview, PreviewMut, Single};
pub(crate) use {crate::__forward as forward, debug_as_path, every_kind, kinds, wrapper};
