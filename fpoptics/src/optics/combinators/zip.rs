//! `zip`: clones of two foci as one pair, which a write stores back.

use crate::optics::place::{Label, NOWHERE, Trail};
use crate::optics::run::facts::Facts;
use crate::optics::run::log::Log;
use crate::optics::run::probe::Rest;
use crate::optics::run::renaming::WholeOptic;
use crate::optics::run::shape::Several;
use crate::optics::run::walk::{Reading, Sink, Visit, sink, visitor};
use crate::optics::shapes::{debug_as_path, kinds};
use crate::{AffineSetter, Optic, Setter};
use core::convert::Infallible;
use core::fmt::{self, Formatter};
use core::mem::needs_drop;

/// The optic from [`Optic::zip`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Zip<A, B>(pub(crate) A, pub(crate) B);

debug_as_path!(impl[A, B] for Zip<A, B>);

impl<A: AffineSetter<Focus: Clone>, B: AffineSetter<Source = A::Source, Focus: Clone>> Optic
    for Zip<A, B>
{
    type Source = A::Source;
    type Focus = (A::Focus, B::Focus);
    type Via = ();
    type RawShape = Several;

    const RAW: Facts = A::RAW.then(B::RAW).then(Facts::SCOPED.storing());

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &A::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<Self::Focus, E, N>,
    ) -> Result<(), E> {
        let first = cloned(&self.0, source, at, reading);
        match first.zip(cloned(&self.1, source, at, reading)) {
            Some(pair) => next.visit(&pair, at.then(Label::of(&WholeOptic(self))).trail()),
            None => Ok(()),
        }
    }

    #[inline]
    fn raw_facts(&self) -> Facts {
        let mut both = self.0.raw_facts().beside(self.1.raw_facts());
        both.by_position = both.by_position.hidden();
        Self::RAW.by_way_of(both).storing()
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}.zip({})", self.0.path(), self.1.path())
    }
}

#[inline]
fn cloned<O: Optic<Focus: Clone>, const N: usize>(
    optic: &O,
    source: &O::Source,
    at: Trail<'_, N>,
    reading: Reading<'_, N>,
) -> Option<O::Focus> {
    let mut first = visitor(|focus: &O::Focus, _| Err(focus.clone()));
    optic.raw_visit(source, at, reading, &mut first).err()
}

#[diagnostic::do_not_recommend]
impl<A: AffineSetter<Focus: Clone>, B: AffineSetter<Source = A::Source, Focus: Clone>> Setter
    for Zip<A, B>
{
    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut A::Source,
        at: Trail<'_, N>,
        rest: Rest<'_, Self::Focus>,
        next: &mut impl Sink<Self::Focus, E, N>,
    ) -> Result<(), E> {
        let reading = Reading::for_write(rest.job.may_create);
        let Some(first) = cloned(&self.0, source, NOWHERE, reading) else {
            return Ok(());
        };
        let Some(second) = cloned(&self.1, source, NOWHERE, reading) else {
            return Ok(());
        };
        let (log, mut pair) = (rest.job.log(), (first, second));
        let whole = WholeOptic(self);
        let (place, before) = (at.then(Label::of(&whole)), log.tally());
        let result = next.write(&mut pair, place.trail());
        if log.must_store(before) {
            if may_add_nodes(&self.0, &self.1, source) || may_add_nodes(&self.1, &self.0, source) {
                log.wrote();
            }
            log.storing(|log| {
                store(&self.0, source, pair.0, log);
                store(&self.1, source, pair.1, log);
            });
        }
        result
    }
}

/// Whether the closure may have added nodes to a tree through `half`, while storing `other` creates a value. That must
/// be a change of its own in the log, or `recursive` would take those nodes for created ones and skip them. A value that
/// has nothing to drop owns no node.
#[inline]
fn may_add_nodes<A: Optic<Focus: Sized>, B: Optic<Source = A::Source>>(
    half: &A,
    other: &B,
    source: &A::Source,
) -> bool {
    let is_possible = const { B::RAW.can_create && needs_drop::<A::Focus>() };
    is_possible && half.exists(source) && !other.exists(source)
}

/// Sets the focus of `optic`, and tells `log` of anything that this creates.
#[inline]
fn store<O: AffineSetter<Focus: Sized>>(
    optic: &O,
    source: &mut O::Source,
    value: O::Focus,
    log: &Log,
) {
    let mut value = Some(value);
    let mut set = sink(|focus: &mut O::Focus, _| {
        value.take().into_iter().for_each(|value| *focus = value);
        log.wrote();
        Ok::<(), Infallible>(())
    });
    let Ok(()) = optic.raw_modify(source, NOWHERE, Rest::logging(log), &mut set);
}

kinds! {
    impl[A: AffineSetter<Focus: Clone>, B: AffineSetter<Source = A::Source, Focus: Clone>] AffineSetter for Zip<A, B>;
}
