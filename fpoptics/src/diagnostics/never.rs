//! Bounds that never hold.

use core::marker::PhantomData;

/// Never implements [`Unmet`], so an impl with that bound on it never applies.
///
/// Such an impl gives rustc two to choose from, and it then checks their bounds before it picks.
/// A failure is reported in the words of that trait, and leaves its associated types unknown.
#[derive(Debug)]
pub struct Never<T: ?Sized>(PhantomData<fn() -> *const T>);

/// A trait that nothing implements.
pub trait Unmet {}

/// Declares a twin of a method that never applies, so that a failed lookup is reported in the words of the
/// trait that the method `needs`.
///
/// rustc uses those words only if an unmet bound names the receiver's very type. It gives the bound of a
/// `&self` method new lifetimes, so for a `&User` it would say "the method exists, but its trait bounds were
/// not satisfied". The bound of a `&mut self` method keeps them.
macro_rules! decoy {
    ($name:ident::$method:ident needs $check:ident) => {
        /// Words an error, and is never implemented.
        pub trait $name {
            /// Is never called.
            fn $method(&mut self) {}
        }

        impl<T: $check<$crate::diagnostics::never::Unmatched> + ?Sized> $name for T {}
    };
}
pub(crate) use decoy;

/// A trait's argument for which it has no impl.
#[derive(Debug)]
pub enum Unmatched {}
