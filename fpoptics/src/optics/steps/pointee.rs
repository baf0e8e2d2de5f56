use crate::optics::shapes::{Label, One, View, ViewMut};
use core::ops::{Deref, DerefMut};

/// The step [`deref`](crate::Optic::deref).
pub type Pointee<P> = One<P, Target>;

#[derive(Clone, Copy)]
pub struct Target;

impl<P: Deref + ?Sized> View<P> for Target {
    type Focus = P::Target;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(".deref()")
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a P) -> &'a P::Target {
        source
    }
}

impl<P: DerefMut + ?Sized> ViewMut<P> for Target {
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut P) -> &'a mut P::Target {
        source
    }
}
