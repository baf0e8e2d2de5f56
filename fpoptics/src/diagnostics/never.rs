//! A bound that never holds.

use core::marker::PhantomData;

/// Never implements [`Unmet`], so an impl with that bound on it never applies.
///
/// Such an impl gives rustc two to choose from, and it then checks their bounds before it picks.
/// A failure is reported in the words of that trait, and leaves its associated types unknown.
#[derive(Debug)]
pub struct Never<T: ?Sized>(PhantomData<fn() -> *const T>);

/// A trait that nothing implements.
pub trait Unmet {}
