//! The step through a pointer.

use crate::optics::shapes::{ByPosition, Label, One, Preview, PreviewMut, Single};
use core::ops::{Deref, DerefMut};

/// The step [`deref`](crate::Optic::deref).
pub type Pointee<P> = Single<P, Target>;

#[derive(Clone, Copy)]
pub struct Target;

impl<P: Deref + ?Sized> Preview<P> for Target {
    type Focus = P::Target;
    type Shape = One;

    const BY_POSITION: ByPosition = ByPosition::No;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".deref()")
    }

    #[inline]
    fn get<'a>(&self, source: &'a P) -> Option<&'a P::Target> {
        Some(source)
    }
}

/// `DerefMut`, with our own words for its absence.
#[diagnostic::on_unimplemented(
    message = "`deref` only reads through `{Self}`, so this path cannot write",
    label = "does not implement `DerefMut`",
    note = "to write through an `Rc`, `Arc` or `Cow`, use `.shared()`"
)]
pub trait Writable: DerefMut {}

#[diagnostic::do_not_recommend]
impl<P: DerefMut + ?Sized> Writable for P {}

impl<P: Writable + ?Sized> PreviewMut<P> for Target {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut P) -> Option<&'a mut P::Target> {
        Some(source)
    }
}
