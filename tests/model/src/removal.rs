//! `remove_all` in the interpreter, in the order that the manual gives.
//!
//! The order decides the count, and what a `|` sees. It knows a value by the indices that lead to it, so it
//! needs no addresses and no depths.

use crate::plain::{Note, Plain};
use crate::positions::{Positions, shifts};
use crate::step::{Mark, Pick, Step};
use crate::walk::{Effect, READ};

/// Each index on the way to a value, and whether that item lies in its parent without a pointer between.
type Location = Vec<(usize, bool)>;

#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    #[default]
    Start,
    Rehearsing,
    Removing,
    /// Marks what the last steps with or without a position pick, to be swept afterwards.
    Marking {
        by_position: bool,
    },
}

#[derive(Clone, Default)]
struct Way {
    stage: Stage,
    at: Location,
    /// What the copy that holds the value was made from.
    original: Option<Location>,
    may_be_a_copy: bool,
    rank: u8,
    pass: Option<u8>,
    /// Within braces, how many of the shifted containers count.
    known: Option<usize>,
}

#[derive(Default)]
struct Rehearsal {
    shifted: Vec<Location>,
    has_begun: bool,
    is_misled: bool,
}

#[derive(Default)]
struct Removal {
    count: usize,
    rehearsal: Rehearsal,
    done: Vec<(Location, *const Step)>,
}

pub fn remove_all(steps: &[Step], source: &mut Plain) -> usize {
    let (mut removal, positions) = (Removal::default(), Positions::of(steps));
    let path = Vec::from_iter(steps);
    let walk = &|removal: &mut Removal, source: &mut Plain, way| removal.walk(&path, source, way);
    match Way::default() {
        way if !(positions.after_a_fork && shifts(steps)) => walk(
            &mut removal,
            source,
            Way {
                pass: Some(UNORDERED),
                ..way
            },
        ),
        way if positions.locks => removal.fork(false, source, way, walk),
        way => walk(&mut removal, source, way),
    }
    removal.count
}

/// The pass of a path in which no order can matter.
const UNORDERED: u8 = u8::MAX;

/// Whether `outer` is `inner`, or holds it without a pointer between.
fn holds(outer: &Location, inner: &Location) -> bool {
    inner
        .strip_prefix(&outer[..])
        .is_some_and(|rest| rest.iter().all(|(_, is_inline)| *is_inline))
}

fn unwrapped(value: &mut Plain) -> &mut Plain {
    match value {
        Plain::Noted(_, inside) => unwrapped(inside),
        other => other,
    }
}

fn has_focus(steps: &[&Step], source: &Plain) -> bool {
    let Some((step, rest)) = steps.split_first() else {
        return true;
    };
    let mut found = false;
    READ.path(
        std::slice::from_ref(step),
        &mut source.clone(),
        "",
        &mut |focus, _| {
            found = found || has_focus(rest, focus);
            Effect::default()
        },
    );
    found
}

impl Removal {
    fn fork(
        &mut self,
        is_braces: bool,
        source: &mut Plain,
        mut way: Way,
        walk: &dyn Fn(&mut Self, &mut Plain, Way),
    ) {
        let is_outermost = is_braces && way.known.is_none();
        if way.stage == Stage::Rehearsing && is_outermost {
            way.known = Some(self.rehearsal.shifted.len());
        }
        if way.pass == Some(UNORDERED)
            || !(way.stage == Stage::Start || way.stage == Stage::Removing && is_outermost)
        {
            return walk(self, source, way);
        }
        let start = |stage, pass| Way {
            stage,
            pass,
            known: is_braces.then_some(usize::MAX),
            ..Way::default()
        };
        let passes: &[_] = if is_braces {
            &[Some(2), Some(1), Some(0)]
        } else {
            &[None]
        };
        self.rehearsal = Rehearsal::default();
        for &pass in passes.iter().filter(|pass| **pass != Some(0)) {
            walk(self, source, start(Stage::Rehearsing, pass));
        }
        if !self.rehearsal.is_misled {
            return passes
                .iter()
                .for_each(|&pass| walk(self, source, start(Stage::Removing, pass)));
        }
        self.done.clear();
        for by_position in [true, false] {
            walk(self, source, start(Stage::Marking { by_position }, None));
        }
        source.sweep();
    }

    /// Begins a step, and says whether this pass goes on.
    fn leave(&mut self, way: &mut Way, step: Positions, has_focus: bool, is_inline: bool) -> bool {
        way.rank = way.rank.max(step.rank());
        if way.pass.is_some_and(|pass| way.rank > pass) {
            return false;
        }
        if way.stage == Stage::Rehearsing
            && has_focus
            && (step.picks || step.is_hidden && way.known.is_some())
        {
            let source = way.original.as_ref().unwrap_or(&way.at);
            let is_inline = is_inline && way.original.is_none();
            let mut shifted = self
                .rehearsal
                .shifted
                .iter()
                .take(way.known.unwrap_or(usize::MAX));
            self.rehearsal.is_misled |=
                shifted.any(|lost| holds(lost, source) || !is_inline && holds(source, lost));
        }
        true
    }

    fn walk(&mut self, steps: &[&Step], source: &mut Plain, mut way: Way) {
        let (&step, rest) = steps
            .split_first()
            .expect("a path ends in a step that removes");
        let (source, positions) = (unwrapped(source), Positions::of_step(step));
        match step {
            Step::Same(_) => self.walk(rest, source, way),
            Step::Filter if source.is_even() => self.walk(rest, source, way),
            Step::Filter => {}
            Step::Named(path, _) => self.walk(&joined(path, rest), source, way),
            Step::Shared => {
                let Plain::Shared(is_copied, inside) = source else {
                    panic!("{source:?} is not shared")
                };
                *is_copied = *is_copied || has_focus(rest, inside);
                if *is_copied {
                    self.walk(rest, inside, way);
                }
            }
            Step::And(branches) => self.fork(true, source, way, &|this, source, way| {
                for branch in branches {
                    this.walk(&joined(branch, rest), source, way.clone());
                }
            }),
            Step::OrElse(branches, _) => {
                let branch = READ.branch(branches, source).or(branches.last()).unwrap();
                if self.leave(&mut way, positions, false, false) {
                    self.walk(&joined(branch, rest), source, way);
                }
            }
            Step::Recursive(children) | Step::BottomUp(children) => {
                let is_ordered = way.pass != Some(UNORDERED);
                let parents_first =
                    matches!(step, Step::Recursive(_)) && !(is_ordered && positions.picks);
                self.fork(false, source, way, &|this, source, way| {
                    let mut order = [rest.to_vec(), joined(children, steps)];
                    order.rotate_left(usize::from(!parents_first));
                    order
                        .iter()
                        .for_each(|steps| this.walk(steps, source, way.clone()));
                });
            }
            Step::Hidden(path, _) => {
                way.may_be_a_copy |= matches!(step, Step::Hidden(_, Mark::Numbered(name)) if name.contains("setter"));
                if self.leave(&mut way, positions, has_focus(&[step], source), false) {
                    self.walk(&joined(path, rest), source, way);
                }
            }
            Step::Or(path, ..) if has_focus(&joined(path, &[]), source) => {
                self.walk(&joined(path, rest), source, way)
            }
            Step::Or(..) | Step::Zip(..) => self.in_a_copy(step, rest, source, way),
            Step::Pointer(text) => {
                let tokens = Vec::from_iter(text.split('/').skip(1));
                self.tokens(step, &tokens, rest, source, way);
            }
            Step::One(pick, _) => self.items(
                step,
                positions,
                &|parent| Vec::from_iter(pick.position(parent)),
                rest,
                source,
                way,
            ),
            Step::Creates(key, ..) => self.items(
                step,
                positions,
                &|parent| Vec::from_iter(parent.position(key)),
                rest,
                source,
                way,
            ),
            Step::Many(select, _) => self.items(
                step,
                positions,
                &|parent| select.positions(parent).unwrap_or_default(),
                rest,
                source,
                way,
            ),
            Step::Computed | Step::Parts(..) => panic!("nothing after this step can be removed"),
        }
    }

    fn in_a_copy(&mut self, step: &Step, rest: &[&Step], source: &mut Plain, mut way: Way) {
        let positions = Positions::of_step(step);
        if !self.leave(&mut way, positions, has_focus(&[step], source), false) {
            return;
        }
        way.original.get_or_insert(way.at.clone());
        way.may_be_a_copy = true;
        READ.path(std::slice::from_ref(step), source, "", &mut |copy, _| {
            let before = self.count;
            self.walk(rest, copy, way.clone());
            Effect::written_if(self.count > before)
        });
    }

    fn tokens(
        &mut self,
        step: &Step,
        tokens: &[&'static str],
        rest: &[&Step],
        source: &mut Plain,
        mut way: Way,
    ) {
        let source = unwrapped(source);
        let (pick, mut positions) = (Pick::of_token(tokens[0], source), Positions::default());
        positions.picks = source.is_list();
        if tokens.len() == 1 {
            return self.items(
                step,
                positions,
                &|parent| Vec::from_iter(pick.position(parent)),
                rest,
                source,
                way,
            );
        }
        let position = pick.position(source);
        if let (true, Some(position)) = (
            self.leave(&mut way, positions, position.is_some(), false),
            position,
        ) {
            way.at.push((position, false));
            self.tokens(
                step,
                &tokens[1..],
                rest,
                &mut source.items_mut()[position].1,
                way,
            );
        }
    }

    /// A step that picks items of `source`, and goes on through them or removes them.
    fn items(
        &mut self,
        step: &Step,
        positions: Positions,
        pick: &dyn Fn(&Plain) -> Vec<usize>,
        rest: &[&Step],
        source: &mut Plain,
        mut way: Way,
    ) {
        let is_inline =
            source.position("n").is_some() || matches!(step, Step::One(Pick::Member(_), _));
        let picked = pick(source);
        if !self.leave(&mut way, positions, !picked.is_empty(), is_inline) {
            return;
        }
        if rest.iter().any(|step| !matches!(step, Step::Filter)) {
            for position in picked {
                let mut way = way.clone();
                way.at.push((position, is_inline));
                self.walk(rest, &mut source.items_mut()[position].1, way);
            }
            return;
        }
        if way
            .pass
            .is_some_and(|pass| pass != way.rank && pass != UNORDERED)
        {
            return;
        }
        if way.stage == Stage::Rehearsing {
            let container = way.original.unwrap_or(way.at);
            let rehearsal = &mut self.rehearsal;
            rehearsal.has_begun |= picked
                .iter()
                .any(|&at| has_focus(rest, &source.items()[at].1));
            if rehearsal.has_begun
                && (positions.picks || matches!(step, Step::Many(..)))
                && !rehearsal.shifted.contains(&container)
            {
                rehearsal.shifted.push(container);
            }
            return;
        }
        if let Stage::Marking { by_position } = way.stage {
            let visit = (way.at, &raw const *step);
            if by_position != positions.picks
                || by_position && !way.may_be_a_copy && self.done.contains(&visit)
            {
                return;
            }
            self.done.extend((!way.may_be_a_copy).then_some(visit));
        }
        // The last step picks among the items that are left.
        let left = Vec::from_iter(
            (0..source.items().len()).filter(|&at| !source.items()[at].1.is_doomed()),
        );
        let mut swept = source.clone();
        swept.sweep();
        for at in pick(&swept).into_iter().map(|at| left[at]) {
            let item = &mut source.items_mut()[at].1;
            if has_focus(rest, item) {
                *item = Plain::Noted(Note::Doomed, Box::new(item.clone()));
                self.count += 1;
            }
        }
        if !matches!(way.stage, Stage::Marking { .. }) {
            source.sweep();
        }
    }
}

fn joined<'s>(first: &'s [Step], rest: &[&'s Step]) -> Vec<&'s Step> {
    first.iter().chain(rest.iter().copied()).collect()
}
