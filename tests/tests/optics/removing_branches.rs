//! A removal never takes a value because another one shifted it.

use fpoptics::json::pointer;
use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedSetter, BoxedTraversal, RemoveAll, affine, traversal};
use serde_json::{Value, json};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

fn removed<S>(optic: impl RemoveAll<Source = S>, mut source: S) -> (usize, S) {
    (optic.remove_all(&mut source), source)
}

#[test]
fn a_position_is_seen_however_it_is_written() {
    macro_rules! check {
        ($($second:expr),* $(,)?) => {$(
            let (second, doc) = ($second, json!([null, { "t": 1 }, { "t": 2 }]));
            let expected = (2, json!([{}, { "t": 2 }]));
            let nulls = optic!(Value[..].filtered(Value::is_null));
            assert_eq!(removed(optic!(Value.{then(nulls), then(&second)["t"]}), doc.clone()), expected);
            assert_eq!(removed(optic!(Value.{then(&second)["t"], then(nulls)}), doc), expected);
        )*};
    }
    check! {
        optic!(Value[1]),
        optic!(Value[1]).named("second"),
        BoxedAffine::new(optic!(Value[1])),
        BoxedSetter::new(optic!(Value[1..2])),
        pointer("/1").unwrap(),
        optic!(Value.get(1)),
        optic!(Value.as(Value::Array).deref().as([_, second, ..] => second)),
        affine(|doc: &Value| doc.get(1), |doc| doc.get_mut(1)),
        traversal(|doc: &Value| Box::new(doc.get(1).into_iter()), |doc| Box::new(doc.get_mut(1).into_iter())),
        optic!(Value[1].then(optic!(Value["next"].recursive()))),
    }
}

#[test]
fn the_deeper_position_goes_first_whatever_the_count_of_them() {
    let both = optic!(Value.{[0][..].filtered(Value::is_null), [..][1][..]});
    assert_eq!(
        removed(both, json!([[null, [1], [2]]])),
        (2, json!([[[], [2]]]))
    );

    let doc = || json!({ "a": [null, { "t": 1 }, { "t": 2 }] });
    let expected = (2, json!({ "a": [{}, { "t": 2 }] }));
    let [list, second] = ["/a", "/a/1"].map(|text| pointer(text).unwrap());
    assert_eq!(
        removed(
            optic!(Value.{then(&list)[..].filtered(Value::is_null), then(second)["t"]}),
            doc()
        ),
        expected
    );
    let list = affine(|doc: &Value| doc.get("a"), |doc| doc.get_mut("a"));
    assert_eq!(
        removed(
            optic!(Value.{then(list)[..].filtered(Value::is_null), then(list)[1]["t"]}),
            doc()
        ),
        expected
    );
}

#[test]
fn braces_may_stand_anywhere_in_the_path() {
    let doc = || json!([null, [null, 1], [null, 2]]);
    let lists = optic!(Value.{then(id()), [1]});
    let expected = (2, json!([[1], [null, 2]]));
    assert_eq!(
        removed(optic!(lists => [..].filtered(Value::is_null)), doc()),
        expected
    );
    assert_eq!(removed(lists.at(0), doc()), expected);
    assert_eq!(removed(BoxedSetter::new(lists).range(..1), doc()), expected);
    assert_eq!(
        removed(lists.named("lists").then(pointer("/0").unwrap()), doc()),
        expected
    );

    let old = Rc::new(doc());
    let (count, new) = removed(id().shared().then(lists).first(), Rc::clone(&old));
    assert_eq!(((count, (*new).clone()), &*old), (expected, &doc()));
}

#[test]
fn a_sequence_that_two_branches_reach_loses_its_index_once() {
    let doc = || json!([[1, 2, 3], [4, 5]]);
    assert_eq!(
        removed(optic!(Value.{[0], first()}[0]), doc()),
        (1, json!([[2, 3], [4, 5]]))
    );
    assert_eq!(
        removed(optic!(Value.{[..], [0]}.last()), doc()),
        (2, json!([[1, 2], [4]]))
    );
    assert_eq!(
        removed(optic!(Value.{[0], [0]}[1..2]), doc()),
        (1, json!([[1, 3], [4, 5]]))
    );

    let row = Rc::new(RefCell::new(vec![1, 2]));
    assert_eq!(
        optic!([Rc<RefCell<Vec<u8>>>; 2].{[0], [1]})
            .locked()
            .at(0)
            .remove_all(&mut [row.clone(), row.clone()]),
        1
    );
    assert_eq!(*row.borrow(), [2]);
}

#[test]
fn sequences_that_are_made_for_the_call_are_told_apart() {
    let letters = id::<String>().computed(
        |text| Some(Vec::from_iter(text.chars())),
        |text, all| *text = String::from_iter(all),
    );
    let firsts = optic!([String; 2].{[0], [1]}.then(letters)[0]);
    assert_eq!(
        removed(firsts, ["ab", "cd"].map(String::from)),
        (2, ["b", "d"].map(String::from))
    );
}

#[test]
fn recursive_finds_a_child_at_the_position_that_it_had() {
    let doc = || json!([null, [null, 1], [null, 2]]);
    let (nulls, expected) = (
        optic!(Value[..].filtered(Value::is_null)),
        (2, json!([[1], [null, 2]])),
    );
    assert_eq!(
        removed(optic!(Value[1].recursive()).then(nulls), doc()),
        expected
    );
    assert_eq!(
        removed(optic!(Value.{[0], [1]}.recursive()).then(nulls), doc()),
        expected
    );
    assert_eq!(
        removed(
            BoxedTraversal::new(optic!(Value[1]))
                .recursive()
                .then(nulls),
            doc()
        ),
        expected
    );
}

#[test]
fn children_by_position_take_a_tree_of_any_depth() {
    struct Node(Vec<Node>, Vec<u8>);
    let mut root = (0..20_000).fold(Node(vec![], vec![1]), |child, _| Node(vec![child], vec![1]));
    assert_eq!(
        optic!(Node.0[0].recursive().1[..]).remove_all(&mut root),
        20_001
    );
    while let Some(child) = root.0.pop() {
        root = child;
    }
}

#[test]
fn branches_that_cannot_mislead_each_other_keep_their_order() {
    let is_empty = |list: &Value| list == &json!([]);
    let doc = || json!([[[1], []]]);
    let first = optic!(Value.{[0][..].filtered(is_empty), [0][..][..]});
    assert_eq!(removed(first, doc()), (2, json!([[[]]])));
    let last = optic!(Value.{[0][..][..], [0][..].filtered(is_empty)});
    assert_eq!(removed(last, doc()), (3, json!([[]])));

    // A box has no position in it, so parents still go first.
    let nodes = BoxedTraversal::new(optic!(Value[..])).recursive();
    assert_eq!(
        removed(nodes.each().filtered(is_empty), json!([[[]]])),
        (1, json!([[]]))
    );
}

#[test]
fn a_closure_may_go_down_any_number_of_levels() {
    let at = |text: &'static str| {
        affine(
            move |doc: &Value| doc.pointer(text),
            move |doc| doc.pointer_mut(text),
        )
    };
    let doc = || json!({ "a": [{ "b": [null, { "t": 1 }, { "t": 2 }] }] });
    let expected = (2, json!({ "a": [{ "b": [{}, { "t": 2 }] }] }));
    let (list, nulls) = (
        optic!(Value["a"][0]["b"]),
        optic!(Value[..].filtered(Value::is_null)),
    );
    assert_eq!(
        removed(list.then(nulls).and(at("/a/0/b/1").at("t")), doc()),
        expected
    );
    assert_eq!(
        removed(at("/a/0/b").then(nulls).and(list.at(1).at("t")), doc()),
        expected
    );
    assert_eq!(
        removed(
            at("/a/0/b").then(nulls).and(at("/a/0/b").at(1).at("t")),
            doc()
        ),
        expected
    );

    let once = (1, json!({ "a": [{ "b": [{ "t": 1 }, { "t": 2 }] }] }));
    assert_eq!(removed(at("/a/0/b").and(list).at(0), doc()), once);
}

#[test]
fn a_node_that_two_branches_list_as_a_child_loses_an_index_once() {
    let children = optic!(Value.{[..], [1]});
    let doc = || json!([0, { "b": [1, 2, 3] }]);
    let expected = (1, json!([0, { "b": [1, 3] }]));
    assert_eq!(removed(children.recursive().at("b").at(1), doc()), expected);
    assert_eq!(removed(children.bottom_up().at("b").at(1), doc()), expected);
}

#[test]
fn or_else_keeps_to_the_branch_that_it_has_removed_through() {
    let either = optic!(Value.{["x"], ["y"]}.{[0][0] | [1]});
    assert_eq!(
        removed(either, json!({ "x": [[1], 2], "y": [[], 3] })),
        (2, json!({ "x": [[], 2], "y": [[]] }))
    );

    let twice = optic!(Value.{["x"], ["x"]}.{["k"] | [2] | [0]});
    assert_eq!(
        removed(twice, json!({ "x": [1, 2, 3] })),
        (1, json!({ "x": [1, 2] }))
    );

    // The second item moves to where the first one was, and still makes its own choice.
    let has_mark = |item: &Value| item.get("mark").is_some();
    let shifted = optic!(Value.{[..].filtered(has_mark), [..].{["a"][0]["k"] | ["k"]}});
    assert_eq!(
        removed(
            shifted,
            json!([{ "mark": 1, "a": [{ "k": 1 }] }, { "k": 2 }])
        ),
        (3, json!([{}]))
    );
}

#[derive(fpoptics::Children)]
struct Link {
    below: Vec<Link>,
    rows: [Vec<u8>; 2],
}

impl Drop for Link {
    fn drop(&mut self) {
        while let Some(mut link) = self.below.pop() {
            self.below.append(&mut link.below);
        }
    }
}

fn chain(depth: usize) -> Link {
    let link = |below| Link {
        below,
        rows: [vec![0, 1], vec![1, 0]],
    };
    (1..depth).fold(link(vec![]), |rest, _| link(vec![rest]))
}

#[test]
fn a_tree_of_any_depth_may_stand_before_or_among_branches_with_positions() {
    const DEPTH: usize = 50_000;
    let zeros = optic!(Vec<u8>[..].filtered(|n| *n == 0));
    let nodes = optic!(Link.below[..].recursive());

    let before = nodes.then(optic!(Link.rows.{[0], [1]})).then(zeros);
    assert_eq!(before.remove_all(&mut chain(DEPTH)), 2 * DEPTH);

    let after = optic!([Link; 2].{[0], [1]}.then(nodes).rows[..].then(zeros));
    assert_eq!(
        after.remove_all(&mut [chain(DEPTH), chain(DEPTH)]),
        4 * DEPTH
    );

    let inside =
        optic!(Link.{rows[0][..], then(Link::children().recursive()).rows[..].then(zeros)});
    let mut root = chain(DEPTH);
    assert_eq!(inside.remove_all(&mut root), 2 * DEPTH + 1);
    assert_eq!(root.rows, [vec![], vec![1]]);
    assert_eq!(root.below[0].rows, [[1], [1]]);
}

/// The address of a local variable, which says how far the call stack has grown.
fn stack_address() -> usize {
    let local = 0_u8;
    std::hint::black_box(&raw const local).addr()
}

#[test]
fn a_position_inside_or_after_a_tree_among_branches_takes_little_call_stack() {
    // The size of a frame depends on the compiler and the profile, so two depths are compared.
    fn check(nodes: impl Setter<Source = Link, Focus = Link>) {
        let [shallow, deep] = [64, 1_024].map(|depth| {
            let (top, bytes) = (stack_address(), Cell::new(0));
            let is_one = |n: &u8| {
                bytes.set(bytes.get().max(top.abs_diff(stack_address())));
                *n == 1
            };
            let mut root = chain(depth);
            let path = optic!(Link.{rows[0][..], then(&nodes).rows[1][..].filtered(is_one)});
            assert_eq!(path.remove_all(&mut root), depth + 2);

            let mut expected = vec![[vec![0, 1], vec![0]]; depth];
            expected[0][0] = vec![];
            let rows = optic!(Link.below[..].recursive().rows);
            assert_eq!(Vec::from_iter(rows.iter(&root).cloned()), expected);
            bytes.get()
        });
        assert!(deep < 2 * shallow, "{shallow} bytes grew to {deep}");
    }
    check(optic!(Link.below[..].recursive()));
    check(optic!(Link.below[0].recursive()));
}

#[test]
fn one_node_of_a_tree_shifts_nothing_for_another() {
    let nodes = optic!(Value[..].recursive());
    let numbers = optic!(nodes => [0][..].filtered(Value::is_number));
    assert_eq!(removed(numbers, json!([[1, [2]]])), (1, json!([[[2]]])));

    let firsts = optic!(nodes => .{["l"], ["x"]["l"]}[0]);
    assert_eq!(
        removed(firsts, json!({ "x": { "l": [1, 2, 3] } })),
        (1, json!({ "x": { "l": [2, 3] } }))
    );

    let parsed = id::<String>().computed(
        |text| text.parse::<Value>().ok(),
        |text, doc| *text = doc.to_string(),
    );
    assert_eq!(
        removed(parsed.then(numbers), "[[1,[2]]]".into()),
        (1, "[[[2]]]".into())
    );
}

#[test]
fn two_choices_that_look_alike_are_told_apart() {
    type Rows = Vec<Vec<u8>>;
    type Four = (Rows, Rows, Rows, Rows);
    let both = optic!(Four.{.{0.first()[..] | 1.first()[..]}, .{2.first()[..] | 3.first()[..]}});
    assert_eq!(
        removed(both, (vec![vec![1]], vec![], vec![], vec![vec![4]])),
        (2, (vec![vec![]], vec![], vec![], vec![vec![]]))
    );

    // The last branch goes through a list that has lost items, so this takes rounds.
    let rows = optic!(Four.{.{0.first()[..] | 1.first()[..]}, .{2.first()[..] | 3.first()[..]}, .{0, 0}[0][..]});
    let shifted = optic!([Four; 1][0].{then(rows).filtered(|_| true), 0[0][..]});
    assert_eq!(
        removed(
            shifted,
            [(vec![vec![1]], vec![vec![2]], vec![], vec![vec![4]])]
        ),
        (2, [(vec![vec![]], vec![vec![2]], vec![], vec![vec![]])])
    );
}

#[test]
fn two_spellings_of_one_sequence_agree() {
    let array = optic!([Vec<u8>; 2].{as([a, _] => a), [0], [1]}[0]);
    assert_eq!(
        removed(array, [vec![1, 2, 3], vec![4, 5, 6]]),
        (2, [vec![2, 3], vec![5, 6]])
    );

    let pairs = optic!(Vec<(&str, Vec<u8>)>.{assoc("k"), [0].1}[0]);
    assert_eq!(
        removed(pairs, vec![("k", vec![1, 2, 3])]),
        (1, vec![("k", vec![2, 3])])
    );

    let doc = || json!([[null, { "t": 1 }, { "t": 2 }]]);
    let expected = (2, json!([[{}, { "t": 2 }]]));
    let nulls = optic!(Value[0].as(Value::Array)[..].filtered(Value::is_null));
    assert_eq!(
        removed(nulls.and(optic!(Value[0][1]["t"])), doc()),
        expected
    );
    let in_slice = optic!(Value[0].as(Value::Array).deref()[1]["t"]);
    assert_eq!(removed(nulls.and(in_slice), doc()), expected);
    let nulls = optic!(Value[0][..].filtered(Value::is_null));
    assert_eq!(removed(nulls.and(in_slice), doc()), expected);
}

#[test]
fn a_lock_that_two_ways_share_loses_an_index_once() {
    type Row = Rc<RefCell<Vec<u8>>>;
    let row = Row::new(RefCell::new(vec![1, 2, 3, 4]));
    let branches = optic!((Row, Vec<Row>).{0, 1[0]}.locked()[0]);
    assert_eq!(
        branches.remove_all(&mut (row.clone(), vec![row.clone()])),
        1
    );
    assert_eq!(*row.borrow(), [2, 3, 4]);

    let items = optic!(Vec<Row>[..].locked()[0]);
    assert_eq!(items.remove_all(&mut vec![row.clone(), row.clone()]), 1);
    assert_eq!(*row.borrow(), [3, 4]);
}

#[test]
fn branches_through_one_computed_value_keep_their_positions() {
    let parsed = id::<String>().computed(
        |text| text.parse::<Value>().ok(),
        |text, doc| *text = doc.to_string(),
    );
    let both =
        optic!(String.{then(parsed)[0][..].filtered(Value::is_null), then(parsed)[0][1][..]});
    assert_eq!(
        removed(both, "[[null,[1],[2]]]".into()),
        (2, "[[[],[2]]]".into())
    );
}

#[test]
fn a_position_inside_a_zip_goes_before_a_branch_that_would_shift_it() {
    let second = optic!(Value[1]).zip(optic!(Value[2]));
    let both = optic!(Value.{[..].filtered(Value::is_null), then(second).0[..]});
    assert_eq!(
        removed(both, json!([null, [1], [2]])),
        (2, json!([[], [2]]))
    );
}

#[test]
fn an_item_that_an_earlier_removal_dooms_shifts_no_position() {
    let is_empty = |list: &Value| list == &json!([]);
    let path = optic!(Value.{[0][0][..], [0][..].filtered(is_empty), [0][1][0].{[..], ["k"]}});
    assert_eq!(
        removed(path, json!([[[1], [[2]], [[3]]]])),
        (3, json!([[[[]], [[3]]]]))
    );
}

#[test]
fn a_value_inside_another_counts_only_if_it_went_first() {
    let doc = || json!([[3]]);
    assert_eq!(
        removed(optic!(Value[..].recursive()[0]), doc()),
        (1, json!([]))
    );
    assert_eq!(
        removed(optic!(Value[0].recursive()[0]), doc()),
        (2, json!([]))
    );
    assert_eq!(
        removed(optic!(Value[..].bottom_up()[0]), doc()),
        (2, json!([]))
    );
}

#[test]
fn a_deep_tree_is_walked_a_few_times_unless_a_position_would_shift() {
    const DEPTH: usize = 2_000;
    let visits = Cell::new(0);
    let counted = |_: &Link| visits.replace(visits.get() + 1) < usize::MAX;
    let nodes = optic!(Link.below[..].filtered(counted).recursive());
    let firsts = optic!(Link.below[0].filtered(counted).recursive());
    macro_rules! check {
        ($($path:expr => $count:expr,)*) => {$(
            visits.set(0);
            assert_eq!($path.remove_all(&mut chain(DEPTH)), $count);
            assert!(visits.get() < 40 * DEPTH, "{} took {visits:?}", stringify!($path));
        )*};
    }
    check! {
        optic!(Link.{then(nodes).rows[0], then(nodes).rows[1]}[0]) => 2 * DEPTH,
        optic!(nodes => .rows.{[0], [0]}[0]) => DEPTH,
        optic!(nodes => .{below, below}[1]) => 0,
        optic!(nodes => .below[0].below[..].filtered(|_| false)) => 0,
        optic!(firsts => .below[0]) => DEPTH - 1,
    }
}
