//! The step that keeps a focus if it passes a predicate.

use crate::optics::run::choices::Choices;
use crate::optics::shapes::{AtMostOne, ByPosition, Label, Preview, PreviewMut, Single};

/// The step [`filtered`](crate::Optic::filtered).
pub type Filtered<S, P> = Single<S, Filter<P>>;

#[derive(Clone, Copy)]
pub struct Filter<P>(pub(crate) P);

impl<S: ?Sized, P: Fn(&S) -> bool> Preview<S> for Filter<P> {
    type Focus = S;
    type Shape = AtMostOne;

    const BY_POSITION: ByPosition = ByPosition::No;
    const FINDS_AGAIN: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Filter(".filtered(..)")
    }

    #[inline]
    fn get<'a>(&self, source: &'a S) -> Option<&'a S> {
        (self.0)(source).then_some(source)
    }
}

impl<S: ?Sized, P: Fn(&S) -> bool> PreviewMut<S> for Filter<P> {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut S> {
        (self.0)(source).then_some(source)
    }

    #[inline]
    fn get_by_choices<'a>(&self, source: &'a mut S, choices: &mut Choices) -> Option<&'a mut S> {
        (choices.is_replaying() || (self.0)(source)).then_some(source)
    }
}
