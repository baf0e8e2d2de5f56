//! The steps for foreign types, and writes that create their parents.

use crate::case::{Case, pairs};
use crate::data::foreign::{Data, Pod, Shape};
use fpoptics::prelude::*;
use std::hint::black_box;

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
