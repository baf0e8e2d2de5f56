//! The steps into `Option` and `Result`.

use crate::Prism;
use crate::optics::shapes::editing::{
    AlwaysRoom, EndsWithoutPosition, InsertStep, IsRemoveStep, RemoveStep, RestoreStep,
};
use crate::optics::shapes::{AtMostOne, ByPosition, Label, Preview, PreviewMut, Single};

/// The step [`some`](crate::Optic::some).
pub type InSome<T> = Single<Option<T>, IsSome>;

/// The step [`ok`](crate::Optic::ok).
pub type InOk<T, E> = Single<Result<T, E>, IsOk>;

/// The step [`err`](crate::Optic::err).
pub type InErr<T, E> = Single<Result<T, E>, IsErr>;

/// Declares the step to a variant, and makes it a prism.
macro_rules! variant {
    ($step:ident: $enum:ident<$($param:ident),*>::$variant:ident($focus:ty), prints $label:literal) => {
        #[derive(Clone, Copy)]
        pub struct $step;

        impl<$($param),*> Preview<$enum<$($param),*>> for $step {
            type Focus = $focus;
            type Shape = AtMostOne;

            const BY_POSITION: ByPosition = ByPosition::No;
            const FINDS_AGAIN: bool = true;

            #[inline]
            fn label(&self) -> Label<'_> {
                Label::Text($label)
            }

            #[inline]
            fn get<'a>(&self, source: &'a $enum<$($param),*>) -> Option<&'a $focus> {
                if let $variant(focus) = source { Some(focus) } else { None }
            }
        }

        impl<$($param),*> PreviewMut<$enum<$($param),*>> for $step {
            #[inline]
            fn get_mut<'a>(&self, source: &'a mut $enum<$($param),*>) -> Option<&'a mut $focus> {
                if let $variant(focus) = source { Some(focus) } else { None }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($param),*> Prism for Single<$enum<$($param),*>, $step> {
            #[inline]
            fn review(&self, focus: $focus) -> Self::Source {
                $variant(focus)
            }

            #[inline]
            fn extract(&self, source: Self::Source) -> Result<$focus, Self::Source> {
                if let $variant(focus) = source { Ok(focus) } else { Err(source) }
            }
        }
    };
}

variant!(IsSome: Option<T>::Some(T), prints "?");
variant!(IsOk: Result<T, E>::Ok(T), prints ".ok()");
variant!(IsErr: Result<T, E>::Err(E), prints ".err()");

impl IsRemoveStep for IsSome {}

impl<T> RemoveStep<Option<T>> for IsSome {
    #[inline]
    fn take(&self, source: &mut Option<T>) -> Option<T> {
        source.take()
    }
}

impl<T> RestoreStep<Option<T>> for IsSome {
    fn put_back(&self, source: &mut Option<T>, _: usize, value: T) {
        *source = Some(value);
    }
}

impl<T> InsertStep<Option<T>> for IsSome {
    type Room = AlwaysRoom;

    #[inline]
    fn store<'a>(&self, source: &'a mut Option<T>, value: T) -> &'a mut T {
        source.insert(value)
    }
}

impl EndsWithoutPosition for IsSome {}
