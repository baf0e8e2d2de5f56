//! The steps for foreign types, and writes that create their parents.

use crate::world::Map;
use crate::{Case, pairs};
use fpoptics::prelude::*;
use std::collections::{BTreeMap, BinaryHeap};
use std::hint::black_box;

#[derive(Debug)]
pub struct Data {
    shapes: Vec<Shape>,
    table: Table,
    heap: BinaryHeap<u64>,
    pods: Vec<Pod>,
    counts: Map,
    nested: BTreeMap<String, BTreeMap<String, u64>>,
}

#[derive(Debug)]
enum Shape {
    Circle(u64),
    Rect { width: u64, height: u64 },
}

/// A container with its own methods, and none of our traits.
#[derive(Debug)]
struct Table(Vec<u64>);

impl Table {
    fn get(&self, index: usize) -> Option<&u64> {
        self.0.get(index)
    }

    fn get_mut(&mut self, index: usize) -> Option<&mut u64> {
        self.0.get_mut(index)
    }

    fn rows(&self) -> &[u64] {
        &self.0
    }

    fn rows_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }
}

#[derive(Debug, Default)]
struct Pod {
    id: u64,
    resources: Option<Resources>,
}

#[derive(Debug, Default)]
struct Resources {
    replicas: u64,
    limits: Option<BTreeMap<String, u64>>,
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

fn reading_and_writing() -> Vec<Case> {
    pairs! {
        "as a variant, modify each" => |w|
            for shape in &mut w.foreign.shapes {
                if let Shape::Circle(radius) = shape {
                    *radius += 1;
                }
            },
            optic!(Data.shapes[..].as(Shape::Circle)).modify(&mut w.foreign, |radius| *radius += 1);
        "as a pattern with a guard, modify each" => |w|
            for shape in &mut w.foreign.shapes {
                match shape {
                    Shape::Rect { width, height } if *height > 1 => *width += 1,
                    _ => {}
                }
            },
            optic!(Data.shapes[..].as(Shape::Rect { width, height } if *height > 1 => width))
                .modify(&mut w.foreign, |width| *width += 1);
        "get, modify" => |w|
            if let Some(n) = w.foreign.table.get_mut(black_box(7)) {
                *n += 1;
            },
            optic!(Data.table.get(black_box(7))).modify(&mut w.foreign, |n| *n += 1);
        "via, modify each" => |w|
            for n in w.foreign.table.rows_mut() {
                *n += 1;
            },
            optic!(Data.table.via(rows())[..]).modify(&mut w.foreign, |n| *n += 1);
        "items, sum" => |w|
            w.foreign.heap.iter().sum::<u64>(),
            optic!(Data.heap.items()).iter(&w.foreign).sum::<u64>();
        "named, preview" => |w|
            w.foreign.table.get(7).map_or(0, |n| *n),
            optic!(Data.table.get(7).named("row")).preview(&w.foreign).map_or(0, |n| *n);
    }
}

fn creating() -> Vec<Case> {
    pairs! {
        "`?+`, present" => |w|
            for pod in &mut w.foreign.pods {
                pod.resources.get_or_insert_default().replicas += 1;
            },
            optic!(Data.pods[..].resources?+.replicas).modify(&mut w.foreign, |n| *n += 1);
        "`?+`, absent" => |w|
            for pod in &mut w.foreign.pods {
                pod.resources = None;
                black_box(pod).resources.get_or_insert_default().replicas += 1;
            },
            for pod in &mut w.foreign.pods {
                pod.resources = None;
                optic!(Pod.resources?+.replicas).modify(black_box(pod), |n| *n += 1);
            };
        "a HashMap key with `+`, present" => |w|
            *w.foreign.counts.entry(w.key.clone()).or_default() += 1,
            optic!(Data.counts[&*w.key]+).modify(&mut w.foreign, |n| *n += 1);
        "a HashMap key with `+`, absent" => |w|
            {
                w.foreign.counts.remove(&*w.key);
                *w.foreign.counts.entry(w.key.clone()).or_default() += 1;
            },
            {
                w.foreign.counts.remove(&*w.key);
                optic!(Data.counts[&*w.key]+).modify(&mut w.foreign, |n| *n += 1);
            };
        "insert under a key with `+`" => |w|
            w.foreign.nested.entry(w.key.clone()).or_default().insert("cpu".into(), 2).unwrap_or(0),
            optic!(Data.nested[&*w.key]+["cpu"]).insert(&mut w.foreign, 2).unwrap_or(0);
        "try_insert after find, creating all" => |w|
            {
                w.foreign.pods[42].resources = None;
                let pod = w.foreign.pods.iter_mut().find(|pod| pod.id == 42);
                pod.map_or(1, |pod| {
                    let limits = pod.resources.get_or_insert_default().limits.get_or_insert_default();
                    limits.insert("cpu".into(), 2).unwrap_or(0)
                })
            },
            {
                w.foreign.pods[42].resources = None;
                let cpu = optic!(Data.pods.find(|pod| pod.id == 42).resources?+.limits?+["cpu"]);
                cpu.try_insert(&mut w.foreign, 2).map_or(1, |old| old.unwrap_or(0))
            };
    }
}

pub fn cases() -> Vec<Case> {
    [reading_and_writing(), creating()].concat()
}
