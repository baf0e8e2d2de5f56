//! Which steps go by position, as the manual tells it, and what follows for a whole path.

use crate::step::{Pick, Select, Step};

#[derive(Clone, Copy, Default)]
pub struct Positions {
    /// A step may leave an item out because of its position.
    pub picks: bool,
    /// A step is the user's own code.
    pub is_hidden: bool,
    pub locks: bool,
    forks: bool,
    pub after_a_fork: bool,
}

impl Positions {
    pub fn of(steps: &[Step]) -> Self {
        steps
            .iter()
            .map(Self::of_step)
            .fold(Self::default(), Self::then)
    }

    pub fn of_step(step: &Step) -> Self {
        let new = |picks, is_hidden| Self {
            picks,
            is_hidden,
            ..Self::default()
        };
        let has = |label: &str, words: &[&str]| words.iter().any(|word| label.contains(word));
        let all = |branches: &[Vec<Step>]| {
            let each = branches.iter().map(|branch| Self::of(branch));
            each.fold(Self::default(), |all, one| Self {
                after_a_fork: all.after_a_fork || one.after_a_fork,
                ..all.then(one)
            })
        };
        match step {
            Step::One(_, label) if has(label, &[".get(", ".via(", "affine(", "lens(", ".as(["]) => {
                new(true, true)
            }
            Step::One(_, label) if has(label, &["left, right"]) => new(false, true),
            Step::One(Pick::Key(_), label) | Step::Creates(_, _, label) => {
                new(has(label, &["assoc"]), false)
            }
            Step::One(Pick::NumberIfEven, _) | Step::One(_, "" | ".0" | ".1") => new(false, false),
            Step::One(..)
            | Step::Pointer(_)
            | Step::Many(Select::Range(..) | Select::ButIndex(_), _) => new(true, false),
            Step::Hidden(..) => new(false, true),
            Step::Same(".locked()") => Self {
                locks: true,
                forks: true,
                ..Self::default()
            },
            Step::Or(path, ..) | Step::Named(path, _) => Self::of(path),
            Step::OrElse(branches, _) => all(branches),
            Step::Zip(first, second, _) => {
                let (first, second) = (Self::of(first), Self::of(second));
                Self {
                    after_a_fork: first.after_a_fork || second.after_a_fork,
                    is_hidden: first.then(second).rank() > 0,
                    ..first.then(second)
                }
            }
            Step::And(branches) => Self {
                forks: true,
                after_a_fork: all(branches).rank() > 0,
                ..all(branches)
            },
            Step::Recursive(children) | Step::BottomUp(children) => {
                let children = Self::of(children);
                Self {
                    forks: true,
                    after_a_fork: children.after_a_fork || children.picks,
                    ..children
                }
            }
            _ => new(false, false),
        }
    }

    fn then(self, next: Self) -> Self {
        Self {
            picks: self.picks || next.picks,
            is_hidden: self.is_hidden || next.is_hidden,
            locks: self.locks || next.locks,
            forks: self.forks || next.forks,
            after_a_fork: self.after_a_fork || next.after_a_fork || self.forks && next.rank() > 0,
        }
    }

    /// Among branches, the user's code goes first, then positions, and then the rest.
    pub fn rank(self) -> u8 {
        if self.is_hidden { 2 } else { self.picks.into() }
    }
}

/// Whether a removal at the end of `steps` may shift other items.
pub fn shifts(steps: &[Step]) -> bool {
    match steps.iter().rfind(|step| !matches!(step, Step::Filter)) {
        Some(Step::And(branches) | Step::OrElse(branches, _)) => {
            branches.iter().any(|branch| shifts(branch))
        }
        Some(Step::Named(path, _)) => shifts(path),
        Some(Step::Many(..)) => true,
        last => last.is_some_and(|step| Positions::of_step(step).picks),
    }
}
