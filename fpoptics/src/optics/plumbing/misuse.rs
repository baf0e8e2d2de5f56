//! Turns "no method named `view`" into the message of the kind that the optic lacks.
//!
//! Method lookup tries `&self` before `&mut self`, so it lands here only when the real method does
//! not apply. The unmet `where` clause then shows that kind's `on_unimplemented` text.

use crate::steps::Or;
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Iso, Lens, Missing, Optic, Prism,
    Remove, Setter, Traversal,
};

macro_rules! fallbacks {
    ($(
        $kind:ident::$name:ident[$($generics:tt)*]($($arg:ident: $ty:ty),*) -> $output:ty
        $(where [$($bounds:tt)*])?;
    )*) => {$(
        #[doc(hidden)]
        fn $name<$($generics)*>(&mut self, $($arg: $ty),*) -> $output
        where
            Self: $kind,
            $($($bounds)*)?
        {
            $kind::$name(self, $($arg),*)
        }
    )*};
}

/// Has every kind's methods, for every optic.
pub trait Misuse: Optic + Sized {
    fallbacks! {
        Setter::modify[](source: &mut Self::Source, f: impl FnMut(&mut Self::Focus)) -> ();
        Setter::try_modify[E](
            source: &mut Self::Source, f: impl FnMut(&mut Self::Focus) -> Result<(), E>
        ) -> Result<(), E>;
        Setter::over[](source: Self::Source, f: impl FnMut(&Self::Focus) -> Self::Focus)
            -> Self::Source where [Self::Source: Sized, Self::Focus: Sized];
        Setter::set_all[](source: &mut Self::Source, value: Self::Focus) -> ()
            where [Self::Focus: Clone];
        AffineSetter::set[](source: &mut Self::Source, value: Self::Focus) -> ()
            where [Self::Focus: Sized];
        AffineSetter::with[](source: Self::Source, value: Self::Focus) -> Self::Source
            where [Self::Source: Sized, Self::Focus: Sized];
        AffineFold::preview['a](source: &'a Self::Source) -> Option<&'a Self::Focus>
            where [Self::Via: 'a];
        AffineFold::require['a](source: &'a Self::Source) -> Result<&'a Self::Focus, Missing>
            where [Self::Via: 'a];
        Affine::preview_mut['a](source: &'a mut Self::Source) -> Option<&'a mut Self::Focus>
            where [Self::Via: 'a];
        Affine::require_mut['a](source: &'a mut Self::Source)
            -> Result<&'a mut Self::Focus, Missing> where [Self::Via: 'a];
        Affine::replace[](source: &mut Self::Source, value: Self::Focus)
            -> Result<Self::Focus, Self::Focus> where [Self::Focus: Sized];
        Getter::view['a](source: &'a Self::Source) -> &'a Self::Focus where [Self::Via: 'a];
        Lens::view_mut['a](source: &'a mut Self::Source) -> &'a mut Self::Focus
            where [Self::Via: 'a];
        Prism::review[](focus: Self::Focus) -> Self::Source;
        Prism::extract[](source: Self::Source) -> Result<Self::Focus, Self::Source>;
        Iso::into_focus[](source: Self::Source) -> Self::Focus;
        Remove::remove[](source: &mut Self::Source) -> Option<Self::Focus>;
        Insert::insert[](source: &mut Self::Source, value: Self::Focus) -> Option<Self::Focus>;
        Insert::get_or_insert_with['a](source: &'a mut Self::Source, f: impl FnOnce() -> Self::Focus)
            -> &'a mut Self::Focus where [Self::Via: 'a];
    }

    #[doc(hidden)]
    fn iter<'s, 'a: 's>(
        &'s mut self,
        source: &'a Self::Source,
    ) -> impl Iterator<Item = &'a Self::Focus> + 's
    where
        Self: Fold,
        Self::Via: 'a,
        Self::Focus: 'a,
    {
        Fold::iter(self, source)
    }

    #[doc(hidden)]
    fn iter_mut<'s, 'a: 's>(
        &'s mut self,
        source: &'a mut Self::Source,
    ) -> impl Iterator<Item = &'a mut Self::Focus> + 's
    where
        Self: Traversal,
        Self::Via: 'a,
        Self::Focus: 'a,
    {
        Traversal::iter_mut(self, source)
    }

    #[doc(hidden)]
    fn or<'d>(&mut self, default: &'d Self::Focus) -> Or<&Self, &'d Self::Focus>
    where
        Self: Insert,
    {
        Insert::or(&*self, default)
    }
}

impl<O: Optic> Misuse for O {}
