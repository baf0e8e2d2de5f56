//! The interpreter. One walk serves every call: a read is a walk of a clone that writes nothing.

use crate::plain::{Note, Plain, now};
use crate::step::{Pick, Step};
use crate::store::store;
use std::cell::RefCell;

/// What happened at the foci of a walk.
#[derive(Clone, Copy, Default)]
pub struct Effect {
    /// One was lent for writing, so the shared nodes above it are copied.
    pub lent: bool,
    /// That write succeeded, so what was made for it is stored.
    pub written: bool,
    pub stopped: bool,
}

impl Effect {
    pub fn written_if(written: bool) -> Self {
        let (lent, stopped) = (written, false);
        Self {
            lent,
            written,
            stopped,
        }
    }

    /// Adds what `next` does, unless the walk has stopped.
    fn and(self, next: impl FnOnce() -> Self) -> Self {
        let next = if self.stopped { self } else { next() };
        Self {
            lent: self.lent || next.lent,
            written: self.written || next.written,
            stopped: next.stopped,
        }
    }
}

pub type Next<'a> = &'a mut dyn FnMut(&mut Plain, &str) -> Effect;

#[derive(Clone, Copy)]
pub struct Walk<'a> {
    /// Whether `+` makes an absent focus.
    pub creates: bool,
    pub misses: Option<&'a dyn Fn(String)>,
    /// Whether `recursive` goes to children first, as it does for `fill`.
    pub children_first: bool,
    /// It does not enter what was created after this time.
    pub born_before: usize,
    /// How many more levels of trees it enters before it stops. No sample has so many.
    pub levels: usize,
}

pub const READ: Walk<'static> = Walk {
    creates: false,
    misses: None,
    children_first: false,
    born_before: usize::MAX,
    levels: 30,
};
pub const WRITE: Walk<'static> = Walk {
    creates: true,
    ..READ
};

impl Walk<'_> {
    pub fn path(self, steps: &[Step], source: &mut Plain, at: &str, next: Next<'_>) -> Effect {
        match source {
            Plain::Noted(Note::Created(time), _) if *time > self.born_before => {
                return Effect::default();
            }
            Plain::Noted(_, inside) => return self.path(steps, inside, at, next),
            _ => {}
        }
        match steps.split_first() {
            None => next(source, at),
            Some((step, rest)) => self.step(step, source, at, &mut |focus, at| {
                self.path(rest, focus, at, next)
            }),
        }
    }

    /// Each focus, with its place.
    pub fn foci(self, steps: &[Step], source: &Plain, at: &str) -> Vec<(String, Plain)> {
        let mut foci = Vec::new();
        self.path(steps, &mut source.clone(), at, &mut |focus, at| {
            foci.push((at.to_owned(), focus.tidied(true)));
            Effect::default()
        });
        foci
    }

    pub fn misses(steps: &[Step], source: &Plain) -> Vec<String> {
        let misses = RefCell::new(Vec::new());
        let on_miss = |at| misses.borrow_mut().push(at);
        Walk {
            misses: Some(&on_miss),
            ..READ
        }
        .foci(steps, source, "");
        misses.take()
    }

    /// The first branch that has a focus, or else the first that can create one.
    pub fn branch<'s>(self, branches: &'s [Vec<Step>], source: &Plain) -> Option<&'s Vec<Step>> {
        let first = |walk: Walk<'_>| {
            let has_focus = |branch: &&Vec<Step>| !walk.foci(branch, source, "").is_empty();
            branches.iter().find(has_focus)
        };
        first(READ).or_else(|| first(self.quiet()))
    }

    fn quiet(self) -> Walk<'static> {
        Walk {
            creates: self.creates,
            ..READ
        }
    }

    fn miss(self, at: String) -> Effect {
        if let Some(on_miss) = self.misses {
            on_miss(at);
        }
        Effect::default()
    }

    /// Walks `node` and the nodes below it that were there at the time `born_before`.
    fn tree(
        self,
        children: &[Step],
        parents_first: bool,
        born_before: usize,
        node: &mut Plain,
        at: &str,
        next: Next<'_>,
    ) -> Effect {
        let Some(levels) = self.levels.checked_sub(1) else {
            return Effect {
                stopped: true,
                ..Effect::default()
            };
        };
        let walk = Walk {
            born_before: born_before.min(self.born_before),
            ..READ
        };
        let above = if parents_first {
            next(node, at)
        } else {
            Effect::default()
        };
        let below = above.and(|| {
            walk.path(children, node, at, &mut |child, at| {
                Walk { levels, ..self }.tree(children, parents_first, born_before, child, at, next)
            })
        });
        below.and(|| {
            if parents_first {
                Effect::default()
            } else {
                next(node, at)
            }
        })
    }

    fn step(self, step: &Step, source: &mut Plain, at: &str, next: Next<'_>) -> Effect {
        let (none, then) = (Effect::default(), |label: &str| format!("{at}{label}"));
        match step {
            Step::Same(label) => next(source, &then(label)),
            Step::One(pick, label) => match pick.position(source) {
                Some(position) => next(&mut source.items_mut()[position].1, &then(label)),
                None => self.miss(then(label)),
            },
            Step::Many(select, mark) => match select.positions(source) {
                Some(positions) => positions.into_iter().fold(none, |effect, position| {
                    let (key, item) = &mut source.items_mut()[position];
                    effect.and(|| next(item, &then(&mark.print(position, key))))
                }),
                None => self.miss(then(select.written())),
            },
            Step::Filter if source.is_even() => next(source, at),
            Step::Filter => none,
            Step::Shared => {
                let Plain::Shared(is_copied, inside) = source else {
                    panic!("{source:?} is not shared");
                };
                let effect = next(inside, &then(".shared()"));
                *is_copied |= effect.lent;
                effect
            }
            Step::Creates(key, default, label) => match source.position(key) {
                Some(position) => next(&mut source.items_mut()[position].1, &then(label)),
                None if self.creates && source.has_room() => {
                    made(default.clone(), &then(label), next, |value| {
                        source.insert(key, value.created());
                    })
                }
                None => self.miss(then(label)),
            },
            Step::Computed => match *source.number().unwrap() {
                n if n % 3 == 0 => self.miss(then(".computed(..)")),
                n => {
                    let value = Plain::Number(n.wrapping_add(100));
                    made(value, &then(".computed(..)"), next, |mut value| {
                        *source = Plain::Number(value.number().unwrap().wrapping_sub(100));
                    })
                }
            },
            Step::Parts(parts, mark) => {
                let parts = parts(source).into_iter().enumerate();
                parts.fold(none, |effect, (position, mut part)| {
                    effect.and(|| next(&mut part, &then(&mark.print(position, ""))))
                })
            }
            Step::Pointer(text) => {
                let (mut focus, mut at) = (source, at.to_owned());
                for token in text.split('/').skip(1) {
                    at = format!("{at}/{token}");
                    while let Plain::Noted(note, inside) = focus {
                        if matches!(note, Note::Created(time) if *time > self.born_before) {
                            return none;
                        }
                        focus = inside;
                    }
                    match Pick::of_token(token, focus).position(focus) {
                        Some(position) => focus = &mut focus.items_mut()[position].1,
                        None => return self.miss(at),
                    }
                }
                next(focus, &at)
            }
            Step::Or(path, default, label) if READ.foci(path, source, "").is_empty() => {
                made(default.clone(), &then(label), next, |value| {
                    insert(path, source, value.created()).unwrap();
                })
            }
            Step::Or(path, _, label) => {
                READ.path(path, source, at, &mut |focus, _| next(focus, &then(label)))
            }
            Step::And(branches) => branches.iter().fold(none, |effect, branch| {
                effect.and(|| self.path(branch, source, at, next))
            }),
            Step::OrElse(branches, label) => match self.branch(branches, source) {
                Some(branch) => self.path(branch, source, at, next),
                None if branches
                    .iter()
                    .any(|path| Self::misses(path, source).is_empty()) =>
                {
                    none
                }
                None => self.miss(then(label)),
            },
            Step::Zip(first, second, label) => {
                // The copies keep their notes, since they are stored again.
                let pair = [first, second].map(|path| {
                    let mut copy = None;
                    self.path(path, &mut source.clone(), at, &mut |focus, _| {
                        copy = Some(focus.clone());
                        none
                    });
                    copy
                });
                let [Some(a), Some(b)] = pair else {
                    return none;
                };
                made(Plain::list([a, b]), &then(label), next, |pair| {
                    for (path, (_, value)) in [first, second].into_iter().zip(pair.items()) {
                        WRITE.path(path, source, at, &mut |focus, _| {
                            *focus = value.clone();
                            Effect::written_if(true)
                        });
                    }
                })
            }
            Step::Recursive(children) => {
                self.tree(children, !self.children_first, now(), source, at, next)
            }
            Step::BottomUp(children) => self.tree(children, false, usize::MAX, source, at, next),
            Step::Named(path, name) => {
                let on_miss = |_| _ = self.miss(then(name));
                let walk = Walk {
                    misses: Some(&on_miss),
                    ..self
                };
                walk.path(path, source, at, &mut |focus, _| next(focus, &then(name)))
            }
            Step::Hidden(path, mark) => {
                let mut positions = 0..;
                Walk {
                    misses: None,
                    ..self
                }
                .path(path, source, at, &mut |focus, _| {
                    next(focus, &then(&mark.print(positions.next().unwrap(), "")))
                })
            }
        }
    }
}

/// Stores `value` at the end of `steps`. Gives the old focus, or `None` if there is no room for one.
pub fn insert(steps: &[Step], source: &mut Plain, value: Plain) -> Option<Option<Plain>> {
    let (last, parents) = steps.split_last().unwrap();
    let mut old = None;
    WRITE.path(parents, source, "", &mut |parent, _| {
        old = store(last, parent, value.clone());
        Effect::written_if(old.is_some())
    });
    old.map(|old| old.map(|old| old.tidied(true)))
}

/// Walks a value that was made for the call, and passes it to `keep` if the walk wrote to it.
fn made(mut value: Plain, at: &str, next: Next<'_>, keep: impl FnOnce(Plain)) -> Effect {
    let effect = next(&mut value, at);
    if effect.written {
        keep(value);
    }
    effect
}
