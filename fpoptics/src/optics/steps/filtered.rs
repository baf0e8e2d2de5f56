use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Affine, AffineFold, Optic};
use core::fmt::{self, Formatter};

step! {
    /// The step [`filtered`](Optic::filtered).
    Filtered<S; P> { predicate: P }
}

impl<S: ?Sized, P: Fn(&S) -> bool> Optic for Filtered<S, P> {
    type Source = S;
    type Focus = S;
    type Via = ();

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".filtered(..)")
    }
}

impl<S: ?Sized, P: Fn(&S) -> bool> AffineFold for Filtered<S, P> {
    #[inline]
    fn raw_preview<'a>(&self, source: &'a S, _: Live<'a, Self>) -> Option<&'a S> {
        (self.predicate)(source).then_some(source)
    }
}

impl<S: ?Sized, P: Fn(&S) -> bool> Affine for Filtered<S, P> {
    #[inline]
    fn raw_preview_mut<'a>(&self, source: &'a mut S, _: Live<'a, Self>) -> Option<&'a mut S> {
        (self.predicate)(source).then_some(source)
    }
}

implied!(AffineFold [S: ?Sized, P: Fn(&S) -> bool] Filtered<S, P>);
implied!(Affine [S: ?Sized, P: Fn(&S) -> bool] Filtered<S, P>);
