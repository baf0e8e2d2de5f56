//! Steps and calls for trees, documents and shared state.

use crate::case::{Case, pairs};
use crate::data::editing::{Data, Id, Job, Shape};
use fpoptics::prelude::*;
use fpoptics::{json, setter};
use serde_json::{Value, json};
use std::fmt::Write;
use std::hint::black_box;

fn users(doc: &mut Value) -> impl Iterator<Item = &mut Value> {
    doc.get_mut("users")
        .and_then(Value::as_array_mut)
        .into_iter()
        .flatten()
}

pub fn cases() -> Vec<Case> {
    pairs! {
        "as two bindings, modify each" => |w|
            for shape in &mut w.editing.shapes {
                if let Shape::Line { from, to } = shape {
                    *from += 1;
                    *to += 1;
                }
            },
            optic!(Data.shapes[..].as(Shape::Line { from, to } => from, to)).modify(&mut w.editing, |n| *n += 1);
        "a key by value, modify" => |w|
            if let Some(n) = w.editing.by_id.get_mut(&black_box(Id(42))) {
                *n += 1;
            },
            optic!(Data.by_id[black_box(Id(42))]).modify(&mut w.editing, |n| *n += 1);
        "fill, half absent" => |w|
            for job in w.editing.reset() {
                job.new.get_or_insert(3);
            },
            _ = optic!([Job][..].new?).fill(w.editing.reset(), 3);
        "move_to, under a `+`" => |w|
            for job in w.editing.reset() {
                if let Some(old) = job.old.take() {
                    job.limits.get_or_insert_default().most = Some(old);
                }
            },
            for job in w.editing.reset() {
                _ = optic!(Job.old?).move_to(&optic!(Job.limits?+.most?), job);
            };
        "move_to, a JSON key there and back" => |w|
            for user in users(&mut w.editing.doc) {
                for (from, to) in [("age", "years"), ("years", "age")] {
                    if let Some(user) = user.as_object_mut() && let Some(value) = user.remove(from) {
                        user.insert(to.into(), value);
                    }
                }
            },
            for user in users(&mut w.editing.doc) {
                for (from, to) in [("age", "years"), ("years", "age")] {
                    _ = optic!(Value[from]).move_to(&optic!(Value[to]), user);
                }
            };
        "pointer_to, for each focus" => |w|
            {
                let mut length = 0;
                for (index, user) in users(&mut w.editing.doc).enumerate() {
                    if user.get("age").is_some() {
                        let mut pointer = String::new();
                        _ = write!(pointer, "/users/{index}/age");
                        length += black_box(pointer).len() as u64;
                    }
                }
                length
            },
            {
                let mut length = 0;
                optic!(Value["users"][..]["age"]).for_each_at(&w.editing.doc, |place, _| {
                    length += black_box(json::pointer_to(place)).len() as u64;
                });
                length
            };
        "modify_locked, parking_lot" => |w|
            for lock in &w.editing.locks {
                *lock.lock() += 1;
            },
            optic!(Data.locks[..]).modify_locked(&w.editing, |n| *n += 1);
        "setter, modify each" => |w|
            for job in &mut w.editing.jobs {
                if let Some(n) = &mut job.new {
                    *n += 1;
                }
            },
            setter(
                |data: &Data, f| data.jobs.iter().try_for_each(f),
                |data, f| data.jobs.iter_mut().try_for_each(f),
            )
            .then(optic!(Job.new?))
            .modify(&mut w.editing, |n| *n += 1);
        "BoxedSetter of three boxes, set_all" => |w|
            for age in users(&mut w.editing.doc).filter_map(|user| user.get_mut("age")) {
                *age = json!(0);
            },
            w.editing.rule.set_all(&mut w.editing.doc, json!(0));
        "remove_all, half of a Vector of 100,000" => |w|
            w.editing.long_vector().retain(|n| n % 2 == 1),
            _ = id().each().filtered(|n| n % 2 == 0).remove_all(w.editing.long_vector());
    }
}
