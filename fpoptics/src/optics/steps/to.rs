use crate::optics::run::Marker;
use crate::optics::shapes::{Label, One, View};

/// The step [`to`](crate::Optic::to).
pub type To<S, F, G> = One<S, Get<G, Marker<F>>>;

#[derive(Clone, Copy)]
pub struct Get<G, M>(pub(crate) G, pub(crate) M);

impl<S: ?Sized, F: ?Sized, G: Fn(&S) -> &F> View<S> for Get<G, Marker<F>> {
    type Focus = F;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(".to(..)")
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a S) -> &'a F {
        (self.0)(source)
    }
}
