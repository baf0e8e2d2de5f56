//! `remove_all`.

use fpoptics::prelude::*;
use fpoptics::{BoxedTraversal, RemoveAll, impl_affine};
use indexmap::{IndexMap, IndexSet};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

proptest! {
    #![proptest_config(fpoptics_tests::seeded())]

    #[test]
    fn it_leaves_what_retain_leaves(items in prop::collection::vec(0..9_u8, 0..12), start in 0..13_usize, end in 0..13_usize) {
        let left = |doomed: &dyn Fn(usize, u8) -> bool| -> Vec<(usize, u8)> {
            items.iter().copied().enumerate().filter(|&(index, n)| !doomed(index, n)).collect()
        };
        macro_rules! check {
            ($optic:expr, $make:expr, $doomed:expr) => {{
                let (mut all, expected) = ($make(left(&|_, _| false)), $make(left(&$doomed)));
                let lost = all.len() - expected.len();
                prop_assert_eq!($optic.remove_all(&mut all), lost);
                prop_assert_eq!(all, expected);
            }};
        }
        macro_rules! collections {
            ($($ty:ty),*) => {$(
                let make = |pairs: Vec<(usize, u8)>| <$ty>::from_iter(pairs.into_iter().map(|pair| pair.1));
                check!(optic!($ty[..]), make, |_, _| true);
                check!(optic!($ty[..].filtered(|n| n % 2 == 0).filtered(|n| *n > 2)), make, |_, n| n % 2 == 0 && n > 2);
            )*};
        }
        collections!(Vec<u8>, VecDeque<u8>, LinkedList<u8>, BTreeSet<u8>, HashSet<u8>, IndexSet<u8>, imbl::Vector<u8>, imbl::HashSet<u8>, imbl::OrdSet<u8>);
        macro_rules! sequences {
            ($($ty:ty),*) => {$(
                let make = |pairs: Vec<(usize, u8)>| <$ty>::from_iter(pairs.into_iter().map(|pair| pair.1));
                check!(optic!($ty[start..end].filtered(|n| *n > 2)), make, |index, n| (start..end).contains(&index) && n > 2);
                check!(optic!($ty.each_where(|index| index % 2 == 0).filtered(|n| *n > 2)), make, |index, n| index % 2 == 0 && n > 2);
                check!(optic!($ty[start].filtered(|n| *n > 2)), make, |index, n| index == start && n > 2);
            )*};
        }
        sequences!(Vec<u8>, VecDeque<u8>, imbl::Vector<u8>);
        macro_rules! maps {
            ($($ty:ty),*) => {$(
                check!(optic!($ty.entries().filtered(|n| *n > 2)), <$ty>::from_iter, |_, n| n > 2);
                check!(optic!($ty.each_where(|key| *key < end).filtered(|n| *n > 2)), <$ty>::from_iter, |key, n| key < end && n > 2);
                check!(optic!($ty[&start]), <$ty>::from_iter, |key, _| key == start);
            )*};
        }
        maps!(BTreeMap<usize, u8>, HashMap<usize, u8>, IndexMap<usize, u8>, imbl::HashMap<usize, u8>, imbl::OrdMap<usize, u8>);
    }
}

#[test]
fn it_removes_under_every_parent() {
    type Pod = (Vec<Option<Vec<char>>>, Option<Vec<char>>);
    let mut pod: Pod = (vec![Some(vec!['a', 'x', 'x']), None], Some(vec!['x', 'b']));
    let lists = optic!(Pod.{0[..], 1}?);
    assert_eq!(
        optic!(lists => [..].filtered(|ch| *ch == 'x')).remove_all(&mut pod),
        3
    );
    assert_eq!(pod, (vec![Some(vec!['a']), None], Some(vec!['b'])));
    assert_eq!(
        optic!(Pod.{0[..]?, 1?}[..].filtered(|ch| *ch == 'b')).remove_all(&mut pod),
        1
    );
    assert_eq!(
        BoxedTraversal::new(optic!(Pod.0[..]))
            .each()
            .named("lists")
            .remove_all(&mut pod),
        1
    );
    assert_eq!(
        (lists.remove_all(&mut pod), pod),
        (1, (vec![None, None], None))
    );
}

#[test]
fn json_keeps_its_order_at_any_depth() {
    let mut doc =
        json!({ "z": null, "y": [1, null, { "token": 1, "x": null, "b": 2, "a": 3 }], "token": 2 });
    let nodes = optic!(Value[..].recursive());
    assert_eq!(
        optic!(nodes => [..].filtered(Value::is_null)).remove_all(&mut doc),
        3
    );
    assert_eq!(optic!(nodes => ["token"]).remove_all(&mut doc), 2);
    assert_eq!(doc.to_string(), r#"{"y":[1,{"b":2,"a":3}]}"#);
    assert_eq!(
        optic!(Value[0..]).remove_all(&mut doc)
            + optic!(Value.each_where(|_: &usize| true)).remove_all(&mut doc),
        0
    );
    assert_eq!(
        optic!(nodes => .each_where(|key: &String| key == "b")).remove_all(&mut doc),
        1
    );
    assert_eq!(optic!(Value["y"][..1]).remove_all(&mut doc), 1);
    assert_eq!(doc.to_string(), r#"{"y":[{"a":3}]}"#);
}

#[test]
fn a_node_with_nothing_to_remove_stays_shared_and_no_parent_is_created() {
    type Rows = Rc<Vec<Rc<Option<Vec<u8>>>>>;
    let old: Rows = Rc::new([Some(vec![1]), Some(vec![2]), None].map(Rc::new).into());
    let equal = |wanted| optic!(Rows.shared()[..].shared()? + [..].filtered(move |n| *n == wanted));
    let mut new = Rc::clone(&old);
    assert_eq!(
        (equal(9).remove_all(&mut new), Rc::ptr_eq(&old, &new)),
        (0, true)
    );
    assert_eq!(equal(2).remove_all(&mut new), 1);
    assert_eq!(
        [0, 1, 2].map(|row| Rc::ptr_eq(&old[row], &new[row])),
        [true, false, true]
    );

    let mut own: Rows = Rc::new(vec![Rc::new(None)]);
    assert_eq!((equal(1).remove_all(&mut own), &*own[0]), (0, &None));
}

#[test]
fn a_persistent_container_is_copied_no_more_than_by_its_own_remove() {
    thread_local!(static CLONES: Cell<u32> = const { Cell::new(0) });
    struct Counted(u32);
    impl Clone for Counted {
        fn clone(&self) -> Self {
            CLONES.set(CLONES.get() + 1);
            Counted(self.0)
        }
    }
    let entries = || (0..10_000).map(|n| (n, Counted(n)));
    let vector: imbl::Vector<Counted> = entries().map(|(_, value)| value).collect();
    let (hashed, sorted): (imbl::HashMap<u32, Counted>, imbl::OrdMap<u32, Counted>) = (
        imbl::HashMap::from_iter(entries()),
        imbl::OrdMap::from_iter(entries()),
    );
    CLONES.set(0);
    let _ = (
        vector.clone().remove(5_000),
        hashed.clone().remove(&5_000),
        sorted.clone().remove(&5_000),
    );
    for (wanted, removed, clones) in [(10_000, 0, 0), (5_000, 3, CLONES.get())] {
        let is = |item: &Counted| item.0 == wanted;
        CLONES.set(0);
        let count = id().each().filtered(is).remove_all(&mut vector.clone())
            + id().each().filtered(is).remove_all(&mut hashed.clone())
            + id().each().filtered(is).remove_all(&mut sorted.clone());
        assert_eq!((count, CLONES.get()), (removed, clones));
    }
}

#[test]
fn a_panic_loses_no_item_that_was_not_picked() {
    let picks = |n: &u8| if *n == 3 { panic!("stop") } else { *n == 1 };
    macro_rules! check {
        ($($ty:ty: $items:expr),*) => {$(
            let mut all = <$ty>::from_iter($items);
            catch_unwind(AssertUnwindSafe(|| id().each().filtered(picks).remove_all(&mut all))).unwrap_err();
            let left: BTreeSet<u8> = id().each().iter(&all).copied().filter(|n| *n != 1).collect();
            assert_eq!(left, [0, 2, 3, 4].into());
        )*};
    }
    let pairs = || (0..5).zip(0..5);
    check!(Vec<u8>: 0..5, VecDeque<u8>: 0..5, LinkedList<u8>: 0..5, BTreeSet<u8>: 0..5, HashSet<u8>: 0..5, imbl::Vector<u8>: 0..5);
    check!(BTreeMap<u8, u8>: pairs(), HashMap<u8, u8>: pairs(), imbl::OrdMap<u8, u8>: pairs());

    // These must still find their keys afterwards.
    let (mut map, mut set) = (
        IndexMap::<u8, u8>::from_iter(pairs()),
        IndexSet::<u8>::from_iter(0..5),
    );
    let mut doc = json!({ "0": 0, "1": 1, "2": 2, "3": 3, "4": 4 });
    let number = |value: &Value| picks(&(value.as_u64().unwrap() as u8));
    catch_unwind(AssertUnwindSafe(|| {
        id().each().filtered(picks).remove_all(&mut map)
    }))
    .unwrap_err();
    catch_unwind(AssertUnwindSafe(|| {
        id().each().filtered(picks).remove_all(&mut set)
    }))
    .unwrap_err();
    catch_unwind(AssertUnwindSafe(|| {
        id().each().filtered(number).remove_all(&mut doc)
    }))
    .unwrap_err();
    for n in [0, 2, 3, 4] {
        assert_eq!(
            (map[&n], set.get(&n), &doc[n.to_string()]),
            (n, Some(&n), &json!(n))
        );
    }
}

#[test]
fn any_remove_is_one_even_behind_impl_trait_or_by_hand() {
    struct Inside;
    impl_affine!(Inside: Option<u8> => u8, Option::as_ref, Option::as_mut);
    impl Remove for Inside {
        fn remove(&self, source: &mut Option<u8>) -> Option<u8> {
            source.take()
        }
    }
    fn large(
        last: impl Remove<Source = Option<u8>, Focus = u8>,
    ) -> impl RemoveAll<Source = [Option<u8>; 3]> {
        id().each().then(last).filtered(|n| *n > 1)
    }
    let mut slots = [Some(1), None, Some(2)];
    assert_eq!(
        (large(Inside).remove_all(&mut slots), slots),
        (1, [Some(1), None, None])
    );
}

#[test]
fn a_filter_may_fall_where_a_long_path_is_cut() {
    type Deep = (((((((Vec<u8>,),),),),),),);
    let mut deep: Deep = (((((((vec![1, 2],),),),),),),);
    assert_eq!(
        optic!(id::<Deep>() => .0.0.0.0.0.0.0[..].filtered(|n| *n == 1)).remove_all(&mut deep),
        1
    );
}

#[test]
fn positions_in_any_order_remove_the_items_that_a_read_gives() {
    let mut numbers = vec![0, 1, 2, 3, 4, 5];
    let picked = optic!(Vec<u8>.each_where(|index| [4, 0, 3, 1, 0].contains(index)));
    assert!(picked.iter(&numbers).eq(&[0, 1, 3, 4]));
    assert_eq!(picked.remove_all(&mut numbers), 4);
    assert_eq!(numbers, [2, 5]);
}

#[test]
fn a_removal_from_a_computed_value_is_written_back() {
    let letters = id::<String>().computed(
        |text| Some(text.chars().collect::<Vec<_>>()),
        |text, letters| *text = letters.into_iter().collect(),
    );
    let mut text = "banana".to_owned();
    let removed = optic!(letters => [..].filtered(|ch| *ch == 'a')).remove_all(&mut text);
    assert_eq!((removed, &*text), (3, "bnn"));
}

#[test]
fn a_json_value_loses_the_keys_that_pass() {
    let private = optic!(Value.each_where(|key: &String| key.starts_with('_')));
    let mut doc = json!({ "_a": 1, "b": 2, "_c": 3 });
    assert_eq!(private.remove_all(&mut doc), 2);
    assert_eq!(doc, json!({ "b": 2 }));
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Contact {
    mail: Option<u8>,
    phone: Option<u8>,
    home: Vec<u8>,
    work: Option<Vec<u8>>,
}

fn contact() -> Contact {
    Contact {
        mail: Some(1),
        phone: Some(2),
        home: vec![3, 4],
        work: Some(vec![5, 6]),
    }
}

fn removed<S>(optic: impl RemoveAll<Source = S>, mut source: S) -> (usize, S) {
    (optic.remove_all(&mut source), source)
}

#[test]
fn it_removes_through_braces_whose_branches_end_in_no_position() {
    let (mail, phone) = (None, None);
    assert_eq!(
        removed(optic!(Contact.{mail?, phone?}), contact()),
        (
            2,
            Contact {
                mail,
                phone,
                ..contact()
            }
        )
    );

    let odd = optic!(Contact.{home[..], work?[..], {mail?, phone?.filtered(|_| false)}}.filtered(|n| n % 2 == 1));
    let (home, work) = (vec![4], Some(vec![6]));
    assert_eq!(
        removed(odd, contact()),
        (
            3,
            Contact {
                mail,
                home,
                work,
                ..contact()
            }
        )
    );

    let users = json!([{ "pw": 1, "name": 2, "token": 3 }, { "token": 4 }, 5]);
    assert_eq!(
        removed(optic!(Value[..].{["pw"], ["token"]}), users),
        (3, json!([{ "name": 2 }, {}, 5]))
    );
}

#[test]
fn it_removes_only_the_branch_that_a_read_takes() {
    let first = optic!(Contact.{mail? | home[0]});
    let (count, rest) = removed(first, contact());
    assert_eq!(
        (count, &rest),
        (
            1,
            &Contact {
                mail: None,
                ..contact()
            }
        )
    );
    assert_eq!(removed(first, rest).1.home, [4]);
    assert_eq!(
        removed(first.filtered(|n| *n == 3), contact()),
        (0, contact())
    );
}

#[test]
fn a_branch_keeps_its_position_while_another_removes_before_it() {
    let doc = json!([null, [null, 1], [null, 2]]);
    let expected = (2, json!([[1], [null, 2]]));
    assert_eq!(
        removed(
            optic!(Value.{[..], [1][..]}.filtered(Value::is_null)),
            doc.clone()
        ),
        expected
    );
    assert_eq!(
        removed(
            optic!(Value.{[..], ["a"], [1][..]}.filtered(Value::is_null)),
            doc
        ),
        expected
    );
}

#[test]
fn a_removal_creates_nothing() {
    let work = optic!(Contact.work?.or_with(|| vec![7]));
    let empty = Contact::default;
    assert_eq!(removed(work.each(), empty()), (0, empty()));
    assert_eq!(removed(work.at(0), empty()), (0, empty()));
    assert_eq!(
        removed(BoxedTraversal::new(work).each(), empty()),
        (0, empty())
    );
    assert_eq!(
        removed(optic!(work.zip(optic!(Contact.home)) => .0[..]), empty()),
        (0, empty())
    );
    assert_eq!(
        removed(optic!(Contact.{then(work) | work?}[..]), empty()),
        (0, empty())
    );

    let old = Rc::new(empty());
    let mut new = Rc::clone(&old);
    assert_eq!(id().shared().then(work).last().remove(&mut new), None);
    assert_eq!(id().shared().then(work).each().remove_all(&mut new), 0);
    assert!(Rc::ptr_eq(&old, &new));
}

#[test]
fn a_long_persistent_vector_loses_the_same_items_however_many_they_are() {
    let old: imbl::Vector<u32> = (0..10_000).collect();
    for every in [1, 2, 400, 600, 5_000] {
        let expected: imbl::Vector<u32> =
            (0..10_000).filter(|n| *n < 7 || n % every != 0).collect();
        let doomed = optic!(imbl::Vector<u32>[7..].filtered(|n| n % every == 0));
        assert_eq!(
            removed(doomed, old.clone()),
            (old.len() - expected.len(), expected)
        );
    }
}

#[test]
fn a_later_branch_chooses_from_what_an_earlier_one_left() {
    type Row = (Option<u8>, Option<u8>);
    let overlapping = optic!(Row.{.0?, .{.0? | .1?}});
    assert_eq!(removed(overlapping, (Some(1), Some(2))), (2, (None, None)));
}
