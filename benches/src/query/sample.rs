//! The query that both rewriters work on.

use super::syntax::{Body, Column, Expr, From, Query, Select, Source};

/// A query that has every kind of node, and a query of one level less in each place that can hold one.
pub fn sample(levels: usize) -> Query {
    let inner = || Box::new(sample(levels - 1));
    let name = |text: &str| Expr::Name(text.into());
    let mut select = Select {
        columns: vec![
            Column::Star,
            Column::Plain(name("password")),
            Column::Plain(name("id")),
        ],
        from: vec![From {
            source: Source::Table {
                name: "users".into(),
            },
            joins: Vec::new(),
        }],
        filter: None,
        having: None,
    };
    let mut with = None;
    if levels > 0 {
        let exists = Expr::Not(Box::new(Expr::Exists { query: inner() }));
        select.filter = Some(Expr::Binary {
            left: Box::new(name("id")),
            right: Box::new(exists),
        });
        select.having = Some(Expr::Nested(Box::new(Expr::Query(inner()))));
        select.columns.push(Column::Named {
            expr: Expr::Query(inner()),
            name: "n".into(),
        });
        select.from[0]
            .joins
            .push(Source::Derived { query: inner() });
        with = Some(vec![("recent".into(), inner())]);
    }
    let mut body = Box::new(Body::Select(Box::new(select)));
    if levels > 0 {
        body = Box::new(Body::Union {
            left: body,
            right: Box::new(Body::Query(inner())),
        });
    }
    Query {
        with,
        body,
        order: Some(vec![name("id")]),
        limit: None,
    }
}
