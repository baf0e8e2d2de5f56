//! A write that misses, or fails before it writes, stores no default and unshares nothing.

use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedTraversal, Missing};
use proptest::collection::vec;
use proptest::prelude::*;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::{Arc, LazyLock};

thread_local!(static COPIES: Cell<u32> = const { Cell::new(0) });

/// Counts the copies of stored nodes. A default is not one.
#[derive(Debug, Default, PartialEq)]
struct Stored(bool);

impl Clone for Stored {
    fn clone(&self) -> Self {
        COPIES.set(COPIES.get() + u32::from(self.0));
        Self(self.0)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Node {
    stored: Stored,
    value: u8,
    next: Option<Arc<Node>>,
    list: Vec<Arc<Node>>,
    map: BTreeMap<u8, Arc<Node>>,
    vector: imbl::Vector<Arc<Node>>,
    hashed: imbl::HashMap<u8, Arc<Node>>,
}

type Tree = Arc<Node>;

static BLANK: LazyLock<Tree> = LazyLock::new(Tree::default);

fn tree() -> impl Strategy<Value = Tree> {
    let node = |value: u8, children: Vec<Tree>| {
        let keyed = || (0..).zip(children.clone());
        Arc::new(Node {
            stored: Stored(true),
            value,
            next: children.first().cloned(),
            map: keyed().collect(),
            hashed: keyed().collect(),
            vector: children.iter().cloned().collect(),
            list: children,
        })
    };
    let leaf = (0..4_u8).prop_map(move |value| node(value, vec![]));
    leaf.prop_recursive(3, 12, 2, move |inner| {
        (0..4_u8, vec(inner, 0..3)).prop_map(move |(value, children)| node(value, children))
    })
}

/// Checks the methods of `Setter`, and says whether a write hits.
macro_rules! check_setter {
    ($optic:expr, $tree:expr) => {{
        let (optic, tree) = (&$optic, $tree);
        let hits = {
            let mut hits = false;
            optic.modify(&mut tree.clone(), |_| hits = true);
            hits
        };
        let mut copy = tree.clone();
        assert_eq!(optic.try_modify(&mut copy, |_| Err(())).is_err(), hits);
        assert_eq!(&copy, tree, "try_modify on {optic:?}");
        if !hits {
            untouched(tree, |s| optic.modify(s, |_| ()));
            untouched(tree, |s| optic.modify_at(s, |_, _| ()));
            untouched(tree, |s| {
                assert_eq!(optic.try_modify(s, |_| Err(())), Ok(()))
            });
            untouched(tree, |s| optic.set_all(s, Default::default()));
            untouched(tree, |s| *s = optic.over(s.clone(), Clone::clone));
        }
        hits
    }};
}

#[track_caller]
fn untouched(tree: &Tree, call: impl FnOnce(&mut Tree)) {
    let mut copy = Arc::clone(tree);
    COPIES.set(0);
    call(&mut copy);
    assert!(Arc::ptr_eq(&copy, tree) && COPIES.get() == 0);
}

fn check_traversal<F>(
    optic: impl Traversal<Source = Tree, Focus = F> + std::fmt::Debug,
    tree: &Tree,
) -> bool
where
    F: Clone + Default,
{
    let hits = check_setter!(optic, tree);
    untouched(tree, |s| drop(optic.iter_mut(s)));
    if !hits {
        untouched(tree, |s| assert!(optic.iter_mut(s).next().is_none()));
        untouched(tree, |s| assert_eq!(optic.iter_mut(s).count(), 0));
    }
    hits
}

fn check_affine<F>(optic: impl Affine<Source = Tree, Focus = F> + std::fmt::Debug, tree: &Tree)
where
    F: Clone + Default,
{
    if check_traversal(&optic, tree) {
        assert!(optic.require_mut(&mut tree.clone()).is_ok());
        return;
    }
    let read = optic.require(tree).err().unwrap();
    untouched(tree, |s| optic.set(s, F::default()));
    untouched(tree, |s| *s = optic.with(s.clone(), F::default()));
    untouched(tree, |s| assert!(optic.replace(s, F::default()).is_err()));
    untouched(tree, |s| assert!(optic.preview_mut(s).is_none()));
    untouched(tree, |s| {
        let write: Missing = optic.require_mut(s).err().unwrap();
        // A read stops at an absent step that a write would create.
        assert!(
            write == read
                || ["+", ".or_with(..)"]
                    .iter()
                    .any(|end| read.path().ends_with(end))
                    && write.path().starts_with(read.path())
        );
    });
}

/// Runs `$body` with `$step` as one of the steps from a tree to at most one subtree.
macro_rules! with_step {
    ($pick:expr, |$step:ident| $body:expr) => {{
        let (which, key): (u8, u8) = $pick;
        let (index, key) = (usize::from(key), fpoptics::Owned(key));
        let node = id::<Tree>().shared();
        with_step!(@arms which, $step, $body,
            0 => node.then(optic!(Node.next?)),
            1 => node.then(optic!(Node.list[index])),
            2 => node.then(optic!(Node.map[key])),
            3 => node.then(optic!(Node.vector[index])),
            4 => node.then(optic!(Node.hashed[key])),
            5 => node.then(optic!(Node.next?)).or(&BLANK),
            6 => node.then(optic!(Node.hashed[key])).or(&BLANK),
            7 => node.then(optic!(Node.next?+)),
            8 => node.then(optic!(Node.hashed[key].or_with(|| BLANK.clone()))),
            9 => node.then(optic!(Node.list.get(index))).named("an item"),
            10 => node.then(optic!(Node.list.via(first()?))),
            11 => node.then(optic!(Node.next.as(Some))),
            12 => node.then(optic!(Node.as(move Node { value, next: Some(next), .. } if *value > key.0 => next))),
            13 => optic!(Tree.{shared().vector[index] | shared().next?}),
            _ => node.then(optic!(Node.list.find(move |child| usize::from(child.value) > index))),
        )
    }};
    (@arms $which:ident, $step:ident, $body:expr, $($arm:pat => $optic:expr,)*) => {
        match $which {
            $($arm => {
                let $step = $optic;
                $body
            })*
        }
    };
}

const STEPS: u8 = 15;

fn pick() -> impl Strategy<Value = (u8, u8)> {
    (0..STEPS, 0..3_u8)
}

fn boxed(picks: &[(u8, u8)]) -> BoxedAffine<'static, Tree, Tree> {
    picks.iter().fold(BoxedAffine::new(id()), |before, pick| {
        let step = with_step!(*pick, |step| BoxedAffine::new(step));
        BoxedAffine::new(before.then(step))
    })
}

fn value_over(
    least: u8,
) -> impl Affine<Source = Tree, Focus = u8, Via: 'static> + Copy + std::fmt::Debug {
    optic!(Tree.shared().value.filtered(move |value| *value >= least))
}

proptest! {
    #![proptest_config(fpoptics_tests::seeded())]

    #[test]
    fn a_random_path_to_one_focus(tree in tree(), first in pick(), rest in vec(pick(), 0..3), least in 0..5_u8) {
        let (rest, end) = (boxed(&rest), value_over(least));
        with_step!(first, |step| {
            check_affine(step.then(end), &tree);
            check_affine(step.then(&rest).then(end), &tree);
        });
        let whole = boxed(&[first]).then(&rest).then(end);
        check_affine(BoxedAffine::new(&whole), &tree);
        check_traversal(BoxedTraversal::new(&whole), &tree);

        let slot = rest.then(optic!(Tree.shared().next?));
        if slot.remove(&mut tree.clone()).is_none() {
            untouched(&tree, |s| assert_eq!(slot.remove(s), None));
        }
        let doomed = optic!(boxed(&[first]) => .shared().vector[..].filtered(move |child| child.value >= least));
        if doomed.remove_all(&mut tree.clone()) == 0 {
            untouched(&tree, |s| assert_eq!(doomed.remove_all(s), 0));
        }
        if slot.try_insert(&mut tree.clone(), Tree::default()).is_err() {
            untouched(&tree, |s| assert!(slot.try_insert(s, Tree::default()).is_err()));
        }
    }

    #[test]
    fn a_random_path_to_many(tree in tree(), before in vec(pick(), 0..2), after in vec(pick(), 0..2), least in 0..5_u8) {
        let (before, after) = (boxed(&before).shared(), boxed(&after).then(value_over(least)));
        macro_rules! through {
            ($($many:expr),*) => {$(
                let optic = (&before).then($many).then(&after);
                check_traversal(&optic, &tree);
                check_traversal(BoxedTraversal::new(&optic), &tree);
            )*};
        }
        through!(
            optic!(Node.list[..]),
            optic!(Node.vector[1..]),
 optic!(Node.vector.each_where(|index| *index == 0)),
 optic!(Node.hashed.each_where(|key| *key == 1)),
 optic!(Node.hashed.entries()),
            optic!(Node.map.items()),
            optic!(Node.vector[..]),
            optic!(Node.vector.each_rev()),
            optic!(Node.hashed[..])
        );
        check_setter!(optic!(Tree.shared().vector[..].recursive()).then(&after), &tree);
        check_setter!(optic!(Tree.shared().vector[..].bottom_up()).then(&after), &tree);
        check_setter!(optic!(&before => .{vector[..], next?+}).then(&after), &tree);
        check_traversal(optic!(&before => .{vector[1..] | hashed[..]}).then(&after), &tree);
        let pair = (&after).zip(optic!(&before => .value));
        check_setter!(fpoptics::BoxedAffineSetter::new(pair.filtered(|pair| pair.1 > 1)), &tree);
    }
}

#[test]
fn a_closure_that_fails_at_once_stores_no_default() {
    let mut stock = BTreeMap::<String, Vec<u8>>::new();
    let default = vec![1, 2];
    let pears = id().at("pear").or(&default);
    assert_eq!(pears.try_modify(&mut stock, |_| Err(())), Err(()));
    assert_eq!(pears.each().try_modify(&mut stock, |_| Err(())), Err(()));
    assert_eq!(stock, BTreeMap::new());

    let first_only = |n: &mut u8| (*n == 1).then(|| *n = 10).ok_or(*n);
    assert_eq!(pears.each().try_modify(&mut stock, first_only), Err(2));
    assert_eq!(stock["pear"], [10, 2]);
}

#[test]
fn a_write_elsewhere_does_not_store_a_default_that_failed() {
    let mut slots = [Some(1), None];
    let each = id().each().then(id().some().or(&7));
    let result = each.try_modify(&mut slots, |n: &mut u8| (*n == 1).then(|| *n = 2).ok_or(*n));
    assert_eq!((result, slots), (Err(7), [Some(2), None]));
}

#[test]
fn a_closure_that_fails_at_once_does_not_respell_a_computed_value() {
    let number = id::<String>().computed(|s| s.parse::<u8>().ok(), |s, n| *s = n.to_string());
    let mut text = "07".to_owned();
    assert_eq!(number.try_modify(&mut text, |_| Err(())), Err(()));
    assert_eq!(text, "07");
}

#[test]
fn a_persistent_container_with_no_hit_is_not_copied() {
    let vector: imbl::Vector<_> = (0..500).map(|_| (Stored(true), None::<u8>)).collect();
    let inside = optic!((Stored, Option<u8>).1?);
    COPIES.set(0);
    assert_eq!(
        id().each()
            .then(inside)
            .iter_mut(&mut vector.clone())
            .count(),
        0
    );
    assert_eq!(
        id().at(7).then(inside).preview_mut(&mut vector.clone()),
        None
    );
    let missing = id()
        .at(7)
        .then(inside)
        .require_mut(&mut vector.clone())
        .unwrap_err();
    assert_eq!((missing.path(), COPIES.get()), ("[7].1?", 0));
}

#[test]
fn recursive_leaves_the_siblings_after_an_error_shared() {
    #[derive(Clone)]
    struct Dir(u8, Vec<Rc<Dir>>);
    let old = Dir(0, [1, 2, 3].map(|n| Rc::new(Dir(n, vec![]))).into());
    let mut new = old.clone();
    let sizes = optic!(Dir.1[..].shared().recursive().0);
    assert_eq!(
        sizes.try_modify(&mut new, |n| if *n == 2 { Err(2) } else { Ok(()) }),
        Err(2)
    );
    let shared = [0, 1, 2].map(|index| Rc::ptr_eq(&old.1[index], &new.1[index]));
    assert_eq!(shared, [false, false, true]);
}
