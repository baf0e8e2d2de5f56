//! The step to a value that is computed from its source, and written back.

use crate::optics::place::{Label, Trail};
use crate::optics::run::Marker;
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::Rest;
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::shapes::{Several, wrapper};
use crate::{AffineSetter, Optic, Setter};
use core::fmt::{self, Formatter};

/// The step [`computed`](Optic::computed).
pub type Computed<S, F, G, P> = Scoped<S, Convert<G, P, Marker<F>>>;

wrapper! {
    /// The optic of a step whose focus lives only during a call.
    pub struct Scoped<S, T>;
}

/// The `get` and `put` of the step, and a marker of its focus.
#[derive(Clone, Copy)]
pub struct Convert<G, P, M>(pub(crate) G, pub(crate) P, pub(crate) M);

const LABEL: &str = ".computed(..)";

impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P> Optic for Computed<S, F, G, P> {
    type Source = S;
    type Focus = F;
    type Via = ();
    type RawShape = Several;

    const RAW: Facts = Facts::SCOPED.storing();

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<F, E, N>,
    ) -> Result<(), E> {
        let place = at.then(Label::Text(LABEL));
        match (self.step.0)(source) {
            Some(focus) => next.visit(&focus, place.trail()),
            None => {
                reading.miss(&place);
                Ok(())
            }
        }
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(LABEL)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P: Fn(&mut S, F)> Setter for Computed<S, F, G, P> {
    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        rest: Rest<'_, F>,
        next: &mut impl Sink<F, E, N>,
    ) -> Result<(), E> {
        let Convert(get, put, _) = &self.step;
        // `put` may respell the source, so only a write that succeeded may reach it.
        let Some(mut focus) = get(source) else {
            return Ok(());
        };
        let before = rest.job.log().tally();
        let result = next.write(&mut focus, at.then(Label::Text(LABEL)).trail());
        if rest.job.log().must_store(before) {
            put(source, focus);
        }
        result
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P: Fn(&mut S, F)> AffineSetter for Computed<S, F, G, P> {}
