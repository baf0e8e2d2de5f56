//! What `move_to` asks of the path that it moves from.

use crate::Remove;
use crate::optics::run::choices::Choices;

/// A [`Remove`] that can put its focus back, and so has [`move_to`](Remove::move_to).
///
/// It ends in `some`, a map key, `assoc`, a JSON pointer, or an item of a `Vec`, `VecDeque`,
/// `Vector` or JSON array.
#[diagnostic::on_unimplemented(
    message = "this path cannot take one value out and put it back, so it has no `move_to`",
    label = "needs steps that lend at most one value, and then one that can lose it",
    note = "after `[..]`, another step with many foci, `locked` or `computed`, end the path there and move inside the closure: `items.modify(&mut source, |item| _ = from.move_to(&to, item))`",
    note = "otherwise the last step is at fault: it must be `?`, a map key that can be stored, `assoc`, or an item of a `Vec`, `VecDeque`, `Vector` or JSON array",
    note = "if a function returns the path, its `impl Trait` hides the last step: return the parent, and write `optic!(parent() => .field?)` here"
)]
pub trait CanMove: Remove {
    /// Removes the focus, and records in `choices` where it was.
    #[doc(hidden)]
    fn raw_take_out(&self, source: &mut Self::Source, choices: &mut Choices)
    -> Option<Self::Focus>;

    /// Undoes `raw_take_out`, and says whether it found the place again.
    #[doc(hidden)]
    fn raw_put_back(
        &self,
        source: &mut Self::Source,
        value: Self::Focus,
        choices: &mut Choices,
    ) -> bool;
}
