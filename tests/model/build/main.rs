//! Writes a test for each of some paths that are made from a seed.

#[path = "../../tests/thiserror_differential/dice.rs"]
mod dice;
mod generator;
mod path;
mod table;
mod themes;

use generator::{Generator, Wish};
use path::Path;
use std::{env, fs};
use themes::Theme;

/// The traits that a path needs for each check.
const CHECKS: [(&str, &str); 9] = [
    ("", "optic"),
    ("F", "fold"),
    ("F1", "affine_fold"),
    ("W", "setter"),
    ("L", "traversal"),
    ("L1", "affine"),
    ("WR", "remove_all"),
    ("L1X", "remove"),
    ("W1I", "try_insert"),
];

/// What the paths are asked to be, in turn, so that every call is made often.
const WISHES: [&str; 10] = ["", "W", "L", "WR", "L1X", "WI", "W1I", "WR", "V", "V"];

const THEMES: [Theme; 8] = [
    Theme::Overlap,
    Theme::Overlap,
    Theme::Pruning,
    Theme::Pruning,
    Theme::Spellings,
    Theme::Growth,
    Theme::Growth,
    Theme::Move,
];

fn setting(name: &str, default: usize) -> usize {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).map_or(default, |text| text.parse().expect(name))
}

fn test(generator: &mut Generator, index: usize, path: &Path, nearby: Option<Path>) -> String {
    let mut text = path.optic();
    let mut calls = String::new();
    for (_, check) in CHECKS.iter().filter(|(traits, _)| path.is(traits)) {
        calls += &format!("case.{check}(&optic);");
    }
    if path.is("V") {
        let steps = &path.text;
        calls += &format!(
            "case.macros(&optic, |node| (preview!(node{steps}), require!(node{steps})), \
             |node| preview!(&mut node{steps}), |node| require!(&mut node{steps}));"
        );
    }
    if path.is("WI") {
        calls += "case.fill(|node, value| optic.fill(node, value));";
    }
    let wish = Wish {
        source: "Node",
        focus: Some(path.focus),
        traits: "W1I",
        depth: 1,
    };
    let is_nearby = nearby.is_some();
    if let Some(to) = nearby
        .or_else(|| generator.path(wish, 4))
        .filter(|_| path.is("L1X"))
    {
        calls += &format!(
            "case.move_to({}, {is_nearby}, |node| optic.move_to(&{}, node));",
            to.steps(),
            to.optic()
        );
        text += &format!(" to {}", to.optic());
    }
    let (optic, steps, seed) = (path.optic(), path.steps(), generator.dice.below(1 << 30));
    format!(
        "#[test] fn path_{index}() {{ let optic = {optic}; let case = Case::new({seed}, {text:?}, {steps}); {calls} }}\n"
    )
}

fn main() {
    let dice = dice::Dice(setting("MODEL_SEED", 2026) as u64);
    let mut generator = Generator {
        dice,
        table: table::steps(),
        keeps_to_the_table: false,
    };
    let mut tests = String::new();
    for index in 0..setting("MODEL_PATHS", 90) {
        let turn = index % (WISHES.len() + THEMES.len());
        let Some(&traits) = WISHES.get(turn) else {
            let (path, to) = themes::path(&mut generator, THEMES[turn - WISHES.len()]);
            tests += &test(&mut generator, index, &path, to);
            continue;
        };
        let wish = Wish {
            source: "Node",
            focus: None,
            traits,
            depth: if traits == "V" { 0 } else { 2 },
        };
        let path = std::iter::repeat_with(|| generator.path(wish, 6))
            .flatten()
            .find(|path| (if traits == "V" { 12 } else { 20 }..600).contains(&path.text.len()))
            .unwrap();
        tests += &test(&mut generator, index, &path, None);
    }
    fs::write(env::var("OUT_DIR").unwrap() + "/paths.rs", tests).unwrap();
}
