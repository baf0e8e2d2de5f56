use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Getter, Lens, Optic};
use core::fmt::{self, Formatter};
use core::ops::{Deref, DerefMut};

step! {
    /// The step [`deref`](Optic::deref).
    Pointee<P;> {}
}

impl<P: Deref + ?Sized> Optic for Pointee<P> {
    type Source = P;
    type Focus = P::Target;
    type Via = ();

    const RAW_TOTAL: bool = true;

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".deref()")
    }
}

impl<P: Deref + ?Sized> Getter for Pointee<P> {
    #[inline]
    fn raw_view<'a>(&self, source: &'a P, _: Live<'a, Self>) -> &'a P::Target {
        source
    }
}

impl<P: DerefMut + ?Sized> Lens for Pointee<P> {
    #[inline]
    fn raw_view_mut<'a>(&self, source: &'a mut P, _: Live<'a, Self>) -> &'a mut P::Target {
        source
    }
}

implied!(Getter [P: Deref + ?Sized] Pointee<P>);
implied!(Lens [P: DerefMut + ?Sized] Pointee<P>);
