//! Writes random paths through a `Node`, each as an `each!`, as nested loops, and if it can as an `optic!`.
//!
//! `LOOPS_SEED` and `LOOPS_PATHS` choose other paths, or more.

#[path = "../../tests/thiserror_differential/dice.rs"]
#[expect(dead_code, reason = "other generators use the rest")]
mod dice;

use dice::Dice;
use std::{env, fs, path::Path};

/// Steps from one `Node` to others: in `each!`, in `optic!` if that has them, and as the head of a block that
/// binds `n` anew. For a write, `~` stands for `_mut` and `@` for `&mut `.
const HOPS: &[(&str, Option<&str>, &str)] = &[
    (".list[..]", Some(".list[..]"), "for n in @n.list"),
    (".map[..]", Some(".map[..]"), "for n in n.map.values~()"),
    (".spare?[..]", Some(".spare?[..]"), "for n in n.spare.iter~().flatten()"),
    (".spare[..][..]", Some(".spare[..][..]"), "for n in n.spare.iter~().flatten()"),
    (".next[..]", Some(".next[..].deref()"), "if let Some(n) = @n.next"),
    (".list.iter~().rev()[..]", Some(".list.each_rev()"), "for n in n.list.iter~().rev()"),
    (".map.iter~()[..].as((key, n) if *key > 0 => n)", None, "for (_, n) in n.map.range~(1..)"),
    (".list.get~(1..)?[..]", Some(".list[1..]"), "for n in n.list.iter~().skip(1)"),
    (
        ".kind.as(Kind::Many { nodes, even } if *even => nodes)[..]",
        Some(".kind.as(Kind::Many { nodes, even } if *even => nodes)[..]"),
        "for n in match @n.kind { Kind::Many { nodes, even: true } => nodes.iter~(), _ => [].iter~() }",
    ),
    (
        ".kind.as(Kind::Many { nodes, even } if even < &true => nodes)[..]",
        Some(".kind.as(Kind::Many { nodes, even } if even < &true => nodes)[..]"),
        "for n in match @n.kind { Kind::Many { nodes, even: false } => nodes.iter~(), _ => [].iter~() }",
    ),
    (".next?", Some(".next?.deref()"), "if let Some(n) = @n.next"),
    (".list[1]", Some(".list[1]"), "if let Some(n) = n.list.get~(1)"),
    (".map[1]", Some(".map[1]"), "if let Some(n) = n.map.get~(&1)"),
    (".list.last~()?", Some(".list.last()"), "if let Some(n) = n.list.last~()"),
    (".kind.as(Kind::One)", Some(".kind.as(Kind::One).deref()"), "if let Kind::One(n) = @n.kind"),
];

/// The same, from a `Node` to its numbers.
const ENDS: &[(&str, Option<&str>, &str)] = &[
    (".id", Some(".id"), "let n = @n.id;"),
    (".mark?", Some(".mark?"), "if let Some(n) = @n.mark"),
    (".mark[..]", Some(".mark[..]"), "if let Some(n) = @n.mark"),
    (".id_of~()", Some(".via(id_of())"), "let n = n.id_of~();"),
];

fn main() {
    let setting = |name: &str, default: u64| {
        println!("cargo::rerun-if-env-changed={name}");
        env::var(name).map_or(default, |text| text.parse().expect("a number"))
    };
    let (mut dice, count) = (Dice(setting("LOOPS_SEED", 1)), setting("LOOPS_PATHS", 40));
    let mut cases = Vec::new();
    while (cases.len() as u64) < count {
        let mut steps: Vec<_> = (0..=dice.below(4)).map(|_| dice.pick(HOPS)).collect();
        steps.push(dice.pick(ENDS));
        let path: String = steps.iter().map(|step| step.0).collect();
        if !path.contains("[..]") {
            continue;
        }
        let nest = |body: String, step: &(_, _, &str)| format!("{} {{ {body} }}", step.2);
        let loops = steps.iter().rev().fold("found.push(n);".into(), nest);
        let optic = steps.iter().map(|step| step.1).collect::<Option<String>>();
        let optic = optic.map_or("|_| None".into(), |path| {
            format!("|n| Some(optic!(Node{path}).iter~(n).collect())")
        });
        let ways = format!(
            "{{
                each: |n| Box::new(each!(@n{path})),
                loops: |n| {{ let mut found = vec![]; {loops} found }},
                optic: {optic},
            }}"
        );
        let [read, write] = [("", "&"), ("_mut", "&mut ")]
            .map(|(twin, borrow)| ways.replace('~', twin).replace('@', borrow));
        cases.push(format!("({path:?}, Reads {read}, Writes {write})"));
    }
    let file = Path::new(&env::var("OUT_DIR").unwrap()).join("cases.rs");
    fs::write(file, format!("vec![{}]", cases.join(",\n"))).unwrap();
}
