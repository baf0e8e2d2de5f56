//! Looking ahead, so that a write that misses copies and creates nothing.
//!
//! In `.shared().tls?`, the `Rc` must not be unshared if there is no `tls`. So a write carries a
//! [`Rest`], which a step can ask whether the steps after it find anything.

use super::log::Log;
use super::walk::{Reading, Sink, Visit};
use crate::optics::place::{NOWHERE, Trail};
use crate::{Optic, Setter};
use core::marker::PhantomData;

/// The rest of a write after some step whose focus is an `F`. Only a step that may copy or store
/// something asks it.
///
/// It has one type whatever steps follow, so a step is compiled once for them all. `M` is what it
/// answers where they find nothing.
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub struct Rest<'r, F: ?Sized, M = Missed> {
    /// Reads the later steps. It is `None` if they hit in every value, or if no step will ask.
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
    /// Whether `recursive` goes to children first, so that `fill` never meets a node that it has stored.
    pub(crate) children_first: bool,
    pub(crate) log: Option<&'r Log>,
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
    /// What follows the last step of an ordinary write.
    pub(crate) const ANYTHING: Self = Self::end(true);

    /// What follows the last step of a path. It wants every focus.
    #[inline]
    pub(crate) const fn end(may_create: bool) -> Self {
        let job = Job {
            may_create,
            later_step_creates: false,
            children_first: false,
            log: None,
        };
        Self { probe: None, job }
    }

    /// What follows the last step of a write that keeps this `log`.
    #[inline]
    pub(crate) fn logging(log: &'r Log) -> Self {
        let mut end = Self::ANYTHING;
        end.job.log = Some(log);
        end
    }

    /// The rest of the same write at another step, for which `probe` answers.
    #[inline]
    pub(crate) fn with_probe<G: ?Sized, K>(
        self,
        probe: Option<&'r dyn Probe<G, K>>,
    ) -> Rest<'r, G, K> {
        let job = self.job;
        Rest { probe, job }
    }

    /// Says whether the later steps find a focus in `value`, or else where they end.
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

/// A miss that does not say where.
#[derive(Debug)]
pub struct Missed;

/// Reads the later steps of a path, to answer for a [`Rest`].
pub(crate) trait Probe<F: ?Sized, M = Missed> {
    fn check(&self, value: &F) -> Result<(), M>;

    /// Whether the steps hit in every value, so that nobody need ask.
    #[inline]
    fn wants_everything(&self) -> bool
    where
        Self: Sized,
    {
        false
    }

    /// Whether one of the steps may create a focus.
    #[inline]
    fn can_create(&self) -> bool
    where
        Self: Sized,
    {
        false
    }
}

/// Decides at compile time whether a write through the optic `A` is given the probe `P`.
pub(crate) struct LookAhead<A, P, F: ?Sized, M>(PhantomData<(A, P, M)>, PhantomData<F>);

type AttachProbe<P, F, M> = for<'r> fn(Job<'r>, &'r P) -> Rest<'r, F, M>;

impl<A: Optic, P: Probe<F, M>, F: ?Sized, M> LookAhead<A, P, F, M> {
    /// The function that attaches the probe, if a mutable borrow through `A` looks ahead.
    ///
    /// rustc compiles every function that another names, even in a branch that cannot be taken. Of those that a
    /// constant names, it compiles only the one in its value. So this spares most writes the compiling of a read.
    pub(crate) const TO_BORROW: Option<AttachProbe<P, F, M>> = if A::RAW.looks_ahead {
        Some(attach_probe)
    } else {
        None
    };

    /// The function that attaches the probe, if `raw_modify` of `A` looks ahead.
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

/// The [`Rest`] to give to `$optic`. It has the job of `$rest`, and `$probe` if that optic looks
/// ahead for this `$purpose`, which is a constant of [`LookAhead`]. An optic that never looks ahead
/// reads neither, so it is given a constant, which the optimiser removes.
macro_rules! rest_after {
    ($optic:ty, $purpose:ident, $rest:expr, $probe:expr) => {
        match $crate::optics::run::probe::LookAhead::<$optic, _, _, _>::$purpose {
            Some(attach_probe) => attach_probe($rest.job, &$probe),
            None if const { <$optic>::RAW.looks_ahead } => Rest {
                probe: None,
                job: $rest.job,
            },
            None => Rest::ANYTHING,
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

/// Runs a write through `optic`, with a log if it needs one. `f` says whether it changed a focus,
/// and `end` says in advance which foci it would change.
#[inline]
pub(crate) fn write<O: Setter + ?Sized, E, const N: usize>(
    optic: &O,
    source: &mut O::Source,
    at: Trail<'_, N>,
    end: Rest<'_, O::Focus>,
    f: impl FnMut(&mut O::Focus, Trail<'_, N>) -> Result<bool, E>,
) -> Result<(), E> {
    if const { !O::RAW.looks_ahead } {
        return optic.raw_modify(source, at, end, &mut Unlogged(f));
    }
    let (log, mut end) = (Log::new(), end);
    end.job.log = Some(&log);
    optic.raw_modify(source, at, end, &mut Logged(f, &log))
}

/// Calls the closure of a write in which no step wants to know of a change.
struct Unlogged<G>(G);

impl<F: ?Sized, G, E, const N: usize> Sink<F, E, N> for Unlogged<G>
where
    G: FnMut(&mut F, Trail<'_, N>) -> Result<bool, E>,
{
    #[inline]
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), E> {
        match (self.0)(focus, at) {
            Ok(_) => Ok(()),
            Err(stop) => Err(stop),
        }
    }
}

/// Calls the closure of a write, and logs each change.
struct Logged<'l, G>(G, &'l Log);

impl<F: ?Sized, G, E, const N: usize> Sink<F, E, N> for Logged<'_, G>
where
    G: FnMut(&mut F, Trail<'_, N>) -> Result<bool, E>,
{
    #[inline]
    fn write(&mut self, focus: &mut F, at: Trail<'_, N>) -> Result<(), E> {
        match (self.0)(focus, at) {
            Ok(true) => self.1.wrote(),
            Ok(false) => {}
            Err(stop) => return Err(stop),
        }
        Ok(())
    }
}
