//! Asking the rest of a path whether a write will hit.

use super::log::Log;
use super::rounds::Rounds;
use super::walk::{Reading, Sink, Visit};
use crate::optics::place::{NOWHERE, Trail};
use crate::{Optic, Setter};
use core::marker::PhantomData;

/// The rest of a write, after some step. Only a step that may copy or store something asks it.
///
/// It has one type whatever that rest is, so a step is compiled once for all that follow it. `M` is
/// what it answers where it finds nothing.
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub struct Rest<'r, F: ?Sized, M = Missed> {
    /// `None` if it wants every value.
    pub(crate) probe: Option<&'r dyn Probe<F, M>>,
    pub(crate) job: Job<'r>,
}

/// What every step of one write may need to know about that write.
#[derive(Clone, Copy)]
pub(crate) struct Job<'r> {
    /// Whether `+` creates its focus, which it does not for a removal.
    pub(crate) may_create: bool,
    /// Whether a later step may create one.
    pub(crate) later_step_creates: bool,
    pub(crate) children_first: ChildrenFirst,
    pub(crate) log: Option<&'r Log>,
    /// The rounds of a removal, for a fork to run.
    pub(crate) rounds: Option<&'r Rounds>,
}

/// When `recursive` must write to a node's children before it writes to the node.
#[derive(Clone, Copy)]
pub(crate) enum ChildrenFirst {
    /// A user's closure is to see parents first.
    Never,
    /// A removal from a node may shift the position at which its children are found.
    IfByPosition,
    /// `fill` thus never meets a node that it has stored.
    Always,
}

impl<'r> Job<'r> {
    #[inline]
    pub(crate) fn log(self) -> &'r Log {
        self.log
            .expect("`write` gives a log to each path that asks")
    }
}

impl<F: ?Sized, M> Clone for Rest<'_, F, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: ?Sized, M> Copy for Rest<'_, F, M> {}

impl<'r, F: ?Sized, M> Rest<'r, F, M> {
    /// The end of a write.
    pub(crate) const ANYTHING: Self = Self::end(true);

    /// The end of a path, which wants whatever arrives.
    #[inline]
    pub(crate) const fn end(may_create: bool) -> Self {
        let job = Job {
            may_create,
            later_step_creates: false,
            children_first: ChildrenFirst::Never,
            log: None,
            rounds: None,
        };
        Self { probe: None, job }
    }

    /// The same write, where `probe` answers.
    #[inline]
    pub(crate) fn with_probe<G: ?Sized, K>(
        self,
        probe: Option<&'r dyn Probe<G, K>>,
    ) -> Rest<'r, G, K> {
        let job = self.job;
        Rest { probe, job }
    }

    /// Whether it finds anything below `value`, or else where it ends.
    #[inline]
    pub(crate) fn check(self, value: &F) -> Result<(), M> {
        match self.probe {
            Some(probe) => probe.check(value),
            None => Ok(()),
        }
    }

    #[inline]
    pub(crate) fn wants(self, value: &F) -> bool {
        self.check(value).is_ok()
    }
}

/// A miss that says no more.
#[derive(Debug)]
pub struct Missed;

/// Answers for a [`Rest`].
pub(crate) trait Probe<F: ?Sized, M = Missed> {
    fn check(&self, value: &F) -> Result<(), M>;

    /// Whether it wants every value, so that nobody need ask.
    #[inline]
    fn wants_everything(&self) -> bool
    where
        Self: Sized,
    {
        false
    }

    /// Whether it stands for a step that may create a focus.
    #[inline]
    fn can_create(&self) -> bool
    where
        Self: Sized,
    {
        false
    }
}

/// Makes the probe `P` the rest of a write to an `A`.
pub(crate) struct LookAhead<A, P, F: ?Sized, M>(PhantomData<(A, P, M)>, PhantomData<F>);

type AttachProbe<P, F, M> = for<'r> fn(Job<'r>, &'r P) -> Rest<'r, F, M>;

impl<A: Optic, P: Probe<F, M>, F: ?Sized, M> LookAhead<A, P, F, M> {
    /// It is there if `A` asks. rustc goes through all that a function names, even in a branch that
    /// cannot be taken, but through only the value of a constant. So this spares most writes the
    /// compiling of a read.
    pub(crate) const TO_BORROW: Option<AttachProbe<P, F, M>> = if A::RAW.looks_ahead {
        Some(attach_probe)
    } else {
        None
    };

    /// The same for `raw_modify`, in which fewer steps ask.
    pub(crate) const TO_MODIFY: Option<AttachProbe<P, F, M>> = if A::RAW.modify_looks_ahead {
        Some(attach_probe)
    } else {
        None
    };
}

#[inline]
fn attach_probe<'r, P: Probe<F, M>, F: ?Sized, M>(
    mut job: Job<'r>,
    probe: &'r P,
) -> Rest<'r, F, M> {
    job.later_step_creates |= probe.can_create();
    Rest {
        probe: if probe.wants_everything() {
            None
        } else {
            Some(probe)
        },
        job,
    }
}

/// The rest of a write to an `$optic`: `$rest`, with `$probe` to answer if that optic asks.
macro_rules! rest_after {
    ($optic:ty, $purpose:ident, $rest:expr, $probe:expr) => {
        match $crate::optics::run::probe::LookAhead::<$optic, _, _, _>::$purpose {
            Some(attach_probe) => attach_probe($rest.job, &$probe),
            None => Rest {
                probe: None,
                job: $rest.job,
            },
        }
    };
}
pub(crate) use rest_after;

/// A predicate as a probe.
pub(crate) struct PredicateProbe<G>(pub(crate) G);

impl<F: ?Sized, G: Fn(&F) -> bool> Probe<F> for PredicateProbe<G> {
    #[inline]
    fn check(&self, value: &F) -> Result<(), Missed> {
        if (self.0)(value) { Ok(()) } else { Err(Missed) }
    }
}

/// Whether a write through `optic` would find a focus in `source` that `rest` wants.
#[inline]
pub(crate) fn reaches<O: Optic + ?Sized, M>(
    optic: &O,
    source: &O::Source,
    rest: Rest<'_, O::Focus, M>,
) -> bool {
    let reading = Reading::for_write(rest.job.may_create);
    let mut until_wanted = rest;
    optic
        .raw_visit(source, NOWHERE, reading, &mut until_wanted)
        .is_err()
}

impl<F: ?Sized, M> Visit<F, (), 0> for Rest<'_, F, M> {
    #[inline]
    fn visit(&mut self, focus: &F, _: Trail<'_, 0>) -> Result<(), ()> {
        if self.wants(focus) { Err(()) } else { Ok(()) }
    }
}

/// Whether `optic` has a focus in `source`, or with `may_create` would make one.
#[inline]
pub(crate) fn finds<O: Optic + ?Sized>(optic: &O, source: &O::Source, may_create: bool) -> bool {
    reaches(optic, source, Rest::<_>::end(may_create))
}

/// Starts a write. `f` says whether it changed a focus, and `end` says which ones it would.
#[inline]
pub(crate) fn write<O: Setter + ?Sized, E, const N: usize>(
    optic: &O,
    source: &mut O::Source,
    at: Trail<'_, N>,
    end: Rest<'_, O::Focus>,
    f: impl FnMut(&mut O::Focus, Trail<'_, N>) -> Result<bool, E>,
) -> Result<(), E> {
    let mut last = LastSink::<_, O>(f, None, PhantomData);
    if const { !O::RAW.looks_ahead } {
        return optic.raw_modify(source, at, end, &mut last);
    }
    let (log, mut end) = (Log::new(), end);
    (last.1, end.job.log) = (Some(&log), Some(&log));
    optic.raw_modify(source, at, end, &mut last)
}

/// Calls the closure of a write through an `O`, and logs the change if any step wants to know.
struct LastSink<'l, G, O: ?Sized>(G, Option<&'l Log>, super::Marker<O>);

impl<O: Optic + ?Sized, G, E, const N: usize> Sink<O::Focus, E, N> for LastSink<'_, G, O>
where
    G: FnMut(&mut O::Focus, Trail<'_, N>) -> Result<bool, E>,
{
    #[inline]
    fn write(&mut self, focus: &mut O::Focus, at: Trail<'_, N>) -> Result<(), E> {
        match (self.0)(focus, at) {
            Ok(is_changed) => {
                if const { O::RAW.looks_ahead } && is_changed {
                    if let Some(log) = self.1 {
                        log.wrote();
                    }
                }
                Ok(())
            }
            Err(stop) => Err(stop),
        }
    }
}
