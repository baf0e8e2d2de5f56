//! What must hold of every combinator, whatever it does. A new one needs only a line in the list at the end.
//!
//! Its `for_each` is taken as right. Every other call must agree with that, with the combinator around several
//! paths, and with the result standing alone, after `[..]`, behind `shared`, in braces and under `recursive`.

use fpoptics::prelude::*;
use fpoptics::{BoxedSetter, BoxedTraversal, RemoveAll};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};
use std::cell::RefCell;
use std::rc::Rc;

fn documents() -> Vec<Value> {
    let leaf = prop_oneof![Just(Value::Null), (0..99).prop_map(Value::from)];
    let arrays = leaf.clone().prop_recursive(4, 60, 4, |item| {
        prop::collection::vec(item, 0..5).prop_map(Value::from)
    });
    let rows = prop::collection::vec(prop_oneof![3 => leaf, 2 => arrays], 0..12);
    let mut runner = TestRunner::new(fpoptics_tests::seeded());
    (0..200)
        .map(|_| rows.new_tree(&mut runner).unwrap().current().into())
        .collect()
}

/// The indices that lead from `doc` to `focus`.
fn indices(doc: &Value, focus: *const Value) -> Option<Vec<usize>> {
    if std::ptr::eq(doc, focus) {
        return Some(Vec::new());
    }
    let mut items = doc.as_array()?.iter().enumerate();
    items.find_map(|(index, item)| Some([vec![index], indices(item, focus)?].concat()))
}

type Foci = Vec<*const Value>;

/// A call that lists the foci, and its name.
type Call<'c> = (&'c str, &'c dyn Fn(&mut Value, &mut Foci));

fn compare(path: &str, read: &dyn Fn(&Value, &mut Foci), calls: &[Call<'_>]) {
    for mut doc in documents() {
        let mut expected = Vec::new();
        read(&doc, &mut expected);
        for (name, call) in calls {
            let mut foci = Vec::new();
            call(&mut doc, &mut foci);
            let places =
                |foci: &Foci| Vec::from_iter(foci.iter().map(|focus| indices(&doc, *focus)));
            assert_eq!(
                places(&foci),
                places(&expected),
                "{name} of {path} on {doc}"
            );
        }
    }
}

fn agrees(optic: &impl Optic<Source = Value, Focus = Value>, calls: &[Call<'_>]) {
    let read = &|doc: &Value, foci: &mut Foci| optic.for_each(doc, |focus| foci.push(focus));
    compare(&optic.path().to_string(), read, calls);
}

fn removes_what_it_reads(optic: impl RemoveAll<Source = Value, Focus = Value>) {
    for doc in documents() {
        let (mut places, mut expected, mut left) = (Vec::new(), doc.clone(), doc.clone());
        optic.for_each(&doc, |focus| places.push(indices(&doc, focus).unwrap()));
        places.sort();
        places.dedup();
        for (last, parents) in places.iter().rev().flat_map(|place| place.split_last()) {
            let parent = parents
                .iter()
                .fold(&mut expected, |parent, index| &mut parent[index]);
            parent.as_array_mut().unwrap().remove(*last);
        }
        optic.remove_all(&mut left);
        assert_eq!(left, expected, "remove_all of {} on {doc}", optic.path());
    }
}

fn writes(optic: &impl Setter<Source = Value, Focus = Value>) {
    let calls: [Call<'_>; 5] = [
        ("for_each_at", &|doc, foci| {
            optic.for_each_at(doc, |_, focus| foci.push(focus))
        }),
        ("modify", &|doc, foci| {
            optic.modify(doc, |focus| foci.push(focus))
        }),
        ("modify_at", &|doc, foci| {
            optic.modify_at(doc, |_, focus| foci.push(focus))
        }),
        ("a read that stops", &|doc, foci| {
            while let Err(focus) = optic.try_for_each(doc, after(foci.len())) {
                foci.push(focus);
            }
        }),
        ("a write that stops", &|doc, foci| {
            let mut stop = after(0);
            while let Err(focus) = optic.try_modify(doc, |focus| stop(focus)) {
                foci.push(focus);
                stop = after(foci.len());
            }
        }),
    ];
    agrees(optic, &calls);
}

/// A write that empties each array takes later foci away. It must still go only to what a read would give by then.
fn prunes(optic: &impl Setter<Source = Value, Focus = Value>) {
    for old in documents() {
        for count in 0.. {
            let (mut doc, mut stop, mut foci) = (old.clone(), after(count), Foci::new());
            let pruned = optic.try_modify(&mut doc, |focus| {
                stop(focus).map(|()| focus.as_array_mut().into_iter().for_each(Vec::clear))
            });
            let Err(next) = pruned else { break };
            optic.for_each(&doc, |focus| foci.push(focus));
            assert!(foci.contains(&next), "{} on {old}", optic.path());
        }
    }
}

fn setter(optic: impl Setter<Source = Value, Focus = Value>) {
    writes(&optic);
    for old in documents().into_iter().map(Rc::new) {
        let (mut new, numbers) = (
            Rc::clone(&old),
            id().shared().then(&optic).filtered(Value::is_number),
        );
        let (mut read, mut written) = (0, 0);
        numbers.for_each(&old, |_| read += 1);
        numbers.modify(&mut new, |_| written += 1);
        assert_eq!(
            (written, Rc::ptr_eq(&old, &new)),
            (read, read == 0),
            "{} on {old}",
            numbers.path()
        );
    }

    let (nulls, numbers) = (
        optic!(Value[..].filtered(Value::is_null)),
        optic!(Value[..].filtered(Value::is_number)),
    );
    removes_what_it_reads((&optic).at(0));
    removes_what_it_reads((&optic).then(numbers));
    removes_what_it_reads(nulls.and((&optic).then(numbers)));
    removes_what_it_reads((&optic).and(&optic).at(0));
    removes_what_it_reads(optic!(Value.{[0].then(nulls), [0].then(&optic).then(numbers)}));
}

/// A callback that lets so many foci pass, and fails with the next.
fn after(mut count: usize) -> impl FnMut(&Value) -> Result<(), *const Value> {
    move |focus| count.checked_sub(1).map(|left| count = left).ok_or(focus)
}

/// The items of an iterator, which must then stay empty.
fn drained<I: Iterator>(items: &mut I) -> impl Iterator<Item = I::Item> + use<I> {
    let all = Vec::from_iter(std::iter::from_fn(|| items.next()));
    assert!(items.next().is_none(), "an item came after the end");
    all.into_iter()
}

fn fold(optic: impl Fold<Source = Value, Focus = Value, Via: 'static> + Setter) {
    fn iterates(optic: impl Fold<Source = Value, Focus = Value, Via: 'static>) {
        let calls: [Call<'_>; 2] = [
            ("iter", &|doc, foci| {
                let mut items = optic.iter(doc);
                let (least, most) = items.size_hint();
                foci.extend(drained(&mut items).map(std::ptr::from_ref));
                assert!((least..=most.unwrap_or(usize::MAX)).contains(&foci.len()));
            }),
            ("iter and fold", &|doc, foci| {
                optic.iter(doc).for_each(|focus| foci.push(focus))
            }),
        ];
        agrees(&optic, &calls);
    }
    iterates(&optic);
    // This starts its cursor again for each item.
    iterates(id().each().then(&optic));
    setter(optic);
}

fn traversal(optic: impl Traversal<Source = Value, Focus = Value, Via: 'static>) {
    fn iterates(optic: impl Traversal<Source = Value, Focus = Value, Via: 'static>) {
        let call: Call<'_> = ("iter_mut", &|doc, foci| {
            foci.extend(drained(&mut optic.iter_mut(doc)).map(|focus| &raw const *focus))
        });
        agrees(&optic, &[call]);
    }
    iterates(&optic);
    iterates(id().each().then(&optic));
    fold(optic);
}

/// `recursive` uses an iterator over the children if `can_iterate` and `RAW_CAN_ITERATE_MUT` promise one. It must
/// then agree with a boxed path, which promises none.
fn as_children(optic: impl Setter<Source = Value, Focus = Value>) {
    let (ours, by_callbacks) = (
        id().each().then(&optic),
        BoxedSetter::<Value, Value>::new(id()),
    );
    let (tree, plain) = ((&ours).recursive(), by_callbacks.then(&ours).recursive());
    let calls: [Call<'_>; 2] = [
        ("for_each", &|doc, foci| {
            tree.for_each(doc, |focus| foci.push(focus))
        }),
        ("modify", &|doc, foci| {
            tree.modify(doc, |focus| foci.push(focus))
        }),
    ];
    agrees(&plain, &calls);
}

thread_local! {
    static COPIES: RefCell<Vec<Value>> = const { RefCell::new(Vec::new()) };
    /// A second owner of each item, so that the item is shared and keeps its address, as it would in a real tree.
    static OWNERS: RefCell<Items> = const { RefCell::new(Vec::new()) };
}

type Items = Vec<Rc<Noted>>;

/// A value that adds itself to `COPIES` when it is cloned.
struct Noted(Value);

impl Clone for Noted {
    fn clone(&self) -> Self {
        COPIES.with_borrow_mut(|copies| copies.push(self.0.clone()));
        Self(self.0.clone())
    }
}

/// The items of an array, each behind an `Rc` that is shared.
fn shared_items() -> impl Setter<Source = Value, Focus = Value, Via: 'static> + Copy {
    let get = |array: &Value| {
        let items = Items::from_iter(array.as_array()?.iter().cloned().map(Noted).map(Rc::new));
        OWNERS.with_borrow_mut(|owners| owners.extend_from_slice(&items));
        Some(items)
    };
    let put = |array: &mut Value, items: Items| {
        *array = items.iter().map(|item| item.0.clone()).collect()
    };
    optic!(Value.computed(get, put)[..].shared().0)
}

/// A part that copies must lend every focus that the combinator depends on, but copy only what holds a focus of
/// the whole path.
fn copies(optic: impl Setter<Source = Value, Focus = Value>) {
    let numbers = optic.filtered(Value::is_number);
    let nodes = optic!(Value[..].recursive());
    for mut doc in documents() {
        let (mut read, mut written, path) = (Vec::new(), Vec::new(), numbers.path());
        numbers.for_each(&doc, |number| read.push(number.clone()));
        numbers.modify(&mut doc, |number| written.push(number.clone()));
        assert_eq!(written, read, "{path} on {doc}");
        let (copies, _) = (COPIES.take(), OWNERS.take());
        assert_eq!(copies.is_empty(), read.is_empty(), "{path} on {doc}");
        for copy in copies {
            let is_needed = nodes.iter(&copy).any(|node| read.contains(node));
            assert!(is_needed, "{path} copied {copy} in {doc}");
        }
    }
}

/// The value itself, by way of an `Rc`.
fn behind_an_rc() -> impl Setter<Source = Value, Focus = Value, Via: 'static> + Copy {
    let get = |value: &Value| Some(Rc::new(value.clone()));
    let put = |value: &mut Value, new: Rc<Value>| *value = Rc::unwrap_or_clone(new);
    optic!(Value.computed(get, put).shared())
}

/// A write that turns numbers into arrays adds later foci. It must reach the same ones through a part that copies.
fn grows(
    copying: impl Setter<Source = Value, Focus = Value>,
    plain: impl Setter<Source = Value, Focus = Value>,
) {
    let grow = |focus: &mut Value| match focus.as_u64() {
        Some(..NEW) => *focus = json!([NEW]),
        Some(n) => *focus = json!(n + 1),
        None => {}
    };
    for old in documents() {
        let (mut doc, mut expected) = (old.clone(), old.clone());
        copying.modify(&mut doc, grow);
        plain.modify(&mut expected, grow);
        assert_eq!(doc, expected, "{} on {old}", copying.path());
    }
}

/// All that lies below an array, by way of a tree whose nodes are shared.
fn shared_tree() -> impl Setter<Source = Value, Focus = Value, Via: 'static> + Copy {
    #[derive(Clone)]
    struct Node(Value, Vec<Rc<Node>>);

    fn node(value: &Value) -> Node {
        let items = value.as_array().into_iter().flatten();
        Node(value.clone(), items.map(node).map(Rc::new).collect())
    }
    let twice = |value: &Value| Some(node(value)).map(|root| (root.clone(), root));
    let children = optic!(Node.1[..].shared());
    optic!(
        Value
            .computed(twice, |_, _| ())
            .0
            .then(children)
            .then(children.recursive())
            .0
    )
}

/// Before a `+`, a tree asks the later steps about a node long before it writes to that. This must change no focus.
fn looks_ahead(optic: impl Setter<Source = Value, Focus = Value>) {
    let numbers = optic.filtered(Value::is_number);
    let absent = optic!(Value.computed(|_| Some(None::<u8>), |_, _| ())?+);
    for mut doc in documents() {
        let (mut read, mut written) = (0, 0);
        numbers.for_each(&doc, |_| read += 1);
        (&numbers).then(absent).modify(&mut doc, |_| written += 1);
        assert_eq!(written, read, "{} on {doc}", numbers.path());
    }
}

/// An iterator must create just what `modify` does, also where a later step refuses the new value.
fn creates(optic: impl Traversal<Source = Value, Focus = Value, Via: 'static>) {
    let old = (&optic).filtered(|value| value.as_u64().is_some_and(|n| n != NEW));
    for mut doc in documents() {
        // The numbers then have the key, and the nulls have room for it.
        optic!(Value[..].filtered(Value::is_number)).modify(&mut doc, |n| *n = json!({ "key": n }));
        let (mut all, mut some) = (doc.clone(), doc.clone());
        optic
            .iter_mut(&mut all)
            .for_each(|focus| *focus = true.into());
        old.iter_mut(&mut some)
            .for_each(|focus| *focus = true.into());
        let expected = (
            optic.over(doc.clone(), |_| true.into()),
            old.over(doc, |_| true.into()),
        );
        assert_eq!((all, some), expected, "{}", optic.path());
    }
}

/// A number that is in no document.
const NEW: u64 = 100;

/// Each line has a test's name, the strongest of `setter`, `fold` and `traversal` that the combinator makes of
/// a `Traversal`, and a closure that applies it to a path from a JSON value to JSON values.
macro_rules! combinators {
    (@traversal $optic:expr) => { creates($optic) };
    (@$other:ident $optic:expr) => {};
    ($($name:ident: $kind:ident, |$path:ident| $combined:expr;)*) => {$(
        #[test]
        fn $name() {
            macro_rules! around {
                ($inner:expr) => {{
                    let $path = $inner;
                    $combined
                }};
            }
            $kind(around!(optic!(Value[..])));
            $kind(around!(optic!(Value[..][1..])));
            as_children(around!(optic!(Value[..])));
            as_children(around!(optic!(Value.{[0], [1]})));
            writes(&around!(optic!(Value.{[..], [0][..]})));
            prunes(&around!(optic!(Value.{[0], [0][..], [1..]})));
            let in_a_box = &*Box::leak(Box::new(BoxedTraversal::new(optic!(Value[1..]))));
            setter(around!(in_a_box));
            copies(around!(shared_items()));
            let fork = optic!(Value.{[0], [0][..]});
            grows(around!(behind_an_rc().then(fork)), around!(fork));
            looks_ahead(around!(shared_tree()));
            combinators!(@$kind around!(optic!(Value[..]["key"]+)));
            combinators!(@$kind around!(optic!(Value[..]["key"].or_with(|| NEW.into()))));
        }
    )*};
}

combinators! {
    then: traversal, |path| path.then(optic!(Value[0]));
    named: traversal, |path| path.named("name");
    boxed: setter, |path| BoxedSetter::new(path);
    or_else: traversal, |path| path.filtered(Value::is_object).or_else(path);
    and: fold, |path| path.and(optic!(Value[1]));
    recursive: fold, |path| path.recursive();
    bottom_up: setter, |path| path.bottom_up();
}
