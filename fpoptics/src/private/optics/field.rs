//! The lens inside a derived `items_affine(key)`.
//!
//! Other derived optics are `impl Trait`. Here that type would carry the bound on the key, and
//! rustc would report a wrong key again at each use of it.

use crate::optics::run::Marker;
use crate::optics::shapes::{ByPosition, Label, One, Preview, PreviewMut, Single};
use crate::steps::Item;
use crate::steps::item::Pick;
use crate::{Key, Then};
use core::marker::PhantomData;

/// `Self` has a field of type `F`. The type `Which` is as private as that field.
pub trait HasField<F: ?Sized, Which: ?Sized> {
    /// The name or index of the field.
    const NAME: &'static str;

    /// Borrows the field.
    fn raw_field(source: &Self) -> &F;

    /// Borrows the field mutably.
    fn raw_field_mut(source: &mut Self) -> &mut F;
}

/// A lens to a field.
pub type Field<S, F, Which> = Single<S, Member<(Marker<F>, Marker<Which>)>>;

#[derive(Clone, Copy, Debug)]
pub struct Member<M>(PhantomData<M>);

/// Makes the path to the field, and then `at(key)`.
#[inline]
pub fn field_at<S: ?Sized, F: ?Sized, Which, K: Key<F>>(
    key: K,
) -> Then<Field<S, F, Which>, K::Step> {
    Then::new(Single::new(Member(PhantomData)), key.into_step())
}

/// Makes the path to the field, and then `at(index)`. It checks nothing, since a derive knows a
/// sequence only by its name.
#[inline]
pub fn field_item<S: ?Sized, F: ?Sized, Which>(
    index: usize,
) -> Then<Field<S, F, Which>, Item<F, usize>> {
    Then::new(Single::new(Member(PhantomData)), Single::new(Pick(index)))
}

impl<S: HasField<F, W> + ?Sized, F: ?Sized, W> Preview<S> for Member<(Marker<F>, Marker<W>)> {
    type Focus = F;
    type Shape = One;

    const BY_POSITION: ByPosition = ByPosition::No;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Field(S::NAME)
    }

    #[inline]
    fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
        Some(S::raw_field(source))
    }
}

impl<S: HasField<F, W> + ?Sized, F: ?Sized, W> PreviewMut<S> for Member<(Marker<F>, Marker<W>)> {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
        Some(S::raw_field_mut(source))
    }
}
