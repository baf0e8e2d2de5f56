//! The data of the cases on foreign types, and on writes that create their parents.

use crate::data::config::Map;
use std::collections::{BTreeMap, BinaryHeap};

#[derive(Debug)]
pub struct Data {
    pub shapes: Vec<Shape>,
    pub table: Table,
    pub heap: BinaryHeap<u64>,
    pub pods: Vec<Pod>,
    pub counts: Map,
    pub nested: BTreeMap<String, BTreeMap<String, u64>>,
}

#[derive(Debug)]
pub enum Shape {
    Circle(u64),
    Rect { width: u64, height: u64 },
}

/// A container with its own methods, and none of our traits.
#[derive(Debug)]
pub struct Table(Vec<u64>);

impl Table {
    pub(crate) fn get(&self, index: usize) -> Option<&u64> {
        self.0.get(index)
    }

    pub(crate) fn get_mut(&mut self, index: usize) -> Option<&mut u64> {
        self.0.get_mut(index)
    }

    pub(crate) fn rows(&self) -> &[u64] {
        &self.0
    }

    pub(crate) fn rows_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }
}

#[derive(Debug, Default)]
pub struct Pod {
    pub id: u64,
    pub resources: Option<Resources>,
}

#[derive(Debug, Default)]
pub struct Resources {
    pub replicas: u64,
    pub limits: Option<BTreeMap<String, u64>>,
}

impl Default for Data {
    fn default() -> Self {
        let shape = |n: u64| match n % 3 {
            0 => Shape::Circle(n),
            _ => Shape::Rect {
                width: n,
                height: n % 5,
            },
        };
        let entries = || (0..100).map(|n| (format!("key-{n}"), n));
        Self {
            shapes: (0..100).map(shape).collect(),
            table: Table((0..100).collect()),
            heap: (0..100).collect(),
            pods: (0..100)
                .map(|id| Pod {
                    id,
                    resources: None,
                })
                .collect(),
            counts: entries().collect(),
            nested: entries().map(|(key, _)| (key, BTreeMap::new())).collect(),
        }
    }
}
