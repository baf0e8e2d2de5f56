use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Getter, Optic};
use core::fmt::{self, Formatter};

step! {
    /// The step [`to`](Optic::to).
    To<S, F; G> { get: G }
}

impl<S: ?Sized, F: ?Sized, G: Fn(&S) -> &F> Optic for To<S, F, G> {
    type Source = S;
    type Focus = F;
    type Via = ();

    const RAW_TOTAL: bool = true;

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".to(..)")
    }
}

impl<S: ?Sized, F: ?Sized, G: Fn(&S) -> &F> Getter for To<S, F, G> {
    #[inline]
    fn raw_view<'a>(&self, source: &'a S, _: Live<'a, Self>) -> &'a F {
        (self.get)(source)
    }
}

implied!(Getter [S: ?Sized, F: ?Sized, G: Fn(&S) -> &F] To<S, F, G>);
