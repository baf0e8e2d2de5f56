//! A reference to an optic is an optic of the same kinds.

use crate::optics::kinds::lens::Certain;
use crate::optics::place::Trail;
use crate::optics::run::walk::Visit;
use crate::optics::shapes::forward;
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Iso, Lens, Optic, Prism, Remove,
    RemoveAll, Setter, Traversal, TryInsert,
};
use core::fmt::{self, Formatter};

#[diagnostic::do_not_recommend]
impl<O: Optic + ?Sized> Optic for &O {
    type Source = O::Source;
    type Focus = O::Focus;
    type Via = O::Via;

    const RAW_TOTAL: bool = O::RAW_TOTAL;
    const RAW_COPY_ON_WRITE: bool = O::RAW_COPY_ON_WRITE;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<O::Focus, N>>(
        &self,
        source: &O::Source,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        O::raw_visit(self, source, at, visitor)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        O::raw_path(self, f)
    }
}

#[diagnostic::do_not_recommend]
impl<O: AffineSetter + ?Sized> AffineSetter for &O {}

#[diagnostic::do_not_recommend]
impl<O: Lens + ?Sized> Lens for &O {}

macro_rules! by_reference {
    ($($kind:ident),*) => {$(
        forward! {
            #[diagnostic::do_not_recommend]
            impl[O: $kind + ?Sized] $kind for &O, |this| *this
        }
    )*};
}

by_reference!(
    Setter, Fold, Traversal, AffineFold, Affine, Getter, Certain, Prism, Iso, Remove, RemoveAll,
    TryInsert, Insert
);
