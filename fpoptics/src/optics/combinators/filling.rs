//! `fill`, through a path's last step or its branches.

use super::and::And;
use super::branches::Alongside;
use super::then::After;
use crate::optics::kinds::can_fill::{CanFill, Lacking};
use crate::optics::place::NOWHERE;
use crate::optics::run::probe::{Rest, reaches, rest_after};
use crate::optics::run::walk::sink;
use crate::{Setter, Then};
use core::convert::Infallible;

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: Setter, B: CanFill + After<A>> CanFill for Then<A, B> {
    #[inline]
    fn raw_lacks(&self, source: &A::Source) -> bool {
        let lacking = Lacking(&self.second);
        reaches(
            &self.first,
            source,
            Rest::<()>::ANYTHING.with_probe(Some(&lacking)),
        )
    }

    #[inline]
    fn raw_fill_absent(
        &self,
        source: &mut A::Source,
        make: &impl Fn() -> B::Focus,
        rest: Rest<'_, ()>,
    ) -> usize {
        let (mut count, lacking) = (0, Lacking(&self.second));
        let mut each = sink(|parent, _| {
            count += self.second.raw_fill_absent(parent, make, rest);
            Ok::<(), Infallible>(())
        });
        let Ok(()) = self.first.raw_modify(
            source,
            NOWHERE,
            rest_after!(A, TO_MODIFY, rest, lacking),
            &mut each,
        );
        count
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: CanFill, B: CanFill + Alongside<A>> CanFill for And<A, B> {
    #[inline]
    fn raw_lacks(&self, source: &A::Source) -> bool {
        self.0.raw_lacks(source) || self.1.raw_lacks(source)
    }

    #[inline]
    fn raw_fill_absent(
        &self,
        source: &mut A::Source,
        make: &impl Fn() -> A::Focus,
        rest: Rest<'_, ()>,
    ) -> usize {
        self.0.raw_fill_absent(source, make, rest) + self.1.raw_fill_absent(source, make, rest)
    }
}
