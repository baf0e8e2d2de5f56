use super::created::Create;
use crate::optics::kinds::lens::Certain;
use crate::optics::place::{Hides, Trail};
use crate::optics::run::Live;
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::renaming::Renaming;
use crate::optics::run::walk::{Probe, Sink, Visit};
use crate::optics::shapes::{debug_as_path, forward};
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Iso, Lens, Optic, Prism, Remove,
    RemoveAll, Setter, Traversal, TryInsert,
};
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

/// The optic from [`Optic::named`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Named<O, T> {
    pub(crate) optic: O,
    pub(crate) text: T,
}

debug_as_path!(impl[O, T] for Named<O, T>);

impl<O: Optic, T: Display> Optic for Named<O, T> {
    type Source = O::Source;
    type Focus = O::Focus;
    type Via = O::Via;

    const RAW_TOTAL: bool = O::RAW_TOTAL;
    const RAW_COPY_ON_WRITE: bool = O::RAW_COPY_ON_WRITE;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<Self::Focus, N>>(
        &self,
        source: &Self::Source,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        let mut renaming = Renaming {
            before: at,
            text: &self.text,
            hides: Hides::Everywhere,
            next: visitor,
        };
        self.optic.raw_visit(source, at, &mut renaming)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.text)
    }
}

#[diagnostic::do_not_recommend]
impl<O: Setter, T: Display> Setter for Named<O, T> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<Self::Focus, N>>(
        &self,
        source: &mut Self::Source,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        let mut renaming = Renaming {
            before: at,
            text: &self.text,
            hides: Hides::Everywhere,
            next: sink,
        };
        self.optic.raw_modify(source, at, &mut renaming)
    }
}

#[diagnostic::do_not_recommend]
impl<O: Affine, T: Display> Affine for Named<O, T> {
    #[inline(always)]
    fn raw_preview_mut<'a, M: Miss>(
        &self,
        source: &'a mut Self::Source,
        rest: &impl Probe<Self::Focus>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut Self::Focus, M> {
        borrow_as(self, &self.optic, source, rest, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<O: AffineSetter, T: Display> AffineSetter for Named<O, T> {}

#[diagnostic::do_not_recommend]
impl<O: Lens, T: Display> Lens for Named<O, T> {}

#[diagnostic::do_not_recommend]
impl<O: Create<G>, T, G> Create<G> for Named<O, T> {
    type Created = Named<O::Created, T>;

    #[inline(always)]
    fn raw_create(self, make: G) -> Self::Created {
        Named {
            optic: self.optic.raw_create(make),
            text: self.text,
        }
    }
}

macro_rules! as_the_optic {
    ($($kind:ident),*) => {$(
        forward! {
            #[diagnostic::do_not_recommend]
            impl[O: $kind, T: Display] $kind for Named<O, T>, |this| &this.optic
        }
    )*};
}

as_the_optic!(
    Fold, Traversal, AffineFold, Getter, Certain, Prism, Iso, Remove, RemoveAll, TryInsert, Insert
);
