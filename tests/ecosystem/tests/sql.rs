//! sqlparser's syntax tree, through its own visitor and through patterns.

use fpoptics::laws::{check_setter, check_traversal};
use fpoptics::prelude::*;
use fpoptics::setter;
use sqlparser::ast::{Expr, Statement, visit_expressions, visit_expressions_mut};
use sqlparser::dialect::GenericDialect;
use sqlparser::parser::Parser;

fn statement(sql: &str) -> Statement {
    Parser::parse_sql(&GenericDialect, sql).unwrap().remove(0)
}

#[test]
fn the_visitor_is_a_step() {
    let expressions = setter(
        |statement: &Statement, f| visit_expressions(statement, f),
        |statement, f| visit_expressions_mut(statement, f),
    );
    let names = optic!(expressions => .as(Expr::Identifier).value);
    let old = statement("SELECT a FROM t WHERE b IN (SELECT c FROM u)");
    let new = names.over(old.clone(), |name| name.to_uppercase());
    assert_eq!(
        new.to_string(),
        "SELECT A FROM t WHERE B IN (SELECT C FROM u)"
    );
    check_setter(&names, &old, &"x".into(), &"y".into()).unwrap();

    let mut seen = vec![];
    let stopped = names.try_for_each(&old, |name| {
        seen.push(name.clone());
        if name == "b" { Err("b") } else { Ok(()) }
    });
    assert_eq!((stopped, seen.join("")), (Err("b"), "ab".into()));
}

#[test]
fn both_sides_of_an_operator_are_its_children() {
    let parse = |sql| {
        Parser::new(&GenericDialect)
            .try_with_sql(sql)
            .unwrap()
            .parse_expr()
            .unwrap()
    };
    let children = optic!(Expr.as(Expr::BinaryOp { left, right, .. } => left, right).deref());
    let names = optic!(children => .recursive().as(Expr::Identifier).value);
    let expr = names.over(parse("a + b * c"), |name| name.repeat(2));
    assert!(names.iter(&expr).eq(["aa", "bb", "cc"]));
    check_traversal(&children, &expr, &parse("1"), &parse("2")).unwrap();
}
