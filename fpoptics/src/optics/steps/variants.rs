//! The steps into `Option` and `Result`.

use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Affine, AffineFold, Insert, Optic, Prism, Remove};
use core::fmt::{self, Formatter};

macro_rules! variant_step {
    ($(#[$doc:meta])* $name:ident<$($param:ident),*>: $source:ty => $variant:ident($focus:ty), $path:literal) => {
        step! { $(#[$doc])* $name<$($param),*;> {} }

        impl<$($param),*> Optic for $name<$($param),*> {
            type Source = $source;
            type Focus = $focus;
            type Via = ();

            implied!(visit);

            fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str($path)
            }
        }

        impl<$($param),*> AffineFold for $name<$($param),*> {
            #[inline(always)]
            fn raw_preview<'a>(&self, source: &'a $source, _: Live<'a, Self>) -> Option<&'a $focus> {
                if let $variant(focus) = source { Some(focus) } else { None }
            }
        }

        impl<$($param),*> Affine for $name<$($param),*> {
            #[inline(always)]
            fn raw_preview_mut<'a>(
                &self,
                source: &'a mut $source,
                _: Live<'a, Self>,
            ) -> Option<&'a mut $focus> {
                if let $variant(focus) = source { Some(focus) } else { None }
            }
        }

        impl<$($param),*> Prism for $name<$($param),*> {
            #[inline(always)]
            fn review(&self, focus: $focus) -> $source {
                $variant(focus)
            }

            #[inline(always)]
            fn extract(&self, source: $source) -> Result<$focus, $source> {
                if let $variant(focus) = source { Ok(focus) } else { Err(source) }
            }
        }

        implied!(AffineFold [$($param),*] $name<$($param),*>);
        implied!(Affine [$($param),*] $name<$($param),*>);
    };
}

variant_step! {
    /// The step [`some`](Optic::some).
    InSome<T>: Option<T> => Some(T), "?"
}

variant_step! {
    /// The step [`ok`](Optic::ok).
    InOk<T, E>: Result<T, E> => Ok(T), ".ok()"
}

variant_step! {
    /// The step [`err`](Optic::err).
    InErr<T, E>: Result<T, E> => Err(E), ".err()"
}

impl<T> Remove for InSome<T> {
    #[inline(always)]
    fn remove(&self, source: &mut Option<T>) -> Option<T> {
        source.take()
    }
}

impl<T> Insert for InSome<T> {
    #[inline(always)]
    fn raw_fill<'a>(&self, source: &'a mut Option<T>, value: T, _: Live<'a, Self>) -> &'a mut T {
        source.insert(value)
    }

    #[inline(always)]
    fn insert(&self, source: &mut Option<T>, value: T) -> Option<T> {
        source.replace(value)
    }
}
