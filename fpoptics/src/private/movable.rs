//! Lets a derive move a field out of a type that may turn out to implement `Drop`.
//!
//! A derive cannot see a `Drop` impl, and rustc rejects such a move even in a function that nobody
//! calls. So the move follows a call to `check`. For a `Drop` type that call never returns, which
//! hides the move from the borrow checker, and it fails the build only if it is used.
//!
//! The call stands in a `match` of its own, and returns `Infallible` rather than `!`, because
//! `unreachable_code` then has nothing to report.

use core::convert::Infallible;
use core::marker::PhantomData;

/// The statement that precedes a move out of `Self`.
#[doc(hidden)]
#[macro_export]
macro_rules! __movable {
    ($is_used:tt) => {
        match () {
            () => {
                use $crate::__private::WithoutDrop as _;
                $crate::__private::Movable::<Self, $is_used>::check();
            }
        }
    };
}

/// Has one `check` or the other, by whether `T` implements `Drop`.
#[derive(Debug)]
pub struct Movable<T: ?Sized, const MOVE: bool>(PhantomData<T>);

#[expect(drop_bounds, reason = "an explicit impl is what forbids the move")]
impl<T: Drop + ?Sized, const MOVE: bool> Movable<T, MOVE> {
    /// Refuses the move. Without `MOVE`, the caller knows that it never gets this far.
    pub fn check() -> Infallible {
        const {
            assert!(
                !MOVE,
                "`extract` and `into_focus` cannot move a field out of a type that implements `Drop`; borrow it with `preview` or `view`"
            );
        }
        unreachable!()
    }
}

/// What [`Movable`] falls back to, since rustc prefers an inherent function to a trait's.
pub trait WithoutDrop {
    /// Allows the move.
    #[inline]
    fn check() {}
}

impl<T: ?Sized, const MOVE: bool> WithoutDrop for Movable<T, MOVE> {}
