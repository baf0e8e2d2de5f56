use crate::diagnostics::fit::{
    Append, Beside, DefaultMaker, Follows, HasDefault, OnOption, OnPointer, OnResult, OrDefault,
    Recurs, Zipped, Zips,
};
use crate::optics::combinators::created::Create;
use crate::optics::containers::Entries;
use crate::optics::place::{NOWHERE, Place, Segment, Trail};
use crate::optics::run::Live;
use crate::optics::run::cursor::{Cursor, NoCursor};
use crate::optics::run::facts::Facts;
use crate::optics::run::probe::finds;
use crate::optics::run::shape::Shape;
use crate::optics::run::walk::{Reading, Visit, visitor};
use crate::optics::shapes::{Many, Single};
use crate::optics::steps::each_where::Selects;
use crate::optics::steps::range::{IndexRange, Ranged};
#[cfg(feature = "alloc")]
use crate::optics::steps::{assoc::PairKey, shared::SharedPointer};
use crate::optics::steps::{locked::Lock, text::StringLike};
use crate::{Each, EachRev, Key, Keys, Sequence, Then, steps};
use core::convert::Infallible;
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;
use core::ops::RangeBounds;

/// A path from a source to any number of values inside it, its *foci*.
///
/// Every kind of optic extends this trait. It has the reads that any optic can do, and the steps,
/// each of which returns a longer path.
///
/// Make one with [`optic!`](crate::optic), a derive, [`id`](crate::id), a constructor such as
/// [`lens`](crate::lens), or a macro such as [`impl_lens!`](crate::impl_lens). The optic traits are
/// not for implementing by hand: their required methods are hidden, and may change.
///
/// ```
/// use fpoptics::prelude::*;
///
/// fn total(prices: impl Optic<Source = Vec<Option<u32>>, Focus = u32>) -> u32 {
///     let mut sum = 0;
///     prices.for_each(&vec![Some(2), None, Some(3)], |price| sum += price);
///     sum
/// }
/// assert_eq!(total(id().each().some()), 5);
/// ```
///
/// # Steps
///
/// | To go | Step | In `optic!` |
/// |---|---|---|
/// | into an `Option` or a `Result` | [`some`](Self::some), [`ok`](Self::ok), [`err`](Self::err) | `?` |
/// | to one item or key | [`at`](Self::at), [`first`](Self::first), [`last`](Self::last), [`find`](Self::find), [`assoc`](Self::assoc) | `[key]` |
/// | to every item | [`each`](Self::each), [`each_rev`](Self::each_rev), [`entries`](Self::entries), [`keys`](Self::keys), [`items`](Self::items) | `[..]` |
/// | to some items | [`filtered`](Self::filtered), [`range`](Self::range), [`each_where`](Self::each_where) | `[1..3]` |
/// | to a value that a write creates | [`or_default`](Self::or_default), [`or_with`](Self::or_with), [`or`](crate::Insert::or) | `+` |
/// | through a pointer or a lock | [`deref`](Self::deref), [`shared`](Self::shared), [`locked`](Self::locked) | |
/// | to the parts of a text | [`split`](Self::split), [`words`](Self::words) | |
/// | through your own function | [`to`](Self::to), [`computed`](Self::computed) | |
/// | on along another path | [`then`](Self::then) | `path => ..` |
/// | along two paths | [`and`](Self::and), [`or_else`](Self::or_else), [`zip`](Self::zip) | `.{a, b}`, `.{a \| b}` |
/// | to every node of a tree | [`recursive`](Self::recursive), [`bottom_up`](Self::bottom_up) | |
/// | under another name | [`named`](Self::named) | |
///
/// A step takes the path by value and gives a longer one. Its first lines say what the focus must be, and which
/// kind the step has, so you need not read the helper types in its signature.
///
/// # Calls
///
/// | To | Call |
/// |---|---|
/// | read | [`for_each`](Self::for_each), [`try_for_each`](Self::try_for_each), [`exists`](Self::exists), [`cloned`](Self::cloned) |
/// | say where | [`for_each_at`](Self::for_each_at), [`misses`](Self::misses), [`path`](Self::path) |
/// | write inside locks | [`modify_locked`](Self::modify_locked) |
///
/// The other calls belong to the kinds, which [the front page](crate#paths) lists.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an optic",
    note = "make one with `optic!(Type.field)`, or call a derived function, as in `Type::field_lens()`"
)]
pub trait Optic {
    /// The type that the path starts from.
    type Source: ?Sized;

    /// The type that the path ends at.
    type Focus: ?Sized;

    /// The types that the path passes through. It is `()` for a single step.
    ///
    /// A reference to a focus can live only as long as they do. Concrete code never mentions it,
    /// but a generic function that returns such a reference adds `where O::Via: 'a`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// fn get<'a, O: Getter>(optic: O, source: &'a O::Source) -> &'a O::Focus
    /// where
    ///     O::Via: 'a,
    /// {
    ///     optic.view(source)
    /// }
    /// assert_eq!(get(optic!((u8, char).1), &(1, 'a')), &'a');
    /// ```
    type Via;

    /// How many foci the path has, which picks its iterator.
    #[doc(hidden)]
    type RawShape: Shape;

    /// What is known of the path at compile time.
    #[doc(hidden)]
    const RAW: Facts;

    /// Hands each focus to `next`.
    #[doc(hidden)]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &Self::Source,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<Self::Focus, E, N>,
    ) -> Result<(), E>;

    /// The focus, where the shape is `One` or `AtMostOne`.
    #[doc(hidden)]
    fn raw_only<'a>(
        &self,
        _source: &'a Self::Source,
        _: Live<'a, Self>,
    ) -> Option<&'a Self::Focus> {
        unreachable!("this optic's shape is not that of one focus")
    }

    /// A cursor, where the shape is `Row` or `Several` and the foci can be lent.
    #[doc(hidden)]
    fn raw_cursor<'a>(
        _: Live<'a, Self>,
    ) -> impl Cursor<Self, &'a Self::Source, Item = &'a Self::Focus> {
        NoCursor(PhantomData)
    }

    /// The foci, where the shape is `Row`.
    #[doc(hidden)]
    fn raw_row<'a>(
        &self,
        _source: &'a Self::Source,
        _: Live<'a, Self>,
    ) -> impl Iterator<Item = &'a Self::Focus> {
        core::iter::from_fn(|| unreachable!("this optic's shape is not `Row`"))
    }

    /// [`RAW`](Self::RAW), with the true facts of any boxes in the path.
    #[doc(hidden)]
    #[inline]
    fn raw_facts(&self) -> Facts {
        Self::RAW
    }

    /// Prints the path in `optic!` notation.
    #[doc(hidden)]
    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result;

    /// Calls `f` on the segments of a path with at most one focus, as far as its labels know them.
    #[doc(hidden)]
    fn raw_segments(&self, f: &mut dyn FnMut(Segment<'_>)) {
        f(Segment::Unnamed);
    }

    /// Prints the path as it stands inside braces, in a list that has this `separator`.
    #[doc(hidden)]
    fn raw_branches(&self, _separator: char, f: &mut Formatter<'_>) -> fmt::Result {
        crate::optics::combinators::branches::write_branch(self, f)
    }

    /// Calls `f` on each focus, in order.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut sum = 0;
    /// id().each().for_each(&[1, 2, 3], |n| sum += n);
    /// assert_eq!(sum, 6);
    /// ```
    #[inline]
    fn for_each(&self, source: &Self::Source, mut f: impl FnMut(&Self::Focus)) {
        let mut each = visitor(move |focus, _| {
            f(focus);
            Ok::<(), Infallible>(())
        });
        let Ok(()) = self.raw_visit(source, NOWHERE, Reading::PLAIN, &mut each);
    }

    /// Calls `f` on each focus, in order, until it fails.
    ///
    /// # Errors
    ///
    /// The first error from `f`.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let small = |n: &u32| if *n < 10 { Ok(()) } else { Err(*n) };
    /// assert_eq!(id().each().try_for_each(&[1, 20, 30], small), Err(20));
    /// ```
    #[inline]
    fn try_for_each<E>(
        &self,
        source: &Self::Source,
        mut f: impl FnMut(&Self::Focus) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut each = visitor(move |focus, _| f(focus));
        self.raw_visit(source, NOWHERE, Reading::PLAIN, &mut each)
    }

    /// Calls `f` on each focus and its [`Place`], in order.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut places = vec![];
    /// id().each().some().for_each_at(&[None, Some('a')], |place, _| places.push(place.to_string()));
    /// assert_eq!(places, ["[1]?"]);
    /// ```
    #[inline]
    fn for_each_at(&self, source: &Self::Source, mut f: impl FnMut(&Place<'_>, &Self::Focus)) {
        let mut each = visitor(move |focus, at: Trail<'_, 1>| {
            at.place().with_key_cache(|place| f(place, focus));
            Ok::<(), Infallible>(())
        });
        let Ok(()) = self.raw_visit(source, Place::ROOT.trail(), Reading::PLAIN, &mut each);
    }

    /// Every place where the path ends early, in order. Needs the `alloc` feature.
    ///
    /// An empty container is no miss, nor is an item that [`filtered`](Self::filtered) or
    /// [`each_where`](Self::each_where) leaves out. A JSON value of the wrong type for its step is one.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let misses = id().each().at(1).some().misses(&[vec![], vec![None, Some(1)], vec![None, None]]);
    /// assert!(misses.iter().map(|missing| missing.path()).eq(["[0][1]", "[2][1]?"]));
    /// ```
    #[inline]
    #[cfg(feature = "alloc")]
    #[must_use]
    fn misses(&self, source: &Self::Source) -> alloc::vec::Vec<crate::Missing> {
        let misses = core::cell::RefCell::new(alloc::vec::Vec::new());
        let on_miss = |place: &Place<'_>| {
            if !place.is_filter() {
                misses.borrow_mut().push(crate::Missing::at(place, false));
            }
        };
        let reading = Reading::<1>::PLAIN.telling(&on_miss);
        let mut each = visitor(|_, _| Ok::<(), Infallible>(()));
        let Ok(()) = self.raw_visit(source, Place::ROOT.trail(), reading, &mut each);
        misses.into_inner()
    }

    /// Changes what is inside each focus, which is a `Mutex`, `RwLock` or `RefCell`, through a shared
    /// borrow of the source. The lock is held while `f` runs.
    ///
    /// # Panics
    ///
    /// As [`locked`](Self::locked) does.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// # use std::sync::{Arc, Mutex};
    /// struct Inner { hits: Mutex<u32> }
    /// struct App { inner: Arc<Inner> }
    ///
    /// let app = App { inner: Arc::new(Inner { hits: Mutex::new(0) }) };
    /// optic!(App.inner.deref().hits).modify_locked(&app, |hits| *hits += 1);
    /// assert_eq!(*app.inner.hits.lock().unwrap(), 1);
    /// ```
    #[inline]
    fn modify_locked(
        &self,
        source: &Self::Source,
        mut f: impl FnMut(&mut <Self::Focus as Lock>::Value),
    ) where
        Self::Focus: Lock,
    {
        self.for_each(source, |lock| f(&mut lock.writing()));
    }

    /// Whether there is a focus.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert!(id().at(1).exists(&[10, 20]));
    /// assert!(!id().at(2).exists(&[10, 20]));
    /// ```
    #[inline]
    #[must_use]
    fn exists(&self, source: &Self::Source) -> bool {
        finds(self, source, false)
    }

    /// A clone of the first focus.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().each().some().cloned(&[None, Some(2), Some(3)]), Some(2));
    /// ```
    #[inline]
    #[must_use]
    fn cloned(&self, source: &Self::Source) -> Option<Self::Focus>
    where
        Self::Focus: Clone,
    {
        self.try_for_each(source, |focus| Err(focus.clone())).err()
    }

    /// The path, in [`optic!`](crate::optic) notation.
    ///
    /// Keys print with `Debug`, a closure as `..`, and a derived variant as `.Variant`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let optic = optic!(Vec<Option<(u8, u8)>>[2]?.0);
    /// assert_eq!(optic.path().to_string(), "[2]?.0");
    /// ```
    #[inline]
    fn path(&self) -> impl Display {
        Path(self)
    }

    /// Continues with `next`, an optic whose source is this path's focus. The result has every kind that both have.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let second = optic!((u8, Option<char>).1);
    /// let inside = optic!(Option<char>?);
    /// assert_eq!(second.then(inside).preview(&(1, Some('a'))), Some(&'a'));
    /// ```
    #[inline]
    fn then<B>(self, next: B) -> Then<Self, B::Checked>
    where
        Self: Sized,
        B: Optic + Follows<Self::Focus, <B as Optic>::Source>,
    {
        Then::new(self, next.checked())
    }

    /// The foci of this path, then those of `other`: a [`Fold`](crate::Fold) and a
    /// [`Setter`](crate::Setter). The two have the same source and focus types. It is `.{a, b}` in
    /// [`optic!`](crate::optic).
    ///
    /// They may overlap, and a write then reaches a focus twice. It is lawful where they do not.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().first().and(id().last()).over([1, 2, 3], |n| n * 10), [10, 2, 30]);
    /// ```
    #[inline]
    fn and<B, C>(self, other: B) -> steps::And<Self, C>
    where
        Self: Sized,
        B: Optic
            + Beside<
                Self::Source,
                Self::Focus,
                <B as Optic>::Source,
                <B as Optic>::Focus,
                Checked = C,
            >,
    {
        steps::And(self, other.checked())
    }

    /// The foci of this path if it has any, or else those of `other`, which has the same source and focus types.
    /// It has the kinds that both have, up to [`Affine`](crate::Affine), and is `.{a | b}` in [`optic!`](crate::optic).
    ///
    /// A `+` creates a focus only if neither path has one. It is lawful while a write does not
    /// change which path has foci.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let either = id().ok().or_else(id().err());
    /// assert_eq!([Ok(1), Err(2)].map(|side| either.cloned(&side)), [Some(1), Some(2)]);
    /// ```
    #[inline]
    fn or_else<B, C>(self, other: B) -> steps::OrElse<Self, C>
    where
        Self: Sized,
        B: Optic
            + Beside<
                Self::Source,
                Self::Focus,
                <B as Optic>::Source,
                <B as Optic>::Focus,
                Checked = C,
            >,
    {
        steps::OrElse(self, other.checked())
    }

    /// Clones of this path's focus and of `other`'s, as a pair that is written back: an
    /// [`AffineSetter`](crate::AffineSetter). Each must be one too, from the same source and with a `Clone` focus.
    /// It misses if either does.
    ///
    /// It is lawful where the two do not overlap. A write stores the first focus, and then looks the
    /// second up again, so it misses or lands elsewhere if the first write changed where `other` leads.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let ends = id().first().zip(id().last());
    /// assert_eq!(ends.over([1, 2, 3], |&(first, last)| (last, first)), [3, 2, 1]);
    /// ```
    #[inline]
    fn zip<B, Z>(self, other: B) -> Zipped<Z>
    where
        Self: Sized + Zips<B, Zip = Z>,
        B: Optic<Source = <Self as Optic>::Source>,
    {
        self.into_zip(other)
    }

    /// Makes the whole path so far print as `text`, in [`path`](Self::path) and in a
    /// [`Missing`](crate::Missing). It keeps its kinds.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let admin = id::<Vec<&str>>().find(|user| *user == "root").named("the admin");
    /// assert_eq!(admin.require(&vec![]).unwrap_err().to_string(), "no value at `the admin`");
    /// ```
    #[inline]
    fn named<T: Display>(self, text: T) -> steps::Named<Self, T>
    where
        Self: Sized,
    {
        steps::Named { optic: self, text }
    }

    /// Steps into an `Option`: a [`Prism`](crate::Prism) and an [`Insert`](crate::Insert).
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut age = None;
    /// id().some().set(&mut age, 30);
    /// assert_eq!(age, None);
    /// id().some().insert(&mut age, 30);
    /// assert_eq!(age, Some(30));
    /// ```
    #[inline]
    fn some(self) -> Then<Self, Self::InSome>
    where
        Self: Sized + OnOption<<Self as Optic>::Focus>,
    {
        Then::new(self, Self::SOME)
    }

    /// Steps into the `Ok` of a `Result`: a [`Prism`](crate::Prism).
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().ok().preview(&"7".parse::<u8>()), Some(&7));
    /// ```
    #[inline]
    fn ok(self) -> Then<Self, Self::InOk>
    where
        Self: Sized + OnResult<<Self as Optic>::Focus>,
    {
        Then::new(self, Self::OK)
    }

    /// Steps into the `Err` of a `Result`: a [`Prism`](crate::Prism).
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().err().review("late"), Err::<u8, _>("late"));
    /// ```
    #[inline]
    fn err(self) -> Then<Self, Self::InErr>
    where
        Self: Sized + OnResult<<Self as Optic>::Focus>,
    {
        Then::new(self, Self::ERR)
    }

    /// Steps to an index of a [`Sequence`] or a key of a [map](crate::Keyed): an
    /// [`Affine`](crate::Affine).
    ///
    /// It is a [`Remove`](crate::Remove) where the container can shrink, and an
    /// [`Insert`](crate::Insert) on a map. A map takes `&key`, in any borrowed form, or
    /// [`Owned(key)`](crate::Owned). An owned key is made only when a new entry is stored.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// # use std::collections::HashMap;
    /// let mut paths: HashMap<String, Vec<u8>> = HashMap::new();
    /// id().at("a").insert(&mut paths, vec![1, 2]);
    /// assert_eq!(id().at("a").at(0).remove(&mut paths), Some(1));
    /// assert_eq!(paths["a"], [2]);
    /// ```
    #[inline]
    fn at<K: Key<Self::Focus>>(self, key: K) -> Then<Self, K::Step>
    where
        Self: Sized,
    {
        Then::new(self, key.into_step())
    }

    /// Makes the step before it, which is `some`, a map key or `assoc`, create its focus when a write
    /// needs it. The focus must be `Default`, and the path keeps its kinds. It is `+` in [`optic!`](crate::optic).
    ///
    /// A read finds an absent focus absent. A write starts from the default, which is stored only if
    /// the rest of the path finds a focus in it. So it keeps the laws where the focus is present.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// # use std::collections::BTreeMap;
    /// struct Pod { labels: Option<BTreeMap<String, u8>> }
    ///
    /// let mut pod = Pod { labels: None };
    /// let tier = optic!(Pod.labels?+["tier"]);
    /// tier.set(&mut pod, 1); // there is no such key to set
    /// assert_eq!(pod.labels, None);
    /// tier.insert(&mut pod, 1);
    /// assert_eq!(tier.preview(&pod), Some(&1));
    /// ```
    #[inline]
    fn or_default(self) -> OrDefault<Self>
    where
        Self: Sized + Create<DefaultMaker<Self>>,
        Self::Focus: HasDefault,
    {
        self.raw_create(<Self::Focus as HasDefault>::MAKER)
    }

    /// [`or_default`](Self::or_default), with the fresh focus from `make`, so that it need not be `Default`.
    ///
    /// A write may also call `make` just to look ahead, and drop that value. It does so before it unshares something,
    /// and in `or_else` and `zip`, for example. So a `make` that counts may leave gaps.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().each().some().or_with(|| 80).over([None, Some(1)], |n| n + 1), [Some(81), Some(2)]);
    /// ```
    #[inline]
    fn or_with<G>(self, make: G) -> Self::Created
    where
        Self: Sized + Create<G>,
        Self::Focus: Sized,
        G: Fn() -> Self::Focus,
    {
        self.raw_create(make)
    }

    /// Steps to a key of a `Vec<(K, V)>`: an [`Insert`](crate::Insert). It takes keys as
    /// [`at`](Self::at) does.
    ///
    /// The first match wins, removing it uncovers the next, and a new key goes in front.
    /// Needs the `alloc` feature.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut scope = vec![('x', 2), ('x', 1)];
    /// assert_eq!(id().assoc(&'x').remove(&mut scope), Some(2));
    /// id().assoc(&'y').insert(&mut scope, 3);
    /// assert_eq!(scope, [('y', 3), ('x', 1)]);
    /// ```
    #[cfg(feature = "alloc")]
    #[inline]
    fn assoc<K: PairKey<Self::Focus>>(self, key: K) -> Then<Self, K::Step>
    where
        Self: Sized,
    {
        Then::new(self, key.into_step())
    }

    /// Steps to the first item of a [`Sequence`]: an [`Affine`](crate::Affine), and a
    /// [`Remove`](crate::Remove) where it can shrink.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().first().with([1, 2], 9), [9, 2]);
    /// ```
    #[inline]
    fn first(self) -> Append<Self, steps::Item<Self::Focus, steps::First>>
    where
        Self: Sized,
        Self::Focus: Sequence,
    {
        Then::new(self, Single::new(steps::item::Pick(steps::First)))
    }

    /// Steps to the last item of a [`Sequence`]: an [`Affine`](crate::Affine), and a
    /// [`Remove`](crate::Remove) where it can shrink.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().last().remove(&mut vec![1, 2]), Some(2));
    /// ```
    #[inline]
    fn last(self) -> Append<Self, steps::Item<Self::Focus, steps::Last>>
    where
        Self: Sized,
        Self::Focus: Sequence,
    {
        Then::new(self, Single::new(steps::item::Pick(steps::Last)))
    }

    /// Steps to the first item of a [`Sequence`] that matches: an [`Affine`](crate::Affine), and a
    /// [`Remove`](crate::Remove) where it can shrink.
    ///
    /// It is lawful while writes keep `predicate` true. Otherwise the next use finds another item.
    /// `predicate` may run more than once for an item, so it must keep no state.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id::<[u8; 3]>().find(|n| n % 2 == 0).with([1, 2, 4], 8), [1, 8, 4]);
    /// ```
    #[inline]
    fn find<P>(self, predicate: P) -> Append<Self, steps::Item<Self::Focus, steps::Matching<P>>>
    where
        Self: Sized,
        Self::Focus: Sequence,
        P: Fn(&<Self::Focus as Sequence>::Item) -> bool,
    {
        Then::new(
            self,
            Single::new(steps::item::Pick(steps::Matching(predicate))),
        )
    }

    /// Steps to every item of a sequence, `Option` or set, or every value of a map: a
    /// [`Traversal`](crate::Traversal). A set's items are read-only.
    ///
    /// imbl's `OrdMap` has no `iter_mut`, so there it is a `Fold` and a `Setter`, but no `Traversal`. A write
    /// through it on imbl's `Vector` or `HashMap` unshares all of that once any item is hit.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().each().over(vec![1, 2], |n| n * 10), [10, 20]);
    /// ```
    #[inline]
    fn each(self) -> Append<Self, steps::Items<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: Each,
    {
        Then::new(self, Many::new(steps::each::Forward))
    }

    /// [`each`](Self::each) from the back, for containers that have an order.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert!(id().each_rev().iter(&[1, 2, 3]).eq(&[3, 2, 1]));
    /// ```
    #[inline]
    fn each_rev(self) -> Append<Self, steps::ItemsRev<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: EachRev,
    {
        Then::new(self, Many::new(steps::each::Backward))
    }

    /// Steps to every item of any collection that `for item in &collection` lends, or to every value
    /// if it lends pairs: a [`Fold`](crate::Fold), and a [`Traversal`](crate::Traversal) if `&mut` does too.
    ///
    /// It is [`each`](Self::each) for another crate's collection. It cannot know whether that is
    /// shared, so use `each` on a persistent one.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let heap = std::collections::BinaryHeap::from([1, 2]);
    /// assert_eq!(id().items().iter(&heap).sum::<u8>(), 3);
    /// ```
    #[inline]
    fn items(self) -> Append<Self, steps::Iterated<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: steps::items::Iterable,
    {
        Then::new(self, Many::new(steps::items::Iterate))
    }

    /// Steps to each item of a [`Sequence`] whose index is in `range`: a
    /// [`Traversal`](crate::Traversal). The range is cut to the sequence, so it never panics.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().range(1..9).over([1, 2, 3], |n| n * 10), [1, 20, 30]);
    /// ```
    #[inline]
    fn range(self, range: impl RangeBounds<usize>) -> Then<Self, <Self::Focus as Ranged>::Step>
    where
        Self: Sized,
        Self::Focus: Ranged,
    {
        Then::new(self, Self::Focus::step(IndexRange::new(&range)))
    }

    /// Steps to the items whose index (`&usize`) or map key passes: a [`Traversal`](crate::Traversal).
    ///
    /// `predicate` may run more than once for an item, so it must keep no state. A JSON value may be
    /// an array or an object, so there its parameter needs a type, `&usize` or `&String`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id::<[u8; 3]>().each_where(|index| index % 2 == 0).over([1, 2, 3], |_| 0), [0, 2, 0]);
    /// ```
    #[inline]
    fn each_where<K: ?Sized, P, S>(
        self,
        predicate: P,
    ) -> Then<Self, <Self::Focus as Selects<K, P, S>>::Optic>
    where
        Self: Sized,
        Self::Focus: Selects<K, P, S>,
        P: Fn(&K) -> bool,
    {
        Then::new(self, Self::Focus::optic(predicate))
    }

    /// [`each`](Self::each) on a map, with its keys known to a [`Place`] and to
    /// [`misses`](Self::misses). The keys must be `Debug`, and borrow nothing.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut lengths = std::collections::BTreeMap::from([("ada", 0)]);
    /// id().entries().modify_at(&mut lengths, |place, n| *n = place.key::<&str>().unwrap().len());
    /// assert_eq!(lengths["ada"], 3);
    /// ```
    #[inline]
    fn entries(self) -> Append<Self, steps::MapEntries<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: Entries<Key: fmt::Debug + 'static>,
    {
        Then::new(self, Many::new(steps::entries::EachEntry))
    }

    /// Steps to every key of a map: a [`Fold`](crate::Fold).
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let map = std::collections::BTreeMap::from([('b', 2), ('a', 1)]);
    /// assert!(id().keys().iter(&map).eq(&['a', 'b']));
    /// ```
    #[inline]
    fn keys(self) -> Append<Self, steps::MapKeys<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: Keys,
    {
        Then::new(self, Many::new(steps::keys::EachKey))
    }

    /// Keeps the foci that match: an [`Affine`](crate::Affine).
    ///
    /// It is lawful while writes keep `predicate` true. Otherwise the next use misses what this
    /// one wrote. `predicate` may run more than once for an item, so it must keep no state.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let even = id::<[u8; 3]>().each().filtered(|n| n % 2 == 0);
    /// assert_eq!(even.over([1, 2, 4], |n| n * 10), [1, 20, 40]);
    /// ```
    #[inline]
    fn filtered<P>(self, predicate: P) -> Then<Self, steps::Filtered<Self::Focus, P>>
    where
        Self: Sized,
        P: Fn(&Self::Focus) -> bool,
    {
        Then::new(self, Single::new(steps::filtered::Filter(predicate)))
    }

    /// Steps to the parts of a `str` or `String` between `separator`s: a [`Fold`](crate::Fold).
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert!(id().split(',').iter("a,,b").eq(["a", "", "b"]));
    /// ```
    #[inline]
    fn split(self, separator: char) -> Append<Self, steps::Split<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: StringLike,
    {
        Then::new(self, Many::new(steps::text::Between(separator)))
    }

    /// Steps to the parts of a `str` or `String` between runs of whitespace: a
    /// [`Fold`](crate::Fold).
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert!(id().words().iter(" to  be\n").eq(["to", "be"]));
    /// ```
    #[inline]
    fn words(self) -> Append<Self, steps::Words<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: StringLike,
    {
        Then::new(self, Many::new(steps::text::Word))
    }

    /// Steps through a pointer: a [`Getter`](crate::Getter), and a [`Lens`](crate::Lens) with
    /// `DerefMut`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id().deref().with(Box::new(1), 2), Box::new(2));
    /// ```
    #[inline]
    fn deref(self) -> Then<Self, Self::Pointee>
    where
        Self: Sized + OnPointer<<Self as Optic>::Focus>,
    {
        Then::new(self, Self::DEREF)
    }

    /// Steps through an `Rc`, `Arc` or `Cow`, copying on write: a [`Lens`](crate::Lens).
    ///
    /// A write copies only the shared nodes above a focus. A miss copies nothing, and untouched
    /// siblings stay shared. A focus that is lent for writing counts as written, whatever is then
    /// done with it. As with `make_mut`, a write detaches the `Weak` pointers to a node. Needs the
    /// `alloc` feature.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// # use std::rc::Rc;
    /// let old = vec![Rc::new(Some(1)), Rc::new(None)];
    /// let new = id().each().shared().some().over(old.clone(), |n| n + 1);
    /// assert_eq!((*old[0], *new[0]), (Some(1), Some(2)));
    /// assert!(Rc::ptr_eq(&old[1], &new[1]));
    /// ```
    #[cfg(feature = "alloc")]
    #[inline]
    fn shared(self) -> Append<Self, steps::Shared<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: SharedPointer,
    {
        Then::new(self, Single::new(steps::shared::Share))
    }

    /// Steps through a function that borrows: a [`Getter`](crate::Getter).
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(id::<str>().to(str::trim).view(" a "), "a");
    /// ```
    #[inline]
    fn to<B: ?Sized, G>(self, get: G) -> Then<Self, steps::To<Self::Focus, B, G>>
    where
        Self: Sized,
        G: Fn(&Self::Focus) -> &B,
    {
        Then::new(self, Single::new(steps::to::Get(get, PhantomData)))
    }

    /// Steps to a value that is not stored, such as a parsed string or a getter and setter pair:
    /// an [`AffineSetter`](crate::AffineSetter). Read it with [`cloned`](Self::cloned) or
    /// [`for_each`](Self::for_each).
    ///
    /// A write calls `get`, changes the value, and calls `put`. It does not call `put` after a
    /// miss, or if `try_modify`'s closure fails at the first focus in the value. It is lawful when `get` returns what `put` stored, and
    /// putting back what `get` returned changes nothing: parsing `"07"` breaks the second.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let number = id::<String>().computed(|s| s.parse::<u8>().ok(), |s, n| *s = n.to_string());
    /// assert_eq!(number.over("41".into(), |n| n + 1), "42");
    /// assert_eq!(number.over("many".into(), |n| n + 1), "many");
    /// ```
    #[inline]
    fn computed<B, G, P>(self, get: G, put: P) -> Then<Self, steps::Computed<Self::Focus, B, G, P>>
    where
        Self: Sized,
        G: Fn(&Self::Focus) -> Option<B>,
        P: Fn(&mut Self::Focus, B),
    {
        Then::new(
            self,
            steps::Computed::new(steps::computed::Convert(get, put, PhantomData)),
        )
    }

    /// Steps into a `Mutex`, `RwLock` or `RefCell`, bare or behind `&`, `Rc` or `Arc`: an
    /// [`AffineSetter`](crate::AffineSetter). Read it with [`cloned`](Self::cloned) or
    /// [`for_each`](Self::for_each).
    ///
    /// The lock is held while your closure runs. std's `Mutex` and `RwLock` need the `std` feature.
    /// Those of parking_lot 0.12 and 0.13 need the features `lock_api_0_4` and `lock_api_0_5`.
    ///
    /// # Panics
    ///
    /// A read or write panics if the lock is poisoned, as `lock().unwrap()` does, or if it
    /// conflicts with a borrow of the `RefCell`.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// # use std::sync::{Arc, Mutex};
    /// let hits = Arc::new(Mutex::new(0));
    /// id().locked().modify(&mut hits.clone(), |n| *n += 1);
    /// assert_eq!(id().locked().cloned(&hits), Some(1));
    /// ```
    #[inline]
    fn locked(self) -> Append<Self, steps::Locked<Self::Focus>>
    where
        Self: Sized,
        Self::Focus: Lock,
    {
        Then::new(self, steps::Locked::new(steps::locked::Guard))
    }

    /// Turns an optic from a `T` to its child `T`s into one for the `T` and everything below it,
    /// parents first: a [`Fold`](crate::Fold) and a [`Setter`](crate::Setter), if that optic is each.
    /// Needs the `alloc` feature.
    ///
    /// It keeps its stack on the heap, so the tree may be of any depth. It uses the call stack, a few
    /// frames for each level, only for `for_each_at`, `modify_at` and `misses`, for a read if that
    /// optic is no `Fold`, and for a write if it is no [`Traversal`](crate::Traversal), as `.{a, b}` is not.
    ///
    /// A write goes on into the children that a node has after it was changed, but not into one that a
    /// later `+` or `or` has created. Such a write first records the tree's shape, and unshares the
    /// children of a node together. `fill` goes to children first, with the limit that [`bottom_up`](Self::bottom_up)
    /// has for braces. `remove_all` has [an order](crate::RemoveAll#order) of its own.
    ///
    /// If the path to the children lends copies, as `computed` and `zip` do, a write may also unshare a node in which it
    /// finds nothing.
    ///
    /// # Panics
    ///
    /// If a write cannot tell a node that it has created from one that was there, and the rest of the path has a
    /// focus in that node. It can tell if it creates one child of the current node, as `nodes => ["meta"]+` does. It
    /// can tell several if they lie under fields or JSON keys and nothing else in the node changed. It cannot tell a
    /// node below the children, as in `nodes => [..]["meta"]+`. The message names [`bottom_up`](Self::bottom_up),
    /// which has passed a node's children before it creates one. `fill` never panics.
    ///
    /// If one half of a `zip` creates, and the other half's type has something to drop, the closure may have added a
    /// child through that. The write can then tell only a child that lies in the created value with no pointer between.
    ///
    /// Such a write may also panic if the path to the children gives both a node and one below that. It may take a
    /// created node for an old one if that path comes to the node's parent twice through a lock or a copy, if the closure
    /// moves the node between two visits, or if the node lies behind a pointer and has taken the position, such as
    /// `first`, at which that path finds a child.
    ///
    /// # Example
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// struct Dir { size: u32, dirs: Vec<Dir> }
    ///
    /// let root = Dir { size: 1, dirs: vec![Dir { size: 2, dirs: vec![] }] };
    /// assert_eq!(optic!(Dir.dirs[..].recursive().size).iter(&root).sum::<u32>(), 3);
    /// ```
    #[cfg(feature = "alloc")]
    #[inline]
    fn recursive(self) -> steps::Recursive<Self::Checked>
    where
        Self: Sized + Recurs<<Self as Optic>::Focus, <Self as Optic>::Source>,
    {
        steps::Recursive(self.checked())
    }

    /// As [`recursive`](Self::recursive), but children first: a [`Setter`](crate::Setter). A write
    /// sees each node after its children have changed.
    ///
    /// It uses the call stack, as a recursive function does, so a very deep tree can overflow it. If braces come to one
    /// node twice, the second visit enters what the first has created, so a write that creates children may never end.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// struct Dir { size: u32, dirs: Vec<Dir> }
    ///
    /// let dir = |size, dirs| Dir { size, dirs };
    /// let mut root = dir(1, vec![dir(2, vec![dir(3, vec![])])]);
    /// optic!(Dir.dirs[..].bottom_up()).modify(&mut root, |dir| {
    ///     dir.size += dir.dirs.iter().map(|dir| dir.size).sum::<u32>();
    /// });
    /// assert_eq!(root.size, 6);
    /// ```
    #[inline]
    fn bottom_up(self) -> steps::BottomUp<Self::Checked>
    where
        Self: Sized + Recurs<<Self as Optic>::Focus, <Self as Optic>::Source>,
    {
        steps::BottomUp(self.checked())
    }
}

struct Path<'o, O: ?Sized>(&'o O);

impl<O: Optic + ?Sized> Display for Path<'_, O> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // A fresh format spec, so that `{:#}` or a width does not reach the keys.
        struct Plain<'o, O: ?Sized>(&'o O);

        impl<O: Optic + ?Sized> Display for Plain<'_, O> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.0.raw_path(f)
            }
        }

        write!(f, "{}", Plain(self.0))
    }
}
