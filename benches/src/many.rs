//! Branches, selections, places, removal and trees.

use crate::case::{Case, pairs};
use crate::data::many::{Data, Dir, Expr, Row};
use fpoptics::prelude::*;
use std::hint::black_box;

fn mirror(expr: &mut Expr) {
    match expr {
        Expr::Number(n) => *n += 1,
        Expr::Negate(_) => {}
        Expr::Add(left, right) => std::mem::swap(left, right),
    }
}

fn bottom_up(expr: &mut Expr) {
    match expr {
        Expr::Number(_) => {}
        Expr::Negate(inner) => bottom_up(inner),
        Expr::Add(left, right) => {
            bottom_up(left);
            bottom_up(right);
        }
    }
    mirror(expr);
}

fn selecting() -> Vec<Case> {
    pairs! {
        "and, modify" => |w|
            {
                for row in &mut w.many.rows {
                    row.size += 1;
                }
                if let Some(spare) = &mut w.many.spare {
                    for row in spare {
                        row.size += 1;
                    }
                }
            },
            optic!(Data.{rows[..], spare?[..]}.size).modify(&mut w.many, |n| *n += 1);
        "or_else, modify each" => |w|
            for row in &mut w.many.rows {
                if let Some(n) = row.own.as_mut().or(row.inherited.as_mut()) {
                    *n += 1;
                }
            },
            optic!(Data.rows[..].{own? | inherited?}).modify(&mut w.many, |n| *n += 1);
        "zip, modify each" => |w|
            for row in &mut w.many.rows {
                if let Some(own) = &mut row.own {
                    std::mem::swap(&mut row.size, own);
                }
            },
            optic!(Data.rows[..]).then(optic!(Row.size).zip(optic!(Row.own?)))
                .modify(&mut w.many, |(size, own)| std::mem::swap(size, own));
        "a range, modify" => |w|
            {
                let (start, end) = black_box((1, w.many.rows.len() - 1));
                let end = end.min(w.many.rows.len());
                for row in &mut w.many.rows[start.min(end)..end] {
                    row.size += 1;
                }
            },
            {
                let (start, end) = black_box((1, w.many.rows.len() - 1));
                optic!(Data.rows[start..end].size).modify(&mut w.many, |n| *n += 1);
            };
        "each_where by index, modify" => |w|
            for (index, row) in w.many.rows.iter_mut().enumerate() {
                if index % 3 == 0 {
                    row.size += 1;
                }
            },
            optic!(Data.rows.each_where(|index| index % 3 == 0).size).modify(&mut w.many, |n| *n += 1);
        "each_where by key, modify" => |w|
            for (key, n) in &mut w.many.map {
                if key % 3 == 0 {
                    *n += 1;
                }
            },
            optic!(Data.map.each_where(|key| key % 3 == 0)).modify(&mut w.many, |n| *n += 1);
        "entries, modify" => |w|
            for n in w.many.map.values_mut() {
                *n += 1;
            },
            optic!(Data.map.entries()).modify(&mut w.many, |n| *n += 1);
        "Children and bottom_up, modify" => |w|
            bottom_up(&mut w.many.tree),
            Expr::children().bottom_up().modify(&mut w.many.tree, mirror);
        "a JSON pointer, preview each" => |w|
            w.many.texts.iter().filter_map(|text| w.many.doc.pointer(text)).count() as u64,
            w.many.pointers.iter().filter_map(|pointer| pointer.preview(&w.many.doc)).count() as u64;
    }
}

fn placing() -> Vec<Case> {
    pairs! {
        "modify_at, by index" => |w|
            for (index, row) in w.many.rows.iter_mut().enumerate() {
                row.size += index as u64;
            },
            optic!(Data.rows[..].size).modify_at(&mut w.many, |place, n| *n += place.index().unwrap_or(0) as u64);
        "misses" => |w|
            {
                let mut misses = Vec::new();
                for (index, row) in w.many.rows.iter().enumerate() {
                    if row.own.is_none() {
                        misses.push(format!(".rows[{index}].own?"));
                    }
                }
                black_box(misses).len() as u64
            },
            black_box(optic!(Data.rows[..].own?).misses(&w.many)).len() as u64;
    }
}

fn removing() -> Vec<Case> {
    pairs! {
        "remove_all, Vec" => |w|
            {
                let (doomed, before) = (w.many.doomed(), w.many.rows.len());
                w.many.rows.retain(|row| !doomed(&row.id));
                (before - w.many.rows.len()) as u64
            },
            {
                let doomed = w.many.doomed();
                optic!(Data.rows[..].filtered(|row| doomed(&row.id))).remove_all(&mut w.many) as u64
            };
        "remove_all, BTreeMap" => |w|
            {
                let (doomed, before) = (w.many.doomed(), w.many.map.len());
                w.many.map.retain(|key, _| !doomed(key));
                (before - w.many.map.len()) as u64
            },
            {
                let doomed = w.many.doomed();
                optic!(Data.map.each_where(doomed)).remove_all(&mut w.many) as u64
            };
        "remove_all, BTreeSet" => |w|
            {
                let (doomed, before) = (w.many.doomed(), w.many.set.len());
                w.many.set.retain(|n| !doomed(n));
                (before - w.many.set.len()) as u64
            },
            {
                let doomed = w.many.doomed();
                optic!(Data.set[..].filtered(doomed)).remove_all(&mut w.many) as u64
            };
        "remove_all, JSON object" => |w|
            {
                let doomed = w.many.doomed();
                w.many.doc.as_object_mut().map_or(0, |object| {
                    let before = object.len();
                    object.retain(|_, value| !value.as_u64().is_some_and(|n| doomed(&n)));
                    (before - object.len()) as u64
                })
            },
            {
                let doomed = w.many.doomed();
                optic!(Data.doc[..].filtered(|value| value.as_u64().is_some_and(|n| doomed(&n)))).remove_all(&mut w.many) as u64
            };
        "remove, a tenth of a JSON object's keys" => |w|
            {
                let doomed = w.many.doomed();
                for (_, key) in (0..).zip(&w.many.keys).filter(|(n, _)| doomed(n)) {
                    w.many.doc.as_object_mut().and_then(|object| object.remove(key));
                }
            },
            {
                let doomed = w.many.doomed();
                for (_, key) in (0..).zip(&w.many.keys).filter(|(n, _)| doomed(n)) {
                    id().at(key).remove(&mut w.many.doc);
                }
            };
    }
}

fn each_dir(dir: &mut Dir, f: &mut impl FnMut(&mut Dir)) {
    f(dir);
    dir.kids.iter_mut().for_each(|kid| each_dir(kid, f));
}

fn in_trees() -> Vec<Case> {
    pairs! {
        "recursive, modify a key under two `+`" => |w|
            each_dir(&mut w.many.dirs, &mut |dir| *dir.meta.get_or_insert_default().entry("a".into()).or_default() += 1),
            optic!(Dir.kids[..].recursive().meta?+["a"]+).modify(&mut w.many.dirs, |n| *n += 1);
        "recursive, modify a number under `?+`" => |w|
            each_dir(&mut w.many.dirs, &mut |dir| *dir.count.get_or_insert_default() += 1),
            optic!(Dir.kids[..].recursive().count?+).modify(&mut w.many.dirs, |n| *n += 1);
        "remove_all, an index after two deep trees in braces" => |w|
            each_dir(&mut w.many.chain, &mut |dir| _ = (dir.old.remove(0), dir.new.remove(0))),
            {
                let nodes = optic!(Dir.kids[..].recursive());
                optic!(Dir.{then(nodes).old, then(nodes).new}[0]).remove_all(&mut w.many.chain);
            };
    }
}

pub fn cases() -> Vec<Case> {
    [selecting(), placing(), removing(), in_trees()].concat()
}
