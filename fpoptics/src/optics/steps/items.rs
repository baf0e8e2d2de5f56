//! The step to what any collection lends through `IntoIterator`.

use crate::optics::place::{Form, numbered};
use crate::optics::shapes::{ByPosition, Label, List, ListMut, Many, Row, lister};

/// The step [`items`](crate::Optic::items).
pub type Iterated<C> = Many<C, Iterate>;

#[derive(Clone, Copy)]
pub struct Iterate;

impl<C: Iterable + ?Sized> List<C> for Iterate {
    type Focus = C::Element;
    type Shape = Row;

    const BY_POSITION: ByPosition = ByPosition::No;
    const LABELS_PLACES: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".items()")
    }

    lister!(|_, source: &C| numbered(source.elements(), || C::FORM));
}

impl<C: IterableMut + ?Sized> ListMut<C> for Iterate {
    lister!(|_, source: &mut C| numbered(source.elements_mut(), || C::FORM));
}

/// A collection that `for item in &collection` lends.
///
/// The items are references, or pairs of a key and a reference.
#[diagnostic::on_unimplemented(
    message = "`items` needs a type whose reference iterates over references, but the focus is `{Self}`",
    label = "`for item in &focus` does not lend its items",
    note = "step into a pointer with `.deref()`, or to a collection with `.via(..)`; `fpoptics::traversal` takes any iterator"
)]
pub trait Iterable {
    /// The type of the items, or of the values if they are pairs.
    type Element: ?Sized;

    /// What the position of an item means.
    #[doc(hidden)]
    const FORM: Form<'static>;

    /// Lists the items.
    #[doc(hidden)]
    fn elements<'a>(&'a self) -> impl Iterator<Item = &'a Self::Element>
    where
        Self::Element: 'a;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<C: ?Sized, T: ?Sized> Iterable for C
where
    for<'x> &'x C: IntoIterator<Item: IteratedRef<'x, Target = T>>,
{
    type Element = T;

    const FORM: Form<'static> = <<&C as IntoIterator>::Item as IteratedRef<'_>>::FORM;

    #[inline]
    fn elements<'a>(&'a self) -> impl Iterator<Item = &'a T>
    where
        Self::Element: 'a,
    {
        self.into_iter().map(IteratedRef::into_reference)
    }
}

/// An [`Iterable`] whose `&mut Self` iterates over mutable references.
#[diagnostic::on_unimplemented(
    message = "`items` only reads a `{Self}`, so this path cannot write",
    label = "`for item in &mut focus` does not lend its items",
    note = "if the collection has a method that lends them mutably, wrap that in `fpoptics::traversal` or `fpoptics::setter`; otherwise end the path at the collection"
)]
pub trait IterableMut: Iterable {
    /// Lists the same items for writing.
    fn elements_mut<'a>(&'a mut self) -> impl Iterator<Item = &'a mut Self::Element>
    where
        Self::Element: 'a;
}

#[diagnostic::do_not_recommend]
impl<C: Iterable + ?Sized> IterableMut for C
where
    for<'x> &'x mut C: IntoIterator<Item: IteratedMut<'x, Target = C::Element>>,
{
    #[inline]
    fn elements_mut<'a>(&'a mut self) -> impl Iterator<Item = &'a mut C::Element>
    where
        Self::Element: 'a,
    {
        self.into_iter().map(IteratedMut::into_reference)
    }
}

macro_rules! iterated_reference {
    ($name:ident is &$($mutable:tt)?) => {
        /// What an iterator gives: a reference to an item, or a map's pair of a key and such a
        /// reference.
        pub trait $name<'a> {
            /// The type of the item.
            type Target: ?Sized + 'a;

            /// The position of a plain reference is an index, but that of a pair is not its key.
            const FORM: Form<'static> = Form::Index;

            /// Drops any key, and gives the reference.
            fn into_reference(self) -> &'a $($mutable)? Self::Target;
        }

        impl<'a, T: ?Sized> $name<'a> for &'a $($mutable)? T {
            type Target = T;

            #[inline]
            fn into_reference(self) -> Self {
                self
            }
        }

        impl<'a, K, T: ?Sized> $name<'a> for (K, &'a $($mutable)? T) {
            type Target = T;

            const FORM: Form<'static> = Form::Counted;

            #[inline]
            fn into_reference(self) -> &'a $($mutable)? T {
                self.1
            }
        }
    };
}

iterated_reference!(IteratedRef is &);
iterated_reference!(IteratedMut is &mut);
