//! Types that hold each other in many ways, as those of an SQL parser do.

#[derive(Clone, Debug)]
pub struct Query {
    pub with: Option<Vec<(String, Box<Query>)>>,
    pub body: Box<Body>,
    pub order: Option<Vec<Expr>>,
    pub limit: Option<u64>,
}

#[derive(Clone, Debug)]
pub enum Body {
    Select(Box<Select>),
    Query(Box<Query>),
    Union { left: Box<Body>, right: Box<Body> },
}

#[derive(Clone, Debug)]
pub struct Select {
    pub columns: Vec<Column>,
    pub from: Vec<From>,
    pub filter: Option<Expr>,
    pub having: Option<Expr>,
}

#[derive(Clone, Debug)]
pub enum Column {
    Star,
    Plain(Expr),
    Named { expr: Expr, name: String },
}

#[derive(Clone, Debug)]
pub struct From {
    pub source: Source,
    pub joins: Vec<Source>,
}

#[derive(Clone, Debug)]
pub enum Source {
    Table { name: String },
    Derived { query: Box<Query> },
}

#[derive(Clone, Debug)]
pub enum Expr {
    Name(String),
    Binary { left: Box<Expr>, right: Box<Expr> },
    Not(Box<Expr>),
    Nested(Box<Expr>),
    Query(Box<Query>),
    Exists { query: Box<Query> },
}

impl Column {
    pub fn is_secret(&self) -> bool {
        matches!(self, Self::Plain(Expr::Name(name)) | Self::Named { name, .. } if name == "password")
    }
}
