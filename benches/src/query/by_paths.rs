//! The pass as paths, with three recursions and four sets of braces inside one another.

use super::syntax::{Body, Column, Expr, Query, Source};
use fpoptics::prelude::*;

/// Drops secret columns and needless orders, renames tables, and counts `*`s and named queries.
pub fn rewrite(root: &mut Query) -> u64 {
    let parts = optic!(Body.{as(Body::Union { left, .. } => left), as(Body::Union { right, .. } => right)}.deref());
    let bodies = optic!(Query.body.deref().then(parts.bottom_up()));
    let selects = optic!(bodies => .as(Body::Select).deref());
    let sources = optic!(selects => .from[..].{source, joins[..]});
    let operands = optic!(Expr.{
        as(Expr::Binary { left, .. } => left),
        as(Expr::Binary { right, .. } => right),
        as(Expr::Not(inner) | Expr::Nested(inner) => inner)
    }.deref());
    let in_exprs = optic!(selects => .{
        filter?,
        having?,
        columns[..].as(Column::Plain(expr) | Column::Named { expr, .. } => expr)
    }.then(operands.bottom_up()).as(Expr::Query(query) | Expr::Exists { query } => query));
    let children = optic!(Query.{
        with?[..].1,
        then(bodies).as(Body::Query),
        then(sources).as(Source::Derived { query } => query),
        then(in_exprs)
    }.deref());
    let queries = children.bottom_up();
    let columns = optic!(queries => .then(selects).columns[..]);

    let mut count = 0;
    optic!(queries => .with?[..].0).for_each(root, |_| count += 1);
    optic!(children => .then(queries).filtered(|query| query.limit.is_none()).order?)
        .remove_all(root);
    columns.filtered(Column::is_secret).remove_all(root);
    optic!(columns => .filtered(|column| matches!(column, Column::Star)))
        .for_each(root, |_| count += 1);
    optic!(queries => .then(sources).as(Source::Table { name } => name))
        .modify(root, |name| name.make_ascii_uppercase());
    optic!(Query.limit?).fill(root, 100);
    count
}
