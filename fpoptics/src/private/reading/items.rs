//! The step `[..]` of `each!`.

use crate::diagnostics::never::{Never, Unmet, decoy};
use crate::{Each, EachMut};

/// The `How` of a container, which is borrowed. Without a `How`, its impl would overlap an iterator's.
#[derive(Debug)]
pub struct Lent;

/// The `How` of an iterator, which is taken.
#[derive(Debug)]
pub struct Taken;

/// Declares the check of what stands before a `[..]`, and the method that Rust finds behind any pointer.
macro_rules! listing {
    (
        $(#[$words:meta])*
        $check:ident, $method_trait:ident::$method:ident, [&$($mutable:ident)?] $each:ident::$items:ident
    ) => {
        /// An iterator, or a reference to a container.
        $(#[$words])*
        pub trait $check<How> {
            /// What the iterator gives, or a reference to an item.
            type Item;

            /// The items.
            fn listed(this: Self) -> impl Iterator<Item = Self::Item>;
        }

        impl<'a, C: $each + ?Sized> $check<Lent> for &'a $($mutable)? C {
            type Item = &'a $($mutable)? C::Item;

            #[inline(always)]
            fn listed(this: Self) -> impl Iterator<Item = Self::Item> {
                this.$items()
            }
        }

        impl<I: Iterator> $check<Taken> for I {
            type Item = I::Item;

            #[inline(always)]
            fn listed(this: Self) -> impl Iterator<Item = I::Item> {
                this
            }
        }

        impl<T> $check<()> for T
        where
            Never<T>: Unmet,
        {
            type Item = ();

            fn listed(_: Self) -> impl Iterator<Item = ()> {
                core::iter::empty()
            }
        }

        /// Stands apart from its check so that rustc reports another type in the check's words.
        pub trait $method_trait<How>: $check<How> {
            /// The items.
            #[inline(always)]
            fn $method(self) -> impl Iterator<Item = Self::Item>
            where
                Self: Sized,
            {
                Self::listed(self)
            }
        }

        impl<T: $check<How> + ?Sized, How> $method_trait<How> for T {}
    };
}

listing! {
    #[diagnostic::on_unimplemented(
        message = "`[..]` needs a container or an iterator, but this is a `{Self}`",
        label = "not a container or an iterator",
        note = "for another crate's collection, or a string, call the method that lists it first, as in `.iter()[..]`"
    )]
    HasItems, Items::__items, [&] Each::items
}

listing! {
    #[diagnostic::on_unimplemented(
        message = "after a leading `&mut`, `[..]` needs an iterator or a container that lends its items for writing, but this is a `{Self}`",
        label = "does not lend its items for writing",
        note = "for another crate's collection, write `.iter_mut()[..]`; the items of a set cannot change, so remove the `&mut`"
    )]
    HasItemsMut, ItemsMut::__items_mut, [&mut] EachMut::items_mut
}

decoy!(NoItems::__items needs HasItems);
decoy!(NoItemsMut::__items_mut needs HasItemsMut);

/// An item that the next step treats as a place. A container always lends one, but an iterator in a variable
/// may give a value, and the step would then be taken on what that value points to.
#[diagnostic::on_unimplemented(
    message = "an iterator in a variable must give references for this step, but this one gives `{Self}`",
    label = "gives values",
    note = "call a method on the iterator first, as in `.by_ref()[..]` or `.into_iter()[..]`"
)]
pub trait LentItem {
    /// `Self`.
    type Reference;

    /// Returns `this`.
    fn reference(this: Self) -> Self::Reference;
}

macro_rules! lent_items {
    ($($reference:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized> LentItem for $reference {
            type Reference = Self;

            #[inline(always)]
            fn reference(this: Self) -> Self {
                this
            }
        }
    )*};
}

lent_items!(&T, &mut T);

/// Returns `item`. With its own type as the result, rustc would also report the step that follows.
#[inline(always)]
pub fn lent_item<R>(item: impl LentItem<Reference = R>) -> R {
    LentItem::reference(item)
}
