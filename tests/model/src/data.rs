//! The types that the optics work on.

use crate::dice::Dice;
use crate::plain::{Order, Plain};
use fpoptics::prelude::*;
pub use imbl::{OrdMap, Vector};
pub use indexmap::IndexMap;
pub use serde_json::{Value, json};
pub use std::cell::RefCell;
pub use std::collections::{BTreeMap, BTreeSet, VecDeque};
pub use std::rc::Rc;

/// A type that can be made at random, and given to the interpreter.
pub trait Data: Clone {
    fn plain(&self) -> Plain;

    fn random(maker: &mut Maker<'_>) -> Self;

    /// What [`Plain::number`] reaches.
    fn bump(&mut self) {}

    fn is_even(&self) -> bool {
        self.plain().is_even()
    }
}

/// Makes data that has only the fields that a path names, so that it is small and the path often hits.
pub struct Maker<'a> {
    pub(crate) dice: Dice,
    pub(crate) path: &'a str,
    /// How many more levels there may be.
    pub(crate) depth: usize,
    pub(crate) is_rich: bool,
}

impl Maker<'_> {
    fn some<T: Data>(&mut self, most: usize) -> Vec<T> {
        if self.depth == 0 || self.dice.one_in(5) {
            return Vec::new();
        }
        self.depth -= 1;
        let count = 1 + self.dice.below(most);
        let items = (0..count).map(|_| T::random(self)).collect();
        self.depth += 1;
        items
    }

    fn keyed<T: Data>(&mut self) -> impl Iterator<Item = (u8, T)> + use<T> {
        let first = self.dice.below(3) as u8;
        (first..).map(|key| key % 3).zip(self.some(3))
    }
}

macro_rules! node {
    ($($field:ident: $type:ty,)*) => {
        #[derive(Clone, Debug, Default, Optics)]
        pub struct Node {
            pub n: u8,
            $(pub $field: $type,)*
        }

        impl Data for Node {
            fn plain(&self) -> Plain {
                let fields = [("n", self.n.plain()), $((stringify!($field), self.$field.plain()),)*];
                Plain::map(Order::Appended, fields)
            }

            fn random(maker: &mut Maker<'_>) -> Self {
                let mut node = Self { n: u8::random(maker), ..Self::default() };
                let path = maker.path;
                let mut named = [$(path.find(stringify!($field)),)*].into_iter().flatten().collect::<Vec<_>>();
                named.sort_unstable();
                $(if let Some(at) = path.find(stringify!($field)) {
                    // The sooner the path names a field, the likelier it is to go through it here.
                    if maker.dice.below(1 + named.binary_search(&at).unwrap()) < 1 + usize::from(maker.is_rich) {
                        if !path.contains("recursive") && !path.contains("bottom_up") {
                            maker.path = &path[at + 1..];
                        }
                        node.$field = Data::random(maker);
                        maker.path = path;
                    }
                })*
                node
            }

            fn bump(&mut self) {
                self.n.bump();
            }

            fn is_even(&self) -> bool {
                self.n.is_even()
            }
        }
    };
}

node! {
    note: Option<u8>,
    next: Option<Box<Node>>,
    link: Option<Rc<Node>>,
    kids: Vec<Node>,
    queue: VecDeque<u8>,
    rows: [VecDeque<u8>; 2],
    vector: Vector<Rc<Node>>,
    tree: BTreeMap<u8, Node>,
    ordmap: OrdMap<u8, u8>,
    indexed: IndexMap<u8, Node>,
    pairs: Vec<(u8, Node)>,
    bag: BTreeSet<u8>,
    cell: RefCell<Vec<Node>>,
    fork: Fork,
    text: String,
    json: Value,
}

#[derive(Clone, Debug, Optics)]
pub enum Fork {
    Leaf(Result<u8, u8>),
    Two(Box<Node>, Box<Node>),
}

impl Default for Fork {
    fn default() -> Self {
        Self::Leaf(Ok(0))
    }
}

/// A default that already holds something, so that a path can go on inside it.
pub fn stocked() -> Node {
    Node {
        n: 40,
        note: Some(41),
        kids: vec![Node::default()],
        queue: [42, 43].into(),
        tree: [(1, Node::default())].into(),
        json: json!({ "a": [44] }),
        ..Node::default()
    }
}

impl Data for Fork {
    fn plain(&self) -> Plain {
        let variant = |name, field| Plain::map(Order::Appended, [(name, field)]);
        match self {
            Self::Leaf(Ok(n)) => variant("Leaf", variant("Ok", n.plain())),
            Self::Leaf(Err(n)) => variant("Leaf", variant("Err", n.plain())),
            Self::Two(left, right) => variant("Two", Plain::list([left.plain(), right.plain()])),
        }
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        match (maker.some(1).pop(), maker.some(1).pop()) {
            (Some(left), Some(right)) => Self::Two(left, right),
            (Some(_), None) => Self::Leaf(Err(u8::random(maker))),
            _ => Self::Leaf(Ok(u8::random(maker))),
        }
    }
}

impl Data for u8 {
    fn plain(&self) -> Plain {
        Plain::Number(*self)
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        maker.dice.below(30) as u8
    }

    fn bump(&mut self) {
        *self = self.wrapping_add(1);
    }
}

impl Data for String {
    fn plain(&self) -> Plain {
        Plain::Text(self.clone())
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        maker.dice.pick(&["", "a", "ab c", " a  bc d"]).to_owned()
    }
}

impl Data for Value {
    fn plain(&self) -> Plain {
        match self {
            Self::Array(items) => Plain::list(items.iter().map(Data::plain)),
            Self::Object(map) => Plain::map(
                Order::Appended,
                map.iter().map(|(k, v)| (short(k), v.plain())),
            ),
            other => other
                .as_u64()
                .map_or(Plain::Null, |n| Plain::Number(n as u8)),
        }
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        let named = |(key, value): (u8, Self)| (["a", "b", "0"][key as usize], value);
        match maker.dice.below(7) {
            0 => Self::Null,
            1 => u8::random(maker).into(),
            2 | 3 => Self::Array(maker.some(3)),
            _ => maker.keyed().map(named).collect(),
        }
    }

    fn bump(&mut self) {
        if let Some(n) = self.as_u64() {
            *self = (n as u8).wrapping_add(1).into();
        }
    }
}

impl<T: Data> Data for Option<T> {
    fn plain(&self) -> Plain {
        Plain::map(Order::Appended, self.iter().map(|item| ("?", item.plain())))
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        maker.some(1).pop()
    }
}

/// A `Weak` marks the original, since a copy has none.
impl<T: Data> Data for Rc<T> {
    fn plain(&self) -> Plain {
        Plain::Shared(Rc::weak_count(self) == 0, Box::new(T::plain(self)))
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        let shared = Rc::new(T::random(maker));
        std::mem::forget(Rc::downgrade(&shared));
        shared
    }
}

impl<T: Data> Data for Box<T> {
    fn plain(&self) -> Plain {
        T::plain(self)
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        Self::new(T::random(maker))
    }

    fn bump(&mut self) {
        T::bump(self);
    }
}

impl<T: Data> Data for [T; 2] {
    fn plain(&self) -> Plain {
        Plain::list(self.iter().map(Data::plain))
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        [(); 2].map(|()| T::random(maker))
    }
}

impl<T: Data> Data for RefCell<T> {
    fn plain(&self) -> Plain {
        self.borrow().plain()
    }

    fn random(maker: &mut Maker<'_>) -> Self {
        Self::new(T::random(maker))
    }
}

macro_rules! lists {
    ($($list:ty, $item:ty;)*) => {$(
        impl Data for $list {
            fn plain(&self) -> Plain {
                Plain::list(self.iter().map(Data::plain))
            }

            fn random(maker: &mut Maker<'_>) -> Self {
                maker.some::<$item>(3).into_iter().collect()
            }
        }
    )*};
}

lists! {
    Vec<Node>, Node;
    VecDeque<u8>, u8;
    Vector<Rc<Node>>, Rc<Node>;
    BTreeSet<u8>, u8;
}

macro_rules! maps {
    ($($map:ty, $item:ty, $order:ident;)*) => {$(
        impl Data for $map {
            fn plain(&self) -> Plain {
                Plain::map(Order::$order, self.into_iter().map(|(key, item)| (["0", "1", "2"][*key as usize], item.plain())))
            }

            fn random(maker: &mut Maker<'_>) -> Self {
                maker.keyed::<$item>().collect()
            }
        }
    )*};
}

maps! {
    BTreeMap<u8, Node>, Node, Sorted;
    OrdMap<u8, u8>, u8, Sorted;
    IndexMap<u8, Node>, Node, Appended;
    Vec<(u8, Node)>, Node, Prepended;
}

/// The keys of JSON objects are few, and the interpreter is much quicker for not allocating them.
fn short(key: &str) -> &'static str {
    ["a", "b", "0", "1", "-"]
        .into_iter()
        .find(|known| *known == key)
        .unwrap()
}
