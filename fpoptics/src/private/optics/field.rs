//! The lens inside a derived `items_affine(key)`.
//!
//! Other derived optics are `impl Trait`. Here that type would carry the bound on the key, and
//! rustc would report a wrong key again at each use of it.

use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::steps::Item;
use crate::{Getter, Key, Lens, Optic, Then};
use core::fmt::{self, Formatter};

/// `Self` has a field of type `F`. The type `Which` is as private as that field.
pub trait HasField<F: ?Sized, Which: ?Sized> {
    /// The field in `optic!` notation.
    const PATH: &'static str;

    /// The field.
    fn raw_field(source: &Self) -> &F;

    /// The field, for writing.
    fn raw_field_mut(source: &mut Self) -> &mut F;
}

step! {
    /// A lens to a field.
    Field<S, F, Which;> {}
}

/// The field, then `at(key)`.
#[inline(always)]
pub fn field_at<S: ?Sized, F: ?Sized, Which, K: Key<F>>(
    key: K,
) -> Then<Field<S, F, Which>, K::Step> {
    Then::new(Field::new(), key.into_step())
}

/// The field, then `at(index)`. It is unchecked: a derive knows a sequence only by its name.
#[inline(always)]
pub fn field_item<S: ?Sized, F: ?Sized, Which>(
    index: usize,
) -> Then<Field<S, F, Which>, Item<F, usize>> {
    Then::new(Field::new(), Item::new(index))
}

impl<S: HasField<F, W> + ?Sized, F: ?Sized, W> Optic for Field<S, F, W> {
    type Source = S;
    type Focus = F;
    type Via = ();

    const RAW_TOTAL: bool = true;

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(S::PATH)
    }
}

impl<S: HasField<F, W> + ?Sized, F: ?Sized, W> Getter for Field<S, F, W> {
    #[inline(always)]
    fn raw_view<'a>(&self, source: &'a S, _: Live<'a, Self>) -> &'a F {
        S::raw_field(source)
    }
}

impl<S: HasField<F, W> + ?Sized, F: ?Sized, W> Lens for Field<S, F, W> {
    #[inline(always)]
    fn raw_view_mut<'a>(&self, source: &'a mut S, _: Live<'a, Self>) -> &'a mut F {
        S::raw_field_mut(source)
    }
}

implied!(Getter [S: HasField<F, W> + ?Sized, F: ?Sized, W] Field<S, F, W>);
implied!(Lens [S: HasField<F, W> + ?Sized, F: ?Sized, W] Field<S, F, W>);
