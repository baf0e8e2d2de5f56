//! A reference to an optic is an optic of the same kinds.

use crate::optics::kinds::can_fill::CanFill;
use crate::optics::kinds::can_move::CanMove;
use crate::optics::kinds::lens::NeverMissesAWrite;
use crate::optics::run::Live;
use crate::optics::run::cursor::{Cursor, ForwardingCursor, Wraps};
use crate::optics::run::facts::Facts;
use crate::optics::run::shape::{cursor, cursor_mut};
use crate::optics::shapes::editing::EndsWithoutPosition;
use crate::optics::shapes::{every_kind, forward};
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Iso, Lens, Optic, Prism, Remove,
    RemoveAll, Setter, Traversal, TryInsert,
};
use core::marker::PhantomData;

#[diagnostic::do_not_recommend]
impl<O: Optic + ?Sized> Optic for &O {
    type Source = O::Source;
    type Focus = O::Focus;
    type Via = O::Via;
    type RawShape = O::RawShape;

    const RAW: Facts = O::RAW;

    forward!(reads of |this| *this);
    forward!(iterators of O);

    #[inline]
    fn raw_facts(&self) -> Facts {
        O::raw_facts(self)
    }
}

impl<O: Setter + ?Sized> Setter for &O {
    forward!(writes of |this| *this);
    forward!(iterators for writing of O);
}

impl<O: Optic + ?Sized> Wraps for &O {
    type Inner = O;

    #[inline]
    fn inner(&self) -> &O {
        self
    }
}

macro_rules! by_reference {
    ($($kind:ident),*) => {
        forward!($(impl[O: $kind + ?Sized] $kind for &O, |this| *this;)*);
    };
}

every_kind!(by_reference);

impl<O: EndsWithoutPosition + ?Sized> EndsWithoutPosition for &O {}
