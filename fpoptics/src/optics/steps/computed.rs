use crate::optics::plumbing::implied::step;
use crate::optics::plumbing::walk::{Sink, Visit};
use crate::{AffineSetter, Optic, Setter};
use core::fmt::{self, Formatter};

step! {
    /// The step [`computed`](Optic::computed).
    Computed<S, F; G, P> { get: G, put: P }
}

impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P> Optic for Computed<S, F, G, P> {
    type Source = S;
    type Focus = F;
    type Via = ();

    #[inline]
    fn raw_visit<V: Visit<F>>(&self, source: &S, visitor: &mut V) -> Result<(), V::Stop> {
        (self.get)(source).map_or(Ok(()), |focus| visitor.visit(&focus))
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".computed(..)")
    }
}

impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P: Fn(&mut S, F)> Setter for Computed<S, F, G, P> {
    #[inline]
    fn raw_modify<W: Sink<F>>(&self, source: &mut S, sink: &mut W) -> Result<(), W::Stop> {
        // `put` may respell the source, so a miss further down must not reach it.
        let Some(mut focus) = (self.get)(source).filter(|focus| sink.wants(focus)) else {
            return Ok(());
        };
        let result = sink.write(&mut focus);
        (self.put)(source, focus);
        result
    }
}

impl<S: ?Sized, F, G: Fn(&S) -> Option<F>, P: Fn(&mut S, F)> AffineSetter for Computed<S, F, G, P> {}
