//! How a read, a write or an iterator runs down a path. `docs/architecture.md` explains it.

pub(crate) mod absent;
pub(crate) mod adapters;
pub(crate) mod descent;
pub(crate) mod ends;
pub(crate) mod miss;
pub(crate) mod renaming;
pub(crate) mod single;
pub(crate) mod stream;
pub(crate) mod walk;

use crate::Optic;
use core::marker::PhantomData;

/// Evidence that every type on the path of `O` outlives `'a`.
pub type Live<'a, O> = PhantomData<&'a (
    Marker<<O as Optic>::Source>,
    <O as Optic>::Via,
    Marker<<O as Optic>::Focus>,
)>;

/// [`Live`], and that `'a` outlives the borrow `'s` of the optic.
pub type LiveFor<'s, 'a, O> = PhantomData<&'s Live<'a, O>>;

/// Names a type without owning it, so that an optic is `Send` and `Sync` whatever it points into.
pub type Marker<T> = PhantomData<fn() -> *const T>;
