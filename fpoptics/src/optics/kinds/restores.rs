//! What `move_to` asks of the path that it moves from.

use crate::Remove;
use crate::optics::run::route::Route;

/// A [`Remove`] that can undo its removal.
#[diagnostic::on_unimplemented(
    message = "this path cannot put its focus back, so it has no `move_to`",
    label = "needs a last step that can both lose its focus and take it back",
    note = "end the path in `?`, a map key that can be stored, `assoc`, or an item of a `Vec`, `VecDeque`, `Vector` or JSON array",
    note = "if a function returns the path, its `impl Trait` hides the last step: return the parent, and write `optic!(parent() => .field?)` here"
)]
pub trait Restores: Remove {
    /// Removes the focus, and notes where it was.
    #[doc(hidden)]
    fn raw_lift(&self, source: &mut Self::Source, route: &mut Route) -> Option<Self::Focus>;

    /// Undoes that, and says whether it found the place again.
    #[doc(hidden)]
    fn raw_put_back(
        &self,
        source: &mut Self::Source,
        value: Self::Focus,
        route: &mut Route,
    ) -> bool;
}
