use crate::optics::shapes::{Label, One, Preview, PreviewMut, Single};
use core::ops::{Deref, DerefMut};

/// The step [`deref`](crate::Optic::deref).
pub type Pointee<P> = Single<P, Target>;

#[derive(Clone, Copy)]
pub struct Target;

impl<P: Deref + ?Sized> Preview<P> for Target {
    type Focus = P::Target;
    type Shape = One;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".deref()")
    }

    #[inline]
    fn get<'a>(&self, source: &'a P) -> Option<&'a P::Target> {
        Some(source)
    }
}

impl<P: DerefMut + ?Sized> PreviewMut<P> for Target {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut P) -> Option<&'a mut P::Target> {
        Some(source)
    }
}
