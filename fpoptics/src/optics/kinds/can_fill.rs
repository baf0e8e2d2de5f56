//! What `fill` asks of a path.

use crate::Setter;
use crate::optics::run::probe::{Missed, Probe, Rest};

/// A path that has [`fill`](Setter::fill).
///
/// It can write, and ends in `some`, a map key or `assoc`, or in `.{a, b}` of those.
#[diagnostic::on_unimplemented(
    message = "this path's last step cannot be filled, so it has no `fill`",
    label = "needs to end in `?`, a map key or `assoc`",
    note = "an index, a field or a variant has nothing to create; to change the foci that are there, use `set_all`",
    note = "every step before the last must be able to write; a box or an `impl Trait` hides the last step, so add that step after it"
)]
pub trait CanFill: Setter<Focus: Sized> {
    /// Whether `source` lacks a focus that `fill` could store.
    #[doc(hidden)]
    fn raw_lacks(&self, source: &Self::Source) -> bool;

    /// Stores each absent focus, and counts them. `rest` carries the job of the write.
    #[doc(hidden)]
    fn raw_fill_absent(
        &self,
        source: &mut Self::Source,
        make: &impl Fn() -> Self::Focus,
        rest: Rest<'_, ()>,
    ) -> usize;
}

/// The probe of `fill`. It wants a parent in which there is something to fill.
pub(crate) struct Lacking<'o, O>(pub(crate) &'o O);

impl<O: CanFill> Probe<O::Source> for Lacking<'_, O> {
    #[inline]
    fn check(&self, source: &O::Source) -> Result<(), Missed> {
        self.0.raw_lacks(source).then_some(()).ok_or(Missed)
    }
}
