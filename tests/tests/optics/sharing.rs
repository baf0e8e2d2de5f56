//! Copy on write with `shared`, and deep trees with `recursive`.

use fpoptics::BoxedTraversal;
use fpoptics::prelude::*;
use std::borrow::Cow;
use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
struct Tree {
    value: u32,
    children: Vec<Rc<Tree>>,
}

/// Unlinks from the top, so that a deep chain does not overflow the stack.
impl Drop for Tree {
    fn drop(&mut self) {
        let mut rest = std::mem::take(&mut self.children);
        while let Some(child) = rest.pop() {
            if let Some(mut child) = Rc::into_inner(child) {
                rest.append(&mut child.children);
            }
        }
    }
}

fn node<const N: usize>(value: u32, children: [Rc<Tree>; N]) -> Rc<Tree> {
    Rc::new(Tree {
        value,
        children: children.into(),
    })
}

fn tree() -> Rc<Tree> {
    node(
        1,
        [node(2, [node(3, []), node(4, [])]), node(5, [node(6, [])])],
    )
}

fn values() -> impl Fold<Source = Rc<Tree>, Focus = u32, Via: 'static> + Setter + Copy {
    optic!(Rc<Tree>.shared().then(optic!(Tree.children[..].shared().recursive())).value)
}

/// The values of the nodes that are not shared with `old`.
fn copied(old: &Rc<Tree>, new: &Rc<Tree>) -> Vec<u32> {
    if Rc::ptr_eq(old, new) {
        return vec![];
    }
    let below = old
        .children
        .iter()
        .zip(&new.children)
        .flat_map(|(old, new)| copied(old, new));
    [old.value].into_iter().chain(below).collect()
}

#[test]
fn a_miss_copies_nothing() {
    let old = tree();
    let mut new = Rc::clone(&old);
    let child = optic!(Rc<Tree>.shared().children[0].shared().children[9]);
    child.set(&mut new, tree());
    child.modify(&mut new, |_| ());
    child.set_all(&mut new, tree());
    assert_eq!(child.try_modify(&mut new, |_| Err(())), Ok(()));
    assert!(child.replace(&mut new, tree()).is_err());
    assert_eq!(child.remove(&mut new), None);
    assert_eq!(child.iter_mut(&mut new).count(), 0);
    values().filtered(|n| *n > 9).set_all(&mut new, 0);
    assert!(Rc::ptr_eq(
        &old,
        &child.over(child.with(new, tree()), Rc::clone)
    ));
}

#[test]
fn a_hit_copies_only_the_nodes_above_it() {
    let old = tree();
    let four = optic!(Rc<Tree>.shared().children[..].shared().children[..].shared().value.filtered(|n| *n == 4));
    let by_iterator = |optic: &BoxedTraversal<Rc<Tree>, u32>| {
        let mut new = Rc::clone(&old);
        optic.iter_mut(&mut new).for_each(|n| *n = 40);
        new
    };
    for new in [
        four.over(Rc::clone(&old), |_| 40),
        BoxedTraversal::new(four).over(Rc::clone(&old), |_| 40),
        by_iterator(&BoxedTraversal::new(four)),
        values().filtered(|n| *n == 4).over(Rc::clone(&old), |_| 40),
    ] {
        assert!(values().iter(&new).eq(&[1, 2, 3, 40, 5, 6]));
        assert_eq!(copied(&old, &new), [1, 2, 4]);
    }
    assert_eq!(old, tree());
}

#[test]
fn a_miss_after_a_boxed_optic_copies_nothing() {
    let old = Arc::new(None::<u8>);
    let mut new = Arc::clone(&old);
    let through_lens = fpoptics::BoxedLens::new(id().shared()).some();
    let through_traversal = BoxedTraversal::new(id().shared()).some();
    through_lens.set(&mut new, 1);
    through_traversal.set_all(&mut new, 1);
    assert_eq!(
        through_lens.iter_mut(&mut new).count() + through_traversal.iter_mut(&mut new).count(),
        0
    );
    assert!(Arc::ptr_eq(&old, &new));
}

#[test]
fn an_unshared_pointer_is_written_in_place_without_a_second_look() {
    let looks = Cell::new(0);
    let mut only = Rc::new(1);
    let address = Rc::as_ptr(&only);
    id::<Rc<u8>>()
        .shared()
        .filtered(|_| looks.replace(looks.get() + 1) < 9)
        .set(&mut only, 2);
    assert_eq!((*only, Rc::as_ptr(&only), looks.get()), (2, address, 1));
}

#[test]
fn a_miss_leaves_weak_pointers_attached() {
    let mut only = Rc::new(None::<u8>);
    let weak = Rc::downgrade(&only);
    id().shared().some().set(&mut only, 1);
    assert_eq!(weak.upgrade(), Some(only));
}

#[test]
fn slices_strings_and_cows_are_copied_on_write() {
    assert_eq!(
        *id().shared().at(0).with(Arc::<[u8]>::from([1, 2]), 9),
        [9, 2]
    );
    let mut name = Rc::<str>::from("a");
    id().shared().modify(&mut name, str::make_ascii_uppercase);
    assert_eq!(&*name, "A");

    let borrowed = || Cow::Borrowed(&[1, 2][..]);
    assert!(matches!(
        id().shared().at(5).with(borrowed(), 9),
        Cow::Borrowed([1, 2])
    ));
    assert!(matches!(id().shared().at(0).with(borrowed(), 9), Cow::Owned(row) if row == [9, 2]));
}

#[test]
fn recursive_goes_parents_first_and_stops_at_an_error() {
    let mut tree = tree();
    assert!(values().iter(&tree).eq(&[1, 2, 3, 4, 5, 6]));
    let result = values().try_modify(&mut tree, |n| (*n != 4).then(|| *n *= 10).ok_or(4));
    assert_eq!(result, Err(4));
    assert_eq!(
        values().try_for_each(&tree, |n| if *n < 10 { Err(*n) } else { Ok(()) }),
        Err(4)
    );
    assert!(values().iter(&tree).eq(&[10, 20, 30, 4, 5, 6]));
}

#[test]
fn recursive_follows_the_children_that_a_write_leaves() {
    let mut tree = Tree::clone(&tree());
    let mut seen = vec![];
    optic!(Tree.children[..].shared().recursive()).modify(&mut tree, |node| {
        seen.push(node.value);
        node.children.truncate(1);
    });
    assert_eq!(seen, [1, 2, 3]);
}

fn chain(depth: u32) -> Rc<Tree> {
    (1..depth).fold(node(0, []), |below, value| node(value, [below]))
}

#[test]
fn recursive_survives_a_million_levels() {
    let mut deep = chain(1_000_000);
    values().modify(&mut deep, |n| *n += 1);
    assert_eq!(
        values().iter(&deep).map(|n| u64::from(*n)).sum::<u64>(),
        500_000_500_000
    );
    assert!(!values().filtered(|n| *n == 0).exists(&deep));
}

#[test]
fn a_hit_at_the_bottom_of_a_shared_chain_looks_at_each_node_a_few_times() {
    let (old, looks) = (chain(1_000), Cell::new(0));
    let bottom = values().filtered(|n| {
        looks.set(looks.get() + 1);
        *n == 0
    });
    let new = bottom.over(Rc::clone(&old), |_| 7);
    assert_eq!(
        (values().iter(&old).last(), values().iter(&new).last()),
        (Some(&0), Some(&7))
    );
    assert!(looks.get() < 4_000, "{} looks", looks.get());
}
