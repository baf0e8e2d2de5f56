//! Trees that have no derive: several bindings of one pattern, and a visitor as a step.

use fpoptics::laws::{check_setter, check_traversal};
use fpoptics::prelude::*;
use fpoptics::setter;
use std::ops::ControlFlow;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
enum Expr {
    Number(i32),
    Binary {
        left: Box<Expr>,
        op: char,
        right: Box<Expr>,
    },
    Choice(Box<Expr>, Box<Expr>, Box<Expr>),
}

use Expr::Number;

fn binary(left: Expr, op: char, right: Expr) -> Expr {
    let (left, right) = (left.into(), right.into());
    Expr::Binary { left, op, right }
}

fn expr() -> Expr {
    binary(Number(1), '+', binary(Number(2), '*', Number(3)))
}

#[test]
fn several_bindings_are_a_traversal_in_the_order_given() {
    let children = optic!(Expr.as(Expr::Binary { left, right, .. } => right, left).deref());
    let numbers = optic!(children => .recursive().as(Number));
    assert!(numbers.iter(&expr()).eq(&[3, 2, 1]));
    assert!(
        numbers
            .iter(&numbers.over(expr(), |n| -n))
            .eq(&[-3, -2, -1])
    );

    let mut swapped = expr();
    let [right, left] = Vec::from_iter(children.iter_mut(&mut swapped))
        .try_into()
        .unwrap();
    std::mem::swap(left, right);
    assert_eq!(
        swapped,
        binary(binary(Number(2), '*', Number(3)), '+', Number(1))
    );
    for source in [expr(), Number(1)] {
        check_traversal(&children, &source, &Number(7), &Number(8)).unwrap();
    }
}

#[test]
fn several_bindings_take_a_guard_and_alternatives_and_say_where_they_are() {
    let wanted = '*';
    let operands = optic!([Expr][..].as(Expr::Binary { left, op, right } if *op == wanted => left, right,).deref());
    let all = [expr(), binary(Number(4), '*', Number(5))];
    let step = ".as(Expr::Binary { left, op, right } if *op == wanted => left, right)";
    let mut places = vec![];
    operands.for_each_at(&all, |place, _| {
        places.push((place.to_string(), place.index()))
    });
    assert_eq!(
        places,
        [0, 1].map(|n| (format!("[1]{step}[{n}].deref()"), Some(n)))
    );
    assert_eq!(operands.misses(&all)[0].path(), format!("[0]{step}"));

    let ends = optic!(Expr.as(Expr::Binary { left: a, right: b, .. } | Expr::Choice(a, _, b) => a, b).deref());
    let choice = Expr::Choice(Number(1).into(), Number(2).into(), Number(3).into());
    assert!(ends.iter(&choice).eq(&[Number(1), Number(3)]));
}

#[test]
fn recursive_writes_through_braces_parents_first() {
    let left = optic!(Expr.as(Expr::Binary { left, .. } => left));
    let nodes =
        optic!(Expr.{then(left), as(Expr::Binary { right, .. } => right)}.deref().recursive());
    let (mut read, mut written) = (vec![], vec![]);
    nodes.for_each(&expr(), |node| read.push(node.clone()));
    nodes.modify(&mut expr(), |node| written.push(node.clone()));
    assert_eq!((read.len(), &read), (5, &written));
    check_setter(&optic!(nodes => .as(Number)), &expr(), &7, &8).unwrap();
}

/// A visitor of the usual kind, which can be stopped.
fn visit(expr: &Expr, f: &mut dyn FnMut(&i32) -> ControlFlow<()>) -> ControlFlow<()> {
    match expr {
        Number(n) => f(n),
        Expr::Binary { left, right, .. } => [left, right]
            .into_iter()
            .try_for_each(|child| visit(child, f)),
        Expr::Choice(..) => ControlFlow::Continue(()),
    }
}

/// One that cannot.
fn visit_mut(expr: &mut Expr, f: &mut dyn FnMut(&mut i32) -> ControlFlow<()>) {
    match expr {
        Number(n) => _ = f(n),
        Expr::Binary { left, right, .. } => [left, right]
            .into_iter()
            .for_each(|child| visit_mut(child, f)),
        Expr::Choice(..) => {}
    }
}

#[test]
fn a_visitor_is_a_step() {
    let numbers = setter(visit, visit_mut);
    check_setter(&numbers, &expr(), &7, &8).unwrap();
    assert_eq!(numbers.filtered(|n| *n > 1).cloned(&expr()), Some(2));
    let mut places = vec![];
    numbers.modify_at(&mut expr(), |place, _| places.push(place.to_string()));
    assert_eq!(places, [0, 1, 2].map(|n| format!(".then(setter(..))[{n}]")));

    let old = Rc::new(expr());
    let new = id()
        .shared()
        .then(numbers)
        .filtered(|n| *n > 9)
        .over(old.clone(), |_| 0);
    assert!(Rc::ptr_eq(&old, &new));
}

#[test]
fn a_visitor_that_does_not_stop_writes_nothing_after_an_error() {
    let mut changed = expr();
    let result = setter(visit, visit_mut).try_modify(&mut changed, |n| {
        *n = if *n == 2 { Err("two")? } else { 0 };
        Ok(())
    });
    let expected = binary(Number(0), '+', binary(Number(2), '*', Number(3)));
    assert_eq!((result, changed), (Err("two"), expected));
}

#[test]
fn a_setter_can_give_the_children_of_a_tree() {
    let children = optic!(Expr.as(Expr::Binary { left, right, .. } => left, right).deref());
    let visited = setter(
        |expr: &Expr, f| children.iter(expr).try_for_each(f),
        |expr, f| children.iter_mut(expr).try_for_each(f),
    );
    let (mut seen, numbers) = (vec![], optic!(visited => .recursive().as(Number)));
    numbers.for_each(&numbers.over(expr(), |n| n * 2), |n| seen.push(*n));
    assert_eq!(seen, [2, 4, 6]);
}
