//! A write from the top of a tree that creates nodes on its way.

use fpoptics::BoxedAffine;
use fpoptics::prelude::*;
use serde_json::{Value, json};
use std::any::Any;
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

#[track_caller]
fn assert_names_bottom_up(panic: &(dyn Any + Send)) {
    let message = panic.downcast_ref::<&str>().unwrap();
    assert!(message.contains("`bottom_up`"), "{message}");
}

#[test]
fn it_does_not_enter_a_key_that_it_made() {
    let meta = optic!(Value[..].recursive()["meta"].or_with(|| json!({})));
    let mut docs = [json!({ "a": 1 }), json!({ "a": 1 })];
    let mut writes = 0;
    meta.modify(&mut docs[0], |_| writes += 1);
    meta.modify_at(&mut docs[1], |_, _| writes += 1);
    let expected = json!({ "a": 1, "meta": {} });
    assert_eq!((writes, docs), (2, [expected.clone(), expected]));
}

#[test]
fn it_enters_the_same_key_where_that_was_there_and_keeps_parents_first() {
    let mut doc = json!({ "meta": {}, "z": [{ "b": 1 }] });
    let mut order = 0;
    optic!(Value[..].recursive()["meta"].or_with(|| json!({}))["n"]+).modify(&mut doc, |n| {
        order += 1;
        *n = order.into();
    });
    let expected =
        json!({ "meta": { "n": 1, "meta": { "n": 2 } }, "z": [{ "b": 1, "meta": { "n": 3 } }] });
    assert_eq!(doc, expected);
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Node {
    n: u8,
    left: Option<Box<Node>>,
    right: Option<Box<Node>>,
    named: BTreeMap<char, Node>,
}

fn numbers(root: &Node) -> Vec<u8> {
    let all = optic!(Node.{left?.deref(), right?.deref(), named[..]}.recursive().n);
    all.iter(root).copied().collect()
}

#[test]
fn it_does_not_enter_a_box_that_it_made() {
    let both = optic!(Node.{left, right}?.deref().recursive());
    let mut root = Node::default();
    optic!(Node.right?+.n).set(&mut root, 5);
    optic!(both => .left?+.n).modify(&mut root.clone(), |n| assert_eq!(*n, 0));
    optic!(both => .{left, right}?+.n).modify(&mut Node::default(), |n| assert_eq!(*n, 0));
    optic!(both => .left?+.n).modify(&mut root, |n| *n += 1);
    assert_eq!(numbers(&root), [0, 1, 5, 1]);
}

#[test]
fn a_key_that_shifts_its_siblings_is_still_told_from_them() {
    let leaf = |n| Node {
        n,
        ..Node::default()
    };
    let root = Node {
        named: [('b', leaf(2)), ('c', leaf(3))].into(),
        ..leaf(1)
    };
    let (nodes, nine) = (optic!(Node.named[..].recursive()), leaf(9));
    let expected = [1, 10, 2, 10, 3, 10];
    let add = |n: &u8| n + 1;
    assert_eq!(
        numbers(&optic!(nodes => .named[&'a'].or_with(|| leaf(9)).n).over(root.clone(), add)),
        expected
    );
    assert_eq!(
        numbers(
            &nodes
                .then(optic!(Node.named[&'a'].or(&nine).n))
                .over(root.clone(), add)
        ),
        expected
    );
    let boxed = BoxedAffine::new(optic!(Node.named[&'a'].or_with(|| leaf(9)).n));
    assert_eq!(numbers(&nodes.then(boxed).over(root, add)), expected);
}

#[test]
fn a_plus_on_the_way_to_the_children_makes_none() {
    let chain = optic!(Node.left?+.deref());
    assert_eq!(
        numbers(&optic!(chain => .recursive().n).over(Node::default(), |n| n + 1)),
        [1]
    );
    assert_eq!(
        numbers(&optic!(chain => .bottom_up().n).over(Node::default(), |n| n + 1)),
        [1]
    );
}

#[test]
fn it_still_enters_what_the_closure_made() {
    let mut root = Node::default();
    optic!(Node.left?.deref().recursive()).modify(&mut root, |node| {
        node.left = node.n.checked_add(1).map(|n| {
            Box::new(Node {
                n,
                ..Node::default()
            })
        });
    });
    assert!(numbers(&root).into_iter().eq(0..=255));
}

#[test]
fn a_deep_chain_that_gains_something_at_each_level_is_no_runaway() {
    let mut doc = (0..300).fold(json!({}), |inner, _| json!({ "next": inner }));
    let mut writes = 0;
    optic!(Value["next"].recursive()["seen"]+).modify(&mut doc, |_| writes += 1);
    assert_eq!(writes, 301);
}

#[test]
fn where_it_cannot_tell_what_it_made_it_stops_early_and_names_bottom_up() {
    let mut doc = json!({ "a": {} });
    let below = optic!(Value[..]["meta"].or_with(|| json!({})));
    let write = || optic!(Value[..].recursive().then(below)).modify(&mut doc, |_| ());
    let panic = catch_unwind(AssertUnwindSafe(write)).unwrap_err();
    assert_names_bottom_up(&*panic);

    let doc = optic!(Value[..].bottom_up().then(below)).over(json!({ "a": {} }), Value::clone);
    assert_eq!(doc, json!({ "a": { "meta": {} } }));
}

#[test]
fn a_write_with_places_stops_early_too() {
    let mut doc = json!({ "a": {} });
    let metas = optic!(Value[..].recursive()[..]["meta"].or_with(|| json!({})));
    let panic =
        catch_unwind(AssertUnwindSafe(|| metas.modify_at(&mut doc, |_, _| ()))).unwrap_err();
    assert_names_bottom_up(&*panic);
}

#[test]
fn fill_never_enters_what_it_stored() {
    let nodes = optic!(Value[..].recursive());
    let mut doc = json!({ "n": "x" });
    assert_eq!(
        optic!(nodes => .{["labels"], ["notes"]}).fill(&mut doc, json!({})),
        2
    );
    assert_eq!(doc, json!({ "n": "x", "labels": {}, "notes": {} }));

    let mut doc = json!({ "n": "x" });
    assert_eq!(
        optic!(nodes => .{["meta"]+["v"], ["spec"]+["w"]}).fill(&mut doc, json!({})),
        2
    );
    assert_eq!(
        doc,
        json!({ "n": "x", "meta": { "v": {} }, "spec": { "w": {} } })
    );

    let mut doc = json!({ "a": { "b": {} } });
    assert_eq!(optic!(nodes => [..]["meta"]).fill(&mut doc, json!({})), 2);
    assert_eq!(doc, json!({ "a": { "b": { "meta": {} }, "meta": {} } }));
}

#[test]
fn a_step_that_comes_to_a_node_again_sees_what_was_stored_there() {
    let nodes = optic!(Value[..].recursive());
    let mut doc = json!({});
    let twice = optic!(Value.{then(nodes)["labels"], then(nodes)["notes"]});
    assert_eq!(twice.fill(&mut doc, json!({})), 3);
    assert_eq!(doc, json!({ "labels": { "notes": {} }, "notes": {} }));

    let mut doc = json!({ "a": {} });
    let nested = optic!(nodes => .then(nodes)["c"]);
    assert_eq!(nested.fill(&mut doc, json!({})), 3);
    assert_eq!(doc, json!({ "a": { "c": { "c": {} } }, "c": {} }));

    let mut doc = json!({ "a": {} });
    let uneven = optic!(nodes => .{[..][..]["d"], ["c"]});
    assert_eq!(uneven.fill(&mut doc, json!({})), 3);
    assert_eq!(doc, json!({ "a": { "c": { "d": {} } }, "c": {} }));
}

#[test]
fn a_tree_of_any_depth_is_filled_and_written() {
    struct Link(Vec<Link>, Option<u8>, Option<u8>);
    let link = |rest| Link(rest, None, None);
    let mut root = (0..20_000).fold(link(vec![]), |rest, _| link(vec![link(vec![]), rest]));
    let links = optic!(Link.0[..].recursive());
    assert_eq!(optic!(links => .1?).fill(&mut root, 1), 40_001);
    optic!(links => .2?+).modify(&mut root, |n| *n += 1);
    assert_eq!(
        optic!(links => .{1, 2}?)
            .iter(&root)
            .filter(|n| **n == 1)
            .count(),
        80_002
    );
    while let Some(rest) = root.0.pop() {
        root = rest;
    }
}

#[test]
fn it_tells_several_created_children_by_their_keys() {
    let both = optic!(Value[..].recursive().{["labels"]+, ["notes"]+});
    let mut doc = json!({ "z": {}, "n": "x" });
    both.set_all(&mut doc, json!({}));
    assert_eq!(
        doc,
        json!({ "z": { "labels": {}, "notes": {} }, "n": "x", "labels": {}, "notes": {} })
    );

    let mut root = Node::default();
    optic!(Node.left?+.n).set(&mut root, 5);
    optic!(Node.{left, right}?.deref().recursive().{right, named[&'a']+.right}?+.n)
        .modify(&mut root, |n| *n += 1);
    assert_eq!(numbers(&root), [0, 5, 1, 0, 1, 1, 0, 1]);
}

#[test]
fn a_created_value_in_which_the_path_finds_nothing_needs_no_telling() {
    let mut doc = json!({ "a": 0, "z": { "y": {} } });
    optic!(Value[..].recursive().{["b"]+, ["a"]+}).set_all(&mut doc, json!(1));
    assert_eq!(
        doc,
        json!({ "a": 1, "z": { "y": { "b": 1, "a": 1 }, "b": 1, "a": 1 }, "b": 1 })
    );
}

#[test]
fn it_panics_at_the_first_node_that_it_may_have_created() {
    let leaf = Node {
        n: 7,
        ..Node::default()
    };
    let mut root = Node {
        named: [('z', leaf)].into(),
        ..Node::default()
    };
    let two = optic!(Node.named[..].recursive().named.{[&'a']+, [&'b']+}.n);
    let panic = catch_unwind(AssertUnwindSafe(|| two.modify(&mut root, |n| *n += 1))).unwrap_err();
    assert_names_bottom_up(&*panic);
    assert_eq!(numbers(&root), [0, 1, 1, 7]);
}

#[test]
fn a_hash_map_that_a_new_key_reorders_keeps_its_children() {
    #[derive(Default)]
    struct Dir(std::collections::HashMap<u8, Dir>, Option<u8>);
    fn dir(depth: u8) -> Dir {
        Dir((1..depth).map(|key| (key, dir(key))).collect(), None)
    }
    let (dirs, mut root) = (optic!(Dir.0[..].recursive()), dir(9));
    let count = dirs.iter(&root).count();
    optic!(dirs => .0[&0]+.1?+).modify(&mut root, |n| *n += 1);
    assert_eq!(dirs.iter(&root).count(), 2 * count);
    assert_eq!(
        optic!(dirs => .1?).iter(&root).filter(|n| **n == 1).count(),
        count
    );
}

#[test]
fn a_step_that_stores_a_copy_tells_which_child_it_created() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Dir {
        n: u8,
        size: Option<u8>,
        subs: BTreeMap<&'static str, Dir>,
    }
    let dir = |n, size, subs: &[(_, Dir)]| Dir {
        n,
        size,
        subs: subs.iter().cloned().collect(),
    };
    let root = || dir(0, None, &[("zz", dir(10, None, &[]))]);
    let dirs = optic!(Dir.subs[..].recursive());
    let (own, first) = (optic!(Dir.n), optic!(Dir.subs[&"a"]+.n));

    let new = dir(1, None, &[]);
    let expected = dir(
        1,
        None,
        &[("a", new.clone()), ("zz", dir(11, None, &[("a", new)]))],
    );
    let add = |pair: &(u8, u8)| (pair.0 + 1, pair.1 + 1);
    assert_eq!(dirs.then(own.zip(first)).over(root(), add), expected);
    assert_eq!(dirs.then(first.zip(own)).over(root(), add), expected);

    let new = dir(0, Some(6), &[]);
    let expected = dir(
        0,
        None,
        &[("a", new.clone()), ("zz", dir(10, None, &[("a", new)]))],
    );
    let size = optic!(Dir.subs[&"a"]+.size?).or(&5);
    assert_eq!(dirs.then(size).over(root(), |n| n + 1), expected);

    // Of two creations, it can place neither.
    let two = dirs.then(first.zip(optic!(Dir.subs[&"b"]+.n)));
    let panic = catch_unwind(|| two.over(root(), add)).unwrap_err();
    assert_names_bottom_up(&*panic);
}

#[test]
fn a_child_that_the_closure_adds_through_a_zip_is_never_skipped() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Dir {
        n: u8,
        tag: Option<String>,
        link: Option<Box<Dir>>,
        kids: Vec<Dir>,
        subs: BTreeMap<u8, Dir>,
    }
    let dirs = optic!(Dir.{link?.deref(), kids[..], subs[..]}.recursive());
    let numbered = |n| Dir {
        n,
        ..Dir::default()
    };

    // The created child is known by its address, so the other new one is the closure's.
    let (mut root, mut visits) = (Dir::default(), 0);
    let both = optic!(Dir.kids).zip(optic!(Dir.subs[0]+.n));
    dirs.then(both).modify(&mut root, |(kids, n)| {
        visits += 1;
        kids.extend((visits == 1).then(Dir::default));
        *n = visits;
    });
    let parent = |n, kids| Dir {
        kids,
        subs: [(0, numbered(n))].into(),
        ..Dir::default()
    };
    assert_eq!(root, parent(1, vec![parent(2, vec![])]));

    // Here the new child may lie behind a pointer in the created value.
    let both = dirs.then(optic!(Dir.tag?+).zip(optic!(Dir.kids)));
    let add = || both.modify(&mut Dir::default(), |pair| pair.1.push(Dir::default()));
    assert_names_bottom_up(&*catch_unwind(add).unwrap_err());

    // No child can be added through a number, so the new one was created.
    let both = dirs.then(optic!(Dir.n).zip(optic!(Dir.link?+.n)));
    let expected = Dir {
        link: Some(Box::new(numbered(2))),
        ..numbered(1)
    };
    assert_eq!(both.over(Dir::default(), |_| (1, 2)), expected);
}

#[test]
fn it_enters_shared_children_that_are_lent_as_copies() {
    #[derive(Clone, Debug, PartialEq)]
    struct Node {
        n: u8,
        tag: Option<u8>,
        kids: Vec<Rc<Node>>,
    }
    let tree = |tag: Option<u8>| {
        let node = |n: u8, kids: &[Node]| Node {
            n,
            tag: tag.filter(|_| n % 2 == 0),
            kids: kids.iter().cloned().map(Rc::new).collect(),
        };
        let middle = node(2, &[node(3, &[]), node(4, &[])]);
        node(0, &[node(1, &[]), middle, node(6, &[])])
    };
    let (old, kids) = (tree(None), optic!(Node.kids[..].shared()));
    let tag = optic!(Node.filtered(|node| node.n % 2 == 0).tag?+);
    let copy = id::<Node>().computed(|node| Some(node.clone()), |node, new| *node = new);
    let by_closure = fpoptics::setter(
        |node: &Node, f| f(&node.clone()),
        |node, f| {
            let mut copy = node.clone();
            let flow = f(&mut copy);
            *node = copy;
            flow
        },
    );
    let written = [
        optic!(kids => .then(copy).recursive().then(tag)).over(old.clone(), |_| 1),
        optic!(copy => .then(kids).recursive().then(tag)).over(old.clone(), |_| 1),
        optic!(kids => .then(by_closure).recursive().then(tag)).over(old.clone(), |_| 1),
    ];
    assert_eq!(written, [(); 3].map(|()| tree(Some(1))));
    assert_eq!(old, tree(None));
}

#[test]
fn it_passes_over_a_created_node_each_time_that_braces_come_to_it() {
    let meta = optic!(Value["meta"].or_with(|| json!({})));
    let twice = optic!(Value.{["a"], [..]}.recursive().then(meta));
    let (mut doc, mut writes) = (json!({ "a": { "b": {} } }), 0);
    twice.modify(&mut doc, |_| writes += 1);
    let expected = json!({ "a": { "b": { "meta": {} }, "meta": {} }, "meta": {} });
    assert_eq!((doc, writes), (expected, 5));

    // The `meta` that `a` gains is a child of the root too, which the root did not have when it was written.
    let two_levels = optic!(Value.{["a"], ["a"]["meta"], ["meta"], ["z"]}.recursive().then(meta));
    let doc = json!({ "a": {}, "meta": 0, "z": {} });
    let panic = catch_unwind(|| two_levels.over(doc, Value::clone)).unwrap_err();
    assert_names_bottom_up(&*panic);
}

#[test]
fn it_does_not_enter_a_created_node_that_took_the_position_of_a_child() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Dir(BTreeMap<u8, Dir>);

    let first = fpoptics::affine(
        |dir: &Dir| dir.0.values().next(),
        |dir| dir.0.values_mut().next(),
    );
    let (mut root, mut writes) = (Dir([(1, Dir::default())].into()), 0);
    optic!(first => .recursive().0[&0]+).modify(&mut root, |_| writes += 1);
    let expected = Dir([(0, Dir::default()), (1, Dir::default())].into());
    assert_eq!((root, writes), (expected, 1));
}
