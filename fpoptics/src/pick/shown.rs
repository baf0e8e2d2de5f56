//! Lets a message's `{field}` show a path, which has no `Display` of its own.

use super::Pick;
use core::fmt::Display;

impl<T: Display + ?Sized> Pick<T> {
    /// The value itself.
    #[inline]
    pub fn shown<'a>(&self, value: &'a T) -> &'a T {
        value
    }
}

#[cfg(feature = "std")]
mod paths {
    use super::super::{Pick, Target};
    use core::ops::Deref;
    use std::path::{Display, Path};

    macro_rules! behind {
        ($($level:literal: [$($param:tt)*] $ty:ty where [$($bounds:tt)*];)*) => {$(
            impl<$($param)*> Pick<$ty, $level> where $($bounds)* {
                /// The path, behind so many pointers.
                #[inline]
                pub fn shown<'a>(&self, value: &'a $ty) -> Display<'a> {
                    value.display()
                }
            }
        )*};
    }

    behind! {
        1: [] Path where [];
        2: [T: ?Sized] T where [T: Deref<Target = Path>];
        3: [T: ?Sized] T where [T: Deref, Target<T>: Deref<Target = Path>];
        4: [T: ?Sized] T where [T: Deref, Target<T>: Deref, Target<Target<T>>: Deref<Target = Path>];
    }
}

/// `Display`, with our own words for its absence.
#[diagnostic::on_unimplemented(
    message = "this message shows a `{Self}`, which does not implement `Display`",
    label = "needs `Display`",
    note = "write `{{field:?}}` to show the field with `Debug`"
)]
pub trait Shown {}

#[diagnostic::do_not_recommend]
impl<T: Display + ?Sized> Shown for T {}

impl<T: ?Sized> Pick<T, 5> {
    /// Never compiles.
    pub fn shown(&self, _: &T) -> &'static str
    where
        T: Shown,
    {
        unreachable!("the first level takes every `Display`")
    }
}
