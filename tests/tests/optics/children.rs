//! `derive(Children)`.

use fpoptics::laws::{check_setter, check_traversal};
use fpoptics::prelude::*;
use fpoptics::{BoxedTraversal, Children};
use std::cell::Cell;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Children, Optics)]
enum Node<'a, T, const N: usize = 1> {
    Leaf(T),
    Pair(Box<Self>, &'a str, Box<Node<'a, T, N>>),
    Many {
        first: Option<Box<self::Node<'a, T, N>>>,
        rows: Vec<VecDeque<Self>>,
        named: BTreeMap<char, (Self, u8, Option<Self>)>,
        fixed: [Box<[Self]>; N],
        #[optic(skip)]
        cache: Option<Rc<Self>>,
    },
    #[optic(skip)]
    Quoted(Box<Self>),
}

use Node::Leaf;

fn many() -> Node<'static, u8> {
    Node::Many {
        first: Some(Box::new(Leaf(0))),
        rows: vec![[Leaf(1), Leaf(2)].into(), [].into(), [Leaf(3)].into()],
        named: [
            ('a', (Leaf(4), 0, Some(Leaf(5)))),
            ('b', (Leaf(6), 0, None)),
        ]
        .into(),
        fixed: [[Leaf(7)].into()],
        cache: Some(Rc::new(Leaf(99))),
    }
}

#[test]
fn it_gives_each_child_in_field_order() {
    let leaves = Node::children().then(Node::leaf_prism());
    assert!(leaves.iter(&many()).copied().eq(0..8));
    let pair = Node::Pair(
        Box::new(many()),
        "",
        Box::new(Node::Quoted(Box::new(Leaf(99)))),
    );
    assert_eq!(Node::children().iter(&pair).count(), 2);
    assert!(
        Node::children()
            .recursive()
            .then(Node::leaf_prism())
            .iter(&pair)
            .copied()
            .eq(0..8)
    );
    for node in [many(), pair, Leaf(1)] {
        check_traversal(&Node::children(), &node, &Leaf(8), &Leaf(9)).unwrap();
        check_traversal(&BoxedTraversal::new(leaves), &node, &8, &9).unwrap();
        check_setter(
            &Node::children().bottom_up().then(Node::leaf_prism()),
            &node,
            &8,
            &9,
        )
        .unwrap();
    }
    assert_eq!(
        leaves.try_modify(&mut many(), |n| if *n < 5 { Ok(()) } else { Err(*n) }),
        Err(5)
    );
}

#[test]
fn each_child_has_a_place() {
    let (mut read, mut written) = (vec![], vec![]);
    Node::children().for_each_at(&many(), |place, _| {
        read.push((place.index().unwrap(), place.to_string()))
    });
    Node::children().modify_at(&mut many(), |place, _| {
        written.push((place.index().unwrap(), place.to_string()))
    });
    let fields = [
        "first?",
        "rows[0][0]",
        "rows[0][1]",
        "rows[2][0]",
        "named[#0].0",
        "named[#0].2?",
        "named[#1].0",
        "fixed[0][0]",
    ];
    let expected: Vec<_> = fields
        .map(|field| format!(".Many.{field}"))
        .into_iter()
        .enumerate()
        .collect();
    assert_eq!((&read, &written), (&expected, &expected));
    assert_eq!(
        Node::<u8>::children().path().to_string(),
        ".then(children())"
    );
}

#[test]
fn a_struct_may_implement_drop_and_be_of_any_depth() {
    #[derive(Children)]
    struct List {
        size: u32,
        next: Option<Box<List>>,
    }
    impl Drop for List {
        fn drop(&mut self) {
            while let Some(mut next) = self.next.take() {
                self.next = next.next.take();
            }
        }
    }
    let mut list = (0..99_999).fold(
        List {
            size: 1,
            next: None,
        },
        |next, _| List {
            size: 1,
            next: Some(Box::new(next)),
        },
    );
    let sizes = optic!(List::children() => .recursive().size);
    sizes.modify(&mut list, |size| *size += 1);
    assert_eq!(sizes.iter(&list).sum::<u32>(), 200_000);
}

#[test]
fn a_miss_copies_no_persistent_container() {
    thread_local!(static CLONES: Cell<u32> = const { Cell::new(0) });
    #[derive(Children)]
    struct Dir(Option<u8>, Box<imbl::Vector<Dir>>);
    impl Clone for Dir {
        fn clone(&self) -> Self {
            CLONES.set(CLONES.get() + 1);
            Dir(self.0, self.1.clone())
        }
    }
    let dirs: imbl::Vector<Dir> = (0..500).map(|_| Dir(None, Box::default())).collect();
    let sizes = optic!(Dir::children() => .0?);
    CLONES.set(0);
    sizes.set_all(&mut Dir(None, Box::new(dirs.clone())), 1);
    assert_eq!(
        (
            sizes
                .iter_mut(&mut Dir(None, Box::new(dirs.clone())))
                .count(),
            CLONES.get()
        ),
        (0, 0)
    );
}

#[test]
fn iter_mut_reaches_the_children_in_a_persistent_container() {
    #[derive(Clone, Children)]
    struct Dir(u8, Box<imbl::Vector<Dir>>);
    let mut root = Dir(0, Box::new([Dir(1, Box::default())].into()));
    let sizes = optic!(Dir::children() => .0);
    sizes.iter_mut(&mut root).for_each(|size| *size += 1);
    assert!(sizes.iter(&root).eq(&[2]));
}

mod tree {
    #[derive(fpoptics::Children)]
    pub struct Tree {
        pub(super) left: Option<(Box<Self>, char)>,
        pub(super) right: Option<Box<Self>>,
        pub rest: Vec<Self>,
    }
}

#[test]
fn children_is_as_visible_as_the_fields_that_it_walks() {
    let tree = |left| tree::Tree {
        left,
        right: None,
        rest: vec![],
    };
    let root = tree(Some((Box::new(tree(None)), 'a')));
    assert_eq!(tree::Tree::children().iter(&root).count(), 1);
}

#[test]
fn a_struct_may_have_hundreds_of_child_fields() {
    macro_rules! wide {
        ([] $($fields:tt)*) => {
            #[derive(fpoptics::Children)]
            struct Wide(u16, $($fields)*);

            fn wide(number: u16, child: impl Fn() -> Vec<Wide>) -> Wide {
                macro_rules! child { ($_:tt) => { child() }; }
                wide!(@new number child $($fields)*)
            }
        };
        ([$_:tt $($more:tt)*] $($fields:tt)*) => { wide!([$($more)*] $($fields)* $($fields)*); };
        (@new $number:ident $child:ident $(Vec<$item:tt>,)*) => { Wide($number, $($child!($item)),*) };
    }
    wide!([1 2 3 4 5 6 7 8] Vec<Self>,);

    let numbers = std::cell::Cell::new(0);
    let mut root = wide(0, || {
        vec![wide(numbers.replace(numbers.get() + 1), Vec::new)]
    });
    let below = optic!(Wide::children() => .0);
    below.iter_mut(&mut root).for_each(|n| *n += 1);
    below.modify_at(&mut root, |place, n| {
        assert_eq!(place.to_string(), format!(".{n}[0].0"))
    });
    assert!(below.iter(&root).copied().eq(1..=256));
}
