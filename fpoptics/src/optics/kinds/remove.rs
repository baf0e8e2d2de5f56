use super::can_move::CanMove;
use super::remove_all::is_due;
use crate::optics::run::choices::Choices;
use crate::optics::run::miss::where_missed;
use crate::optics::run::overlap::{is_same_place, may_make_room};
use crate::optics::run::selection::{HoldsSelected, Selection};
use crate::optics::run::way::Way;
use crate::{Affine, Missing, RemoveAll, TryInsert};

/// An [`Affine`] that can take its focus away.
///
/// A path is one if its last step is `some`, `assoc`, a map key, or an item of a sequence that can
/// shrink, and the rest of it is an [`Affine`].
///
/// # Laws
///
/// [`remove`](Self::remove) returns what [`preview`](crate::AffineFold::preview) gave, and does
/// nothing on a miss. Another item may then take the place of the removed one.
#[diagnostic::on_unimplemented(
    message = "this path cannot `remove` its focus",
    label = "needs steps that lend at most one value, and then one that can lose it",
    note = "after `locked` or `computed`, end the path there and remove inside the closure: `.locked()).modify(&mut source, |map| _ = map.remove(key))`",
    note = "after `[..]` or another step with many foci, use `remove_all`, which also works behind a lock",
    note = "otherwise the last step is at fault: it must be `some` (`?`), `assoc`, a map key, or an item of a sequence that can shrink, and not in braces",
    note = "a boxed optic keeps only the kind in its name, so box the parent and add the last step after",
    note = "if a function returns the path, it must say `impl Remove`"
)]
pub trait Remove: Affine<Focus: Sized> + RemoveAll {
    /// Takes the focus out, and leaves the source without it.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut rows = [vec!['a', 'b']];
    /// assert_eq!(id().at(0).at(0).remove(&mut rows), Some('a'));
    /// assert_eq!(id().at(1).at(0).remove(&mut rows), None);
    /// assert_eq!(rows, [['b']]);
    /// ```
    fn remove(&self, source: &mut Self::Source) -> Option<Self::Focus>;

    /// Removes the focus, inserts it with [`to.try_insert`](TryInsert::try_insert), and returns what
    /// that replaced. A move onto itself gives `Ok(None)`, and changes nothing but that it may unshare
    /// the nodes on a way through a closure optic, a pattern or a `.via`.
    ///
    /// Otherwise `to` is looked up in a source that no longer has the focus, and its indices count after
    /// the removal. So `[0]` to `[0]["old"]` moves an item into the one that followed it.
    ///
    /// # Errors
    ///
    /// [`Missing`], if this path has no focus, or if `to` has no room for it. The value is then back where
    /// it was, at the same position. If the move failed only after its removal, it may have unshared a
    /// node, stored the default of an `or`, or put the value back under this path's spelling of its key.
    ///
    /// If this path has only fields, `?`, keys, indices, `first`, `last`, `find`, `filtered`, `or_else` and
    /// JSON pointers, on containers that share nothing, the move always tries the removal. Otherwise it first refuses
    /// a `to` that has no room, unless the same fields, keys and indices lead `to` through the value, or
    /// through a later item of the value's sequence. So it refuses a target that only a predicate or a
    /// closure would find after the removal.
    ///
    /// # Panics
    ///
    /// If the removal itself blocks `to`, and also hides this path's own parent from a pattern, a
    /// closure optic or a box that looks at the removed value. `filtered` may look at it, and so
    /// may the first 16 of `find`, `last` and `or_else`.
    /// That panic, or one of yours on the way to `to`, drops the value, as in hand-written code.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut seats = vec![Some('a'), None];
    /// let seat = |index| optic!(Vec<Option<char>>[index]?);
    /// assert_eq!(seat(0).move_to(&seat(1), &mut seats), Ok(None));
    /// assert_eq!(seat(1).move_to(&seat(7), &mut seats).unwrap_err().path(), "[7]");
    /// assert_eq!(seats, [None, Some('a')]);
    ///
    /// #[derive(Debug, PartialEq)]
    /// struct Task { id: u8, before: std::collections::BTreeMap<u8, Task> }
    ///
    /// let mut tasks = Vec::from([1, 2].map(|id| Task { id, before: [].into() }));
    /// optic!(Vec<Task>[0]).move_to(&optic!(Vec<Task>[0].before[&0]), &mut tasks).unwrap();
    /// assert_eq!((tasks[0].id, tasks[0].before[&0].id), (2, 1));
    /// ```
    #[inline]
    fn move_to<T>(&self, to: &T, source: &mut Self::Source) -> Result<Option<Self::Focus>, Missing>
    where
        Self: CanMove,
        T: TryInsert<Source = Self::Source, Focus = Self::Focus>,
    {
        if is_same_place(self, to, source) {
            return Ok(None);
        }
        // On such a path, putting the value back would not share a copy again, or might not find the
        // place. So a move that cannot work is refused before anything is removed.
        if const { Self::RAW.looks_ahead || !Self::RAW.finds_again } {
            if !self.exists(source) {
                return Err(where_missed(self, source, false));
            }
            if !to.raw_accepts(source) && !may_make_room(self, to, source) {
                return Err(where_missed(to, source, true));
            }
        }
        let mut choices = Choices::default();
        let Some(value) = self.raw_take_out(source, &mut choices) else {
            return Err(where_missed(self, source, false));
        };
        to.raw_try_insert(source, value).map_err(|value| {
            let missing = where_missed(to, source, true);
            choices.replay();
            let is_back = self.raw_put_back(source, value, &mut choices);
            assert!(
                is_back,
                "`move_to` found {missing}, and cannot find `{}` again without its value",
                self.path()
            );
            missing
        })
    }
}

/// `raw_remove_where`, for one step that has at most one focus.
#[inline]
pub fn remove_if<const ORDERED: bool, O: Remove, D: Selection<O::Focus>>(
    optic: &O,
    source: &mut O::Source,
    way: Way<'_>,
    selection: &D,
) -> usize {
    if const { ORDERED } && !is_due(optic, source, way, selection) {
        return 0;
    }
    let is_selected = D::IS_EVERYTHING || HoldsSelected(optic, selection).includes(source);
    usize::from(is_selected && optic.remove(source).is_some())
}
