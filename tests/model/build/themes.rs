//! The shapes in which steps get in each other's way. By chance alone they would be rare.

use crate::generator::{Generator, Wish};
use crate::path::Path;
use crate::table;

#[derive(Clone, Copy, PartialEq)]
pub enum Theme {
    /// A removal through branches that overlap, with a position among them.
    Overlap,
    /// A removal through a tree, with a position inside or after it.
    Pruning,
    /// A removal by position from a sequence that several branches spell in different ways.
    Spellings,
    /// A write that creates under `recursive`.
    Growth,
    /// A move within one container.
    Move,
}

const POSITIONS: &[&str] = &["[0]", "[1", "pointer", "affine", "first", "last"];

/// A path of this theme, and for a move its target. Few types are in play, so that its parts meet.
pub fn path(generator: &mut Generator, theme: Theme) -> (Path, Option<Path>) {
    let source = match theme {
        Theme::Spellings => "Node",
        _ => generator.dice.pick(&["Value", "Value", "Node"]),
    };
    let fields: &[&str] = match theme {
        Theme::Overlap | Theme::Pruning => &[".kids", ".link"],
        Theme::Spellings => generator.dice.pick(&[
            &[".rows"][..],
            &[".pairs", ".queue"],
            &[".kids", ".cell.locked()"],
        ]),
        Theme::Growth | Theme::Move => &[".kids", ".tree", ".pairs", ".next", ".link", ".note"],
    };
    let is_in_play = |row: &Path| match source {
        "Value" => row.source == "Value",
        _ => {
            row.source != "Value"
                && (row.source != "Node" || fields.contains(&&*row.text) || row.focus == "Node")
        }
    };
    let whole = std::mem::replace(
        &mut generator.table,
        table::steps().into_iter().filter(is_in_play).collect(),
    );
    generator.keeps_to_the_table = true;
    let start = start(generator, source);
    let (path, to) = std::iter::repeat_with(|| attempt(generator, theme, source))
        .flatten()
        .next()
        .unwrap();
    (generator.table, generator.keeps_to_the_table) = (whole, false);
    (start.then(&path), to.map(|to| start.then(&to)))
}

/// The way from the root to a `source`, which half of the time goes through an `Rc`.
fn start(generator: &mut Generator, source: &'static str) -> Path {
    let shared: &[&str] = generator
        .dice
        .pick(&[&[][..], &[".link", "?", ".shared()"]]);
    let texts = shared
        .iter()
        .copied()
        .chain((source == "Value").then_some(".json"));
    texts.fold(Path::empty("Node"), |path, text| {
        let row = table::steps()
            .into_iter()
            .find(|row| row.source == path.focus && row.text == text);
        path.then(&row.unwrap())
    })
}

fn attempt(
    generator: &mut Generator,
    theme: Theme,
    source: &'static str,
) -> Option<(Path, Option<Path>)> {
    let wish = |traits, depth| Wish {
        source,
        focus: None,
        traits,
        depth,
    };
    let (path, to) = match theme {
        Theme::Overlap | Theme::Pruning => (generator.path(wish("WR", 2), 3)?, None),
        Theme::Spellings => {
            let focus = generator.dice.pick(&["VecDeque<u8>", "Vec<Node>"]);
            let branches = generator.braces(
                Wish {
                    focus: Some(focus),
                    ..wish("W", 0)
                },
                ',',
            )?;
            let last = generator.path(
                Wish {
                    source: focus,
                    ..wish("WR", 0)
                },
                1,
            )?;
            (branches.then(&last), None)
        }
        Theme::Growth => {
            let traits = generator.dice.pick(&["W", "WI"]);
            (generator.path(wish(traits, 2), 4)?, None)
        }
        Theme::Move => {
            let from = generator.path(wish("L1X", 1), 2)?;
            let to = match from.is("I") && generator.dice.one_in(4) {
                true => from.clone(),
                false => generator.path(
                    Wish {
                        focus: Some(from.focus),
                        ..wish("W1I", 1)
                    },
                    3,
                )?,
            };
            (from, Some(to))
        }
    };
    let has = |steps: &[&str], text: &str| steps.iter().any(|step| text.contains(step));
    let fits = match theme {
        Theme::Overlap => path.text.contains(" , ") && has(POSITIONS, &path.text),
        Theme::Pruning => {
            has(&["recursive", "bottom_up"], &path.text) && has(POSITIONS, &path.text)
        }
        Theme::Spellings => path.is("P"),
        Theme::Growth => path
            .text
            .split_once("recursive")
            .is_some_and(|(_, after)| has(&["+", "or_with"], after) || path.is("I")),
        Theme::Move => true,
    };
    (fits && path.text.len() < 400).then_some((path, to))
}
