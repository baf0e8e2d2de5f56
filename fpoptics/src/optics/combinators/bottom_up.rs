use crate::optics::place::Trail;
use crate::optics::run::descent::Descent;
use crate::optics::run::walk::{Sink, Visit};
use crate::optics::shapes::debug_as_path;
use crate::{Optic, Setter};
use core::fmt::{self, Formatter};

/// The optic from [`Optic::bottom_up`].
#[derive(Clone, Copy)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct BottomUp<O>(pub(crate) O);

debug_as_path!(impl[O] for BottomUp<O>);

impl<T: ?Sized, O: Optic<Source = T, Focus = T>> Optic for BottomUp<O> {
    type Source = T;
    type Focus = T;
    type Via = O::Via;

    #[inline(always)]
    fn raw_visit<const N: usize, V: Visit<T, N>>(
        &self,
        source: &T,
        at: Trail<'_, N>,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        Descent::<_, _, false>::new(&self.0, visitor).visit(source, at)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)?;
        f.write_str(".bottom_up()")
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, O: Setter<Source = T, Focus = T>> Setter for BottomUp<O> {
    #[inline(always)]
    fn raw_modify<const N: usize, W: Sink<T, N>>(
        &self,
        source: &mut T,
        at: Trail<'_, N>,
        sink: &mut W,
    ) -> Result<(), W::Stop> {
        Descent::<_, _, false>::new(&self.0, sink).write(source, at)
    }
}
