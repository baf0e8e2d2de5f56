//! The data of the cases on many foci. Its size is a parameter.

use fpoptics::{Children, json};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Debug)]
pub struct Data {
    pub rows: Vec<Row>,
    pub spare: Option<Vec<Row>>,
    pub map: BTreeMap<u64, u64>,
    pub set: BTreeSet<u64>,
    pub tree: Expr,
    pub dirs: Dir,
    /// As deep as `dirs` has nodes.
    pub chain: Dir,
    pub doc: Value,
    pub keys: Vec<String>,
    pub texts: Vec<String>,
    pub pointers: Vec<json::Pointer>,
    /// Counts the calls, so that each has something new to remove.
    pub round: u64,
}

#[derive(Debug)]
pub struct Row {
    pub id: u64,
    pub size: u64,
    pub own: Option<u64>,
    pub inherited: Option<u64>,
}

#[derive(Debug, Children)]
pub enum Expr {
    Number(u64),
    Negate(Box<Expr>),
    Add(Box<Expr>, Box<Expr>),
}

#[derive(Debug, Default)]
pub struct Dir {
    pub kids: Vec<Dir>,
    pub meta: Option<BTreeMap<String, u64>>,
    pub count: Option<u64>,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

/// A tree of so many `nodes`, each of which has at most `width` children.
fn dir(nodes: u64, width: u64) -> Dir {
    let shares = (0..width).map(|kid| (nodes - 1 + kid) / width);
    Dir {
        kids: shares
            .filter(|share| *share > 0)
            .map(|share| dir(share, width))
            .collect(),
        old: vec![1; 8],
        new: vec![2; 8],
        ..Dir::default()
    }
}

fn tree(leaves: u64) -> Expr {
    match leaves {
        1 => Expr::Negate(Box::new(Expr::Number(1))),
        _ => Expr::Add(
            Box::new(tree(leaves / 2)),
            Box::new(tree(leaves - leaves / 2)),
        ),
    }
}

impl Data {
    pub fn new(size: u64) -> Self {
        let row = |id: u64| Row {
            id,
            size: id,
            own: (id % 2 == 1).then_some(id),
            inherited: (id % 3 != 1).then_some(id),
        };
        let keys: Vec<_> = (0..size).map(|n| format!("key-{n}")).collect();
        let texts: Vec<_> = keys.iter().map(|key| format!("/{key}")).collect();
        let pointer = |text: &String| json::pointer(text).expect("a valid pointer");
        Self {
            rows: (0..size).map(row).collect(),
            spare: Some((0..size).map(row).collect()),
            map: (0..size).zip(0..).collect(),
            set: (0..size).collect(),
            tree: tree(size),
            dirs: dir(size, 3),
            chain: dir(size, 1),
            doc: keys.iter().cloned().zip(0..).collect(),
            pointers: texts.iter().map(pointer).collect(),
            texts,
            keys,
            round: 0,
        }
    }

    /// Picks a tenth of the numbers, and another tenth at the next call.
    pub(crate) fn doomed(&mut self) -> impl Fn(&u64) -> bool + Copy + use<> {
        self.round += 1;
        let round = self.round % 10;
        move |n| n % 10 == round
    }
}
