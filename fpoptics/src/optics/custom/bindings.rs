//! The step `.as(pattern => a, b)`.

use super::macro_step::{Access, AccessClosure, MacroStep};
use crate::optics::place::{Form, Spot, numbered};
use crate::optics::shapes::{ByPosition, Label, List, ListMut, Row, lister};

/// The kind of a [`MacroStep`] whose pattern has `N` bindings.
#[derive(Debug)]
pub enum Bindings<const N: usize> {}

impl<S: ?Sized, F: ?Sized, G: AccessClosure<S, F, N>, const N: usize> List<S>
    for MacroStep<Bindings<N>, F, G>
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
        matches!(self.0.access(Access::Ref([source])), Access::Ref(_))
    }

    lister!(
        |step, source: &S| match step.0.access(Access::Ref([source])) {
            Access::Ref(foci) => listed(Some(foci)),
            _ => listed(None),
        }
    );
}

impl<S: ?Sized, F: ?Sized, G: AccessClosure<S, F, N>, const N: usize> ListMut<S>
    for MacroStep<Bindings<N>, F, G>
{
    lister!(
        |step, source: &mut S| match step.0.access(Access::Mut([source])) {
            Access::Mut(foci) => listed(Some(foci)),
            _ => listed(None),
        }
    );
}

#[inline]
fn listed<'a, T, const N: usize>(foci: Option<[T; N]>) -> impl Iterator<Item = (Spot<'a>, T)> {
    let foci = foci.map_or([const { None }; N], |foci| foci.map(Some));
    numbered(foci.into_iter().map_while(|focus| focus), || Form::Only)
}
