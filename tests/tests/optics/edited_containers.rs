//! Every writing call on every container, against a plain `Vec` or map.
//!
//! The containers are built by random edits, in sizes past their chunk and inline limits, because
//! `collect` alone never leaves a gap at the front of a chunk. Their items own memory, so that a memory
//! checker sees one that is freed twice.

use fpoptics::prelude::*;
use fpoptics::{Each, json};
use indexmap::{IndexMap, IndexSet};
use proptest::prelude::*;
use serde_json::{Map, Value};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};

#[derive(Clone, Copy, Debug)]
enum Edit {
    PushFront,
    PushBack,
    PopFront,
    PopBack,
    Remove,
    /// Splits the container, and appends the first part to the second.
    Rotate,
    /// Keeps a clone, with which a persistent container shares its nodes.
    Share,
}

/// Each edit, how often it is made, and where.
fn edits() -> impl Strategy<Value = Vec<(Edit, usize, usize)>> {
    use Edit::*;
    let kinds = [
        PushFront, PushFront, PushBack, PushBack, PopFront, PopBack, Remove, Rotate, Share,
    ];
    let edit = (0..kinds.len(), 0..4_usize, 0..5_000_usize).prop_map(move |(kind, scale, at)| {
        let most = match kinds[kind] {
            PushFront | PushBack => [3, 20, 70, 300][scale],
            PopFront | PopBack | Remove => [1, 3, 10, 70][scale],
            Rotate | Share => 1,
        };
        (kinds[kind], 1 + at % most, at)
    });
    prop::collection::vec(edit, 0..14)
}

/// The container after the edits, and the clones that were made on the way.
fn built<C: Clone + Default>(
    edits: &[(Edit, usize, usize)],
    apply: impl Fn(&mut C, Edit, usize, usize),
) -> (C, Vec<C>) {
    let (mut container, mut clones, mut numbers) = (C::default(), Vec::new(), 1..);
    for &(edit, times, at) in edits {
        if let Edit::Share = edit {
            clones.push(container.clone());
        }
        for number in numbers.by_ref().take(times) {
            apply(&mut container, edit, number, at);
        }
    }
    (container, clones)
}

/// A container that has no clones.
fn alone<C>(container: C) -> (C, Vec<C>) {
    (container, Vec::new())
}

trait Item: Clone {
    fn new(number: usize) -> Self;

    fn number(&self) -> usize;

    fn bump(&mut self) {
        *self = Self::new(self.number() + 10_000);
    }
}

impl Item for String {
    fn new(number: usize) -> Self {
        format!("{number:05}")
    }

    fn number(&self) -> usize {
        self.parse().unwrap()
    }
}

/// Several of these fit in an imbl `Vector` itself.
impl Item for Box<usize> {
    fn new(number: usize) -> Self {
        Box::new(number)
    }

    fn number(&self) -> usize {
        **self
    }
}

impl Item for Value {
    fn new(number: usize) -> Self {
        <String as Item>::new(number).into()
    }

    fn number(&self) -> usize {
        self.as_str().unwrap().parse().unwrap()
    }
}

fn key(number: usize) -> String {
    Item::new(number)
}

fn numbers<C: Each<Item: Item> + ?Sized>(container: &C) -> Vec<usize> {
    container.items().map(Item::number).collect()
}

fn bump(numbers: &mut [usize]) {
    numbers.iter_mut().for_each(|number| *number += 10_000);
}

/// Removes what `is_doomed` picks by its position and itself, and counts that.
fn lose<T>(model: &mut Vec<T>, is_doomed: impl Fn(usize, &T) -> bool) -> usize {
    let (before, mut positions) = (model.len(), 0..);
    model.retain(|item| !is_doomed(positions.next().unwrap(), item));
    before - model.len()
}

/// Makes each call on a newly built container and on its model, and compares the results and what is left.
macro_rules! compare {
    ($build:ident, $plain:expr, |$it:ident, $model:ident| $($ours:expr => $theirs:expr;)*) => {$({
        let (mut container, clones) = $build();
        let mut expected = $plain(&container);
        let kept = Vec::from_iter(clones.iter().map($plain));
        let ($it, $model) = (&mut container, &mut expected);
        let call = format!("{} on {}", stringify!($ours), std::any::type_name_of_val($it));
        assert_eq!($ours, $theirs, "{call}");
        assert_eq!($plain(&container), expected, "{call}");
        assert_eq!(Vec::from_iter(clones.iter().map($plain)), kept, "{call}");
    })*};
}

/// The calls that reach every item of a list.
macro_rules! writes_to_all {
    ($build:ident, $picks:ident) => {
        compare! { $build, numbers, |it, model|
            id().each().modify(it, Item::bump) => bump(model);
            id().each_rev().iter_mut(it).take(3).for_each(Item::bump) => model.rchunks_mut(3).take(1).for_each(bump);
            id().each().filtered(|item| $picks(Item::number(item))).set_all(it, Item::new(0))
                => model.iter_mut().filter(|n| $picks(**n)).for_each(|n| *n = 0);
        }
    };
}

/// The calls that write by index.
macro_rules! writes_by_index {
    ($build:ident, $at:ident, $to:ident) => {
        compare! { $build, numbers, |it, model|
            id().at($at).replace(it, Item::new(0)).ok().map(|old| old.number()) => model.get_mut($at).map(std::mem::take);
            id().last().preview_mut(it).map(Item::bump) => model.rchunks_mut(1).next().map(bump);
            id().range($at..$to).modify(it, Item::bump) => model.chunks_mut(1).take($to).skip($at).for_each(bump);
            id().each_where(|index: &usize| index % 3 == 0).modify(it, Item::bump)
                => model.chunks_mut(1).step_by(3).for_each(bump);
        }
    };
}

macro_rules! removals_by_value {
    ($build:ident, $plain:expr, $picks:ident) => {
        compare! { $build, $plain, |it, model|
            id().each().remove_all(it) => lose(model, |_, _| true);
            id().each().filtered(|item| $picks(Item::number(item))).remove_all(it) => lose(model, |_, n| $picks(*n));
        }
    };
}

/// A slot that is there only until the list beside it loses an item, so that a move must put its item back.
fn slot_while_whole<C: Each<Item: Sized> + 'static>(
    list: &C,
) -> impl Affine<Source = (C, Option<C::Item>), Focus = Option<C::Item>> + use<C> {
    let count = list.items().count();
    let is_whole = move |slots: &(C, _)| slots.0.items().count() == count;
    optic!((C, Option<C::Item>).filtered(is_whole).1)
}

macro_rules! removals_by_index {
    ($build:ident, $at:ident, $to:ident) => {
        compare! { $build, numbers, |it, model|
            id().at($at).remove(it).map(|old| old.number()) => ($at < model.len()).then(|| model.remove($at));
            id().last().remove(it).map(|old| old.number()) => model.pop();
            id().range($at..$to).remove_all(it) => lose(model, |index, _| ($at..$to).contains(&index));
            id().range(..10).remove_all(it) => lose(model, |index, _| index < 10);
            id().each_where(|index: &usize| index % 3 == 0).remove_all(it) => lose(model, |index, _| index % 3 == 0);
            {
                let mut slots = (std::mem::take(it), None);
                let (source, target) = (fpoptics::lens(|slots: &(_, _)| &slots.0, |slots| &mut slots.0), slot_while_whole(&slots.0));
                let missing = source.at($at).move_to(&target.some(), &mut slots).unwrap_err();
                *it = slots.0;
                missing.path() == ".filtered(..)"
            } => $at < model.len();
        }
    };
}

/// Makes one edit to a list that has the methods of a `VecDeque`.
macro_rules! edit_list {
    ($list:ty) => {
        |list: &mut $list, edit, number, at| {
            let at = at % (list.len() + 1);
            match edit {
                Edit::PushFront => list.push_front(Item::new(number)),
                Edit::PushBack => list.push_back(Item::new(number)),
                Edit::PopFront => drop(list.pop_front()),
                Edit::PopBack => drop(list.pop_back()),
                Edit::Remove | Edit::Rotate => {
                    let mut second = list.split_off(at);
                    if let Edit::Rotate = edit {
                        std::mem::swap(list, &mut second);
                    } else {
                        second.pop_front();
                    }
                    list.join(second);
                }
                Edit::Share => {}
            }
        }
    };
}

/// `append`, which imbl and std spell differently.
trait Join {
    fn join(&mut self, second: Self);
}

impl<T: Clone> Join for imbl::Vector<T> {
    fn join(&mut self, second: Self) {
        self.append(second);
    }
}

impl<T> Join for VecDeque<T> {
    fn join(&mut self, mut second: Self) {
        self.append(&mut second);
    }
}

impl<T> Join for LinkedList<T> {
    fn join(&mut self, mut second: Self) {
        self.append(&mut second);
    }
}

/// Makes one edit to a map or a set. Keys that are pushed at the front sort first.
macro_rules! edit_keyed {
    ($container:ty, $remove:ident $(, $value:path)?) => {
        |container: &mut $container, edit, number: usize, at: usize| match edit {
            Edit::PushFront => drop(container.insert(key(5_000 - number) $(, $value(number))?)),
            Edit::PushBack => drop(container.insert(key(number) $(, $value(number))?)),
            Edit::PopFront | Edit::PopBack | Edit::Remove => drop(container.$remove(&key((at + number * 7) % number + 1))),
            Edit::Rotate | Edit::Share => {}
        }
    };
}

fn lists(edits: &[(Edit, usize, usize)], picks: impl Fn(usize) -> bool, at: usize, to: usize) {
    macro_rules! sequence {
        ($build:expr) => {
            let build = $build;
            writes_to_all!(build, picks);
            writes_by_index!(build, at, to);
            removals_by_value!(build, numbers, picks);
            removals_by_index!(build, at, to);
        };
    }
    let queue = || built(edits, edit_list!(VecDeque<String>));
    let items = || queue().0.into_iter();
    sequence!(|| built(edits, edit_list!(imbl::Vector<String>)));
    sequence!(|| built(edits, edit_list!(imbl::Vector<Box<usize>>)));
    sequence!(queue);
    sequence!(|| alone(Vec::from_iter(items())));
    sequence!(|| alone(Value::from_iter(items())));

    let boxed = || alone(Box::<[String]>::from_iter(items()));
    writes_to_all!(boxed, picks);
    writes_by_index!(boxed, at, to);

    let array = || alone([at, to, 7].map(key));
    writes_to_all!(array, picks);
    writes_by_index!(array, at, to);

    let linked = || built(edits, edit_list!(LinkedList<String>));
    writes_to_all!(linked, picks);
    removals_by_value!(linked, numbers, picks);

    let option = || alone(items().next());
    writes_to_all!(option, picks);
    removals_by_value!(option, numbers, picks);
}

fn sets(edits: &[(Edit, usize, usize)], picks: impl Fn(usize) -> bool) {
    macro_rules! set {
        ($($set:ty, $remove:ident, $plain:expr;)*) => {$(
            let build = || built(edits, edit_keyed!($set, $remove));
            removals_by_value!(build, $plain, picks);
        )*};
    }
    fn sorted(set: &impl Each<Item = String>) -> Vec<usize> {
        Vec::from_iter(BTreeSet::from_iter(numbers(set)))
    }
    set! {
        BTreeSet<String>, remove, numbers;
        IndexSet<String>, swap_remove, numbers;
        imbl::OrdSet<String>, remove, numbers;
        HashSet<String>, remove, sorted;
        imbl::HashSet<String>, remove, sorted;
    }
}

/// A map as its pairs, in its own order if it keeps the one in which they came.
#[derive(Debug, PartialEq)]
struct Pairs {
    pairs: Vec<(usize, usize)>,
    is_sorted: bool,
}

impl Pairs {
    fn value(&mut self, key: usize) -> Option<&mut usize> {
        let pair = self.pairs.iter_mut().find(|pair| pair.0 == key)?;
        Some(&mut pair.1)
    }

    fn remove(&mut self, key: usize) -> Option<usize> {
        let index = self.pairs.iter().position(|pair| pair.0 == key)?;
        Some(self.pairs.remove(index).1)
    }

    fn insert(&mut self, key: usize, value: usize) -> Option<usize> {
        if let Some(old) = self.value(key) {
            return Some(std::mem::replace(old, value));
        }
        self.pairs.push((key, value));
        if self.is_sorted {
            self.pairs.sort_unstable();
        }
        None
    }

    fn bump(&mut self, picks: impl Fn(usize) -> bool) {
        let picked = self.pairs.iter_mut().filter(|pair| picks(pair.0));
        picked.for_each(|pair| pair.1 += 10_000);
    }
}

fn maps(edits: &[(Edit, usize, usize)], picks: impl Fn(usize) -> bool, at: usize, to: usize) {
    let (one, other) = (&*key(at), &*key(to));
    macro_rules! map {
        ($($map:ty, $is_sorted:literal, $build:expr;)*) => {$(
            let build = $build;
            let plain = |map: &$map| {
                let keys = id().keys().iter_detached(map).map(String::number);
                let mut pairs = Vec::from_iter(keys.zip(numbers(map)));
                if $is_sorted {
                    pairs.sort_unstable();
                }
                Pairs { pairs, is_sorted: $is_sorted }
            };
            let (first, second) = (id::<$map>().at(one), id::<$map>().at(other));
            let by_key = id::<$map>().each_where(|key: &String| picks(key.number()));
            compare! { build, plain, |it, model|
                id().each().modify(it, Item::bump) => model.bump(|_| true);
                id().entries().modify_at(it, |_, value| value.bump()) => model.bump(|_| true);
                by_key.modify(it, Item::bump) => model.bump(&picks);
                first.modify(it, Item::bump) => model.bump(|key| key == at);
                first.try_insert(it, Item::new(0)).unwrap().map(|old| old.number()) => model.insert(at, 0);
                first.or_with(|| Item::new(1)).modify(it, Item::bump)
                    => { let old = model.value(at).map_or(1, |old| *old); model.insert(at, old + 10_000); };
                first.fill(it, Item::new(0)) => usize::from(model.value(at).is_none() && model.insert(at, 0).is_none());
                first.remove(it).map(|old| old.number()) => model.remove(at);
                first.move_to(&second, it).ok().map(|old| old.map(|old| old.number()))
                    => if at == to { model.value(at).map(|_| None) } else { model.remove(at).map(|value| model.insert(to, value)) };
                by_key.remove_all(it) => lose(&mut model.pairs, |_, pair| picks(pair.0));
                id().entries().filtered(|value| picks(Item::number(value))).remove_all(it)
                    => lose(&mut model.pairs, |_, pair| picks(pair.1));
                id().each().remove_all(it) => lose(&mut model.pairs, |_, _| true);
            }
        )*};
    }
    macro_rules! edited {
        ($map:ty, $remove:ident) => {
            || built(edits, edit_keyed!($map, $remove, Item::new))
        };
    }
    let object = edited!(Map<String, Value>, swap_remove);
    map! {
        BTreeMap<String, String>, true, edited!(BTreeMap<String, String>, remove);
        HashMap<String, String>, true, edited!(HashMap<String, String>, remove);
        IndexMap<String, String>, false, edited!(IndexMap<String, String>, swap_remove);
        imbl::HashMap<String, String>, true, edited!(imbl::HashMap<String, String>, remove);
        imbl::OrdMap<String, String>, true, edited!(imbl::OrdMap<String, String>, remove);
        Map<String, Value>, false, object;
        Value, false, || alone(json::object().review(object().0));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, ..fpoptics_tests::seeded() })]

    #[test]
    fn every_container_is_written_as_a_plain_one_is(
        edits in edits(),
        every in prop::sample::select(vec![2, 3, 10, 50, 400]),
        at in 0..80_usize,
        to in 0..200_usize,
    ) {
        let picks = |number: usize| number % every == 1;
        lists(&edits, picks, at, to);
        sets(&edits, picks);
        maps(&edits, picks, at, to);
    }
}

#[test]
fn a_persistent_vector_that_has_lost_its_front_loses_the_right_items() {
    let mut numbers: imbl::Vector<u32> = (0..100).collect();
    numbers.pop_front();
    let teens = optic!(imbl::Vector<u32>[..].filtered(|n| (10..20).contains(n)));
    assert_eq!(teens.remove_all(&mut numbers), 10);
    assert_eq!(numbers, (1..10).chain(20..100).collect());

    let mut texts: imbl::Vector<String> = (0..100).map(key).collect();
    texts.pop_front();
    assert_eq!(
        optic!(imbl::Vector<String>[..10]).remove_all(&mut texts),
        10
    );
    assert_eq!(texts, (11..100).map(key).collect());
}
