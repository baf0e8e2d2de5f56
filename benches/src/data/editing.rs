//! The data of the cases on trees, documents and shared state.

use fpoptics::BoxedSetter;
use fpoptics::prelude::*;
use imbl::Vector;
use serde_json::{Value, json};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Id(pub u64);

#[derive(Debug)]
pub enum Shape {
    Dot,
    Line { from: u64, to: u64 },
}

#[derive(Debug)]
pub struct Job {
    pub old: Option<u64>,
    pub new: Option<u64>,
    pub limits: Option<Limits>,
}

#[derive(Debug, Default)]
pub struct Limits {
    pub most: Option<u64>,
}

#[derive(Debug)]
pub struct Data {
    pub shapes: Vec<Shape>,
    pub jobs: Vec<Job>,
    pub by_id: BTreeMap<Id, u64>,
    pub doc: Value,
    pub rule: BoxedSetter<'static, Value, Value>,
    pub locks: Vec<parking_lot::Mutex<u64>>,
    /// One for each call, made by the first.
    pub vectors: Vec<Vector<u64>>,
}

impl Default for Data {
    fn default() -> Self {
        let shape = |n: u64| match n % 4 {
            0 => Shape::Dot,
            _ => Shape::Line { from: n, to: n + 1 },
        };
        let job = |n: u64| Job {
            old: Some(n),
            new: n.is_multiple_of(2).then_some(n),
            limits: None,
        };
        let users: Value = (0..100).map(|n| json!({ "age": n })).collect();
        let rule = BoxedSetter::new(optic!(Value["users"]));
        let rule = BoxedSetter::new(rule.each());
        Self {
            shapes: (0..100).map(shape).collect(),
            jobs: (0..100).map(job).collect(),
            by_id: (0..100).map(|n| (Id(n), n)).collect(),
            doc: json!({ "users": users }),
            rule: BoxedSetter::new(rule.at("age")),
            locks: (0..100).map(Into::into).collect(),
            vectors: Vec::new(),
        }
    }
}

impl Data {
    /// Gives the next call something to do.
    #[inline(never)]
    pub(crate) fn reset(&mut self) -> &mut Vec<Job> {
        for (n, job) in (0..).zip(&mut self.jobs) {
            (job.old, job.new) = (Some(n), (n % 2 == 0).then_some(n));
        }
        &mut self.jobs
    }

    pub(crate) fn long_vector(&mut self) -> &mut Vector<u64> {
        if self.vectors.is_empty() {
            self.vectors.resize_with(4, || (0..100_000).collect());
        }
        self.vectors.rotate_left(1);
        &mut self.vectors[0]
    }
}
