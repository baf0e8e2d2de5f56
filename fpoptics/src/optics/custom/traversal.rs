//! An optic made of two closures that list the foci.

use crate::optics::place::{Form, numbered};
use crate::optics::run::Marker;
use crate::optics::shapes::{ByPosition, Label, List, ListMut, Many, Row, lister};
use alloc::boxed::Box;
use core::marker::PhantomData;

/// The optic from [`traversal`]. Needs the `alloc` feature.
pub type FnTraversal<S, F, G, M> = Many<S, Iterators<G, M, Marker<F>>>;

#[derive(Clone, Copy)]
pub struct Iterators<G, M, F>(G, M, F);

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
    Many::new(Iterators(iter, iter_mut, PhantomData))
}

impl<S: ?Sized, F: ?Sized, G: for<'x> Fn(&'x S) -> Box<dyn Iterator<Item = &'x F> + 'x>, M> List<S>
    for Iterators<G, M, Marker<F>>
{
    type Focus = F;
    type Shape = Row;

    const BY_POSITION: ByPosition = ByPosition::Perhaps;
    const LABELS_PLACES: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".then(traversal(..))")
    }

    lister!(|step, source: &S| numbered((step.0)(source), || Form::Counted));
}

impl<
    S: ?Sized,
    F: ?Sized,
    G: for<'x> Fn(&'x S) -> Box<dyn Iterator<Item = &'x F> + 'x>,
    M: for<'x> Fn(&'x mut S) -> Box<dyn Iterator<Item = &'x mut F> + 'x>,
> ListMut<S> for Iterators<G, M, Marker<F>>
{
    lister!(|step, source: &mut S| numbered((step.1)(source), || Form::Counted));
}
