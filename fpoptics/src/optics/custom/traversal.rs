use crate::optics::plumbing::implied::step;
use crate::optics::plumbing::many::many_foci;
use alloc::boxed::Box;

step! {
    /// The optic from [`traversal`]. Needs the `alloc` feature.
    FnTraversal<S, F; G, M> { iter: G, iter_mut: M }
}

/// Makes a [`Traversal`](crate::Traversal) from two closures that list the same places in the same
/// order. Needs the `alloc` feature.
///
/// The iterators are boxed, because a closure cannot return an unnamed type that borrows from its
/// argument. To avoid that allocation, implement [`Each`](crate::Each).
///
/// ```
/// use fpoptics::{prelude::*, traversal};
///
/// let alternate = traversal(
///     |row: &[u8; 3]| Box::new(row.iter().step_by(2)),
///     |row| Box::new(row.iter_mut().step_by(2)),
/// );
/// assert_eq!(alternate.over([1, 2, 3], |n| n * 10), [10, 2, 30]);
/// ```
#[inline]
pub const fn traversal<S: ?Sized, F: ?Sized, G, M>(iter: G, iter_mut: M) -> FnTraversal<S, F, G, M>
where
    G: for<'a> Fn(&'a S) -> Box<dyn Iterator<Item = &'a F> + 'a>,
    M: for<'a> Fn(&'a mut S) -> Box<dyn Iterator<Item = &'a mut F> + 'a>,
{
    FnTraversal::new(iter, iter_mut)
}

many_foci! {
    read [S: ?Sized, F: ?Sized, G: for<'x> Fn(&'x S) -> Box<dyn Iterator<Item = &'x F> + 'x>, M]
    FnTraversal<S, F, G, M>: S => F,
    |self, source| (self.iter)(source),
    ".then(traversal(..))"
}

many_foci! {
    write [
        S: ?Sized,
        F: ?Sized,
        G: for<'x> Fn(&'x S) -> Box<dyn Iterator<Item = &'x F> + 'x>,
        M: for<'x> Fn(&'x mut S) -> Box<dyn Iterator<Item = &'x mut F> + 'x>
    ] FnTraversal<S, F, G, M>: S => F,
    |self, source| (self.iter_mut)(source),
    copies: false
}
