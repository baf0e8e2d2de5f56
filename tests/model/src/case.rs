//! Makes each call on an optic and on the interpreter, and compares them.

use crate::data::{Data, Maker, Node};
use crate::dice::Dice;
use crate::plain::Plain;
use crate::step::Step;
use crate::walk::{Effect, READ, WRITE, Walk, insert};
use crate::{edits, removal};
use fpoptics::{Missing, Place, RemoveAll, TryInsert, prelude::*};
use std::any::Any;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

const SAMPLES: usize = 8;
const ATTEMPTS: usize = 100;
const MOST_VALUES: usize = 1_000;

/// One path, and the data to run it on.
pub struct Case {
    text: &'static str,
    steps: Vec<Step>,
    samples: Vec<Node>,
}

type Reads<'a, F> = (Option<&'a F>, Result<&'a F, Missing>);

type Foci = Vec<(String, Plain)>;

/// The interpreter's places have no text for the root.
fn printed(place: &Place<'_>) -> String {
    Some(place.to_string())
        .filter(|text| text != ".")
        .unwrap_or_default()
}

fn values(foci: Foci) -> Vec<Plain> {
    foci.into_iter().map(|(_, focus)| focus).collect()
}

fn texts(missing: &Missing) -> [String; 2] {
    [missing.path().to_string(), missing.field_path().to_string()]
}

/// Gives the focus as it was.
fn bump(focus: &mut impl Data) -> Plain {
    let old = focus.plain();
    focus.bump();
    old
}

impl Case {
    pub fn new(seed: u64, text: &'static str, steps: Vec<Step>) -> Self {
        let mut maker = Maker {
            dice: Dice(seed),
            path: text,
            depth: 0,
            is_rich: false,
        };
        let mut sample = |index: usize| {
            (maker.depth, maker.is_rich) = (1 + index % 5, index % 2 == 0);
            Node::random(&mut maker)
        };
        // Some that the path may miss, and then only those that it hits.
        let is_small = |node: &Node| node.plain().size() < MOST_VALUES;
        // `bottom_up` never ends where braces give a child twice and each visit creates one, so that has no answer.
        let ends = |node: &Node| {
            let write = &mut |_: &mut Plain, _: &str| Effect::written_if(true);
            !WRITE.path(&steps, &mut node.plain(), "", write).stopped
        };
        let mut all = (0..ATTEMPTS).map(&mut sample).filter(is_small).filter(ends);
        let mut samples: Vec<_> = all.by_ref().take(SAMPLES).collect();
        let is_hit = |node: &Node| !WRITE.foci(&steps, &node.plain(), "").is_empty();
        samples.extend(all.filter(is_hit).take(SAMPLES));
        assert!(!samples.is_empty(), "{text} has no sample");
        Self {
            text,
            steps,
            samples,
        }
    }

    /// Compares the results, and the data that they leave.
    fn compare<T: PartialEq + Debug>(
        &self,
        call: &str,
        ours: &dyn Fn(&mut Node) -> T,
        model: &dyn Fn(&mut Plain) -> T,
    ) {
        self.compare_where(call, ours, model, &|_| true);
    }

    /// As `compare`, but what was copied counts only if `counts_copies` says so of the result.
    fn compare_where<T: PartialEq + Debug>(
        &self,
        call: &str,
        ours: &dyn Fn(&mut Node) -> T,
        model: &dyn Fn(&mut Plain) -> T,
        counts_copies: &dyn Fn(&T) -> bool,
    ) {
        for sample in &self.samples {
            let mut node = sample.clone();
            let result = match catch_unwind(AssertUnwindSafe(|| ours(&mut node))) {
                Ok(result) => result,
                Err(panic) if self.may_refuse(call, &*panic) => continue,
                Err(panic) => resume_unwind(panic),
            };
            let counts_copies = counts_copies(&result);
            let ours = (result, node.plain().tidied(counts_copies));
            let mut plain = sample.plain();
            let expected = (model(&mut plain), plain.tidied(counts_copies));
            assert!(
                ours == expected,
                "{call} of {} on {sample:?}\ngave {ours:?},\n not {expected:?}",
                self.text
            );
        }
    }

    /// Whether it has `recursive`, and after that a step that creates.
    fn may_grow(&self) -> bool {
        let after = self
            .text
            .split_once("recursive")
            .map_or("", |(_, after)| after);
        ["+", "or_with", ".or("]
            .iter()
            .any(|step| after.contains(step))
    }

    /// Such a path may panic in a write that has a closure, if it names `bottom_up`.
    fn may_refuse(&self, call: &str, panic: &(dyn Any + Send)) -> bool {
        let names_the_fix = panic
            .downcast_ref::<&str>()
            .is_some_and(|text| text.contains("`bottom_up`"));
        call.contains("modify") && self.may_grow() && names_the_fix
    }

    /// Bumps each focus, but fails at the one with the index `failing`.
    fn write(&self, plain: &mut Plain, failing: usize) -> Foci {
        let mut foci = Vec::new();
        WRITE.path(&self.steps, plain, "", &mut |focus, at| {
            let stopped = foci.len() == failing;
            foci.push((at.to_owned(), focus.tidied(true)));
            if let (false, Some(n)) = (stopped, focus.number()) {
                *n = n.wrapping_add(1);
            }
            Effect {
                lent: true,
                written: !stopped,
                stopped,
            }
        });
        foci
    }

    fn compare_reads(&self, call: &str, most: usize, ours: &dyn Fn(&Node) -> Vec<Plain>) {
        let model = |plain: &mut Plain| {
            let foci = READ.foci(&self.steps, plain, "");
            values(foci).into_iter().take(most).collect()
        };
        self.compare(call, &|node| ours(node), &model);
    }

    fn compare_writes(&self, call: &str, failing: usize, ours: &dyn Fn(&mut Node) -> Vec<Plain>) {
        // A write that may grow a tree unshares a node's children together, so one that stops has copied more.
        let counts_copies = |foci: &Vec<Plain>| !(self.may_grow() && foci.len() > failing);
        self.compare_where(
            call,
            ours,
            &|plain| values(self.write(plain, failing)),
            &counts_copies,
        );
    }

    pub fn optic(&self, optic: &impl Optic<Source = Node, Focus: Data>) {
        self.compare_reads("for_each", usize::MAX, &|node| {
            let mut foci = Vec::new();
            optic.for_each(node, |focus| foci.push(focus.plain()));
            foci
        });
        self.compare_reads("try_for_each", 2, &|node| {
            let mut foci = Vec::new();
            let ended = optic.try_for_each(node, |focus| {
                foci.push(focus.plain());
                if foci.len() < 2 { Ok(()) } else { Err(()) }
            });
            assert_eq!(
                (ended.is_err(), optic.exists(node)),
                (foci.len() == 2, !foci.is_empty())
            );
            foci
        });
        let placed = |node: &mut Node| {
            let mut foci = Vec::new();
            optic.for_each_at(node, |place, focus| {
                foci.push((printed(place), focus.plain()))
            });
            foci
        };
        self.compare("for_each_at", &placed, &|plain| {
            READ.foci(&self.steps, plain, "")
        });
        let path = |missing: &Missing| missing.path().to_string();
        let misses = |node: &mut Node| optic.misses(node).iter().map(path).collect();
        self.compare("misses", &misses, &|plain| Walk::misses(&self.steps, plain));
    }

    pub fn fold(&self, optic: &impl Fold<Source = Node, Focus: Data, Via: 'static>) {
        // `collect` calls `next`, and `fold` has its own way down.
        self.compare_reads("iter", usize::MAX, &|node| {
            optic.iter(node).map(Data::plain).collect()
        });
        self.compare_reads("iter and fold", usize::MAX, &|node| {
            let mut rest = optic.iter(node);
            let mut foci = Vec::from_iter(rest.next().map(Data::plain));
            let (least, most) = rest.size_hint();
            rest.for_each(|focus| foci.push(focus.plain()));
            let left = foci.len().saturating_sub(1);
            assert!(
                (least..=most.unwrap_or(left)).contains(&left),
                "the size hint of {}",
                self.text
            );
            foci
        });
    }

    pub fn affine_fold(&self, optic: &impl AffineFold<Source = Node, Focus: Data, Via: 'static>) {
        self.compare_reads("preview", 1, &|node| {
            Vec::from_iter(optic.preview(node).map(Data::plain))
        });
        self.compare_reads("require", 1, &|node| {
            Vec::from_iter(optic.require(node).map(Data::plain))
        });
    }

    pub fn setter(&self, optic: &impl Setter<Source = Node, Focus: Data>) {
        self.compare_writes("modify", usize::MAX, &|node| {
            let mut foci = Vec::new();
            optic.modify(node, |focus| foci.push(bump(focus)));
            foci
        });
        for failing in [0, 2] {
            self.compare_writes("try_modify", failing, &|node| {
                let mut foci = Vec::new();
                let ended = optic.try_modify(node, |focus| {
                    let fails = foci.len() == failing;
                    foci.push(if fails { focus.plain() } else { bump(focus) });
                    if fails { Err(()) } else { Ok(()) }
                });
                assert_eq!(ended.is_err(), foci.len() > failing);
                foci
            });
        }
        let placed = |node: &mut Node| {
            let mut foci = Vec::new();
            optic.modify_at(node, |place, focus| {
                foci.push((printed(place), bump(focus)))
            });
            foci
        };
        self.compare("modify_at", &placed, &|plain| self.write(plain, usize::MAX));
    }

    pub fn traversal(&self, optic: &impl Traversal<Source = Node, Focus: Data, Via: 'static>) {
        self.compare_writes("iter_mut", usize::MAX, &|node| {
            optic.iter_mut(node).map(bump).collect()
        });
    }

    pub fn affine(&self, optic: &impl Affine<Source = Node, Focus: Data, Via: 'static>) {
        self.compare_writes("preview_mut", 1, &|node| {
            Vec::from_iter(optic.preview_mut(node).map(bump))
        });
        self.compare_writes("require_mut", 1, &|node| {
            let read = optic.require(node).err();
            let written = optic.require_mut(node).map(bump);
            // A write may get further than a read, where it can create.
            let creates = self.text.contains('+') || self.text.contains("or_with");
            if let (Err(missing), false) = (&written, creates) {
                assert_eq!(
                    Some(texts(missing)),
                    read.as_ref().map(texts),
                    "the errors of {}",
                    self.text
                );
            }
            Vec::from_iter(written)
        });
    }

    /// `preview!` and `require!` must agree with the optic, and so with the interpreter.
    pub fn macros<F: Data>(
        &self,
        optic: &impl Affine<Source = Node, Focus = F, Via: 'static>,
        read: fn(&Node) -> Reads<'_, F>,
        preview_mut: fn(&mut Node) -> Option<&mut F>,
        require_mut: fn(&mut Node) -> Result<&mut F, Missing>,
    ) {
        let plain = |result: Result<&F, Missing>| result.map(F::plain).map_err(|miss| texts(&miss));
        for sample in &self.samples {
            let (expected, (previewed, required)) = (plain(optic.require(sample)), read(sample));
            let written = plain(require_mut(&mut sample.clone()).map(|focus| &*focus));
            assert_eq!(
                previewed.map(F::plain).as_ref(),
                expected.as_ref().ok(),
                "{}",
                self.text
            );
            assert_eq!(
                [&plain(required), &written],
                [&expected; 2],
                "{}",
                self.text
            );
        }
        self.compare_writes("preview!(&mut ..)", 1, &|node| {
            Vec::from_iter(preview_mut(node).map(bump))
        });
        self.compare_writes("require!(&mut ..)", 1, &|node| {
            Vec::from_iter(require_mut(node).map(bump))
        });
    }

    pub fn remove_all(&self, optic: &impl RemoveAll<Source = Node>) {
        let model = |plain: &mut Plain| removal::remove_all(&self.steps, plain);
        self.compare("remove_all", &|node| optic.remove_all(node), &model);

        // No predicate here looks at what can be removed, so only these steps have exceptions in the manual.
        if ![" | ", ".zip(", ".or(", "setter("]
            .iter()
            .any(|step| self.text.contains(step))
        {
            let model = |plain: &mut Plain| edits::remove_what_is_read(&self.steps, plain);
            let ours = |node: &mut Node| {
                let has_a_count = model(&mut node.plain()).is_some();
                has_a_count.then_some(optic.remove_all(node))
            };
            self.compare("remove_all, as a read", &ours, &model);
        }
    }

    fn take(&self, plain: &mut Plain) -> Option<Plain> {
        let focus = values(READ.foci(&self.steps, plain, "")).pop();
        edits::remove_what_is_read(&self.steps, plain);
        focus
    }

    pub fn remove(&self, optic: &impl Remove<Source = Node, Focus: Data>) {
        let ours = |node: &mut Node| optic.remove(node).map(|old| old.plain());
        self.compare("remove", &ours, &|plain| self.take(plain));
    }

    fn value<F: Data>() -> F {
        F::random(&mut Maker {
            dice: Dice(3),
            path: "",
            depth: 1,
            is_rich: false,
        })
    }

    pub fn try_insert<F: Data>(&self, optic: &impl TryInsert<Source = Node, Focus = F>) {
        let ours = |node: &mut Node| {
            let old = optic.try_insert(node, Self::value()).ok()?;
            Some(old.map(|old| old.plain()))
        };
        let value = Self::value::<F>().plain();
        self.compare("try_insert", &ours, &|plain| {
            insert(&self.steps, plain, value.clone())
        });
    }

    /// No public trait says that a path can `fill`, so this takes the call itself.
    pub fn fill<F: Data>(&self, fill: impl Fn(&mut Node, F) -> usize) {
        let value = Self::value::<F>().plain();
        let model = |plain: &mut Plain| edits::fill(&self.steps, plain, &value);
        self.compare("fill", &|node| fill(node, Self::value()), &model);
    }

    /// The same holds for `move_to`.
    pub fn move_to<F: Data>(
        &self,
        to: Vec<Step>,
        is_nearby: bool,
        call: impl Fn(&mut Node) -> Result<Option<F>, Missing>,
    ) {
        let ours = |node: &mut Node| Some(call(node).ok()?.map(|old| old.plain()));
        let model = |plain: &mut Plain| {
            if edits::is_same_place(&self.steps, &to, plain) {
                // It unshares its way if a step on that way cannot name its place.
                if edits::is_unnamed(&self.steps, plain) || edits::is_unnamed(&to, plain) {
                    WRITE.path(&self.steps, plain, "", &mut |_, _| Effect::written_if(true));
                }
                return Some(None);
            }
            let mut moved = plain.clone();
            let value = self.take(&mut moved)?;
            // The target is checked before the removal, so it gains no room from a default that `or` then stores.
            let (mut stored, has_room) = (plain.clone(), |source: &Plain| {
                insert(&to, &mut source.clone(), value.clone()).is_some()
            });
            READ.path(&self.steps, &mut stored, "", &mut |_, _| {
                Effect::written_if(true)
            });
            if has_room(&stored) && !has_room(plain) {
                return None;
            }
            let old = insert(&to, &mut moved, value)?;
            *plain = moved;
            Some(old)
        };
        // Only a target in the value's own container can be blocked by the removal, which has then unshared.
        self.compare_where("move_to", &ours, &model, &|result| {
            result.is_some() || !is_nearby
        });
    }
}
