//! Turns "no method named `view`" into the message of the kind that the optic lacks.
//!
//! Method lookup tries `&self` before `&mut self`, so it lands here only when the real method does
//! not apply. The unmet `where` clause then shows that kind's `on_unimplemented` text. rustc quotes
//! these methods in the error, so they are written out rather than made by a macro.

use crate::optics::kinds::can_fill::CanFill;
use crate::optics::kinds::can_move::CanMove;
use crate::steps::Or;
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Iso, Lens, Missing, Optic, Place,
    Prism, Remove, RemoveAll, Setter, Traversal, TryInsert,
};

/// Has every kind's methods, for every optic.
#[doc(hidden)]
#[rust_analyzer::completions(ignore_methods)]
pub trait Misuse: Optic + Sized {
    fn modify(&mut self, source: &mut Self::Source, f: impl FnMut(&mut Self::Focus))
    where
        Self: Setter,
    {
        Setter::modify(self, source, f);
    }

    fn modify_at(&mut self, source: &mut Self::Source, f: impl FnMut(&Place<'_>, &mut Self::Focus))
    where
        Self: Setter,
    {
        Setter::modify_at(self, source, f);
    }

    fn try_modify<E>(
        &mut self,
        source: &mut Self::Source,
        f: impl FnMut(&mut Self::Focus) -> Result<(), E>,
    ) -> Result<(), E>
    where
        Self: Setter,
    {
        Setter::try_modify(self, source, f)
    }

    fn over(
        &mut self,
        source: Self::Source,
        f: impl FnMut(&Self::Focus) -> Self::Focus,
    ) -> Self::Source
    where
        Self: Setter,
        Self::Source: Sized,
        Self::Focus: Sized,
    {
        Setter::over(self, source, f)
    }

    fn set_all(&mut self, source: &mut Self::Source, value: Self::Focus)
    where
        Self: Setter,
        Self::Focus: Clone,
    {
        Setter::set_all(self, source, value);
    }

    fn fill(&mut self, source: &mut Self::Source, value: Self::Focus) -> usize
    where
        Self: CanFill,
        Self::Focus: Clone,
    {
        Setter::fill(self, source, value)
    }

    fn set(&mut self, source: &mut Self::Source, value: Self::Focus)
    where
        Self: AffineSetter,
        Self::Focus: Sized,
    {
        AffineSetter::set(self, source, value);
    }

    fn with(&mut self, source: Self::Source, value: Self::Focus) -> Self::Source
    where
        Self: AffineSetter,
        Self::Source: Sized,
        Self::Focus: Sized,
    {
        AffineSetter::with(self, source, value)
    }

    fn preview<'a>(&mut self, source: &'a Self::Source) -> Option<&'a Self::Focus>
    where
        Self: AffineFold,
        Self::Via: 'a,
    {
        AffineFold::preview(self, source)
    }

    fn require<'a>(&mut self, source: &'a Self::Source) -> Result<&'a Self::Focus, Missing>
    where
        Self: AffineFold,
        Self::Via: 'a,
    {
        AffineFold::require(self, source)
    }

    fn preview_mut<'a>(&mut self, source: &'a mut Self::Source) -> Option<&'a mut Self::Focus>
    where
        Self: Affine,
        Self::Via: 'a,
    {
        Affine::preview_mut(self, source)
    }

    fn require_mut<'a>(
        &mut self,
        source: &'a mut Self::Source,
    ) -> Result<&'a mut Self::Focus, Missing>
    where
        Self: Affine,
        Self::Via: 'a,
    {
        Affine::require_mut(self, source)
    }

    fn replace(
        &mut self,
        source: &mut Self::Source,
        value: Self::Focus,
    ) -> Result<Self::Focus, Self::Focus>
    where
        Self: Affine,
        Self::Focus: Sized,
    {
        Affine::replace(self, source, value)
    }

    fn view<'a>(&mut self, source: &'a Self::Source) -> &'a Self::Focus
    where
        Self: Getter,
        Self::Via: 'a,
    {
        Getter::view(self, source)
    }

    fn view_mut<'a>(&mut self, source: &'a mut Self::Source) -> &'a mut Self::Focus
    where
        Self: Lens,
        Self::Via: 'a,
    {
        Lens::view_mut(self, source)
    }

    #[track_caller]
    fn review(&mut self, focus: Self::Focus) -> Self::Source
    where
        Self: Prism,
    {
        Prism::review(self, focus)
    }

    fn extract(&mut self, source: Self::Source) -> Result<Self::Focus, Self::Source>
    where
        Self: Prism,
    {
        Prism::extract(self, source)
    }

    #[expect(clippy::wrong_self_convention, reason = "it consumes the source")]
    fn into_focus(&mut self, source: Self::Source) -> Self::Focus
    where
        Self: Iso,
    {
        Iso::into_focus(self, source)
    }

    fn remove(&mut self, source: &mut Self::Source) -> Option<Self::Focus>
    where
        Self: Remove,
    {
        Remove::remove(self, source)
    }

    fn move_to<T>(
        &mut self,
        to: &T,
        source: &mut Self::Source,
    ) -> Result<Option<Self::Focus>, Missing>
    where
        Self: CanMove,
        T: TryInsert<Source = Self::Source, Focus = Self::Focus>,
    {
        Remove::move_to(self, to, source)
    }

    fn remove_all(&mut self, source: &mut Self::Source) -> usize
    where
        Self: RemoveAll,
    {
        RemoveAll::remove_all(self, source)
    }

    fn insert(&mut self, source: &mut Self::Source, value: Self::Focus) -> Option<Self::Focus>
    where
        Self: Insert,
    {
        Insert::insert(self, source, value)
    }

    fn try_insert(
        &mut self,
        source: &mut Self::Source,
        value: Self::Focus,
    ) -> Result<Option<Self::Focus>, Missing>
    where
        Self: TryInsert,
    {
        TryInsert::try_insert(self, source, value)
    }

    fn get_or_insert_with<'a>(
        &mut self,
        source: &'a mut Self::Source,
        f: impl FnOnce() -> Self::Focus,
    ) -> &'a mut Self::Focus
    where
        Self: Insert,
        Self::Via: 'a,
    {
        Insert::get_or_insert_with(self, source, f)
    }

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

    fn or<'d>(&mut self, default: &'d Self::Focus) -> Or<&Self, &'d Self::Focus>
    where
        Self: Insert,
    {
        Insert::or(&*self, default)
    }
}

impl<O: Optic> Misuse for O {}
