//! The step through a function that borrows.

use crate::optics::run::Marker;
use crate::optics::shapes::{Label, One, Preview, Single};

/// The step [`to`](crate::Optic::to).
pub type To<S, F, G> = Single<S, Get<G, Marker<F>>>;

#[derive(Clone, Copy)]
pub struct Get<G, M>(pub(crate) G, pub(crate) M);

impl<S: ?Sized, F: ?Sized, G: Fn(&S) -> &F> Preview<S> for Get<G, Marker<F>> {
    type Focus = F;
    type Shape = One;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Unnamed(".to(..)")
    }

    #[inline]
    fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
        Some((self.0)(source))
    }
}
