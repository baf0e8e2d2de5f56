//! How a read, a write or an iterator runs down a path, whatever its steps are.
//!
//! `walk` has the callbacks, `probe` and `log` keep a miss from changing anything, and `cursor`,
//! `shape` and `iterator` make iterators. `way`, `rehearsal` and `rounds` order a `remove_all`, and
//! `watch`, `growth` and `outline` keep `recursive` out of new nodes.
//!
//! This folder may use `place` and the kinds' traits, but no step or combinator.

pub(crate) mod choices;
pub(crate) mod cursor;
pub(crate) mod descent;
pub(crate) mod either;
pub(crate) mod facts;
#[cfg(feature = "alloc")]
pub(crate) mod growth;
pub(crate) mod iterator;
pub(crate) mod log;
pub(crate) mod miss;
#[cfg(feature = "alloc")]
mod outline;
pub(crate) mod overlap;
pub(crate) mod probe;
mod rehearsal;
pub(crate) mod renaming;
mod rounds;
pub(crate) mod selection;
pub(crate) mod shape;
mod table;
#[cfg(feature = "alloc")]
pub(crate) mod tree;
pub(crate) mod walk;
#[cfg(feature = "alloc")]
pub(crate) mod watch;
pub(crate) mod way;

use crate::Optic;
use core::marker::PhantomData;

/// The address of a value, which tells it from others only while nothing moves.
#[inline]
pub(crate) fn address<T: ?Sized>(value: &T) -> usize {
    core::ptr::from_ref(value).addr()
}

/// The addresses that a value lies between.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span(usize, usize);

impl Span {
    #[inline]
    pub(crate) fn of<T: ?Sized>(value: &T) -> Self {
        Self(address(value), address(value) + size_of_val(value))
    }

    fn size(self) -> usize {
        self.1 - self.0
    }

    fn holds(self, other: Self) -> bool {
        self.0 <= other.0 && other.1 <= self.1
    }
}

/// An argument that proves that every type on the path of `O` outlives `'a`. An impl can rely on the
/// bounds that an argument implies, where it cannot take the clause `O::Via: 'a` apart.
pub type Live<'a, O> = PhantomData<&'a (
    Marker<<O as Optic>::Source>,
    <O as Optic>::Via,
    Marker<<O as Optic>::Focus>,
)>;

/// Names a type without owning it, so that an optic is `Send` and `Sync` whatever it points into.
pub type Marker<T> = PhantomData<fn() -> *const T>;
