//! The pass as four functions that call each other.

use super::syntax::{Body, Column, Expr, Query, Source};

/// Drops secret columns and needless orders, renames tables, and counts `*`s and named queries.
pub fn rewrite(root: &mut Query) -> u64 {
    let mut count = 0;
    query(root, false, &mut count);
    root.limit.get_or_insert(100);
    count
}

fn query(node: &mut Query, is_inner: bool, count: &mut u64) {
    if is_inner && node.limit.is_none() {
        node.order = None;
    }
    for (_, inner) in node.with.iter_mut().flatten() {
        *count += 1;
        query(inner, true, count);
    }
    body(&mut node.body, count);
}

fn body(node: &mut Body, count: &mut u64) {
    match node {
        Body::Query(inner) => query(inner, true, count),
        Body::Union { left, right } => {
            body(left, count);
            body(right, count);
        }
        Body::Select(select) => {
            select.columns.retain(|column| !column.is_secret());
            for column in &mut select.columns {
                match column {
                    Column::Plain(inner) | Column::Named { expr: inner, .. } => expr(inner, count),
                    Column::Star => *count += 1,
                }
            }
            for from in &mut select.from {
                source(&mut from.source, count);
                from.joins.iter_mut().for_each(|join| source(join, count));
            }
            for condition in select.filter.iter_mut().chain(&mut select.having) {
                expr(condition, count);
            }
        }
    }
}

fn source(node: &mut Source, count: &mut u64) {
    match node {
        Source::Table { name } => name.make_ascii_uppercase(),
        Source::Derived { query: inner } => query(inner, true, count),
    }
}

fn expr(node: &mut Expr, count: &mut u64) {
    match node {
        Expr::Name(_) => {}
        Expr::Binary { left, right } => {
            expr(left, count);
            expr(right, count);
        }
        Expr::Not(inner) | Expr::Nested(inner) => expr(inner, count),
        Expr::Query(inner) | Expr::Exists { query: inner } => query(inner, true, count),
    }
}
