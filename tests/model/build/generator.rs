//! Makes paths at random.

use crate::dice::Dice;
use crate::path::Path;

pub struct Generator {
    pub dice: Dice,
    pub table: Vec<Path>,
    /// Whether to leave out the combinators that bring in steps from outside the table.
    pub keeps_to_the_table: bool,
}

/// What a path is asked to be.
#[derive(Clone, Copy)]
pub struct Wish<'a> {
    pub source: &'static str,
    /// Without one, it may end at any item.
    pub focus: Option<&'static str>,
    pub traits: &'a str,
    /// How deep its combinators may nest.
    pub depth: usize,
}

const ITEMS: [&str; 5] = ["Node", "u8", "Value", "Box<Node>", "Rc<Node>"];

impl Generator {
    pub fn path(&mut self, wish: Wish<'_>, most_steps: usize) -> Option<Path> {
        (0..200).find_map(|_| self.attempt(wish, most_steps))
    }

    fn attempt(&mut self, wish: Wish<'_>, most_steps: usize) -> Option<Path> {
        let mut path = Path::empty(wish.source);
        let of_each = path.among(wish.traits);
        let least_steps = 1 + self.dice.below(most_steps);
        for count in 1..=most_steps + 2 {
            let is_tree = ["Node", "Value"].contains(&path.focus);
            let step = if is_tree && wish.depth > 0 && self.dice.one_in(2) {
                self.combinator(path.focus, &of_each, wish.depth - 1)?
            } else {
                let fits = |row: &&Path| row.source == path.focus && row.is(&of_each);
                let rows: Vec<_> = self.table.iter().filter(fits).collect();
                (!rows.is_empty()).then(|| self.dice.pick(&rows))?.clone()
            };
            if !step.is(&of_each) {
                return None;
            }
            path = path.then(&step);
            let has_arrived = wish
                .focus
                .map_or(ITEMS.contains(&path.focus), |focus| focus == path.focus);
            if has_arrived && path.is(wish.traits) && (count >= least_steps || path.focus == "u8") {
                return Some(path);
            }
        }
        None
    }

    fn combinator(&mut self, source: &'static str, traits: &str, depth: usize) -> Option<Path> {
        let focus = if source == "Node" {
            self.dice.pick(&["Node", "Node", "u8"])
        } else {
            source
        };
        let wish = Wish {
            source,
            focus: Some(focus),
            traits,
            depth,
        };
        let with = |more: &str| format!("{traits}{more}");
        let step = |inner: &Path, traits: String, text: String, model: String| {
            Some(Path {
                traits,
                text,
                model: model + ", ",
                ..*inner
            })
        };
        let choice = match self.keeps_to_the_table {
            true => self.dice.pick(&[0, 0, 0, 0, 2, 5, 5, 7, 9, 10]),
            false => self.dice.below(12),
        };
        match choice {
            0..=1 => self.braces(wish, ','),
            2..=4 => self.braces(wish, '|'),
            5..=6 => {
                let children = self.path(
                    Wish {
                        focus: Some(source),
                        traits: &with("D"),
                        ..wish
                    },
                    2,
                )?;
                // A branch or a default could lead back to the node itself, without end.
                if children.text.contains(".or(") || children.is("N") {
                    return None;
                }
                let (method, step_name, traits) = match self.dice.one_in(3) {
                    true => ("bottom_up", "BottomUp", children.among("W")),
                    false => ("recursive", "Recursive", children.among("FW") + "N"),
                };
                let text = format!(".then({}.{method}())", children.optic());
                step(
                    &children,
                    traits,
                    text,
                    format!("{step_name}({})", children.steps()),
                )
            }
            7 => {
                let first = self.path(
                    Wish {
                        traits: "W1",
                        ..wish
                    },
                    2,
                )?;
                let second = self.path(
                    Wish {
                        traits: "W1",
                        ..wish
                    },
                    2,
                )?;
                let (zip, side) = (
                    format!("{}.zip({})", first.optic(), second.optic()),
                    self.dice.below(2),
                );
                let model = format!(
                    "Zip({}, {}, {zip}.path().to_string()), One(Index({side}), \".{side}\")",
                    first.steps(),
                    second.steps()
                );
                let down = [&first, &second][side].among("D");
                let traits = format!("W1{}{}{down}", first.among("C"), second.among("C"));
                step(&first, traits, format!(".then({zip}).{side}"), model)
            }
            8 => {
                let slots = [
                    (".note?", "One(Key(\"note\"), \"\"), One(Key(\"?\"), \"\")"),
                    (
                        ".tree[&2]",
                        "One(Key(\"tree\"), \"\"), One(Key(\"2\"), \"\")",
                    ),
                    (
                        ".link?+.shared().tree[&1]",
                        "One(Key(\"link\"), \"\"), Creates(\"?\", Rc::<Node>::default().plain(), \"\"), Shared, One(Key(\"tree\"), \"\"), One(Key(\"1\"), \"\")",
                    ),
                ];
                let (slot, model) = if focus == "u8" {
                    slots[0]
                } else {
                    self.dice.pick(&slots[1..])
                };
                let default = if focus == "u8" {
                    "&7"
                } else {
                    "STOCKED.with(|node| *node)"
                };
                let or = format!("optic!(Node{slot}).or({default})");
                let model =
                    format!("Or(vec![{model}], Data::plain({default}), {or}.path().to_string())");
                let traits = if focus == "u8" { "FWL1TC" } else { "FWL1TCD" };
                step(
                    &Path {
                        focus,
                        ..Path::empty(source)
                    },
                    traits.into(),
                    format!(".then({or})"),
                    model,
                )
                .filter(|_| source == "Node")
            }
            9 => {
                let inner = self.path(wish, 3)?;
                let text = format!(".then({}.named(\"<name>\"))", inner.optic());
                step(
                    &inner,
                    inner.among("FWL1TDCNRP"),
                    text,
                    format!("Named({}, \"<name>\")", inner.steps()),
                )
            }
            10 => {
                let (boxed, kept) = self.dice.pick(&[
                    ("BoxedSetter", "W"),
                    ("BoxedAffineSetter", "W1"),
                    ("BoxedTraversal", "FWL"),
                    ("BoxedAffine", "FWL1"),
                ]);
                let inner = self.path(
                    Wish {
                        traits: kept,
                        ..wish
                    },
                    3,
                )?;
                // A box must be `Sync`, which a borrowed `Node` is not.
                if inner.text.contains("STOCKED") {
                    return None;
                }
                let text = format!(".then(fpoptics::{boxed}::new({}))", inner.optic());
                Some(Path {
                    traits: inner.among("DCN") + kept,
                    text,
                    ..inner
                })
            }
            _ => {
                let kids = Path {
                    focus: "Node",
                    ..Path::empty(source)
                };
                let (traits, name, text) = self.dice.pick(&[
                    ("WD", "setter", "|x: &Node, f| x.kids.iter().try_for_each(f), |x, f| x.kids.iter_mut().try_for_each(f)"),
                    ("FWLD", "traversal", "|x: &Node| Box::new(x.kids.iter()), |x| Box::new(x.kids.iter_mut())"),
                ]);
                let model = format!(
                    "Hidden(vec![One(Key(\"kids\"), \"\"), Many(All, Json)], Numbered(\".then({name}(..))[%]\"))"
                );
                step(
                    &kids,
                    traits.into(),
                    format!(".then(fpoptics::{name}({text}))"),
                    model,
                )
                .filter(|_| source == "Node")
            }
        }
    }

    pub fn braces(&mut self, wish: Wish<'_>, separator: char) -> Option<Path> {
        // Branches that can all remove would be rare by chance.
        let traits = format!("{}{}", wish.traits, self.dice.pick(&["", "FR"]));
        // A sequence lies a step further than an item.
        let most_steps = if wish.focus.is_some_and(|focus| ITEMS.contains(&focus)) {
            2
        } else {
            3
        };
        let branches = (0..2 + self.dice.below(2)).map(|_| {
            self.path(
                Wish {
                    traits: &traits,
                    ..wish
                },
                most_steps,
            )
        });
        let branches: Vec<Path> = branches.collect::<Option<_>>()?;
        let all = |letters: &str| {
            branches
                .iter()
                .fold(letters.to_owned(), |kept, path| path.among(&kept))
        };
        let any = |letters: &str| {
            branches
                .iter()
                .map(|path| path.among(letters))
                .collect::<String>()
        };
        let listed = |part: fn(&Path) -> String, between: &str| {
            branches.iter().map(part).collect::<Vec<_>>().join(between)
        };
        let text = format!(
            ".{{{}}}",
            listed(|path| path.text.clone(), &format!(" {separator} "))
        );
        let models = format!("vec![{}]", listed(Path::steps, ", "));
        let (kinds, model) = match separator {
            ',' => (all("FW"), format!("And({models}), ")),
            _ => (
                all("FWL1"),
                format!(
                    "OrElse({models}, optic!({}{text}).path().to_string()), ",
                    wish.source
                ),
            ),
        };
        let removes = all("FWR").len() == 3 && (separator == '|' || any("P").is_empty());
        let traits = kinds + &all("D") + &any("CNP") + if removes { "R" } else { "" };
        Some(Path {
            traits,
            text,
            model,
            ..branches[0]
        })
    }
}
