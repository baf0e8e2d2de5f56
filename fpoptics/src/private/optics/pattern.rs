//! The step `.as(pattern => binding)`.
//!
//! One closure both reads and writes, so a guard's captures are held once, and a mistake in the
//! pattern is reported once.

use crate::optics::run::Marker;
use crate::optics::shapes::{Label, Maybe, Preview, PreviewMut};
use crate::{Optic, Then};
use core::marker::PhantomData;

/// Either kind of reference.
#[derive(Debug)]
pub enum Lent<'a, T: ?Sized> {
    /// For reading.
    Ref(&'a T),
    /// For writing.
    Mut(&'a mut T),
}

/// Lends the binding in the way that it is lent the source.
#[derive(Clone, Copy, Debug)]
pub struct Pattern<F, N, G>(F, N, G);

/// Appends the step. The closure learns its argument's type from `optic`.
#[inline(always)]
#[expect(clippy::type_complexity, reason = "nobody writes it")]
pub fn pattern<O: Optic, F: ?Sized, N, G>(
    optic: O,
    name: N,
    matches: G,
) -> Then<O, Maybe<O::Focus, Pattern<Marker<F>, N, G>>>
where
    G: for<'a> Fn(Lent<'a, O::Focus>) -> Option<Lent<'a, F>>,
{
    Then::new(optic, Maybe::new(Pattern(PhantomData, name, matches)))
}

impl<S: ?Sized, F: ?Sized, N: Fn() -> &'static str, G> Preview<S> for Pattern<Marker<F>, N, G>
where
    G: for<'a> Fn(Lent<'a, S>) -> Option<Lent<'a, F>>,
{
    type Focus = F;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text((self.1)())
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
        match (self.2)(Lent::Ref(source)) {
            Some(Lent::Ref(focus)) => Some(focus),
            _ => None,
        }
    }
}

impl<S: ?Sized, F: ?Sized, N: Fn() -> &'static str, G> PreviewMut<S> for Pattern<Marker<F>, N, G>
where
    G: for<'a> Fn(Lent<'a, S>) -> Option<Lent<'a, F>>,
{
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
        match (self.2)(Lent::Mut(source)) {
            Some(Lent::Mut(focus)) => Some(focus),
            _ => None,
        }
    }
}
