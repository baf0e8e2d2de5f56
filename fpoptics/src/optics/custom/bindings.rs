//! The step `.as(pattern => a, b)`.

use super::lending::{Lending, Lends, Lent};
use crate::optics::place::{Form, Spot, numbered};
use crate::optics::shapes::{ByPosition, Candidates, Label, List, ListMut, Lister, Row};

/// Stands where a [`Lending`] of one focus has its shape.
#[derive(Debug)]
pub enum Bindings<const N: usize> {}

impl<S: ?Sized, F: ?Sized, G: Lends<S, F, N>, const N: usize> List<S>
    for Lending<Bindings<N>, F, G>
{
    type Focus = F;
    type Shape = Row;

    const BY_POSITION: ByPosition = ByPosition::Perhaps;
    const LABELS_PLACES: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Run(self.0.labels())
    }

    #[inline]
    fn fits(&self, source: &S) -> bool {
        matches!(self.0.lend(Lent::Ref([source])), Lent::Ref(_))
    }

    #[inline]
    fn lister<'a>() -> impl Lister<Self, &'a S, Items = impl Candidates<'a, Self, &'a F>>
    where
        S: 'a,
        F: 'a,
    {
        |step: &Self, source: &'a S| match step.0.lend(Lent::Ref([source])) {
            Lent::Ref(foci) => listed(Some(foci)),
            _ => listed(None),
        }
    }
}

impl<S: ?Sized, F: ?Sized, G: Lends<S, F, N>, const N: usize> ListMut<S>
    for Lending<Bindings<N>, F, G>
{
    #[inline]
    fn lister_mut<'a>() -> impl Lister<Self, &'a mut S, Items = impl Candidates<'a, Self, &'a mut F>>
    where
        S: 'a,
        F: 'a,
    {
        |step: &Self, source: &'a mut S| match step.0.lend(Lent::Mut([source])) {
            Lent::Mut(foci) => listed(Some(foci)),
            _ => listed(None),
        }
    }
}

#[inline]
fn listed<'a, T, const N: usize>(foci: Option<[T; N]>) -> impl Iterator<Item = (Spot<'a>, T)> {
    let foci = foci.map_or([const { None }; N], |foci| foci.map(Some));
    numbered(foci.into_iter().map_while(|focus| focus), || Form::Only)
}
