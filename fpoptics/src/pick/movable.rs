//! Lets a derive move a field out of a type that may turn out to implement `Drop`.
//!
//! rustc rejects such a move even in a function that nobody calls. So the move follows a call to
//! `movable`. For a `Drop` type that call never returns, which hides the move from the borrow
//! checker, and it fails the build only if it is used.

use super::Pick;

#[expect(drop_bounds, reason = "an explicit impl is what forbids the move")]
impl<T: Drop + ?Sized> Pick<T> {
    /// Refuses the move. Without `MOVE`, the caller knows that it never gets this far.
    pub fn movable<const MOVE: bool>(&self) -> ! {
        const {
            assert!(
                !MOVE,
                "`extract` and `into_focus` cannot move a field out of a type that implements `Drop`; borrow it with `preview` or `view`"
            );
        }
        unreachable!()
    }
}

impl<T: ?Sized> Pick<T, 1> {
    /// Allows the move.
    #[inline]
    pub fn movable<const MOVE: bool>(&self) {}
}
