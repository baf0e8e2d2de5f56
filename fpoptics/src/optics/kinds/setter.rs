use super::can_fill::CanFill;
use crate::Optic;
use crate::optics::place::{Place, Trail};
use crate::optics::run::Live;
use crate::optics::run::choices::Choices;
use crate::optics::run::cursor::{Cursor, NoCursor};
use crate::optics::run::log::Log;
use crate::optics::run::miss::Miss;
use crate::optics::run::probe::{Missed, Rest, write};
use crate::optics::run::walk::Sink;
use crate::optics::run::way::{Reach, Way, step};
use core::convert::Infallible;
use core::marker::PhantomData;

/// An optic that can change each of its foci in place.
///
/// Every step gives one, except `keys`, `split`, `words`, `to`, a set's `each`, and `deref` or
/// `items` on a type that lends nothing mutably.
///
/// # Laws
///
/// Modifying with a closure that does nothing changes nothing, and the second of two writes wins.
/// See [`check_setter`](crate::laws::check_setter).
#[diagnostic::on_unimplemented(
    message = "this optic is read-only, so it cannot write",
    label = "a part of this path only reads",
    note = "an `impl Fold` or `impl Getter` hides whether its path can write; name `Setter` too, as in `impl Fold<..> + Setter`"
)]
pub trait Setter: Optic {
    /// Whether the optic can lend all of its foci for writing at once, which it cannot if they may overlap or
    /// live only during a call. Without that, `recursive` uses the call stack for it.
    #[doc(hidden)]
    const RAW_CAN_ITERATE_MUT: bool = false;

    /// Hands each focus to `next`, and copies or creates nothing for one that `rest` does not want.
    #[doc(hidden)]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut Self::Source,
        at: Trail<'_, N>,
        rest: Rest<'_, Self::Focus>,
        next: &mut impl Sink<Self::Focus, E, N>,
    ) -> Result<(), E>;

    /// Hands each focus to `next`, for a removal that must mind its order. By default the optic is one step that
    /// may do anything that its facts allow. One that only joins its parts calls this method of each instead.
    #[doc(hidden)]
    fn raw_reach(
        &self,
        source: &mut Self::Source,
        way: Way<'_>,
        rest: Rest<'_, Self::Focus>,
        next: Reach<'_, Self::Focus>,
    ) {
        let facts = self.raw_facts();
        let mut walk =
            |way: Way<'_>| step(self, facts.by_position.hidden(), source, way, rest, next);
        if facts.forks {
            way.fork(false, &mut walk);
        } else {
            walk(way);
        }
    }

    /// Borrows the focus mutably, where the shape is `One` or `AtMostOne`.
    #[doc(hidden)]
    fn raw_only_mut<'a, M: Miss>(
        &self,
        _source: &'a mut Self::Source,
        _rest: Rest<'_, Self::Focus, M>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut Self::Focus, M> {
        unreachable!("this optic's shape is not that of one focus")
    }

    /// Borrows the focus mutably, and records or replays each step's choice, for `move_to`.
    #[doc(hidden)]
    #[inline]
    fn raw_borrow_by_choices<'a>(
        &self,
        source: &'a mut Self::Source,
        _choices: &mut Choices,
        live: Live<'a, Self>,
    ) -> Option<&'a mut Self::Focus> {
        self.raw_only_mut::<Missed>(source, Rest::end(false), live)
            .ok()
    }

    /// A mutable cursor, where the shape is `Row` or `Several` and the foci can be lent.
    #[doc(hidden)]
    fn raw_cursor_mut<'a>(
        _: Live<'a, Self>,
    ) -> impl Cursor<Self, &'a mut Self::Source, Item = &'a mut Self::Focus> {
        NoCursor(PhantomData)
    }

    /// Changes each focus in place.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut scores = [Some(1), None];
    /// id().each().some().modify(&mut scores, |n| *n += 1);
    /// assert_eq!(scores, [Some(2), None]);
    /// ```
    #[inline]
    fn modify(&self, source: &mut Self::Source, mut f: impl FnMut(&mut Self::Focus)) {
        let Ok(()) = write::<_, Infallible, 0>(
            self,
            source,
            Trail::START,
            Rest::ANYTHING,
            move |focus, _| {
                f(focus);
                Ok(true)
            },
        );
    }

    /// Changes each focus in place, knowing its [`Place`].
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut ranks = [0; 3];
    /// id().each().modify_at(&mut ranks, |place, rank| *rank = place.index().unwrap() + 1);
    /// assert_eq!(ranks, [1, 2, 3]);
    /// ```
    #[inline]
    fn modify_at(
        &self,
        source: &mut Self::Source,
        mut f: impl FnMut(&Place<'_>, &mut Self::Focus),
    ) {
        let Ok(()) = write::<_, Infallible, 1>(
            self,
            source,
            Trail::START,
            Rest::ANYTHING,
            move |focus, at| {
                at.place().with_key_cache(|place| f(place, focus));
                Ok(true)
            },
        );
    }

    /// Changes each focus in place, until `f` fails. Earlier writes stay.
    ///
    /// A value that was made for the call, such as the default of [`or`](crate::Insert::or), is
    /// stored only if `f` succeeded on a focus in it.
    ///
    /// # Errors
    ///
    /// The first error from `f`.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut levels = [1_u8, 255, 3];
    /// let result = id().each().try_modify(&mut levels, |n| {
    ///     *n = n.checked_add(1).ok_or("overflow")?;
    ///     Ok(())
    /// });
    /// assert_eq!((result, levels), (Err("overflow"), [2, 255, 3]));
    /// ```
    #[inline]
    fn try_modify<E>(
        &self,
        source: &mut Self::Source,
        mut f: impl FnMut(&mut Self::Focus) -> Result<(), E>,
    ) -> Result<(), E> {
        write::<_, E, 0>(
            self,
            source,
            Trail::START,
            Rest::ANYTHING,
            move |focus, _| f(focus).map(|()| true),
        )
    }

    /// Replaces each focus with what `f` makes of it, and returns the source.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().each().over([1, 2], |n| n * 10), [10, 20]);
    /// ```
    #[inline]
    #[must_use = "this returns the changed source; `modify` changes one in place"]
    fn over(
        &self,
        mut source: Self::Source,
        mut f: impl FnMut(&Self::Focus) -> Self::Focus,
    ) -> Self::Source
    where
        Self::Source: Sized,
        Self::Focus: Sized,
    {
        self.modify(&mut source, |focus| *focus = f(focus));
        source
    }

    /// Sets each focus to a clone of `value`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut counts = [3, 4];
    /// id().each().set_all(&mut counts, 0);
    /// assert_eq!(counts, [0, 0]);
    /// ```
    #[inline]
    fn set_all(&self, source: &mut Self::Source, value: Self::Focus)
    where
        Self::Focus: Clone,
    {
        self.modify(source, |focus| focus.clone_from(&value));
    }

    /// Stores a clone of `value` wherever the focus is absent, and returns how many it stored. What
    /// is there stays as it is, and stays shared.
    ///
    /// The path ends in `some` (`?`), a map key or `assoc`, or in `.{a, b}` of those, after any steps.
    /// Under `recursive` it fills a node's children before the node, so that `recursive` never enters what it
    /// has stored. A later step that looks below its node, such as a predicate or a second `recursive`, sees what
    /// was stored there. So does a later branch of `.{a, b}`. Thus `nodes => .{[..][..]["d"], ["c"]}` stores a `"d"`
    /// in each new `"c"` that is a grandchild, and `.{then(nodes)["a"], then(nodes)["b"]}` fills the new `"a"`s too.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut retries = [Some(1), None, None];
    /// assert_eq!(id().each().some().fill(&mut retries, 3), 2);
    /// assert_eq!(retries, [Some(1), Some(3), Some(3)]);
    /// ```
    #[inline]
    fn fill(&self, source: &mut Self::Source, value: Self::Focus) -> usize
    where
        Self: CanFill,
        Self::Focus: Clone,
    {
        let log = Log::new();
        let mut rest = Rest::ANYTHING;
        rest.job.log = Self::RAW.looks_ahead.then_some(&log);
        rest.job.children_first = true;
        self.raw_fill_absent(source, &|| value.clone(), rest)
    }
}
