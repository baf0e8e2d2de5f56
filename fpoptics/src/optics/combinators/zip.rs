use crate::optics::place::{Label, Trail};
use crate::optics::run::Marker;
use crate::optics::run::absent::write_then_store;
use crate::optics::run::ends::to_write;
use crate::optics::run::walk::{Sink, Visit};
use crate::optics::shapes::debug_as_path;
use crate::{AffineSetter, Optic, Setter};
use core::fmt::{self, Formatter};

/// The optic from [`Optic::zip`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Zip<A, B>(pub(crate) A, pub(crate) B);

debug_as_path!(impl[A, B] for Zip<A, B>);

impl<A: AffineSetter<Focus: Clone>, B: AffineSetter<Source = A::Source, Focus: Clone>> Optic
    for Zip<A, B>
{
    type Source = A::Source;
    type Focus = (A::Focus, B::Focus);
    type Via = ();

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<Self::Focus, N>>(
        &self,
        source: &Self::Source,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        let first = Cloning::focus(&self.0, source, at, visitor)?;
        let second = Cloning::focus(&self.1, source, at, visitor)?;
        match first.zip(second) {
            Some(pair) => visitor.visit(&pair, at.then(Label::Shown(&self.path())).trail()),
            None => Ok(()),
        }
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}.zip({})", self.0.path(), self.1.path())
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineSetter<Focus: Clone>, B: AffineSetter<Source = A::Source, Focus: Clone>> Setter
    for Zip<A, B>
{
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<Self::Focus, N>>(
        &self,
        source: &mut Self::Source,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        let Some(first) = to_write(&self.0, source, Clone::clone) else {
            return Ok(());
        };
        let Some(second) = to_write(&self.1, source, Clone::clone) else {
            return Ok(());
        };
        let path = self.path();
        let place = at.then(Label::Shown(&path));
        write_then_store((first, second), place.trail(), sink, |(first, second)| {
            self.0.set(source, first);
            self.1.set(source, second);
        })
    }
}

#[diagnostic::do_not_recommend]
impl<A: AffineSetter<Focus: Clone>, B: AffineSetter<Source = A::Source, Focus: Clone>> AffineSetter
    for Zip<A, B>
{
}

/// Clones the focus, and passes a miss on.
struct Cloning<'r, V, F, P> {
    next: &'r mut V,
    focus: Option<F>,
    pair: Marker<P>,
}

impl<V, F: Clone, P> Cloning<'_, V, F, P> {
    #[inline(always)]
    fn focus<O: Optic<Focus = F>, const N: usize>(
        optic: &O,
        source: &O::Source,
        at: Trail<'_, N>,
        next: &mut V,
    ) -> Result<Option<F>, V::Stop>
    where
        V: Visit<P, N>,
    {
        let mut cloning = Cloning {
            next,
            focus: None,
            pair: Marker::<P>::default(),
        };
        optic.raw_visit(source, at, &mut cloning)?;
        Ok(cloning.focus)
    }
}

impl<V: Visit<P, N>, F: Clone, P, const N: usize> Visit<F, N> for Cloning<'_, V, F, P> {
    type Stop = V::Stop;

    #[inline(always)]
    fn visit(&mut self, focus: &F, _: Trail<'_, N>) -> Result<(), V::Stop> {
        self.focus = Some(focus.clone());
        Ok(())
    }

    #[inline(always)]
    fn miss(&mut self, at: Trail<'_, N>) -> Result<(), V::Stop> {
        self.next.miss(at)
    }

    #[inline(always)]
    fn for_write(&self) -> bool {
        self.next.for_write()
    }
}
