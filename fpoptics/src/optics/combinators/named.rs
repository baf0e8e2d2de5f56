//! `named`: a path that prints as a text of the user's.

use super::created::Create;
use crate::optics::kinds::can_fill::CanFill;
use crate::optics::kinds::can_move::CanMove;
use crate::optics::kinds::lens::NeverMissesAWrite;
use crate::optics::place::{Hides, Segment, Trail};
use crate::optics::run::Live;
use crate::optics::run::cursor::{Cursor, ForwardingCursor, Wraps};
use crate::optics::run::facts::Facts;
use crate::optics::run::miss::{Miss, borrow_as};
use crate::optics::run::probe::Rest;
use crate::optics::run::renaming::visit_as;
use crate::optics::run::shape::{cursor, cursor_mut};
use crate::optics::run::walk::{Reading, Sink, Visit, sink};
use crate::optics::shapes::editing::EndsWithoutPosition;
use crate::optics::shapes::{debug_as_path, every_kind, forward};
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
    type RawShape = O::RawShape;

    const RAW: Facts = Facts {
        exact_labels: false,
        ..O::RAW
    };

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &O::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<O::Focus, E, N>,
    ) -> Result<(), E> {
        if const { N == 0 } {
            return self.optic.raw_visit(source, at, reading, next);
        }
        let name = (&self.text as _, Hides::Everywhere);
        visit_as(&self.optic, name, source, at, reading, next.as_dyn())
    }

    #[inline]
    fn raw_only<'a>(&self, source: &'a O::Source, _: Live<'a, Self>) -> Option<&'a O::Focus> {
        self.optic.raw_only(source, PhantomData)
    }

    forward!(iterators of O);

    #[inline]
    fn raw_facts(&self) -> Facts {
        Facts {
            exact_labels: false,
            ..self.optic.raw_facts()
        }
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.text)
    }

    fn raw_segments(&self, f: &mut dyn FnMut(Segment<'_>)) {
        self.optic.raw_segments(f);
    }
}

impl<O: Setter, T: Display> Setter for Named<O, T> {
    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut O::Source,
        before: Trail<'_, N>,
        rest: Rest<'_, O::Focus>,
        next: &mut impl Sink<O::Focus, E, N>,
    ) -> Result<(), E> {
        if const { N == 0 } {
            return self.optic.raw_modify(source, before, rest, next);
        }
        let (text, next) = (&self.text, next.as_dyn());
        let mut renaming = sink(|focus, at: Trail<'_, N>| {
            next.write(
                focus,
                before.then_as(text, Hides::Everywhere, at.place()).trail(),
            )
        });
        self.optic.raw_modify(source, before, rest, &mut renaming)
    }

    #[inline]
    fn raw_only_mut<'a, M: Miss>(
        &self,
        source: &'a mut O::Source,
        rest: Rest<'_, O::Focus, M>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut O::Focus, M> {
        borrow_as(self, rest, |rest| {
            self.optic.raw_only_mut(source, rest, PhantomData)
        })
    }

    forward!(iterators for writing of O);
}

impl<O: Optic, T: Display> Wraps for Named<O, T> {
    type Inner = O;

    #[inline]
    fn inner(&self) -> &O {
        &self.optic
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<O: Create<G>, T, G> Create<G> for Named<O, T> {
    type Created = Named<O::Created, T>;

    #[inline]
    fn raw_create(self, make: G) -> Self::Created {
        Named {
            optic: self.optic.raw_create(make),
            text: self.text,
        }
    }
}

macro_rules! as_the_optic {
    ($($kind:ident),*) => {
        forward!($(impl[O: $kind, T: Display] $kind for Named<O, T>, |this| &this.optic;)*);
    };
}

every_kind!(as_the_optic);

impl<O: EndsWithoutPosition, T> EndsWithoutPosition for Named<O, T> {}
