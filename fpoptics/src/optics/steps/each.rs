//! The steps to every item or key of a container.

use crate::optics::plumbing::implied::step;
use crate::optics::plumbing::many::many_foci;
use crate::{Each, EachMut, EachRev, EachRevMut, Keys};

step! {
    /// The step [`each`](crate::Optic::each).
    Items<C;> {}
}

step! {
    /// The step [`each_rev`](crate::Optic::each_rev).
    ItemsRev<C;> {}
}

step! {
    /// The step [`keys`](crate::Optic::keys).
    MapKeys<C;> {}
}

many_foci! {
    read [C: Each + ?Sized] Items<C>: C => C::Item,
    |self, source| source.items(),
    "[..]"
}

many_foci! {
    write [C: EachMut + ?Sized] Items<C>: C => C::Item,
    |self, source| source.items_mut(),
    copies: C::COPY_ON_WRITE
}

many_foci! {
    read [C: EachRev + ?Sized] ItemsRev<C>: C => C::Item,
    |self, source| source.items_rev(),
    ".each_rev()"
}

many_foci! {
    write [C: EachRevMut + ?Sized] ItemsRev<C>: C => C::Item,
    |self, source| source.items_rev_mut(),
    copies: C::COPY_ON_WRITE
}

many_foci! {
    read [C: Keys + ?Sized] MapKeys<C>: C => C::Key,
    |self, source| source.each_key(),
    ".keys()"
}
