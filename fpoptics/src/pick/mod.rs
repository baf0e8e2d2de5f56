//! Lets generated code depend on which traits a user's type has, which a macro cannot see.
//!
//! A method is looked up on `Pick<T>` and then, through `Deref`, on each later level. The first
//! level whose bounds hold wins. The last has its bounds on the method instead of the impl, so
//! that a type which fits nowhere gets the `on_unimplemented` message of that bound.

mod also;
mod movable;
mod shown;
mod source;

use core::marker::PhantomData;
use core::ops::Deref;

/// The receiver of a method that is chosen by `T`.
#[derive(Debug)]
pub struct Pick<T: ?Sized, const LEVEL: u8 = 0>(PhantomData<fn() -> *const T>);

impl<T: ?Sized, const LEVEL: u8> Pick<T, LEVEL> {
    /// The only value.
    pub const TYPE: Self = Self(PhantomData);
}

/// The receiver for the type of a value.
#[inline]
pub const fn pick<T: ?Sized>(_: &T) -> Pick<T> {
    Pick::TYPE
}

macro_rules! levels {
    ($($level:literal => $next:literal),*) => {$(
        impl<T: ?Sized> Deref for Pick<T, $level> {
            type Target = Pick<T, $next>;

            #[inline]
            fn deref(&self) -> &Pick<T, $next> {
                &Pick::TYPE
            }
        }
    )*};
}

levels!(0 => 1, 1 => 2, 2 => 3, 3 => 4, 4 => 5);

type Target<P> = <P as Deref>::Target;
