//! `or`: a path whose absent focus reads as a default, which a write stores.

use crate::optics::kinds::lens::NeverMissesAWrite;
use crate::optics::place::{Label, NOWHERE, Segment, Trail};
use crate::optics::run::Live;
use crate::optics::run::facts::{ByPosition, Facts};
use crate::optics::run::log::Log;
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::probe::{Missed, Rest, finds};
use crate::optics::run::renaming::WholeOptic;
use crate::optics::run::shape::{One, surely};
use crate::optics::run::walk::{AtFixedPlace, FlagAnyFocus, Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way, step};
use crate::optics::shapes::{debug_as_path, kinds};
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Lens, Optic, Setter, Traversal,
};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

/// The lens from [`Insert::or`]. `D` is the reference to the default.
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Or<O, D> {
    pub(crate) optic: O,
    pub(crate) default: D,
}

debug_as_path!(impl[O, D] for Or<O, D>);

impl<'d, F, O: Insert<Focus = F>> Optic for Or<O, &'d F> {
    type Source = O::Source;
    type Focus = F;
    type Via = PhantomData<(O::Via, &'d ())>;
    type RawShape = One;

    const RAW: Facts = Facts {
        always_hits: true,
        ..Facts::CREATING.by_way_of(O::RAW).storing()
    };

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &O::Source,
        at: Trail<'_, N>,
        _: Reading<'_, N>,
        next: &mut impl Visit<F, E, N>,
    ) -> Result<(), E> {
        next.visit(
            self.view(source),
            at.then(Label::of(&WholeOptic(self))).trail(),
        )
    }

    #[inline]
    fn raw_only<'a>(&self, source: &'a O::Source, _: Live<'a, Self>) -> Option<&'a F> {
        Some(self.optic.preview(source).unwrap_or(self.default))
    }

    #[inline]
    fn raw_facts(&self) -> Facts {
        Self::RAW.by_way_of(self.optic.raw_facts()).storing()
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.optic.raw_path(f)?;
        f.write_str(".or(..)")
    }

    fn raw_segments(&self, f: &mut dyn FnMut(Segment<'_>)) {
        self.optic.raw_segments(f);
    }
}

#[diagnostic::do_not_recommend]
impl<F: Clone, O: Insert<Focus = F>> Setter for Or<O, &F> {
    const RAW_CAN_ITERATE_MUT: bool = true;

    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut O::Source,
        at: Trail<'_, N>,
        rest: Rest<'_, F>,
        next: &mut impl Sink<F, E, N>,
    ) -> Result<(), E> {
        let whole = WholeOptic(self);
        let place = at.then(Label::of(&whole));
        let mut next = AtFixedPlace(place.trail::<N>(), next);
        // A write that looks ahead may skip a focus that is there, so only a read can tell whether
        // it is.
        let mut found = const { O::RAW.looks_ahead } && self.optic.exists(source);
        if found || const { !O::RAW.looks_ahead } {
            let mut flagging = FlagAnyFocus(&mut found, &mut next);
            self.optic
                .raw_modify(source, NOWHERE, rest, &mut flagging)?;
        }
        if found || !rest.wants(self.default) {
            return Ok(());
        }
        let (log, mut fresh) = (rest.job.log(), self.default.clone());
        let before = log.tally();
        let result = next.1.write(&mut fresh, place.trail());
        if log.must_store(before) {
            let own = Log::new();
            self.store(source, fresh, Some(&own), PhantomData);
            log.created_at(own.tally().just_created().flatten());
        }
        result
    }

    fn raw_reach(
        &self,
        source: &mut O::Source,
        way: Way<'_>,
        rest: Rest<'_, F>,
        next: Reach<'_, F>,
    ) {
        match self.optic.exists(source) {
            true => self.optic.raw_reach(source, way, rest, next),
            false => step(self, ByPosition::No, source, way, rest, next),
        }
    }

    #[inline]
    fn raw_only_mut<'a, M: Miss>(
        &self,
        source: &'a mut O::Source,
        rest: Rest<'_, F, M>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut F, M> {
        if self.optic.exists(source) {
            return borrow_as(self, rest, |rest| {
                self.optic.raw_only_mut(source, rest, PhantomData)
            });
        }
        rest.check(self.default)
            .map_err(|below| below.after(self))?;
        Ok(self.store(source, self.default.clone(), rest.job.log, PhantomData))
    }
}

impl<F, O: Insert<Focus = F>> Or<O, &F> {
    /// Stores a focus that a read finds absent, though a parent that `+` makes may bring one. It tells `log` of
    /// the outermost value that it creates.
    #[inline]
    fn store<'a>(
        &self,
        source: &'a mut O::Source,
        value: F,
        log: Option<&Log>,
        live: Live<'a, O>,
    ) -> &'a mut F {
        let rest = log.map_or(Rest::ANYTHING, Rest::logging);
        if const { O::RAW.can_create } && finds(&self.optic, source, true) {
            let focus = surely(
                self.optic
                    .raw_only_mut::<Missed>(source, rest.with_probe(None), live)
                    .ok(),
            );
            *focus = value;
            return focus;
        }
        let focus = self.optic.raw_store_absent(source, value, rest, live);
        log.inspect(|log| log.created_on_the_way(focus));
        focus
    }
}

kinds! {
    impl[F, O: Insert<Focus = F>] Fold for Or<O, &F>;
    impl[F, O: Insert<Focus = F>] AffineFold for Or<O, &F>;
    impl[F, O: Insert<Focus = F>] Getter for Or<O, &F>;
    impl[F: Clone, O: Insert<Focus = F>] AffineSetter for Or<O, &F>;
    impl[F: Clone, O: Insert<Focus = F>] Traversal for Or<O, &F>;
    impl[F: Clone, O: Insert<Focus = F>] Affine for Or<O, &F>;
    impl[F: Clone, O: Insert<Focus = F>] NeverMissesAWrite for Or<O, &F>;
    impl[F: Clone, O: Insert<Focus = F>] Lens for Or<O, &F>;
}
