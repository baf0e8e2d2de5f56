//! Removing the foci of a path that ends in braces.

use super::and::And;
use super::branches::Alongside;
use super::or_else::OrElse;
use crate::optics::run::doomed::Doomed;
use crate::optics::shapes::slot::Unmoved;
use crate::{Optic, RemoveAll};

#[diagnostic::do_not_recommend]
impl<A: RemoveAll + Unmoved, B: RemoveAll + Unmoved + Alongside<A>> RemoveAll for And<A, B> {
    /// In `.{[..], [0][..]}` the first branch would move the item that the second goes through. So
    /// the branches that take more positions go first.
    #[inline]
    fn raw_remove_where(&self, source: &mut A::Source, doomed: &impl Doomed<A::Focus>) -> usize {
        let turns = (0..=Self::RAW.positions).rev();
        turns
            .map(|positions| self.raw_remove_in_turn(source, doomed, positions))
            .sum()
    }

    #[inline]
    fn raw_remove_in_turn(
        &self,
        source: &mut A::Source,
        doomed: &impl Doomed<A::Focus>,
        positions: usize,
    ) -> usize {
        self.0.raw_remove_in_turn(source, doomed, positions)
            + self.1.raw_remove_in_turn(source, doomed, positions)
    }
}

#[diagnostic::do_not_recommend]
impl<A: RemoveAll, B: RemoveAll + Alongside<A>> RemoveAll for OrElse<A, B> {
    #[inline]
    fn raw_remove_where(&self, source: &mut A::Source, doomed: &impl Doomed<A::Focus>) -> usize {
        if self.takes_first(source, false) {
            self.0.raw_remove_where(source, doomed)
        } else {
            self.1.raw_remove_where(source, doomed)
        }
    }
}

impl<A: Unmoved, B: Unmoved> Unmoved for And<A, B> {}
impl<A: Unmoved, B: Unmoved> Unmoved for OrElse<A, B> {}
