//! Steps with at most one focus.

use crate::optics::kinds::lens::NeverMissesAWrite;
use crate::optics::place::{Label, Segment, Trail};
use crate::optics::run::Live;
use crate::optics::run::choices::Choices;
use crate::optics::run::facts::{ByPosition, Facts};
use crate::optics::run::miss::Miss;
use crate::optics::run::probe::Rest;
use crate::optics::run::shape::{One, Shape};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way, step};
use crate::{Affine, AffineFold, AffineSetter, Fold, Getter, Lens, Optic, Setter, Traversal};
use core::fmt::{self, Formatter};

/// A step that may find a focus in an `S`. It makes [`Single`] an [`AffineFold`].
pub trait Preview<S: ?Sized> {
    /// The type of the focus.
    type Focus: ?Sized;

    /// `One` if the step always finds a focus, which makes it a [`Getter`], or else `AtMostOne`.
    type Shape: Shape;

    /// Whether [`get_mut`](PreviewMut::get_mut) may copy shared data.
    const COPY_ON_WRITE: bool = false;

    /// Whether it goes by position, so that removing an item before its own may change its focus.
    /// A wrong `No` lets a removal take the wrong value.
    const BY_POSITION: ByPosition = ByPosition::Unknown;

    /// Whether [`get_by_choices`](PreviewMut::get_by_choices) finds the focus again, whatever was removed from that.
    const FINDS_AGAIN: bool = Self::Shape::ALWAYS_HITS;

    /// Whether [`label`](Self::label) says all that [`label_in`](Self::label_in) does of a hit.
    const LABEL_IS_EXACT: bool = true;

    /// How the step prints in a path.
    fn label(&self) -> Label<'_>;

    /// The focus, if there is one.
    fn get<'a>(&self, source: &'a S) -> Option<&'a Self::Focus>;

    /// How the step prints in a place, given the `source` in which it found its focus or missed.
    #[inline]
    fn label_in(&self, _source: &S) -> Label<'_> {
        self.label()
    }
}

/// A [`Preview`] that can write. It makes [`Single`] an [`Affine`], or with `One` a [`Lens`].
#[diagnostic::on_unimplemented(
    message = "`to` only reads, so this path cannot write",
    label = "a step of this path only reads",
    note = "use `.via(name())` for a method with a `_mut` twin, or `.computed(get, put)`"
)]
pub trait PreviewMut<S: ?Sized>: Preview<S> {
    /// The focus that [`get`](Preview::get) gives, for writing.
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut Self::Focus>;

    /// The focus for writing, or else the label of the miss.
    #[inline]
    fn require_mut<'a>(&self, source: &'a mut S) -> Result<&'a mut Self::Focus, Label<'_>> {
        match self.get_mut(source) {
            Some(focus) => Ok(focus),
            None => Err(self.label()),
        }
    }

    /// The focus for writing. A step that chooses by looking at the data records its choice, or
    /// replays it.
    #[inline]
    fn get_by_choices<'a>(
        &self,
        source: &'a mut S,
        _choices: &mut Choices,
    ) -> Option<&'a mut Self::Focus> {
        self.get_mut(source)
    }

    /// Whether the copy that `COPY_ON_WRITE` warns of would be made of `source`.
    #[inline]
    fn copies(&self, _source: &S) -> bool {
        true
    }
}

wrapper! {
    /// The optic of a step with at most one focus.
    pub struct Single<S, T>;
}

impl<S: ?Sized, T: PreviewMut<S>> Single<S, T> {
    /// Gives a miss if the copy that a write would make is for nothing, because this step or a later
    /// one misses.
    #[inline]
    pub(crate) fn check<M: Miss>(&self, source: &S, rest: Rest<'_, T::Focus, M>) -> Result<(), M> {
        let Some(focus) = self.step.get(source) else {
            return Err(M::at(self.step.label()));
        };
        // Asking an `Arc` whether it is shared is an atomic load, which the optimiser would keep.
        if rest.probe.is_none() || !self.step.copies(source) {
            return Ok(());
        }
        rest.check(focus).map_err(|below| below.after(self))
    }
}

impl<S: ?Sized, T: Preview<S>> Optic for Single<S, T> {
    type Source = S;
    type Focus = T::Focus;
    type Via = ();
    type RawShape = T::Shape;

    const RAW: Facts = Facts {
        always_hits: T::Shape::ALWAYS_HITS,
        finds_again: T::FINDS_AGAIN,
        exact_labels: T::LABEL_IS_EXACT,
        by_position: T::BY_POSITION,
        ..Facts::PLAIN.looking_ahead(T::COPY_ON_WRITE)
    };

    #[inline(always)]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<T::Focus, E, N>,
    ) -> Result<(), E> {
        let Some(focus) = self.step.get(source) else {
            if const { N > 0 } {
                reading.miss(&at.then(self.step.label_in(source)));
            }
            return Ok(());
        };
        if const { N == 0 } {
            return next.visit(focus, at);
        }
        next.visit(focus, at.then(self.step.label_in(source)).trail())
    }

    #[inline(always)]
    fn raw_only<'a>(&self, source: &'a S, _: Live<'a, Self>) -> Option<&'a T::Focus> {
        self.step.get(source)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.step.label().write(f)
    }

    fn raw_segments(&self, f: &mut dyn FnMut(Segment<'_>)) {
        self.step.label().segments(f);
    }
}

impl<S: ?Sized, T: PreviewMut<S>> Setter for Single<S, T> {
    const RAW_CAN_ITERATE_MUT: bool = true;

    #[inline(always)]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        rest: Rest<'_, T::Focus>,
        next: &mut impl Sink<T::Focus, E, N>,
    ) -> Result<(), E> {
        if const { T::COPY_ON_WRITE } && self.check(source, rest).is_err() {
            return Ok(());
        }
        if const { N == 0 } {
            return match self.step.get_mut(source) {
                Some(focus) => next.write(focus, at),
                None => Ok(()),
            };
        }
        let place = at.then(self.step.label_in(source));
        match self.step.get_mut(source) {
            Some(focus) => next.write(focus, place.trail()),
            None => Ok(()),
        }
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

    #[inline(always)]
    fn raw_only_mut<'a, M: Miss>(
        &self,
        source: &'a mut S,
        rest: Rest<'_, T::Focus, M>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut T::Focus, M> {
        if T::COPY_ON_WRITE {
            self.check(source, rest)?;
        }
        match self.step.require_mut(source) {
            Ok(focus) => Ok(focus),
            Err(label) => Err(M::at(label)),
        }
    }

    #[inline]
    fn raw_borrow_by_choices<'a>(
        &self,
        source: &'a mut Self::Source,
        choices: &mut Choices,
        _: Live<'a, Self>,
    ) -> Option<&'a mut Self::Focus> {
        self.step.get_by_choices(source, choices)
    }
}

kinds! {
    impl[S: ?Sized, T: Preview<S>] Fold for Single<S, T>;
    impl[S: ?Sized, T: Preview<S>] AffineFold for Single<S, T>;
    impl[S: ?Sized, T: PreviewMut<S>] AffineSetter for Single<S, T>;
    impl[S: ?Sized, T: PreviewMut<S>] Traversal for Single<S, T>;
    impl[S: ?Sized, T: PreviewMut<S>] Affine for Single<S, T>;
    impl[S: ?Sized, T: Preview<S, Shape = One>] Getter for Single<S, T>;
    impl[S: ?Sized, T: PreviewMut<S, Shape = One>] NeverMissesAWrite for Single<S, T>;
    impl[S: ?Sized, T: PreviewMut<S, Shape = One>] Lens for Single<S, T>;
}
