use crate::optics::place::{Label, Trail};
use crate::optics::run::Marker;
use crate::optics::run::absent::write_then_store;
use crate::optics::run::walk::{Sink, Visit};
use crate::optics::shapes::wrapper;
use crate::{AffineSetter, Optic, Setter};
use core::fmt::{self, Formatter};

/// The step [`computed`](Optic::computed).
pub type Computed<S, F, G, P> = Unlent<S, Convert<G, P, Marker<F>>>;

wrapper! {
    /// The optic of a step whose focus lives only during a call.
    pub struct Unlent<S, T>;
}

#[derive(Clone, Copy)]
pub struct Convert<G, P, M>(pub(crate) G, pub(crate) P, pub(crate) M);

const LABEL: &str = ".computed(..)";

impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P> Optic for Computed<S, F, G, P> {
    type Source = S;
    type Focus = F;
    type Via = ();

    #[inline]
    fn raw_visit<const N: usize, V: Visit<F, N>>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        let place = at.then(Label::Text(LABEL));
        match (self.step.0)(source) {
            Some(focus) => visitor.visit(&focus, place.trail()),
            None => visitor.miss(place.trail()),
        }
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(LABEL)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P: Fn(&mut S, F)> Setter for Computed<S, F, G, P> {
    #[inline]
    fn raw_modify<const N: usize, W: Sink<F, N>>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        let Convert(get, put, _) = &self.step;
        // `put` may respell the source, so only a write that succeeded may reach it.
        let Some(focus) = get(source) else {
            return Ok(());
        };
        let place = at.then(Label::Text(LABEL));
        write_then_store(focus, place.trail(), sink, |focus| put(source, focus))
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P: Fn(&mut S, F)> AffineSetter for Computed<S, F, G, P> {}
