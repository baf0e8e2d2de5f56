//! The optic of a step with any number of foci.

use super::list::{Candidate, Candidates, List, ListMut, Lister};
use crate::optics::place::{Label, Place, Spot, Trail};
use crate::optics::run::Live;
use crate::optics::run::cursor::{Cursor, Folder};
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::{Rest, reaches};
use crate::optics::run::shape::{Shape, surely};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way, step};
use crate::{Fold, Optic, Setter, Traversal};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::ops::Deref;

wrapper! {
    /// The optic of a step with any number of foci.
    pub struct Many<S, T>;
}

impl<S: ?Sized, T: List<S>> Many<S, T> {
    #[inline]
    fn place<'p, const N: usize>(&'p self, at: Trail<'p, N>, spot: Spot<'p>) -> Place<'p> {
        let label = match T::LABELS_PLACES {
            true => self.step.label(),
            false => Label::Text(""),
        };
        at.then_at(label, spot)
    }
}

impl<S: ?Sized, T: List<S>> Optic for Many<S, T> {
    type Source = S;
    type Focus = T::Focus;
    type Via = ();
    type RawShape = T::Shape;

    const RAW: Facts = Facts {
        by_position: T::BY_POSITION,
        ..Facts::PLAIN.looking_ahead(T::COPY_ON_WRITE)
    };

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<T::Focus, E, N>,
    ) -> Result<(), E> {
        if const { N > 0 } && !self.step.fits(source) {
            reading.miss(&at.then(self.step.label()));
        }
        for item in T::lister().list(&self.step, source) {
            match item.picked(&self.step) {
                Some((_, focus)) if const { N == 0 } => next.visit(focus, at)?,
                Some((spot, focus)) => next.visit(focus, self.place(at, spot).trail())?,
                None => {}
            }
        }
        Ok(())
    }

    #[inline]
    fn raw_cursor<'a>(_: Live<'a, Self>) -> impl Cursor<Self, &'a S, Item = &'a T::Focus> {
        Listing::<_, _, _, false>::new(T::lister())
    }

    #[inline]
    fn raw_row<'a>(&self, source: &'a S, _: Live<'a, Self>) -> impl Iterator<Item = &'a T::Focus> {
        let items = T::lister().list(&self.step, source);
        items.map(|item| surely(item.picked(&self.step)).1)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.step.label().write(f)
    }
}

impl<S: ?Sized, T: ListMut<S>> Setter for Many<S, T> {
    const RAW_CAN_ITERATE_MUT: bool = true;

    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        rest: Rest<'_, T::Focus>,
        next: &mut impl Sink<T::Focus, E, N>,
    ) -> Result<(), E> {
        if T::COPY_ON_WRITE && !reaches(self, source, rest) {
            return Ok(());
        }
        for item in T::lister_mut().list(&self.step, source) {
            match item.picked(&self.step) {
                Some((_, focus)) if const { N == 0 } => next.write(focus, at)?,
                Some((spot, focus)) => next.write(focus, self.place(at, spot).trail())?,
                None => {}
            }
        }
        Ok(())
    }

    fn raw_reach(
        &self,
        source: &mut S,
        way: Way<'_>,
        rest: Rest<'_, T::Focus>,
        next: Reach<'_, T::Focus>,
    ) {
        step(self, T::BY_POSITION, source, way, rest, next);
    }

    #[inline]
    fn raw_cursor_mut<'a>(
        _: Live<'a, Self>,
    ) -> impl Cursor<Self, &'a mut S, Item = &'a mut T::Focus> {
        Listing::<_, _, _, true>::new(T::lister_mut())
    }
}

kinds! {
    impl[S: ?Sized, T: List<S>] Fold for Many<S, T>;
    impl[S: ?Sized, T: ListMut<S>] Traversal for Many<S, T>;
}

/// The cursor over the items that `G` lists, each lent as a `Y`.
struct Listing<'a, G, J, Y, const WRITES: bool> {
    lister: G,
    items: Option<J>,
    marker: PhantomData<fn() -> (&'a (), Y)>,
}

impl<G, J, Y, const WRITES: bool> Listing<'_, G, J, Y, WRITES> {
    #[inline]
    fn new(lister: G) -> Self {
        let (items, marker) = (None, PhantomData);
        Self {
            lister,
            items,
            marker,
        }
    }
}

impl<'a, S: ?Sized, T: List<S>, X, G, J, Y, const WRITES: bool> Cursor<Many<S, T>, X>
    for Listing<'a, G, J, Y, WRITES>
where
    X: Deref<Target = S>,
    G: Lister<T, X, Items = J>,
    J: Candidates<'a, T, Y>,
{
    type Item = Y;

    #[inline]
    fn start(&mut self, optic: &Many<S, T>, source: X, rest: Rest<'_, T::Focus>) {
        if const { WRITES && T::COPY_ON_WRITE } && !reaches(optic, &source, rest) {
            return self.items = None;
        }
        self.items = Some(self.lister.list(&optic.step, source));
    }

    #[inline]
    fn stop(&mut self) {
        self.items = None;
    }

    #[inline]
    fn next(&mut self, optic: &Many<S, T>, _: Rest<'_, T::Focus>) -> Option<Y> {
        for item in self.items.as_mut()? {
            if let Some((_, focus)) = item.picked(&optic.step) {
                return Some(focus);
            }
        }
        // A user's iterator need not be fused.
        self.items = None;
        None
    }

    #[inline]
    fn fold<B>(
        &mut self,
        optic: &Many<S, T>,
        _: Rest<'_, T::Focus>,
        acc: B,
        f: &mut impl Folder<Y, B>,
    ) -> B {
        let Some(items) = self.items.take() else {
            return acc;
        };
        items.fold(acc, |acc, item| match item.picked(&optic.step) {
            Some((_, focus)) => f.add(acc, focus),
            None => acc,
        })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.items.as_ref().map_or((0, Some(0)), J::size_hint);
        (if T::Shape::ROW { least } else { 0 }, most)
    }
}
