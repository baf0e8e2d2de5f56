//! The steps that reach into containers and computed values.

use fpoptics::Owned;
use fpoptics::prelude::*;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};
use std::hash::{BuildHasherDefault, DefaultHasher};
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock};

fn foci<O: Optic<Focus: Clone>>(optic: O, source: &O::Source) -> Vec<O::Focus> {
    let mut all = Vec::new();
    optic.for_each(source, |focus| all.push(focus.clone()));
    all
}

#[test]
fn every_sequence_takes_every_positional_step() {
    macro_rules! check {
        ($($make:expr),*) => {$({
            let sequence = $make;
            id().at(1).set(sequence, 20);
            id().first().modify(sequence, |n| *n += 10);
            id().last().modify(sequence, |n| *n += 30);
            id().find(|n: &i32| *n > 15).modify(sequence, |n| *n += 2);
            id().find(|_: &i32| false).set(sequence, 0);
            id().at(3).set(sequence, 0);
            assert_eq!(foci(id().each(), sequence), [11, 22, 33]);
            assert_eq!(foci(id().each_rev(), sequence), [33, 22, 11]);
        })*};
    }
    check!(
        &mut [1, 2, 3],
        &mut [1, 2, 3][..],
        &mut vec![1, 2, 3],
        &mut VecDeque::from([1, 2, 3]),
        &mut Box::<[i32]>::from([1, 2, 3])
    );
}

#[test]
fn removing_from_a_sequence_keeps_the_order() {
    macro_rules! check {
        ($($make:expr),*) => {$({
            let mut items = $make;
            assert_eq!(id().at(6).remove(&mut items), None);
            assert_eq!(id().at(1).remove(&mut items), Some(2));
            assert_eq!(id().first().remove(&mut items), Some(1));
            assert_eq!(id().last().remove(&mut items), Some(6));
            assert_eq!(id().find(|n: &i32| n % 2 == 0).remove(&mut items), Some(4));
            assert_eq!(items, [3, 5]);
            items.clear();
            assert_eq!((id().first().remove(&mut items), id().last().remove(&mut items)), (None, None));
        })*};
    }
    check!(vec![1, 2, 3, 4, 5, 6], VecDeque::from([1, 2, 3, 4, 5, 6]));
}

#[test]
fn maps_take_borrowed_forms_and_any_hasher() {
    let mut hashed: HashMap<Box<str>, u8, BuildHasherDefault<DefaultHasher>> = HashMap::default();
    assert_eq!(id().at("a").insert(&mut hashed, 1), None);
    assert_eq!(id().at("a").insert(&mut hashed, 2), Some(1));
    assert_eq!(id().at("a").remove(&mut hashed), Some(2));
    assert!(hashed.is_empty());

    let mut ordered: BTreeMap<Vec<u8>, u8> = BTreeMap::new();
    id().at(&b"b"[..]).insert(&mut ordered, 2);
    id().at(Owned(b"a".to_vec())).insert(&mut ordered, 1);
    assert_eq!(foci(id().keys(), &ordered), [b"a", b"b"]);
    assert_eq!(foci(id().each_rev(), &ordered), [2, 1]);
}

#[test]
fn a_key_is_cloned_only_when_it_is_stored() {
    thread_local!(static CLONES: Cell<u8> = const { Cell::new(0) });
    #[derive(Debug, PartialEq, Eq, Hash)]
    struct Name;
    impl Clone for Name {
        fn clone(&self) -> Self {
            CLONES.set(CLONES.get() + 1);
            Name
        }
    }
    let mut map: HashMap<Name, u8> = HashMap::new();
    let name = id().at(&Name);
    name.set(&mut map, 1);
    assert_eq!((name.or(&0).view(&map), CLONES.get()), (&0, 0));
    name.insert(&mut map, 1);
    name.insert(&mut map, 2);
    *name.get_or_insert_with(&mut map, || 0) += 1;
    name.or(&0).modify(&mut map, |n| *n += 1);
    assert_eq!((map[&Name], CLONES.get()), (4, 1));
}

#[test]
fn each_reaches_options_lists_and_sets() {
    assert_eq!(id().each().over(Some(1), |n| n + 1), Some(2));
    assert_eq!(
        id().each().over(LinkedList::from([1]), |n| n + 1),
        LinkedList::from([2])
    );
    assert_eq!(foci(id().each_rev(), &BTreeSet::from([1, 2])), [2, 1]);
    assert_eq!(foci(id().each(), &HashSet::from([1])), [1]);
}

#[test]
fn each_rev_writes_from_the_back() {
    let mut next = 0;
    let numbered = id().each_rev().over([0; 3], |_| {
        next += 1;
        next
    });
    assert_eq!(numbered, [3, 2, 1]);
}

#[test]
fn assoc_takes_the_first_match() {
    let mut scope = vec![("x".to_owned(), 2), ("x".to_owned(), 1)];
    assert_eq!(id().assoc("x").insert(&mut scope, 3), Some(2));
    assert_eq!(id().assoc("x").remove(&mut scope), Some(3));
    assert_eq!(id().assoc("x").preview(&scope), Some(&1));
    assert_eq!(id().assoc("y").remove(&mut scope), None);
    *id().assoc("y").get_or_insert_with(&mut scope, || 4) += 1;
    assert_eq!(scope, [("y".into(), 5), ("x".into(), 1)]);
}

#[test]
fn chained_or_creates_missing_parents_only_for_a_write_that_hits() {
    type Nested = BTreeMap<String, BTreeMap<String, u8>>;
    let (empty, mut map) = (BTreeMap::new(), Nested::new());
    let inner = id::<Nested>().at("a").or(&empty).at("b");
    inner.set(&mut map, 1);
    assert_eq!(inner.remove(&mut map), None);
    assert_eq!(inner.iter_mut(&mut map).count(), 0);
    assert_eq!(inner.or(&7).view(&map), &7);
    assert_eq!(map, Nested::new());

    inner.or(&7).modify(&mut map, |n| *n += 1);
    *inner.or(&7).view_mut(&mut map) += 1;
    assert_eq!(map, [("a".into(), [("b".into(), 9)].into())].into());
}

#[test]
fn or_keeps_a_present_focus_that_a_later_step_misses() {
    let mut source = Rc::new(Some(None));
    let other = Rc::clone(&source);
    id().shared().some().or(&Some(1)).some().set(&mut source, 2);
    assert!(Rc::ptr_eq(&source, &other));

    let mut source = Some(None);
    id().some().or(&Some(1)).some().set(&mut source, 2);
    assert_eq!(source, Some(None));
}

#[test]
fn strings_split_in_every_form() {
    assert!(id().split('→').words().iter("a b→ c").eq(["a", "b", "c"]));
    assert!(id().words().iter(&String::from("a\tb")).eq(["a", "b"]));
    assert!(id().each().split(',').iter(&["a,b", ""]).eq(["a", "b", ""]));
}

#[test]
fn computed_does_not_put_on_a_miss_but_keeps_earlier_writes_on_an_error() {
    let numbers = id::<String>().computed(
        |text| {
            text.split(',')
                .map(|n| n.parse().ok())
                .collect::<Option<Vec<u8>>>()
        },
        |text, all| *text = all.iter().map(u8::to_string).collect::<Vec<_>>().join(","),
    );
    assert_eq!(numbers.at(5).with("01,2".into(), 9), "01,2");
    assert_eq!(numbers.at(1).with("01,2".into(), 9), "1,9");

    let mut text = "1,255".to_owned();
    let result = numbers.each().try_modify(&mut text, |n| {
        n.checked_add(1).map(|sum| *n = sum).ok_or(*n)
    });
    assert_eq!((result, &*text), (Err(255), "2,255"));
}

#[test]
fn locked_reaches_every_lock_bare_or_behind_a_pointer() {
    macro_rules! check {
        ($($lock:expr),*) => {$({
            let mut lock = $lock;
            id().locked().some().modify(&mut lock, |n| *n += 1);
            assert_eq!(id().locked().some().cloned(&lock), Some(2));
        })*};
    }
    check!(
        Mutex::new(Some(1)),
        RwLock::new(Some(1)),
        RefCell::new(Some(1)),
        &RefCell::new(Some(1)),
        Arc::new(Mutex::new(Some(1))),
        Arc::new(RwLock::new(Some(1))),
        Rc::new(RefCell::new(Some(1)))
    );
}

#[test]
fn reading_a_lock_shares_it_with_other_readers() {
    let cell = RefCell::new(1);
    let _reader = cell.borrow();
    assert_eq!(id().locked().cloned(&cell), Some(1));
}

#[test]
#[should_panic(expected = "poisoned lock")]
fn a_poisoned_lock_panics() {
    let lock = Mutex::new(0);
    let poison = || id().locked().modify(&mut &lock, |_| panic!("while locked"));
    std::panic::catch_unwind(poison).unwrap_err();
    let _ = id().locked().cloned(&lock);
}

#[test]
fn every_step_prints_its_path() {
    fn path(optic: impl Optic) -> String {
        optic.path().to_string()
    }
    type Rows = Vec<Vec<Vec<Vec<Vec<(char, u8)>>>>>;
    assert_eq!(path(id::<u8>()), "");
    assert_eq!(
        path(
            id::<Option<Result<Result<u8, u8>, u8>>>()
                .some()
                .or(&Err(0))
                .ok()
                .err()
        ),
        "?.or(..).ok().err()"
    );
    assert_eq!(
        path(
            id::<Rows>()
                .first()
                .last()
                .find(|_| true)
                .each_rev()
                .assoc(&'k')
        ),
        ".first().last().find(..).each_rev().assoc('k')"
    );
    assert_eq!(
        path(
            id::<BTreeMap<String, u8>>()
                .keys()
                .deref()
                .to(str::trim)
                .split(',')
                .words()
        ),
        ".keys().deref().to(..).split(',').words()"
    );
    assert_eq!(
        path(
            id::<Rc<RefCell<u8>>>()
                .shared()
                .locked()
                .filtered(|_| true)
                .computed(|n| Some(*n), |_, _| ())
        ),
        ".shared().locked().filtered(..).computed(..)"
    );
    assert_eq!(
        path(id::<serde_json::Value>().each().recursive()),
        "[..].recursive()"
    );
}
