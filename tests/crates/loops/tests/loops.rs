//! `each!` reaches what nested loops and `optic!` do, in the same order.

use fixture_loops::{generations, highs, levels, Pin, Row};
use fpoptics::{each, prelude::*};
use proptest::collection::{btree_map, vec};
use proptest::option::weighted;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default)]
struct Node {
    id: u32,
    mark: Option<u32>,
    next: Option<Box<Node>>,
    list: Vec<Node>,
    spare: Option<Vec<Node>>,
    map: BTreeMap<u8, Node>,
    kind: Kind,
}

#[derive(Clone, Debug, Default)]
enum Kind {
    #[default]
    Leaf,
    One(Box<Node>),
    Many {
        nodes: Vec<Node>,
        even: bool,
    },
}

impl Node {
    fn id_of(&self) -> &u32 {
        &self.id
    }

    fn id_of_mut(&mut self) -> &mut u32 {
        &mut self.id
    }
}

fn node(depth: u8) -> BoxedStrategy<Node> {
    let leaf = (any::<u32>(), any::<Option<u32>>()).prop_map(|(id, mark)| Node {
        id,
        mark,
        ..Node::default()
    });
    let Some(below) = depth.checked_sub(1).map(node) else {
        return leaf.boxed();
    };
    let (one, many) = (below.clone().prop_map(Box::new), vec(below.clone(), 0..3));
    let kind = (0..5, one.clone(), many.clone()).prop_map(|(choice, node, nodes)| match choice {
        0 => Kind::Leaf,
        1 | 2 => Kind::One(node),
        _ => Kind::Many {
            nodes,
            even: choice == 4,
        },
    });
    let parts = (
        leaf,
        weighted(0.7, one),
        many.clone(),
        weighted(0.7, many),
        btree_map(0..3_u8, below, 0..3),
        kind,
    );
    let whole = parts.prop_map(|(leaf, next, list, spare, map, kind)| Node {
        next,
        list,
        spare,
        map,
        kind,
        ..leaf
    });
    whole.boxed()
}

struct Reads {
    each: fn(&Node) -> Box<dyn Iterator<Item = &u32> + '_>,
    loops: fn(&Node) -> Vec<&u32>,
    optic: fn(&Node) -> Option<Vec<&u32>>,
}

struct Writes {
    each: fn(&mut Node) -> Box<dyn Iterator<Item = &mut u32> + '_>,
    loops: fn(&mut Node) -> Vec<&mut u32>,
    optic: fn(&mut Node) -> Option<Vec<&mut u32>>,
}

fn cases() -> Vec<(&'static str, Reads, Writes)> {
    include!(concat!(env!("OUT_DIR"), "/cases.rs"))
}

fn addresses<T: std::ops::Deref<Target = u32>>(
    items: impl IntoIterator<Item = T>,
) -> Vec<*const u32> {
    items
        .into_iter()
        .map(|item| std::ptr::from_ref(&*item))
        .collect()
}

#[test]
fn every_path_reaches_the_same_places_as_its_loops_and_its_optic() {
    let (mut runner, trees) = (TestRunner::deterministic(), node(4));
    let mut trees = Vec::from_iter((0..40).map(|_| trees.new_tree(&mut runner).unwrap().current()));
    let (cases, mut with_hits) = (cases(), 0);
    for (path, reads, writes) in &cases {
        let mut hits = 0;
        for tree in &mut trees {
            let expected = addresses((reads.loops)(tree));
            let (least, most) = (reads.each)(tree).size_hint();
            assert!(
                (least..=most.unwrap_or(usize::MAX)).contains(&expected.len()),
                "{path}"
            );
            let ways = [
                Some(addresses((reads.each)(tree))),
                Some(addresses((writes.each)(tree))),
                Some(addresses((writes.loops)(tree))),
                (reads.optic)(tree).map(addresses),
                (writes.optic)(tree).map(addresses),
            ];
            for found in ways.into_iter().flatten() {
                assert_eq!(found, expected, "{path}");
            }
            hits += expected.len();
        }
        with_hits += usize::from(hits > 0);
    }
    assert!(
        with_hits * 4 > cases.len() * 3,
        "only {with_hits} paths reach anything"
    );
}

#[test]
fn fold_goes_on_wherever_next_has_stopped() {
    let rows = [
        Some(vec![vec![1, 2], vec![], vec![3]]),
        None,
        Some(vec![vec![4, 5]]),
    ];
    for taken in 0..=5 {
        let mut items = each!(rows[..]?[..][..].as(n if *n != 2 => n));
        let first = Vec::from_iter((0..taken).map_while(|_| items.next()));
        let all = items.fold(first, |all, item| [all, vec![item]].concat());
        assert_eq!(all, [&1, &3, &4, &5]);
    }
}

#[test]
fn it_needs_no_name_in_scope() {
    let pair = |low, high| Some(Pin::Pair { low, high });
    let mut ports = Some([[Some(Pin::Level(1)), pair(1, 2)], [None, pair(4, 3)]]);
    assert!(levels(&ports).eq(&[1]));
    assert!(highs(&mut ports).eq([&mut 2]));
    assert!(generations(&[Row { gen: 3 }]).eq([9]));
}
